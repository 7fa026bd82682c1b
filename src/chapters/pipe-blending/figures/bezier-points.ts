import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {line, lines, path, point, pointHandles} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {blendAxis} from "../../../geometry/blend/axis.js";
import {bezier, type Curve} from "../../../geometry/curve.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {addScaled, distance, subtract, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {innerWeights, roundBlend} from "../paper-example.js";
import {OMEGA_SLIDER} from "../sliders.js";

interface State {
  points: readonly Vec[];
  omega: number;
}

/** Below this, b₁ and b₂ leave the picture. */
const LEAST_OMEGA = 0.05;

/** The axis between two pipes that lie in the plane, as one rational Bézier curve. */
function flatAxis({points, omega}: State): Curve {
  const axis = blendAxis(roundBlend(points, innerWeights(omega), 1));
  return bezier(
    axis.points.map(([x, y]) => [x, y]),
    axis.weights,
  );
}

export const bezierPoints = defineFigure<State>({
  id: "pipe-blending-bezier",
  title: t`A heavier point must stand nearer`,
  caption: t`A flat axis, with its Bézier points $b_1$ and $b_2$. As $\\omega$ grows they get heavier, and slide back towards the pipes so that the end velocities stay the same. The dashed curve has equal weights.`,
  source: ["geometry/blend/axis.ts"],
  state: {
    points: [
      [0, 0],
      [0, 3],
      [5, 3],
      [7, 0.5],
    ],
    omega: 0.15,
  },
  controls: () => [{...OMEGA_SLIDER, min: LEAST_OMEGA, play: 5}],
  shapes: (state) => [flatAxis(state)],
  scene(state) {
    const [p0, p1, p2, p3] = state.points;
    const axis = flatAxis(state);
    const pipe = (end: Vec, towards: Vec): Vec[] => [end, addScaled(end, unit(subtract(towards, end)), -0.7)];
    const marks = [
      lines([pipe(p0, p1), pipe(p3, p2)], {tone: "grey", width: 12, opacity: 0.45}),
      line(state.points),
      path(flatAxis({...state, omega: 1}), BEFORE),
      line(axis.points, {tone: "purple", width: 1.5}),
      path(axis),
      pointHandles(state, "P"),
      [1, 2].map((i) => point(axis.points[i], {tone: "purple", shape: "square", label: `b_${i}`})),
    ];
    return {
      panels: [{x: [-1.6, 8.8], y: [-1, 4.6], marks}],
      readouts: [
        {
          text: "$|b_1 - P_0| / |P_1 - P_0|$",
          value: fixed(distance(axis.points[1], p0) / distance(p1, p0)),
          tone: "purple",
        },
        {
          text: t`relative weight $\\bar{w}_1 / \\bar{w}_0$`,
          value: fixed(axis.weights[1] / axis.weights[0]),
          tone: "orange",
        },
        {text: t`velocity $P'(0)$`, value: coordinates(curveDerivatives(axis, 0, 1)[1]), tone: "blue"},
      ],
    };
  },
});
