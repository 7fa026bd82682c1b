import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {construct, offsetPoint} from "../../../geometry/offset/pointwise.js";
import {norm, scale, subtract} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

const U = 1 / 2;

function problem(quadratic: WeightedPoints, r: number): AnswerProblem {
  const {points: d, weights: w} = quadratic;
  const at = construct(quadratic, U);
  const [a, b] = at.leg;
  const [, first, second] = at.levels.map(({weights}) => weights);
  const alphas = [w[1] / first[0], w[2] / first[1], first[1] / second[0]].map((ratio) => U * ratio);
  const leg = subtract(b, a);
  return {
    question: text`A quadratic has the control points $${d[0]}$, $${d[1]}$ and $${d[2]}$, with the weights $${w.join(", ")}$. Find $P$, $N$ and the offset point for $r = ${r}$, all at $u = 1/2$.`,
    hint: text`Find each new weight first, and then the ratio $\alpha$ of Eq. (4). A leg is cut in the middle only if its two weights are equal.`,
    solution: text`
      Level 1 has the weights $${first[0]}$ and $${first[1]}$, so the legs are cut at $\alpha = ${alphas[0]}$ and $\alpha = ${alphas[1]}$. That gives $a = ${a}$ and $b = ${b}$. Level 2 has the weight $${second[0]}$ and $\alpha = ${alphas[2]}$, so $P = ${at.point}$.

      The leg $b - a = ${leg}$ has the length $${norm(leg)}$. Divide by that length, and turn $(x, y)$ into $(-y, x)$, to get $N = ${at.normal}$. Then $P + rN = ${offsetPoint(at, r)}$.
    `,
    boxes: [
      {
        label: t`The point $P$`,
        answer: at.point,
        mistakes: [
          {
            answer: construct({points: d, weights: [1, 1, 1]}, U).point,
            hint: t`That is the point with all three weights equal. Each cut moves towards the heavier end of its leg.`,
          },
        ],
      },
      {
        label: t`The normal $N$`,
        answer: at.normal,
        mistakes: [
          {
            answer: scale(at.normal, -1),
            hint: t`That points to the right of travel. A left turn takes $(x, y)$ to $(−y, x)$.`,
          },
          {answer: scale(at.normal, norm(leg)), hint: t`The direction is right. Now scale it to length 1.`},
        ],
      },
      {
        label: t`The offset point $P_r$`,
        answer: offsetPoint(at, r),
        mistakes: [
          {
            answer: offsetPoint(at, -r),
            hint: t`That is on the wrong side. A positive $r$ steps along $N$, to the left.`,
          },
        ],
      },
    ],
  };
}

const corner = (x: number, y: number) => [
  [x, 0],
  [x, y],
  [0, y],
];

const quarterCircle = problem({points: corner(1, 1), weights: [1, 1, 2]}, 1 / 2);

export const pointByHand: AnswerExercise = {
  kind: "answer",
  id: "offsets-point-by-hand",
  title: t`One point by hand`,
  ...quarterCircle,
  solution: t`${quarterCircle.solution} The normal points at the origin, because this curve is a quarter of the unit circle.`,
  // With these weights the cuts fall at quarters, so multiples of 4 give a whole a and b.
  another: (random) =>
    problem(
      {
        points: corner(roundRandom(random, 4, 16, 4), roundRandom(random, 4, 16, 4)),
        weights: random() < 0.5 ? [1, 1, 3] : [3, 1, 1],
      },
      roundRandom(random, 1, 3),
    ),
};
