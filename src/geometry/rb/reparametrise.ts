import {t} from "../../i18n/t.js";
import {checkCurve} from "../check-arguments.js";
import {type Curve, curve, curveDomain} from "../curve.js";
import {ShapeError} from "../error.js";
import {clampCurve} from "../refine.js";
import {checkK, mobiusInverse} from "./mobius.js";

/**
 * The same NURBS curve under a Möbius reparametrisation: the result at u is `c` at f(u) = (1 + k)u / (1 + ku), with u measured
 * as a fraction of the domain, for any k > −1. Degree and domain stay. So do the control points, unless the curve
 * is unclamped: then it is clamped first, since the pole of f may lie among its outer knots.
 */
export function reparametrise(c: Curve, k: number): Curve {
  checkCurve(c);
  if (checkK(k) === 0) return c;
  const clamped = clampCurve(c);
  const [start, end] = curveDomain(c);
  const unitKnots = clamped.knots.map((knot) => mobiusInverse(k, (knot - start) / (end - start)));
  const knots = unitKnots.map((u) => (u === 1 ? end : start + u * (end - start)));
  // The blossom of (1 + ku)ⁿ P(f(u)) is that of P at the old knots, times 1 + ku at each of the new ones.
  const weights = clamped.weights.map((weight, i) =>
    unitKnots.slice(i + 1, i + 1 + c.degree).reduce((scaled, u) => scaled * (1 + k * u), weight),
  );
  const lost = weights.some((weight, i) => !Number.isFinite(weight) || (weight === 0 && clamped.weights[i] !== 0));
  if (lost || new Set(knots).size < new Set(clamped.knots).size) {
    throw new ShapeError(t`k = ${k} is too extreme for this curve: rounding would lose a knot or a weight`, {
      code: "invalid-argument",
    });
  }
  return curve({...clamped, weights, knots});
}

/** The k that makes a curve's two end weights equal: 1 + k is the degree-th root of the first over the last. */
export function standardK(c: Curve): number {
  const {weights, degree} = clampCurve(c);
  const ratio = weights[0] / weights[weights.length - 1];
  if (!(ratio > 0))
    throw new ShapeError(t`a curve whose end weights differ in sign has no standard form`, {code: "invalid-weights"});
  return ratio ** (1 / degree) - 1;
}

/** The same shape in standard form: clamped, with both end weights 1. Only its speed along the shape changes. */
export function standardForm(c: Curve): Curve {
  const reparametrised = reparametrise(clampCurve(c), standardK(c));
  const inner = reparametrised.weights.slice(1, -1).map((weight) => weight / reparametrised.weights[0]);
  return {...reparametrised, weights: [1, ...inner, 1]};
}
