import {type Curve, curve} from "../curve.js";
import {uniformKnots} from "../knots.js";
import {lerp, type Vec} from "../vector.js";

// The two axes that Bai (2020, §1) sets out to replace. Each reaches P₀ and P₃ by mirroring P₁ and P₂ in them.

function uniformSpline(degree: number, points: readonly Vec[]): Curve {
  return curve({degree, points, knots: uniformKnots(degree, points.length)});
}

/** A uniform cubic B-spline of three segments, with three evenly spaced points in line at each end. */
export function threeSegmentAxis([p0, p1, p2, p3]: readonly Vec[]): Curve {
  return uniformSpline(3, [lerp(p1, p0, 2), p0, p1, p2, p3, lerp(p2, p3, 2)]);
}

/** A uniform quadratic B-spline of two segments. It starts and ends at the middles of its outer edges. */
export function twoSegmentAxis([p0, p1, p2, p3]: readonly Vec[]): Curve {
  return uniformSpline(2, [lerp(p1, p0, 2), p1, p2, lerp(p2, p3, 2)]);
}
