import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import {lerp, type Vec} from "./vector.js";

export interface WeightedPoints {
  readonly points: readonly Vec[];
  readonly weights: readonly number[];
}

/** (wx, wy, w) or (wx, wy, wz, w). */
export function lift(point: Vec, weight: number): Vec {
  if (point.length === 2) return [point[0] * weight, point[1] * weight, weight];
  if (point.length === 3) return [point[0] * weight, point[1] * weight, point[2] * weight, weight];
  const lifted = point.map((x) => x * weight);
  lifted.push(weight);
  return lifted;
}

export function weightOf(lifted: Vec): number {
  return lifted[lifted.length - 1];
}

/** The central projection onto w = 1. */
export function project(lifted: Vec): Vec {
  const weight = lifted[lifted.length - 1];
  if (lifted.length === 3) return [lifted[0] / weight, lifted[1] / weight];
  if (lifted.length === 4) return [lifted[0] / weight, lifted[1] / weight, lifted[2] / weight];
  return lifted.slice(0, -1).map((x) => x / weight);
}

export function liftAll({points, weights}: WeightedPoints): Vec[] {
  return points.map((point, i) => lift(point, weights[i]));
}

/** Undoes `liftAll`. A point of weight zero has no effect, so it is put on a neighbour. */
export function projectAll(lifted: readonly Vec[]): WeightedPoints {
  const weights = lifted.map((row) => row[row.length - 1]);
  const first = lifted.find((_, i) => weights[i] !== 0);
  let previous = first ? project(first) : lifted[0].slice(0, -1);
  const points = lifted.map((row, i) => {
    if (weights[i] !== 0) previous = project(row);
    else if (row.some((x) => x !== 0))
      throw new ShapeError(t`weights of opposite sign put a control point at infinity`, {code: "pole"});
    return previous;
  });
  return {points, weights};
}

/**
 * One step of a rational corner-cutting scheme: the weighted average of points i and i + 1.
 * Where the new weight is zero the point has no effect, and takes the plain average.
 */
export function blendWeighted({points, weights}: WeightedPoints, i: number, t: number): [Vec, number] {
  const weight = (1 - t) * weights[i] + t * weights[i + 1];
  return [lerp(points[i], points[i + 1], weight === 0 ? t : (t * weights[i + 1]) / weight), weight];
}
