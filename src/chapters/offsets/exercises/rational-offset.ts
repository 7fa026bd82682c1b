import {curvature} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

/** (u − u³/3, u²) for u from 0 to 1. It bends most at u = 0. */
const CUBIC = bezier([
  [0, 0],
  [1 / 3, 0],
  [2 / 3, 1 / 3],
  [2 / 3, 1],
]);
const SHARPEST = curvature(CUBIC, 0);

export const rationalOffset: ProofExercise = {
  kind: "proof",
  id: "offsets-rational-offset",
  title: t`A rational offset`,
  question: text`Show that the cubic $P = (u - \frac13 u^3,\ u^2)$ has rational offsets, and find their degree. If $u$ may be any real number, the offset has two cusps once $r$ exceeds a certain value. Which value?`,
  hint: text`Expand $x'^2 + y'^2$, and look for a perfect square. For the cusps, find the greatest value of $\kappa = (x' y'' - y' x'') / |P'|^3$.`,
  solution: text`
    $P' = (1 - u^2,\ 2u)$, and $(1 - u^2)^2 + 4u^2 = (1 + u^2)^2$. So the speed is $1 + u^2$, and

    $$
    P_r = P + r\, \frac{(-2u,\ 1 - u^2)}{1 + u^2}.
    $$

    Over a common denominator, that has degree 5. The curvature is $2 / (1 + u^2)^2$, which is positive and at most 2. So for each $r > \frac12$ there are two cusps, where $u^2 = \sqrt{2r} - 1$. At $r = \frac12$ they merge, and for a smaller or negative $r$ there are none.
  `,
  boxes: [
    {
      label: t`The degree of the offset`,
      answer: 2 * CUBIC.degree - 1,
      mistakes: [
        {answer: CUBIC.degree, hint: t`That is the degree of $P$. Put $P$ and $rN$ over a common denominator.`},
      ],
    },
    {
      label: t`Two cusps once $r$ exceeds`,
      answer: 1 / SHARPEST,
      mistakes: [{answer: SHARPEST, hint: t`That is the greatest curvature. A cusp needs $r\\kappa = 1$.`}],
    },
  ],
};
