import data from "../../../../data/de-boor.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {brief, fixed} from "../../../drawing/format.js";
import {dots, line, path, point, pointHandles} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {multiplicity} from "../../../geometry/knots.js";
import {insertKnot} from "../../../geometry/refine.js";
import {distance, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

export const knotInsertion = defineFigure({
  id: "de-boor-insertion",
  title: t`The same steps insert a knot`,
  caption: t`Boehm’s algorithm: inserting the knot $u$ cuts corners off the dashed polygon. The green polygon has more points and the same curve.`,
  source: ["geometry/refine.ts", "geometry/de-boor.ts"],
  state: {points: data.polygon as readonly Vec[], u: 0.32, times: 1},
  controls: () => [
    {kind: "slider", key: "times", text: t`insertions`, min: 0, max: 3, step: 1, play: 4},
    {...U_SLIDER, text: t`new knot $u$`, min: 0.01, max: 0.99},
  ],
  scene(state) {
    const c = curve({degree: 3, points: state.points});
    const room = Math.max(0, c.degree - multiplicity(c.knots, state.u));
    const refined = insertKnot(c, state.u, Math.min(state.times, room));
    const target = curvePoint(c, state.u);
    const gap = Math.min(...refined.points.map((vertex) => distance(vertex, target)));
    const marks = [
      line(c.points, BEFORE),
      path(refined),
      line(refined.points, {tone: "green", width: 1.5}),
      dots(
        refined.points.filter((vertex) => !c.points.includes(vertex)),
        {tone: "green", shape: "square", size: 4.5},
      ),
      pointHandles(state, "d"),
      point(target, {tone: "orange", shape: "ring", size: 7, label: "P(u)"}),
    ];
    return {
      panels: [{...POLYGON_WINDOW, marks}],
      readouts: [
        {text: t`control points`, value: String(refined.points.length), tone: "green"},
        {text: t`distance from $P(u)$ to the nearest one`, value: fixed(gap, 3), tone: "orange"},
      ],
      message:
        state.times > room ? t`${brief(state.u)} is a knot already, so ${room} insertions are enough.` : undefined,
    };
  },
});
