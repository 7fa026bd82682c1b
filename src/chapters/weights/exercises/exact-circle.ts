import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle, line, path, point, trace} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import type {Curve} from "../../../geometry/curve.js";
import {clamp, norm, type Vec} from "../../../geometry/vector.js";
import {circleWeight, conicArc} from "../../../geometry/weights/conic.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {pointsAtEqualSteps} from "../equal-steps.js";

interface State {
  /** The height of the middle control point above the circle's centre. */
  height: number;
  weight: number;
}

const HALF_ANGLE = Math.PI / 3;
const HEIGHTS = [0.8, 2.25] as const;
/** Of the radius: about what a careful hand can reach. */
const ALLOWED = 0.002;

function triangle(height: number): Vec[] {
  const [x, y] = [Math.sin(HALF_ANGLE), Math.cos(HALF_ANGLE)];
  return [
    [-x, y],
    [0, height],
    [x, y],
  ];
}

const TANGENT_HEIGHT = 1 / Math.cos(HALF_ANGLE);
const SOLUTION = {height: TANGENT_HEIGHT, weight: circleWeight(triangle(TANGENT_HEIGHT))};

function arc({height, weight}: State): Curve {
  return conicArc({points: triangle(height), weight});
}

export const exactCircle = defineFigure<State>({
  id: "weights-circle",
  title: t`Make an exact circle`,
  caption: t`A quadratic arc whose ends lie 120° apart on the dashed circle of radius 1.`,
  source: ["geometry/weights/conic.ts"],
  state: {height: 1.1, weight: 1},
  controls: () => [
    {kind: "slider", key: "height", text: t`height of $d_1$`, min: HEIGHTS[0], max: HEIGHTS[1], step: 0.01},
    {kind: "slider", key: "weight", text: "$w_1$", min: 0.2, max: 1.5, step: 0.005, tone: "orange"},
  ],
  goal: {
    check(state) {
      const errors = pointsAtEqualSteps(arc(state), 0, 1, 101).map((at) => norm(at) - 1);
      const worst = errors.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      const size = fixed(100 * Math.abs(worst));
      return Math.abs(worst) <= ALLOWED
        ? {solved: true, feedback: t`The arc stays within ${size}% of the radius.`}
        : {
            solved: false,
            feedback:
              worst > 0
                ? t`The arc strays outside the circle by ${size}% of the radius.`
                : t`The arc strays inside the circle by ${size}% of the radius.`,
          };
    },
    solution: () => SOLUTION,
  },
  scene(state) {
    const [start, apex, end] = triangle(state.height);
    const marks = [
      trace((angle) => [Math.cos(angle), Math.sin(angle)], [0, Math.PI], BEFORE),
      line([start, [0, 0], end], {dash: "dotted"}),
      line([start, apex, end]),
      path(arc(state)),
      point([0, 0], {label: "O", tone: "grey", side: "s"}),
      point(start, {label: "d_0", tone: "ink", side: "w"}),
      point(end, {label: "d_2", tone: "ink", side: "e"}),
      handle<State>({id: "apex", at: apex, label: "d_1", side: "n", move: ([, y]) => ({height: clamp(y, ...HEIGHTS)})}),
    ];
    return {panels: [{x: [-1.8, 1.8], y: [-0.25, 2.45], marks}]};
  },
});

export const exactCircleExercise: FigureExercise = {
  kind: "figure",
  id: "weights-circle",
  title: t`An exact circle`,
  figure: exactCircle,
  question: text`The arc’s ends lie 120° apart on a circle of radius 1. Work out the height of $d_1$ above the centre $O$, and the weight $w_1$, that put the whole arc on the circle. Then set them in the figure, which allows an error of ${100 * ALLOWED}% of the radius.`,
  hint: text`The legs are the arc’s tangents, whatever the weight. Place $d_1$ first, so that each leg is perpendicular to the radius at its end.`,
  solution: text`The triangle with corners $O$, $d_0$ and $d_1$ has a right angle at $d_0$, and half of 120° at $O$. That puts $d_1$ at the height $1 / \cos 60^\circ = ${SOLUTION.height}$. The angle $\theta$ between a leg and the chord is also 60°, so the weight is $\cos 60^\circ = ${SOLUTION.weight}$.`,
  boxes: [
    {
      label: t`The height of $d_1$`,
      answer: SOLUTION.height,
      mistakes: [
        {
          answer: SOLUTION.height - Math.cos(HALF_ANGLE),
          hint: t`That is its height above the chord. Measure from $O$.`,
        },
      ],
    },
    {
      label: t`The weight $w_1$`,
      answer: SOLUTION.weight,
      mistakes: [
        {answer: Math.sin(HALF_ANGLE), hint: t`That is the cosine of 30°. Take the angle between a leg and the chord.`},
      ],
    },
  ],
};
