import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {addScaled, scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {catmullRom, catmullRomVelocities} from "../hermite.js";

function problem(q: readonly Vec[]): AnswerProblem {
  const [, leaving, arriving] = catmullRomVelocities(q);
  const spline = catmullRom(q);
  const [b1, b2] = spline.points.slice(4, 6);
  const middle = curvePoint(spline, 1.5);
  return {
    question: text`A Catmull–Rom spline has the data points $${q[0]}$, $${q[1]}$, $${q[2]}$ and $${q[3]}$. For its piece from $q_1$ to $q_2$, find the velocity at the start, the second of the four Bézier points, and the point at $t = 1/2$.`,
    hint: text`Use Eq. (5) for both velocities, and Eq. (3) for the Bézier points. At $t = 1/2$ their shares are $1/8$, $3/8$, $3/8$ and $1/8$.`,
    solution: text`The velocities are $(q_2 - q_0)/2 = ${leaving}$ and $(q_3 - q_1)/2 = ${arriving}$. A third of the first, added to $q_1$, gives $b_1 = ${b1}$. A third of the second, taken from $q_2$, gives $b_2 = ${b2}$. The middle is $(q_1 + 3b_1 + 3b_2 + q_2)/8 = ${middle}$.`,
    boxes: [
      {
        label: t`The velocity $q'_1$`,
        answer: leaving,
        mistakes: [{answer: scale(leaving, 2), hint: t`The neighbours are two steps of $u$ apart, so divide by 2.`}],
      },
      {
        label: t`The Bézier point $b_1$`,
        answer: b1,
        mistakes: [
          {answer: addScaled(q[1], leaving, 1), hint: t`A cubic’s first leg is only a third of its velocity.`},
        ],
      },
      {label: t`The point at $t = 1/2$`, answer: middle},
    ],
  };
}

export const catmullRomByHand: AnswerExercise = {
  kind: "answer",
  id: "interpolation-catmull-rom-by-hand",
  title: t`One piece of a Catmull–Rom spline`,
  ...problem([
    [0, 0],
    [6, 12],
    [18, 12],
    [24, 0],
  ]),
  // Multiples of 6 give whole Bézier points.
  another: (random) => problem([0, 6, 18, 24].map((x) => [x, roundRandom(random, -12, 24, 12)])),
};
