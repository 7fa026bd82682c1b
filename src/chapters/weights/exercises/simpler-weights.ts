import {bezier} from "../../../geometry/curve.js";
import {mobius, mobiusInverse} from "../../../geometry/rb/mobius.js";
import {standardForm, standardK} from "../../../geometry/rb/reparametrise.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {SEVEN_POINTS} from "../seven-point-curve.js";

/** The given weights are 1, a, b, 1 times the powers of `base`, and the given parameter is 1 / `parts`. */
function problem(base: number, [a, b]: readonly number[], parts: number): AnswerProblem {
  const given = [1, a, b, 1].map((weight, i) => weight * base ** i);
  const c = bezier(SEVEN_POINTS.slice(0, 4), given);
  const {weights} = standardForm(c);
  const u = mobiusInverse(standardK(c), 1 / parts);
  return {
    question: text`A cubic Bézier curve has the weights $${given}$. Find weights for the same shape whose first and last are both 1. At which parameter does the new curve reach the point that the old one reaches at $u = 1/${parts}$?`,
    hint: text`Multiply the weights by $1, \rho, \rho^2, \rho^3$, and choose $\rho$ so that $${given[3]} \rho^3 = 1$.`,
    solution: text`With $\rho = 1/${base}$ the weights become $${weights}$. The old point has $u / (1 - u) = 1/${parts - 1}$. The new curve reaches it when $\rho\, u / (1 - u)$ has that value, which gives $u = ${base}/${base + parts - 1} = ${u}$.`,
    boxes: [
      {label: t`The four new weights`, answer: weights},
      {
        label: t`The new parameter $u$`,
        answer: u,
        mistakes: [
          {answer: 1 / parts, hint: t`The shape is the same, but its points have slid to other values of $u$.`},
          {
            answer: mobius(standardK(c), 1 / parts),
            hint: t`You have gone the wrong way. The later weights are now smaller, so the new curve arrives later.`,
          },
        ],
      },
    ],
  };
}

export const simplerWeights: AnswerExercise = {
  kind: "answer",
  id: "weights-simpler",
  title: t`The same shape, with simpler weights`,
  ...problem(2, [2, 1], 3),
  another: (random) =>
    problem(
      roundRandom(random, 2, 4),
      [roundRandom(random, 1, 5), roundRandom(random, 1, 3)],
      roundRandom(random, 2, 5),
    ),
};
