import {spanBasis} from "./basis.js";
import {binomial} from "./bernstein.js";
import type {Curve} from "./curve.js";
import {checkParameter, findSpan} from "./knots.js";
import {addScaled, scale, type Vec} from "./vector.js";

/** The point at u, then its derivatives up to `order`. At an inner knot they are those from the right. */
export function curveDerivatives({degree, points, weights, knots}: Curve, u: number, order = 3): Vec[] {
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const derivatives: Vec[] = [];
  const denominators: number[] = [];
  for (let k = 0; k <= order; k++) {
    let numerator: Vec = points[0].map(() => 0);
    denominators[k] = 0;
    for (const [j, value] of spanBasis(degree, knots, span, at, k).entries()) {
      const i = span - degree + j;
      numerator = addScaled(numerator, points[i], value * weights[i]);
      denominators[k] += value * weights[i];
    }
    // Leibniz's rule on numerator = denominator · curve, solved for the highest derivative.
    for (let i = 1; i <= k; i++)
      numerator = addScaled(numerator, derivatives[k - i], -binomial(k, i) * denominators[i]);
    derivatives.push(scale(numerator, 1 / denominators[0]));
  }
  return derivatives;
}

/** The curve's point at the parameter u. */
export function curvePoint(c: Curve, u: number): Vec {
  return curveDerivatives(c, u, 0)[0];
}
