import {defineFigure} from "../../../drawing/figure.js";
import {brief, fixed} from "../../../drawing/format.js";
import {dots, line, path, point} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier, type Curve} from "../../../geometry/curve.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {bezierPieces} from "../../../geometry/refine.js";
import {shapeInvariants, uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {WINDOW} from "../layout.js";

interface State extends WeightedPoints {
  /** Bézier weight i is multiplied by its i-th power. */
  ratio: number;
  /** Multiplies Bézier weight 1 alone. */
  factor: number;
}

/** The segment in Bézier form, and that form with its weights changed. */
export function bezierForms(state: State): {original: Curve; changed: Curve} {
  const [original] = bezierPieces(uniformCubic(state));
  const weights = original.weights.map((weight, i) => weight * state.ratio ** i * (i === 1 ? state.factor : 1));
  return {original, changed: bezier(original.points, weights)};
}

export const sameInvariants = defineFigure<State>({
  id: "weights-invariants",
  title: t`Different weights, one shape`,
  caption: t`A segment with the weights 10, 1, 1, 10, and its Bézier points $b_0, \\dots, b_3$. Multiplying each Bézier weight by $\\rho^i$ slides the dots, which mark equal steps of $u$, but keeps the shape. Changing one weight alone changes the shape. The numbers $C_1$ and $C_2$ are explained below.`,
  source: ["geometry/weights/uniform-cubic.ts", "geometry/span-bezier.ts"],
  state: {
    points: [
      [1.4, 0.3],
      [0.8, 5.1],
      [9.2, 5.1],
      [8.6, 0.3],
    ],
    weights: [10, 1, 1, 10],
    ratio: 2,
    factor: 1,
  },
  controls: () => [
    {kind: "slider", key: "ratio", text: "$\\rho$", min: 0.2, max: 5, log: true, play: 5},
    {kind: "slider", key: "factor", text: t`factor on $\\bar w_1$`, min: 0.1, max: 10, log: true},
  ],
  scene(state) {
    const {original, changed} = bezierForms(state);
    const marks = [
      line(original.points, {tone: "green", width: 1.5}),
      path(original, BEFORE),
      path(changed),
      dots(pointsAtEqualSteps(changed, 0, 1, 13), {tone: "orange", size: 3.5}),
      original.points.map((at, i) =>
        point(at, {label: `b_{${i}}`, tone: "green", shape: "square", side: i % 3 === 0 ? "s" : "n"}),
      ),
      controlPolygon(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: t`Bézier weights`, value: changed.weights.map((weight) => brief(weight)).join(", "), tone: "green"},
        ...shapeInvariants(changed.weights).map((value, i) => ({text: `$C_{${i + 1}}$`, value: fixed(value, 3)})),
      ],
    };
  },
});
