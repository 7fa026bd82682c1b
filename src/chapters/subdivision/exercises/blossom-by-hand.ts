import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {blossomLevels} from "../../../geometry/subdivision/bezier-polygons.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(d: readonly Vec[], a: number, b: number): AnswerProblem {
  const [, first, [middle]] = blossomLevels(d, [a, b]);
  const start = curvePoint(bezier(d), a);
  return {
    question: text`A quadratic has the control points $${d[0]}$, $${d[1]}$ and $${d[2]}$. Its part from $u = ${a}$ to $u = ${b}$ is a quadratic too. Find that part’s first two control points.`,
    hint: text`They are $f(${a}, ${a})$ and $f(${a}, ${b})$. Both start with the same level 1.`,
    solution: text`Level 1 at $${a}$ is $${first[0]}$ and $${first[1]}$. Dividing that leg at $${a}$ gives $f(${a}, ${a}) = ${start}$, and dividing it at $${b}$ gives $f(${a}, ${b}) = ${middle}$.`,
    boxes: [
      {label: t`The first control point`, answer: start},
      {
        label: t`The middle control point`,
        answer: middle,
        mistakes: [
          {
            answer: curvePoint(bezier(d), (a + b) / 2),
            hint: t`That is the curve’s point halfway along the part. Use one parameter at level 1, and the other at level 2.`,
          },
        ],
      },
    ],
  };
}

export const blossomByHand: AnswerExercise = {
  kind: "answer",
  id: "subdivision-blossom-by-hand",
  title: t`A blossom by hand`,
  ...problem(
    [
      [0, 0],
      [16, 32],
      [48, 0],
    ],
    0.25,
    0.75,
  ),
  // Multiples of 16 stay whole through two divisions at quarters.
  another: (random) =>
    problem(
      [
        [0, roundRandom(random, -16, 0, 16)],
        [roundRandom(random, 0, 32, 16), roundRandom(random, 16, 48, 16)],
        [48, 0],
      ],
      0.25,
      roundRandom(random, 0.5, 1, 0.25),
    ),
};
