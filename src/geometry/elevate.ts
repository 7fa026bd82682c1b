import type {Curve} from "./curve.js";
import {liftAll, projectAll} from "./homogeneous.js";
import {findSpan} from "./knots.js";
import {clampCurve} from "./refine.js";
import {checkWhole} from "./validate.js";
import {addScaled, type Vec} from "./vector.js";

/**
 * The share of each of a span's control points in the blossom at `values`: Cox–de Boor with a new argument at
 * each step (the Oslo algorithm). For consecutive knots of a finer knot vector, no share is negative.
 */
function blossomShares(knots: readonly number[], span: number, values: readonly number[]): number[] {
  const shares = [1];
  for (const [k, value] of values.entries()) {
    let carried = 0;
    for (let j = 0; j <= k; j++) {
      const left = knots[span + j - k];
      const right = knots[span + j + 1];
      const share = shares[j];
      shares[j] = carried + share * ((right - value) / (right - left));
      carried = share * ((value - left) / (right - left));
    }
    shares.push(carried);
  }
  return shares;
}

/** Each new control point is the mean of the old blossom over the ways to leave out one of its knots. */
function elevateOnce(c: Curve): Curve {
  const {degree} = c;
  const knots = c.knots.flatMap((knot, i) => (knot === c.knots[i + 1] ? [knot] : [knot, knot]));
  const lifted = liftAll(c);
  const rows = knots.slice(0, -degree - 2).map((knot, i) => {
    const span = findSpan(degree, c.knots, knot);
    const own = knots.slice(i + 1, i + degree + 2);
    const shares = own.map((_, omitted) => blossomShares(c.knots, span, own.toSpliced(omitted, 1)));
    let row: Vec = lifted[0].map(() => 0);
    for (let j = 0; j <= degree; j++) {
      row = addScaled(
        row,
        lifted[span - degree + j],
        shares.reduce((total, share) => total + share[j], 0) / own.length,
      );
    }
    return row;
  });
  return {...c, degree: degree + 1, ...projectAll(rows), knots};
}

/** The same curve, clamped, at a higher degree (Cohen, Lyche and Schumaker). Each knot stands `times` more often. */
export function elevateDegree(c: Curve, times = 1): Curve {
  let elevated = clampCurve(c);
  for (let left = checkWhole(times, "the rise in degree", 0); left > 0; left--) elevated = elevateOnce(elevated);
  return elevated;
}
