import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

const CORNER = [
  [1, 0],
  [1, 1],
  [0, 1],
];

export const otherWeights: ProofExercise = {
  kind: "proof",
  id: "foundations-other-weights",
  title: t`Another set of weights`,
  question: text`Give the points $(1, 0)$, $(1, 1)$ and $(0, 1)$ the weights $1, 1, 2$. Show that the rational quadratic is again a quarter of the unit circle. Then find $P(1/2)$. Is it at the middle of the arc?`,
  hint: text`Expand the denominator and the two numerators, then work out $x^2 + y^2$.`,
  solution: text`
    The denominator is $(1-u)^2 + 2u(1-u) + 2u^2 = 1 + u^2$, and

    $$
    P(u) = \left(\frac{1 - u^2}{1 + u^2},\; \frac{2u}{1 + u^2}\right).
    $$

    Since $(1 - u^2)^2 + (2u)^2 = (1 + u^2)^2$, every point is on the circle. But $P(1/2) = (3/5, 4/5)$ is past the middle. These weights and $2, \sqrt 2, 2$ give [one shape with two timings](./rb-curves).
  `,
  boxes: [
    {
      label: t`The point $P(1/2)$`,
      answer: curvePoint(bezier(CORNER, [1, 1, 2]), 1 / 2),
      mistakes: [
        {answer: curvePoint(bezier(CORNER), 1 / 2), hint: t`That is the point with all three weights equal.`},
        {
          answer: [Math.SQRT1_2, Math.SQRT1_2],
          hint: t`That is the middle of the arc. Put $u = 1/2$ into your formula.`,
        },
      ],
    },
  ],
};
