import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, path, point, pointHandles} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {addScaled, distance, scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";

interface State {
  points: readonly Vec[];
}

const TARGETS = [
  {u: 1 / 3, at: [3, 3], name: "1/3"},
  {u: 2 / 3, at: [6, 3], name: "2/3"},
];
/** About a ring's radius. */
const ALLOWED_MISS = 0.12;

function pointsReached({points}: State): Vec[] {
  return TARGETS.map(({u}) => curvePoint(bezier(points), u));
}

/** The sum of points, each times its factor. */
function combination(factors: readonly number[], points: readonly Vec[]): Vec {
  return points.reduce((sum, at, i) => addScaled(sum, at, factors[i]), [0, 0]);
}

const ENDS = [
  [0, 0],
  [9, 3],
];
const THROUGH = [ENDS[0], ...TARGETS.map(({at}) => at), ENDS[1]];
/** The factors come from inverting the Bernstein values at 0, 1/3, 2/3 and 1. */
const innerPoint = (through: Vec[]): Vec => scale(combination([-5, 18, -9, 2], through), 1 / 6);
const SOLUTION = [ENDS[0], innerPoint(THROUGH), innerPoint(THROUGH.toReversed()), ENDS[1]];

export const hitTargets = defineFigure<State>({
  id: "foundations-targets",
  title: t`Hit both rings`,
  caption: t`A cubic with fixed ends, its points at $u = 1/3$ and $u = 2/3$, and a ring for each of them to reach.`,
  source: ["geometry/bernstein.ts"],
  state: {points: [ENDS[0], [1, 2], [8, 1], ENDS[1]]},
  goal: {
    check(state) {
      const misses = pointsReached(state).map((at, i) => distance(at, TARGETS[i].at));
      return Math.max(...misses) <= ALLOWED_MISS
        ? {solved: true, feedback: t`Both points are in their rings.`}
        : {solved: false, feedback: t`The points miss their rings by ${fixed(misses[0])} and ${fixed(misses[1])}.`};
    },
    solution: () => ({points: SOLUTION}),
  },
  scene(state) {
    const {points} = state;
    const reached = pointsReached(state);
    const marks = [
      line(points),
      lines(
        reached.map((at, i) => [at, TARGETS[i].at]),
        {tone: "red", dash: "dotted", width: 1.5},
      ),
      path(bezier(points)),
      TARGETS.map(({at, name}, i) => [
        point(at, {tone: "green", shape: "ring", size: 9}),
        point(reached[i], {tone: "orange", label: `P(${name})`}),
      ]),
      [0, 3].map((i) => point(points[i], {tone: "ink", label: `d_{${i}}`})),
      pointHandles(state, "d").slice(1, 3),
    ];
    return {panels: [{x: [-1, 10], y: [-0.6, 5.8], grid: 1, marks}]};
  },
});

export const hitTargetsExercise: FigureExercise = {
  kind: "figure",
  id: "foundations-targets",
  title: t`Hit both rings`,
  figure: hitTargets,
  question: text`Move $d_1$ and $d_2$ until $P(1/3)$ is in the ring at $(3, 3)$ and $P(2/3)$ is in the ring at $(6, 3)$. The ends are $d_0 = (0, 0)$ and $d_3 = (9, 3)$. Then find the exact answer.`,
  hint: text`At $u = 1/3$ the four Bernstein polynomials are $8/27$, $12/27$, $6/27$ and $1/27$. At $u = 2/3$ they come in the opposite order. So $d_1$ moves $P(1/3)$ twice as far as it moves $P(2/3)$, and $d_2$ does the opposite.`,
  solution: text`
    Multiply each condition by 27, and move the known ends to the right:

    $$
    \begin{aligned}
    12\,d_1 + 6\,d_2 &= (72, 78) \\
    6\,d_1 + 12\,d_2 &= (90, 57).
    \end{aligned}
    $$

    Twice the first minus the second gives $18\,d_1 = (54, 99)$. So $d_1 = ${SOLUTION[1]}$, and then $d_2 = ${SOLUTION[2]}$. Fitting a curve through given points always comes down to linear equations like these.
  `,
  boxes: [
    {label: t`The exact $d_1$`, answer: SOLUTION[1]},
    {label: t`The exact $d_2$`, answer: SOLUTION[2]},
  ],
};
