import {bsplineBasis} from "../../../geometry/basis.js";
import {uniformKnots} from "../../../geometry/knots.js";
import {dot, scale} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, text} from "../../exercise.js";

/** The three basis functions of a uniform cubic that are not zero at a knot. */
const values = bsplineBasis(3, uniformKnots(3, 4), 0).slice(0, 3);
const moves = scale(values, 1 / dot(values, values));
const singleMove = 1 / values[1];

export const priceOfPull: AnswerExercise = {
  kind: "answer",
  id: "de-boor-price-of-pull",
  title: t`The price of a pull`,
  question: text`At a knot of a uniform cubic, three basis functions are not zero, and their values are $1/6$, $2/3$ and $1/6$. Use Eq. (7) to find the smallest change of the control points that moves the curve’s point there by $\Delta$. Then get the same move from the middle control point alone. When is that the better choice?`,
  hint: text`Find $\sum_i N_i^2$ first. Then compare both the sums of squared moves and the numbers of pieces that change.`,
  solution: text`The squares of the three values add up to $${dot(values, values)}$, so the moves are $\Delta/3$, $4\Delta/3$ and $\Delta/3$, and their squares add up to $${dot(moves, moves)}\,|\Delta|^2$. The middle point alone must move by $${singleMove}\,\Delta$, whose square is $${singleMove ** 2}\,|\Delta|^2$. But it changes 4 pieces, where the three points change 6. The smallest change is not the most local one: move the single point when the neighbouring pieces must stay as they are.`,
  boxes: [
    {
      label: t`The three moves, as multiples of $\\Delta$`,
      answer: moves,
      mistakes: [{answer: values, hint: t`Those moves fall short. Divide each by the sum of the three squares.`}],
    },
    {
      label: t`The middle point’s move alone, as a multiple of $\\Delta$`,
      answer: singleMove,
      mistakes: [
        {
          answer: values[1],
          hint: t`The curve follows by that fraction, so the point must move farther than $\\Delta$.`,
        },
      ],
    },
  ],
};
