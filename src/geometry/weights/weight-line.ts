import {t} from "../../i18n/t.js";
import {bsplineBasis} from "../basis.js";
import type {Curve} from "../curve.js";
import {curvePoint} from "../curve-evaluate.js";
import {ShapeError} from "../error.js";
import {distance, dot, extent, lineParameter, subtract, type Vec} from "../vector.js";

/** Points nearer than this fraction of the curve's size count as one. */
const COINCIDENT = 1e-9;

/** The curve with one weight changed. It is not checked for poles, so that a weight of zero can always be tried. */
export function withWeight(c: Curve, index: number, weight: number): Curve {
  if (c.weights[index] === undefined) {
    throw new ShapeError(t`there is no weight ${index}: they run from 0 to ${c.weights.length - 1}`, {
      code: "out-of-range",
    });
  }
  return {...c, weights: c.weights.with(index, weight)};
}

/** The rational basis functions at u: Rᵢ = wᵢNᵢ / Σ wⱼNⱼ. */
export function rationalBasis({degree, knots, weights}: Curve, u: number): number[] {
  const basis = bsplineBasis(degree, knots, u);
  const total = dot(basis, weights);
  return basis.map((value, i) => (value * weights[i]) / total);
}

/** Where the point at one parameter lies when one weight is infinite (d), zero (m), one (n), and as it is (p). */
export interface WeightLine {
  readonly d: Vec;
  readonly m: Vec;
  readonly n: Vec;
  readonly p: Vec;
}

/** The four collinear points of Chen et al. (§2). Throws a `ShapeError` where the weight cannot move the point. */
export function weightLine(c: Curve, index: number, u: number): WeightLine {
  const [m, n] = [0, 1].map((weight) => curvePoint(withWeight(c, index, weight), u));
  const d = c.points[index];
  const noise = COINCIDENT * extent(c.points);
  if (!(distance(m, n) > noise && distance(n, d) > noise)) {
    throw new ShapeError(t`weight ${index} does not move the curve's point at u = ${Number(u.toPrecision(6))}`, {
      code: "invalid-weights",
    });
  }
  return {d, m, n, p: curvePoint(c, u)};
}

/** The signed ratio |a − x| / |x − b| in which x divides the segment from a to b. */
export function divisionRatio(a: Vec, x: Vec, b: Vec): number {
  const along = subtract(b, a);
  return dot(subtract(x, a), along) / dot(subtract(b, x), along);
}

/** The cross-ratio (|d − n| / |n − m|) / (|d − p| / |p − m|). It is the weight that puts the curve's point at p. */
export function crossRatio({d, m, n, p}: WeightLine): number {
  return divisionRatio(d, n, m) * divisionRatio(m, p, d);
}

/** The weight that brings the point nearest to a target: 0 for a target behind m, and infinite for one past d. */
export function weightToward(line: WeightLine, target: Vec): number {
  const fraction = lineParameter(target, line.m, line.d);
  if (fraction >= 1) return Number.POSITIVE_INFINITY;
  return fraction <= 0 ? 0 : crossRatio({...line, p: target});
}
