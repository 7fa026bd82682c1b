import {blendAxis} from "../../../geometry/blend/axis.js";
import {lineParameter} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {innerWeights, POINTS, roundBlend} from "../paper-example.js";

/** How far b₁ is from P₀, as a fraction of the way to P₁. */
function fractionFor(omega: number): number {
  const [, b1] = blendAxis(roundBlend(POINTS, innerWeights(omega), 1)).points;
  return lineParameter(b1, POINTS[0], POINTS[1]);
}

/** Asks for the ω that gives this fraction, and for the fraction that ω = 1/n gives. */
function problem(fraction: number, n: number): AnswerProblem {
  const reciprocal = 18 * fraction - 5;
  const omega = n === 1 ? "1" : `1/${n}`;
  const placing =
    fraction === 1
      ? text`With the weights $(1, \omega, \omega, 1)$, which $\omega$ puts the Bézier point $b_1$ exactly on $P_1$?`
      : text`With the weights $(1, \omega, \omega, 1)$, which $\omega$ puts the Bézier point $b_1$ at $P_0 + ${fraction}\,(P_1 - P_0)$?`;
  return {
    question: text`${placing} And for $\omega = ${omega}$, what fraction of the way from $P_0$ to $P_1$ is $b_1$?`,
    hint: text`Write $\bar{w}_0$ and $\bar{w}_1$ in terms of $\omega$, and put them into Eq. (5).`,
    solution: text`
      Here $\bar{w}_0 = (1 + 5\omega)/6$ and $\bar{w}_1 = \omega$. So

      $$
      b_1 - P_0 = \frac{1 + 5\omega}{18\omega}\,(P_1 - P_0).
      $$

      The fraction is $${fraction}$ for $\omega = 1/${reciprocal}$. For $\omega = ${omega}$ it is $${n + 5}/18$. The larger $\omega$ is, the nearer $b_1$ stands to its pipe, and the sooner the axis turns.
    `,
    boxes: [
      {
        label: t`The weight $\\omega$`,
        answer: 1 / reciprocal,
        mistakes: [
          {
            answer: 1 / (3 * fraction),
            hint: t`Eq. (5) uses the weights of the Bézier points, and $\\bar{w}_0$ is not 1.`,
          },
          {answer: reciprocal, hint: t`That is $1/\\omega$.`},
        ],
      },
      {
        label: t`The fraction of the way`,
        answer: fractionFor(1 / n),
        mistakes: [{answer: 3 * fractionFor(1 / n), hint: t`Eq. (5) also divides by the degree, 3.`}],
      },
    ],
  };
}

export const placeBezierPoint: AnswerExercise = {
  kind: "answer",
  id: "pipe-blending-place-bezier-point",
  title: t`The weight that does it`,
  ...problem(1, 1),
  another: (random) => problem(roundRandom(random, 0.5, 3, 0.5), roundRandom(random, 5, 12)),
};
