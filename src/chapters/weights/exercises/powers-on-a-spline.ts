import {bezierPieces} from "../../../geometry/refine.js";
import {shapeInvariants, uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {rationalBasis} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";
import {SEVEN_POINTS} from "../seven-point-curve.js";

const SEGMENT = uniformCubic({points: SEVEN_POINTS.slice(0, 4), weights: [1, 2, 4, 8]});

export const powersOnASpline: ProofExercise = {
  kind: "proof",
  id: "weights-spline-powers",
  title: t`Does the trick work on a B-spline?`,
  question: text`On a Bézier curve, the weights $1, 2, 4, 8$ give the same shape as $1, 1, 1, 1$. Give the weights $1, 2, 4, 8$ to a uniform B-spline segment instead. Find its first point, as a mix of $d_0$, $d_1$ and $d_2$, and its shape invariants. Is its shape the same as with equal weights? Say why.`,
  hint: text`Use Eq. (7) for the point and Eq. (9) for the invariants. Equal weights give $C_1 = C_2 = 1$.`,
  solution: text`
    The shape changes. By Eq. (7), the start moves from $(d_0 + 4 d_1 + d_2) / 6$ to $(d_0 + 8 d_1 + 4 d_2) / 13$. By Eq. (9), $C_1$ goes from 1 to $\frac{65}{64}$, and $C_2$ from 1 to $\frac{26}{25}$. [See the segment move](figure:weights-segment?weights=[1,2,4,8]&u=0).

    On a Bézier curve, each mass holds a power of $u / (1 - u)$, so a change of $u$ can make up for the powers of 2. The B-spline’s basis functions are not of that form.
  `,
  boxes: [
    {
      label: t`The coefficients of $d_0, d_1, d_2$ in $P(0)$`,
      answer: rationalBasis(SEGMENT, 0).slice(0, 3),
      mistakes: [{answer: [1, 8, 4], hint: t`Those are the masses. Divide each by their total.`}],
    },
    {
      label: t`The invariants $C_1, C_2$`,
      answer: shapeInvariants(bezierPieces(SEGMENT)[0].weights),
      mistakes: [
        {
          answer: shapeInvariants(SEGMENT.weights),
          hint: t`The invariants are made from the Bézier weights of Eq. (8), which are not 1, 2, 4, 8.`,
        },
      ],
    },
  ],
};
