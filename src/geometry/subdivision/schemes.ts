// Subdivision schemes for closed polygons. Each function does one round, which doubles the number of points.

import {t} from "../../i18n/t.js";
import {type Curve, curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {uniformKnots} from "../knots.js";
import {lerp, type Vec} from "../vector.js";

/** Point i of a closed polygon, for any whole number i. */
function around(points: readonly Vec[], i: number): Vec {
  return points[((i % points.length) + points.length) % points.length];
}

/** Chaikin's corner cutting (1974): two points on each leg, `cut` of the way in from its ends. */
export function chaikin(points: readonly Vec[], cut = 1 / 4): Vec[] {
  return points.flatMap((from, i) => [cut, 1 - cut].map((t) => lerp(from, around(points, i + 1), t)));
}

/** Lane and Riesenfeld's round (1980), with every stage: each point written twice, then `degree` passes of midpoints. */
export function laneRiesenfeld(points: readonly Vec[], degree: number): Vec[][] {
  const stages = [points.flatMap((point) => [point, point])];
  for (let pass = 0; pass < degree; pass++) {
    stages.push(stages[pass].map((from, i, all) => lerp(from, around(all, i + 1), 1 / 2)));
  }
  return stages;
}

/** The four-point scheme (Dyn, Levin and Gregory, 1987): each old point, followed by a new one. */
export function fourPoint(points: readonly Vec[], tension = 1 / 16): Vec[] {
  return points.flatMap((from, i) => {
    const inner = lerp(from, around(points, i + 1), 1 / 2);
    const outer = lerp(around(points, i - 1), around(points, i + 2), 1 / 2);
    return [from, lerp(inner, outer, -2 * tension)];
  });
}

/** The start, and what each of some rounds makes of it. */
export function rounds<T>(start: T, count: number, round: (before: T) => T): T[] {
  const all = [start];
  for (let done = 0; done < count; done++) all.push(round(all[done]));
  return all;
}

/** The closed uniform B-spline on a polygon: the limit of Lane and Riesenfeld's rounds. */
export function closedBSpline(points: readonly Vec[], degree: number): Curve {
  if (points.length < 3)
    throw new ShapeError(t`a closed polygon needs 3 points, but there are ${points.length}`, {code: "invalid-points"});
  const wrapped = Array.from({length: points.length + degree}, (_, i) => around(points, i));
  return curve({degree, points: wrapped, knots: uniformKnots(degree, wrapped.length)});
}
