import data from "../../../../data/de-boor.json" with {type: "json"};
import {defineFigure} from "../../../drawing/figure.js";
import {circle, line, lines, path, pointHandles} from "../../../drawing/marks.js";
import {beforeAndAfter} from "../../../drawing/shapes/curve-marks.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {changedRanges} from "../../../geometry/design/pull-point.js";
import {subcurve} from "../../../geometry/refine.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

const start = {points: data.car.with(9, [8.7, 3.3]) as readonly Vec[], kind: "spline"};

function outline(points: readonly Vec[], kind: string): Curve {
  return curve({degree: kind === "spline" ? 3 : points.length - 1, points});
}

export const carOutline = defineFigure({
  id: "de-boor-car",
  title: t`One point, one part`,
  caption: t`A car’s outline on 14 control points. The part that has moved is orange, and its old shape is dashed.`,
  source: ["geometry/design/pull-point.ts", "geometry/basis.ts"],
  state: start,
  controls: () => [
    {
      kind: "choice",
      key: "kind",
      text: t`draw it as`,
      options: [
        {value: "spline", text: t`a B-spline`},
        {value: "bezier", text: t`one Bézier curve`},
      ],
    },
  ],
  shapes: ({points, kind}) => [outline(points, kind)],
  scene(state) {
    const [before, after] = [data.car, state.points].map((points) => outline(points, state.kind));
    const changed = changedRanges(before, after);
    const fraction = changed.reduce((total, [from, to]) => total + to - from, 0);
    const sill = [
      [0.5, 1.45],
      [2.95, 6.95],
      [8.45, 9.5],
    ].map((ends) => ends.map((x) => [x, 0.6]));
    const marks = [
      lines(sill),
      [2.2, 7.7].map((x) => [circle([x, 0.6], 0.62, {fill: "faint"}), circle([x, 0.6], 0.28)]),
      line(state.points),
      beforeAndAfter(before, after),
      path(
        changed.map(([from, to]) => subcurve(after, from, to)),
        {tone: "orange", width: 4.5},
      ),
      pointHandles(state, undefined),
    ];
    return {
      panels: [{x: [0, 10], y: [-0.2, 3.9], marks}],
      readouts: [
        {text: t`part of the parameter range that moved`, value: `${Math.round(100 * fraction)}%`, tone: "orange"},
      ],
    };
  },
});
