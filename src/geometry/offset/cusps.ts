// Cuts the offset at its cusps and inflections, which are zeros of polynomials, so that every part is convex.
import type {Vec} from "../vector.js";
import {type Arc, type Formula, locate} from "./convex-arc.js";
import type {Hodograph} from "./hodograph.js";
import {
  combine,
  crossWithDerivative,
  divided,
  greatest,
  horner,
  least,
  magnitude,
  type Polynomial,
  product,
  signChanges,
  withBinomials,
} from "./polynomial.js";

/** A value this small, against the terms that it is the difference of, has no sign. */
const NOISE = 1e-13;

const square = (p: Polynomial): Polynomial => product(p, p);

/**
 * With U = (u, v), the curvature is κ = w²(U × U′) / (speedFactor · |U|³), and the offset has a cusp where rκ = 1.
 * Squaring makes that a polynomial, positive where |rκ| < 1. It is left out if the coefficients show rκ < 1 throughout.
 */
function cuspPolynomial(
  {w, u, v, speedFactor}: Hodograph,
  bend: Polynomial,
  r: number,
): [Polynomial, number] | undefined {
  const sharpest = r * (r > 0 ? greatest(bend) : least(bend));
  let along = Number.POSITIVE_INFINITY;
  for (let k = 0; k < u.length; k++) along = Math.min(along, u[k] * u[0] + v[k] * v[0]);
  const slowest = along / Math.sqrt(u[0] ** 2 + v[0] ** 2);
  if (sharpest <= 0 || sharpest * greatest(w) ** 2 < least(speedFactor) * slowest * slowest * slowest) return undefined;
  const speedSquared = combine(square(u), square(v), 1);
  const advance = product(square(product(speedFactor, speedSquared)), speedSquared);
  const retreat = square(least(w) === greatest(w) ? bend : product(square(w), bend));
  return [combine(advance, retreat, -r * r), NOISE * greatest(advance)];
}

/** Scales the first weight to one, and the direction to about one, so that their sixth powers neither overflow nor vanish. */
function normalised({x, y, w, u, v, speedFactor, axis}: Hodograph): Hodograph {
  const speed = Math.abs(u[0]) + Math.abs(v[0]);
  const weight = w[0];
  return {
    x: divided(x, weight),
    y: divided(y, weight),
    w: divided(w, weight),
    u: divided(u, speed),
    v: divided(v, speed),
    speedFactor: divided(speedFactor, (weight / speed) * weight),
    axis,
  };
}

function straightArc({x, y, w, u, v}: Hodograph, axis: Vec, distance: number): Arc {
  const sense = Math.sign(u[0] * axis[0] + v[0] * axis[1]);
  const formula: Formula = {
    kind: "line",
    x: withBinomials(x),
    y: withBinomials(y),
    w: withBinomials(w),
    u: [sense * axis[0]],
    v: [sense * axis[1]],
    distance,
  };
  return {formula, start: locate(formula, 0), end: locate(formula, 1), forward: true};
}

/** The offset of a steady part of the source, cut at every inflection and every cusp. */
export function convexArcs(steady: Hodograph, distance: number): Arc[] {
  const part = normalised(steady);
  if (part.axis) return [straightArc(part, part.axis, distance)];
  const bend = crossWithDerivative(part.u, part.v);
  const straight = magnitude(bend) <= 100 * NOISE;
  const formula: Formula = {
    kind: straight ? "line" : "curve",
    x: withBinomials(part.x),
    y: withBinomials(part.y),
    w: withBinomials(part.w),
    u: withBinomials(part.u),
    v: withBinomials(part.v),
    distance,
  };
  const cusps = straight ? undefined : cuspPolynomial(part, bend, distance);
  const bendsAway = (t: number): boolean => distance * horner(withBinomials(bend), t) <= 0;
  const isForward = (t: number): boolean => !cusps || bendsAway(t) || horner(withBinomials(cusps[0]), t) > cusps[1];
  const cuts = straight ? [] : signChanges(bend, NOISE);
  if (cusps) cuts.push(...signChanges(...cusps).filter((t) => !bendsAway(t)));
  if (cuts.length > 1) cuts.sort((a, b) => a - b);
  const arcs: Arc[] = [];
  for (let i = 0, start = locate(formula, 0); i <= cuts.length; i++) {
    const end = locate(formula, i < cuts.length ? cuts[i] : 1);
    arcs.push({formula, start, end, forward: isForward((start.t + end.t) / 2)});
    start = end;
  }
  return arcs;
}
