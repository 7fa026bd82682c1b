import type {Curve} from "../curve.js";
import {curveDerivatives} from "../curve-evaluate.js";
import {splitCurve} from "../refine.js";
import {distance, norm} from "../vector.js";

/** A difference this small, against the values on the two sides, is rounding. */
const NOISE = 1e-9;

/** How far the point, then each derivative up to the degree, jumps as the parameter passes u. */
export function derivativeJumps(c: Curve, u: number): number[] {
  const [left, right] = splitCurve(c, u).map((side) => curveDerivatives(side, u, c.degree));
  let size = 0;
  return left.map((value, order) => {
    size = Math.max(size, norm(value), norm(right[order]));
    const jump = distance(value, right[order]);
    return jump > NOISE * size ? jump : 0;
  });
}
