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

/** `combine` for a cubic, the commonest case, with its loops written out. */
function combineCubic({points, weights}: Curve, first: number, basis: Float64Array): Vec {
  const pull0 = basis[0] * weights[first];
  const pull1 = basis[1] * weights[first + 1];
  const pull2 = basis[2] * weights[first + 2];
  const pull3 = basis[3] * weights[first + 3];
  const denominator = pull0 + pull1 + pull2 + pull3;
  const s0 = pull0 / denominator;
  const s1 = pull1 / denominator;
  const s2 = pull2 / denominator;
  const s3 = pull3 / denominator;
  const p0 = points[first];
  const p1 = points[first + 1];
  const p2 = points[first + 2];
  const p3 = points[first + 3];
  // Starting from zero, as `combine` does, turns −0 into 0.
  const x = 0 + s0 * p0[0] + s1 * p1[0] + s2 * p2[0] + s3 * p3[0];
  const y = 0 + s0 * p0[1] + s1 * p1[1] + s2 * p2[1] + s3 * p3[1];
  return p0.length === 2 ? [x, y] : [x, y, 0 + s0 * p0[2] + s1 * p1[2] + s2 * p2[2] + s3 * p3[2]];
}

/** The curve's point at the parameter u. */
export function curvePoint(c: Curve, u: number): Vec {
  checkCurve(c);
  const {degree, knots} = c;
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const basis = basisSpace(degree + 1);
  writeBasis(basis, 0, degree, knots, span, at, 0);
  return degree === 3 ? combineCubic(c, span - 3, basis) : combine(c, span - degree, basis);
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
