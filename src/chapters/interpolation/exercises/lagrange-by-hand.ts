import {bernsteinBasis} from "../../../geometry/bernstein.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {lagrangeBasis, lagrangePoint} from "../lagrange.js";

const PARAMETERS = [0, 1, 2];

function problem(q: readonly Vec[], u: number): AnswerProblem {
  const [shares, point] = [lagrangeBasis(PARAMETERS, u), lagrangePoint(q, PARAMETERS, u)];
  return {
    question: text`A parabola passes through $${q[0]}$, $${q[1]}$ and $${q[2]}$ at $u = 0$, 1 and 2. Find the three Lagrange polynomials at $u = ${u}$, and then the point there.`,
    hint: text`By Eq. (2), $L_0 = (u - 1)(u - 2)/2$. The three values must add up to 1.`,
    solution: text`The polynomials are $L_0 = (u - 1)(u - 2)/2$, $L_1 = u(2 - u)$ and $L_2 = u(u - 1)/2$. Their values are $${shares[0]}$, $${shares[1]}$ and $${shares[2]}$. Multiply each point by its value and add, to get $${point}$.`,
    boxes: [
      {
        label: t`The values $L_0, L_1, L_2$`,
        answer: shares,
        mistakes: [
          {
            answer: bernsteinBasis(2, u / 2),
            hint: t`Those are the Bernstein polynomials, whose curve misses the middle point.`,
          },
          {answer: shares.map(Math.abs), hint: t`Check the signs. One of the three is negative.`},
        ],
      },
      {label: t`The point $P$`, answer: point},
    ],
  };
}

export const lagrangeByHand: AnswerExercise = {
  kind: "answer",
  id: "interpolation-lagrange-by-hand",
  title: t`A parabola by hand`,
  ...problem(
    [
      [0, 0],
      [8, 8],
      [24, 0],
    ],
    0.5,
  ),
  // The values are eighths, so multiples of 8 give a whole answer.
  another: (random) =>
    problem(
      [0, 16, 32].map((x) => [x + roundRandom(random, 0, 8, 8), roundRandom(random, -8, 16, 8)]),
      roundRandom(random, 0.5, 1.5),
    ),
};
