// Finds the plane that curves lie in, and scales them to about one unit there, so that one set of thresholds suits any size.

import {t} from "../../i18n/t.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {addScaled, bounds, cross, dot, norm, scale, subtract, to3d, unit, type Vec} from "../vector.js";
import {divided, greatest, magnitude} from "./polynomial.js";

/** Coordinates in the curves' own plane, in which they and their offset measure about one unit. */
export interface Plane {
  /** The length of that unit: a power of two, so that scaling rounds nothing. */
  readonly unit: number;
  /** The size of the curves alone, in those units. */
  readonly extent: number;
  /** How far the control points stand off the plane, in those units. */
  readonly thickness: number;
  /** The rounding in the curves' own coordinates, in those units. It grows with the distance from the origin. */
  readonly rounding: number;
  toPlane(point: Vec): Vec;
  fromPlane(point: Vec): Vec;
}

/** Nothing larger than this share of the drawing is merged, or dropped as too short: a micron in a metre. */
export const NEGLIGIBLE = 1e-6;

/** Directions that differ by less than this count as one. */
const PARALLEL = 1e-9;
const AXES: readonly Vec[] = [
  [0, 0, 1],
  [0, -1, 0],
  [1, 0, 0],
];

function longest(vectors: readonly Vec[]): Vec {
  return vectors.reduce((best, vector) => (norm(vector) > norm(best) ? vector : best));
}

/** The side from which the plane is seen: from above, or else from the front (−y), or else from the right (+x). */
function viewpoint(spokes: readonly Vec[], noise: number): Vec {
  if (spokes.every((spoke) => spoke[2] === 0)) return AXES[0];
  const along = unit(longest(spokes));
  const widest = longest(spokes.map((spoke) => cross(along, spoke)));
  // A straight line lies in many planes: take the most nearly level one.
  const candidates = norm(widest) > noise ? [unit(widest)] : AXES.map((up) => addScaled(up, along, -dot(up, along)));
  const normal = unit(candidates.find((candidate) => norm(candidate) > PARALLEL) ?? AXES[0]);
  const facing = AXES.map((axis) => dot(axis, normal)).find((share) => Math.abs(share) > PARALLEL) ?? 1;
  return scale(normal, Math.sign(facing));
}

export function commonPlane(curves: readonly Curve[], distance: number): Plane {
  const points: Vec[] = [];
  for (const c of curves)
    for (let i = 0; i < c.points.length; i++) if (c.weights[i] !== 0) points.push(to3d(c.points[i]));
  const [low, high] = bounds(points);
  const widest = greatest(subtract(high, low));
  const size = Math.max(widest, Math.abs(distance));
  if (!(size < 1e300))
    throw new ShapeError(t`the curves and their offset are too large to compute with`, {code: "limit-exceeded"});
  const length = 2 ** Math.ceil(Math.log2(size || 1));
  const rounding = (2 * Number.EPSILON * Math.max(magnitude(low), magnitude(high), size)) / length;
  const [origin] = points;
  const spoke = (point: Vec): Vec => divided(subtract(to3d(point), origin), length);
  const spokes = points.map(spoke);
  const normal = viewpoint(spokes, 16 * rounding);
  const across = Math.abs(normal[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0];
  const right = unit(addScaled(across, normal, -dot(across, normal)));
  const up = cross(normal, right);
  const inSpace = curves.some((c) => c.points[0].length === 3);
  return {
    unit: length,
    extent: widest / length,
    thickness: spokes.reduce((most, vector) => Math.max(most, Math.abs(dot(vector, normal))), 0),
    rounding,
    toPlane(point) {
      const vector = spoke(point);
      return [dot(vector, right), dot(vector, up)];
    },
    fromPlane(point) {
      const along = (i: number): number => origin[i] + (point[0] * right[i] + point[1] * up[i]) * length;
      return inSpace ? [along(0), along(1), along(2)] : [along(0), along(1)];
    },
  };
}
