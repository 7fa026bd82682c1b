import {addScaled, scale, type Vec} from "./vector.js";

/**
 * The blossom of one span of a spline at `values`, by Cox–de Boor with a new argument at each step (the Oslo algorithm).
 * At consecutive knots of a finer knot vector it is a control point on those knots, and no share in it is negative.
 */
export function blossom(rows: readonly Vec[], knots: readonly number[], span: number, values: readonly number[]): Vec {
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
  const first = span - values.length;
  return shares.reduce((sum, share, j) => addScaled(sum, rows[first + j], share), scale(rows[first], 0));
}
