import {t} from "../i18n/t.js";
import {checkCurve} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {curveDerivatives} from "./curve-evaluate.js";
import {ShapeError} from "./error.js";
import {checkParameter, findSpan} from "./knots.js";
import {cross, dot, extent, norm, scale, turnLeft, unit, type Vec} from "./vector.js";

/** A quantity this small, against the scale it is made from, is rounding noise. */
const NOISE = 1e-12;
/** Over this share of a span, the velocity before a fourfold end point is noise. */
const LAST_STRETCH = 1e-4;

function pointsActingAt({degree, points, knots}: Curve, u: number): Vec[] {
  const span = findSpan(degree, knots, checkParameter(degree, knots, u));
  return points.slice(span - degree, span + 1);
}

/** Whether the part of the acceleration across the curve is noise, against the rest of it or the span's size. */
function isStraight(c: Curve, u: number, first: Vec, second: Vec, across: number): boolean {
  return !(across > NOISE * (norm(second) + dot(first, first) / extent(pointsActingAt(c, u))));
}

/** The unit direction of travel. Where the curve halts, as at a doubled end point, it is the limit from inside the span. */
export function curveTangent(c: Curve, u: number): Vec {
  checkCurve(c);
  const at = checkParameter(c.degree, c.knots, u);
  const span = findSpan(c.degree, c.knots, at);
  const width = c.knots[span + 1] - c.knots[span];
  const local = pointsActingAt(c, at);
  const noise = NOISE * extent(local) + 32 * Number.EPSILON * norm(local[0]);
  // The velocity is noise for a short way before a halt at the span's end, and not only at the end itself.
  const arriving = c.knots[span + 1] - at <= width * LAST_STRETCH;
  for (let order = 1; order <= c.degree; order++) {
    const derivative = curveDerivatives(c, at, order)[order];
    // Just before a halt, the velocity goes as (u − end)^(order − 1).
    const sign = arriving && order % 2 === 0 ? -1 : 1;
    if (norm(derivative) * width ** order > noise) return scale(unit(derivative), sign);
  }
  throw new ShapeError(t`the curve has no direction at u = ${u}: its control points coincide there`, {
    code: "degenerate",
  });
}

/** The unit normal: to the left of travel in 2D, and toward the centre of curvature in 3D (zero where straight). */
export function curveNormal(c: Curve, u: number): Vec {
  const tangent = curveTangent(c, u);
  if (tangent.length === 2) return turnLeft(tangent);
  const [, first, second] = curveDerivatives(c, u, 2);
  const binormal = cross(tangent, second);
  return isStraight(c, u, first, second, norm(binormal)) ? [0, 0, 0] : unit(cross(binormal, tangent));
}

/** The curvature at u. In 2D it is signed, positive in a left turn. It is infinite where the curve halts. */
export function curvature(c: Curve, u: number): number {
  const [, first, second] = curveDerivatives(c, u, 2);
  const cubedSpeed = norm(first) ** 3;
  if (cubedSpeed === 0) return Number.POSITIVE_INFINITY;
  const binormal = cross(first, second);
  return (first.length === 2 ? binormal[2] : norm(binormal)) / cubedSpeed;
}

/** The torsion at u: zero for a plane curve, and where the curve is straight. */
export function torsion(c: Curve, u: number): number {
  const [, first, second, third] = curveDerivatives(c, u, 3);
  const binormal = cross(first, second);
  if (first.length === 2 || isStraight(c, u, first, second, norm(binormal) / norm(first))) return 0;
  return dot(binormal, third) / dot(binormal, binormal);
}
