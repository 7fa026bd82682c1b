import {t} from "../i18n/t.js";
import {writeBasis} from "./basis.js";
import {binomial} from "./bernstein.js";
import {checkCurve} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {checkParameter, findSpan} from "./knots.js";
import {scratchBuffer} from "./scratch-buffer.js";
import {checkWhole} from "./validate.js";
import {type Vec, zOf} from "./vector.js";

const basisSpace = scratchBuffer();
const denominatorSpace = scratchBuffer();

/** Σ Nᵢwᵢ Pᵢ / Σ Nᵢwᵢ. Dividing each share first makes a clamped curve end exactly on its control point. */
function combine({degree, points, weights}: Curve, first: number, basis: Float64Array): Vec {
  let denominator = 0;
  for (let j = 0; j <= degree; j++) denominator += basis[j] * weights[first + j];
  let x = 0;
  let y = 0;
  let z = 0;
  for (let j = 0; j <= degree; j++) {
    const point = points[first + j];
    const share = (basis[j] * weights[first + j]) / denominator;
    x += share * point[0];
    y += share * point[1];
    z += share * zOf(point);
  }
  return points[first].length === 2 ? [x, y] : [x, y, z];
}

/** The curve's point at the parameter u. */
export function curvePoint(c: Curve, u: number): Vec {
  checkCurve(c);
  const {degree, knots} = c;
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const basis = basisSpace(degree + 1);
  writeBasis(basis, 0, degree, knots, span, at, 0);
  return combine(c, span - degree, basis);
}

/** The point at u, then its derivatives up to `order`. At an inner knot they are those from the right. */
export function curveDerivatives(c: Curve, u: number, order = 3): Vec[] {
  checkCurve(c);
  const {degree, points, weights, knots} = c;
  const denominators = denominatorSpace(checkWhole(order, t`the order of a derivative`, 0) + 1);
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const first = span - degree;
  const basis = basisSpace(degree + 1);
  writeBasis(basis, 0, degree, knots, span, at, 0);
  const point = combine(c, first, basis);
  // Measuring from the control point that pulls hardest keeps the digits of a small curve far from the origin.
  let strongest = 0;
  for (let j = 1; j <= degree; j++) {
    if (Math.abs(basis[j] * weights[first + j]) > Math.abs(basis[strongest] * weights[first + strongest]))
      strongest = j;
  }
  const origin = points[first + strongest];
  const derivatives: Vec[] = [];
  for (let k = 0; k <= order; k++) {
    if (k > 0) writeBasis(basis, 0, degree, knots, span, at, k);
    let x = 0;
    let y = 0;
    let z = 0;
    denominators[k] = 0;
    for (let j = 0; j <= degree; j++) {
      const control = points[first + j];
      const share = basis[j] * weights[first + j];
      x += share * (control[0] - origin[0]);
      y += share * (control[1] - origin[1]);
      z += share * (zOf(control) - zOf(origin));
      denominators[k] += share;
    }
    // Leibniz's rule on numerator = denominator · curve, solved for the highest derivative.
    for (let i = 1; i <= k; i++) {
      const lower = derivatives[k - i];
      const share = binomial(k, i) * denominators[i];
      x -= share * lower[0];
      y -= share * lower[1];
      z -= share * zOf(lower);
    }
    const w = denominators[0];
    derivatives.push(point.length === 2 ? [x / w, y / w] : [x / w, y / w, z / w]);
  }
  derivatives[0] = point;
  return derivatives;
}
