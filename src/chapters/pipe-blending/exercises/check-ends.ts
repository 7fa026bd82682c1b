import {axisPath} from "../../../geometry/blend/axis.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {innerWeights, POINTS} from "../paper-example.js";

/** The example's axis for ω = 1/n, with P₃ at this height. The signs in the text need n > 13. */
function problem(n: number, height: number): AnswerProblem {
  const points = POINTS.with(3, [0, 4, height]);
  const [z, slope] = axisPath({points, weights: innerWeights(1 / n)})(1).map((derivative) => derivative[2]);
  // From the Bézier weights n + 5, 6, 6, n + 5, and Eq. (5) for b₂.
  const [cubic, square] = [height * (2 * n - 8), height * (n - 13)];
  const [w, wSlope] = [n + 5, 3 * (n - 1)];
  const numeratorSlope = 3 * cubic - 2 * square;
  return {
    question: text`
      An axis has $\omega = 1/${n}$, and its last two points are $P_2 = ${points[2]}$ and $P_3 = ${points[3]}$. Its height is

      $$
      z(u) = \frac{A(u)}{w(u)} = \frac{${cubic}u^3 - ${square}u^2}{${wSlope}u^2 - ${wSlope}u + ${w}}.
      $$

      Work out $z$ and $z'$ at $u = 1$. Are they what Eq. (1) asks for?
    `,
    hint: text`For the slope, write the fraction as $wz = A$, and use the product rule. Then compare with the $z$ coordinates of $P_3$ and of $P_3 - P_2$.`,
    solution: text`At $u = 1$, $A = ${cubic - square}$ and $w = ${w}$, so $z = ${z}$. Also $A' = ${numeratorSlope}$ and $w' = ${wSlope}$, so $z' = (A' - w'z)/w = ${slope}$. These are the $z$ coordinates of $P_3$ and of $P_3 - P_2$, as Eq. (1) asks.`,
    boxes: [
      {label: t`The height $z(1)$`, answer: z},
      {label: t`The slopes $A'(1)$ and $w'(1)$`, answer: [numeratorSlope, wSlope]},
      {
        label: t`The slope $z'(1)$`,
        answer: slope,
        mistakes: [
          {answer: numeratorSlope / w, hint: t`The denominator changes too. The product rule gives $A' = w'z + wz'$.`},
          {answer: numeratorSlope / wSlope, hint: t`The slope of $A/w$ is not $A'/w'$. Differentiate $wz = A$.`},
        ],
      },
    ],
  };
}

export const checkEnds: AnswerExercise = {
  kind: "answer",
  id: "pipe-blending-check-ends",
  title: t`Check the ends`,
  ...problem(50, 3),
  another: (random) => problem(roundRandom(random, 15, 40, 5), roundRandom(random, 2, 6)),
};
