import {type Curve, curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {addScaled, scale, subtract, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** The cubic pieces that pass point i at u = i with the given velocity. Its control points are their Bézier points. */
export function hermiteSpline(points: readonly Vec[], velocities: readonly Vec[]): Curve {
  const controls = points.flatMap((q, i) => [-1, 0, 1].map((side) => addScaled(q, velocities[i], side / 3)));
  const knots = [0, ...points.flatMap((_, i) => [i, i, i]), points.length - 1];
  return curve({degree: 3, points: controls.slice(1, -1), knots});
}

/** Half the step between each point's two neighbours (Catmull and Rom, 1974). An end takes its one chord. */
export function catmullRomVelocities(points: readonly Vec[]): Vec[] {
  if (points.length < 2) throw new ShapeError(t`a spline needs at least 2 points`, {code: "invalid-points"});
  return points.map((_, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(points.length - 1, i + 1)];
    return scale(subtract(points[after], points[before]), 1 / (after - before));
  });
}

export function catmullRom(points: readonly Vec[]): Curve {
  return hermiteSpline(points, catmullRomVelocities(points));
}
