import {polygonHull} from "d3";
import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {seriesTone} from "../../../drawing/palette.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {bezier} from "../../../geometry/curve.js";
import {t} from "../../../i18n/t.js";
import {basisDiscs, basisGraph} from "../basis-graph.js";
import type {CurveState} from "../curve-state.js";

export const bernstein = defineFigure<CurveState & {hull: boolean}>({
  id: "foundations-bernstein",
  title: t`The Bernstein basis`,
  caption: t`The disc at $d_i$ has an area in proportion to $B_{i,3}(u)$, which the graph shows for every $u$. The point $P$ is the centre of mass of the four discs.`,
  source: ["geometry/bernstein.ts"],
  state: {points: data.basisPolygon, u: 0.42, hull: false},
  controls: () => [U_SLIDER, {kind: "toggle", key: "hull", text: t`convex hull`}],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const {points, u} = state;
    const c = bezier(points);
    const values = bernsteinBasis(3, u);
    const name = (i: number) => `B_{${i},3}`;
    const hull = state.hull && polygonHull(points.map(([x, y]) => [x, y]));
    const marks = [
      hull ? line(hull, {closed: true, dash: "dashed", fill: "grey", fillOpacity: 0.14}) : undefined,
      basisDiscs(points, values),
      line(points),
      path(c),
      pointHandles(state, "d"),
      curveHandle(c, u, [0, 1], "P"),
    ];
    const graph = basisGraph((at) => bernsteinBasis(3, at), name, u);
    return {
      panels: [
        {x: [0, 7], y: [0, 6], marks},
        {x: [0, 1], y: [0, 1.12], aspect: 7 / 6, axes: {x: "u", y: "B_{i,3}(u)"}, marks: graph},
      ],
      readouts: values.map((value, i) => ({text: `$${name(i)}$`, value: fixed(value, 3), tone: seriesTone(i)})),
    };
  },
});
