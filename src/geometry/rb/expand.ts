import {type Fraction, product, sum} from "../exact/fraction.js";
import {fromBernstein, type Polynomial} from "../exact/polynomial.js";
import type {RbCurve} from "./rb-curve.js";

/** An RB curve multiplied out exactly, in powers of u: the numerator of each coordinate, then the denominator. */
export function expandRb({points, weights, k}: RbCurve): Polynomial[] {
  const scaled = points.map((_, i) => product(weights?.[i] ?? 1, ...Array<Fraction>(i).fill(sum(1, k))));
  const numerators = points[0].map((_, axis) => points.map((point, i) => product(scaled[i], point[axis])));
  return [...numerators, scaled].map(fromBernstein);
}
