import {t} from "../i18n/t.js";
import {halvePacked, packSpan} from "./bezier-buffer.js";
import {checkCurve} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {curvePoint} from "./curve-evaluate.js";
import {ShapeError} from "./error.js";
import {spanIndices} from "./knots.js";
import {scratchBuffer} from "./scratch-buffer.js";
import {describe} from "./validate.js";
import {bounds, clamp, distance, norm, type Vec} from "./vector.js";

export interface Polyline {
  readonly points: Vec[];
  /** The curve's parameter at each point. */
  readonly parameters: number[];
}

/** Halving further than this cannot tell two parameters apart. */
const MAX_DEPTH = 48;
/** Finer tolerances, against the curve's size, would need millions of segments for each span. */
const FINEST = 1e-11;
/** A span needs more segments than this only if it passes close to a pole, far outside its control points. */
const MAX_SEGMENTS = 2 ** 20;

/** Whether the packed Bézier curve from `first` to `last` is sure to stay within `tolerance` of its chord. */
function isFlat(rows: Float64Array, first: number, last: number, tolerance: number): boolean {
  const startWeight = rows[first + 3];
  const endWeight = rows[last + 3];
  if (startWeight > 0 !== endWeight > 0) return false;
  const ax = rows[first] / startWeight;
  const ay = rows[first + 1] / startWeight;
  const az = rows[first + 2] / startWeight;
  const dx = rows[last] / endWeight - ax;
  const dy = rows[last + 1] / endWeight - ay;
  const dz = rows[last + 2] / endWeight - az;
  const chord = dx * dx + dy * dy + dz * dz;
  for (let i = first + 4; i < last; i += 4) {
    const w = rows[i + 3];
    if (w === 0 && rows[i] === 0 && rows[i + 1] === 0 && rows[i + 2] === 0) continue;
    if (w === 0 || w > 0 !== startWeight > 0) return false;
    const x = rows[i] / w - ax;
    const y = rows[i + 1] / w - ay;
    const z = rows[i + 2] / w - az;
    const t = chord === 0 ? 0 : clamp((x * dx + y * dy + z * dz) / chord, 0, 1);
    if ((x - t * dx) ** 2 + (y - t * dy) ** 2 + (z - t * dz) ** 2 > tolerance * tolerance) return false;
  }
  return true;
}

const stackSpace = scratchBuffer();

/** A polyline through points of the curve that is nowhere farther from it than `tolerance`. */
export function flatten(c: Curve, tolerance: number): Polyline {
  checkCurve(c);
  const {degree, knots} = c;
  const [low, high] = bounds(c.points);
  const finest = FINEST * distance(low, high);
  if (!(typeof tolerance === "number" && tolerance > 0 && tolerance >= finest)) {
    throw new ShapeError(
      t`the tolerance must be positive and at least ${finest.toPrecision(2)} for this curve, but is ${describe(tolerance)}`,
      {code: "invalid-argument"},
    );
  }
  // Far from the origin, the coordinates themselves are coarser than some tolerances.
  const reachable = Math.max(tolerance, 4 * degree * Number.EPSILON * (norm(low) + norm(high)));
  const size = 4 * (degree + 1);
  const rows = stackSpace(size * (MAX_DEPTH + 1));
  const points: Vec[] = [];
  const parameters: number[] = [];
  let limit = 0;
  const emit = (at: number, u: number): void => {
    const w = rows[at + 3];
    points.push(
      low.length === 2 ? [rows[at] / w, rows[at + 1] / w] : [rows[at] / w, rows[at + 1] / w, rows[at + 2] / w],
    );
    if (parameters.push(u) > limit) {
      throw new ShapeError(
        t`the curve runs too close to a pole, near u = ${u.toPrecision(6)}, to follow within ${tolerance}`,
        {code: "pole"},
      );
    }
  };
  const visit = (at: number, from: number, to: number, depth: number): void => {
    if (depth < MAX_DEPTH && !isFlat(rows, at, at + size - 4, reachable)) {
      halvePacked(rows, at, size);
      visit(at + size, from, (from + to) / 2, depth + 1);
      visit(at, (from + to) / 2, to, depth + 1);
    } else emit(at + size - 4, to);
  };
  for (const span of spanIndices(degree, knots)) {
    packSpan(rows, c, span);
    limit = points.length + MAX_SEGMENTS;
    // After a knot of full multiplicity the curve may start again somewhere else.
    if (points.length === 0 || knots[span - degree] === knots[span]) emit(0, knots[span]);
    visit(0, knots[span], knots[span + 1], 0);
  }
  for (const i of [0, points.length - 1]) points[i] = curvePoint(c, parameters[i]);
  return {points, parameters};
}
