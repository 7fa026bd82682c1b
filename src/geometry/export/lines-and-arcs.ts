// Finds the straight lines and circular arcs in a NURBS curve, whatever its degree and however it is parametrised.
import {binomial} from "../bernstein.js";
import type {Curve} from "../curve.js";
import {lift, project} from "../homogeneous.js";
import {spanIndices} from "../knots.js";
import {spanToBezier, splitRows} from "../span-bezier.js";
import {
  addScaled,
  cross2d,
  distance,
  distanceToSegment,
  dot,
  extent,
  lerp,
  norm,
  subtract,
  turnLeft,
  unit,
  type Vec,
} from "../vector.js";

/** A line or a circular arc. */
export interface Segment {
  readonly start: Vec;
  readonly end: Vec;
  /** The angle that it turns through, positive anticlockwise. A line's is 0. */
  readonly angle: number;
}

/** A chord this long against its control polygon turns by less than a half circle. A quarter circle's is 0.707. */
const LEAST_CHORD = 0.7;
/** Three halvings bring a whole circle under that; the rest allow for uneven speed. */
const MAX_HALVINGS = 8;
/** Below this angle an arc's weight, cos(angle / 2), rounds to within 1e-13 of 1. */
const FLAT_ANGLE = 1e-6;

/**
 * The distance that counts as rounding in a curve: 1e-10 of its size, which admits the twelve digits of a typical
 * file, and the last few bits of its coordinates.
 */
export function roundingNoise({points}: Curve): number {
  return 1e-10 * extent(points) + 64 * Number.EPSILON * norm(points[0]);
}

/** Whether a curve with these control points and positive weights is the line between its ends. */
export function isStraight(points: readonly Vec[], noise: number): boolean {
  return points.every((point) => distanceToSegment(point, points[0], points[points.length - 1]) <= noise);
}

/**
 * The angle of the arc that a rational Bézier curve lies on, if it does. With the chord from (−h, 0) to (h, 0), the arc
 * of angle 2α has sin α (x² + y² − h²) = cos α · 2hy. On the curve, each side is a polynomial over the squared
 * denominator, so it is enough to compare their Bernstein coefficients. No centre is needed, so a flat arc is no harder.
 */
function arcAngle(points: readonly Vec[], weights: readonly number[], noise: number): number | undefined {
  const degree = points.length - 1;
  const middle = lerp(points[0], points[degree], 0.5);
  const h = distance(points[0], middle);
  const along = unit(subtract(points[degree], middle));
  const local = points.map((point) => subtract(point, middle));
  const ys = local.map((point) => cross2d(along, point));
  const sides: [number, number][] = [];
  for (let k = 1; k < 2 * degree; k++) {
    let [total, left, right] = [0, 0, 0];
    for (let i = Math.max(0, k - degree); i <= Math.min(k, degree); i++) {
      const share = binomial(degree, i) * binomial(degree, k - i) * weights[i] * weights[k - i];
      total += share;
      left += share * (dot(local[i], local[k - i]) - h * h);
      right += share * h * (ys[i] + ys[k - i]);
    }
    sides.push([left / total, right / total]);
  }
  const [left, right] = sides.reduce((largest, pair) => (norm(pair) > norm(largest) ? pair : largest));
  const half = Math.atan(right / left);
  // The two sides differ by 2h times the distance from the circle.
  const onCircle = sides.every(([a, b]) => Math.abs(Math.sin(half) * a - Math.cos(half) * b) <= 2 * h * noise);
  // A curve that ran on past an end would cross the chord's line.
  const staysOnArc = half !== 0 && ys.every((y) => y * Math.sign(half) <= noise);
  return onCircle && staysOnArc ? 2 * half : undefined;
}

/** A plane Bézier curve, given by homogeneous rows with positive weights, as lines and arcs, if it is nothing else. */
export function bezierSegments(rows: readonly Vec[], noise: number, halvings = 0): Segment[] | undefined {
  const points = rows.map(project);
  const [start, end] = [points[0], points[points.length - 1]];
  if (isStraight(points, noise)) return [{start, end, angle: 0}];
  const weights = rows.map((row) => row[2] / rows[0][2]);
  const isPolynomial = weights.every((weight) => Math.abs(weight - 1) < 1e-13);
  // A polynomial passes for an arc only if it is all but flat, which a control point this far off the chord is not.
  if (isPolynomial && !isStraight(points, 4 * noise + 100 * FLAT_ANGLE * distance(start, end))) return undefined;
  const polygon = points.reduce((length, point, i) => length + distance(point, points[i - 1] ?? point), 0);
  if (distance(start, end) >= LEAST_CHORD * polygon) {
    const angle = arcAngle(points, weights, noise);
    // No polynomial is an arc, though a short one comes as close as rounding.
    return angle === undefined || (isPolynomial && Math.abs(angle) > FLAT_ANGLE) ? undefined : [{start, end, angle}];
  }
  if (isPolynomial || halvings === MAX_HALVINGS) return undefined;
  const [before, after] = splitRows(rows);
  const first = bezierSegments(before, noise, halvings + 1);
  const second = first && bezierSegments(after, noise, halvings + 1);
  return second && [...first, ...second];
}

/** A clamped plane curve with positive weights as lines and arcs, if it is nothing else. */
export function curveSegments({degree, points, weights, knots}: Curve, noise: number): Segment[] | undefined {
  if (isStraight(points, noise)) return [{start: points[0], end: points[points.length - 1], angle: 0}];
  const segments: Segment[] = [];
  for (const span of spanIndices(degree, knots)) {
    const rows = points.slice(span - degree, span + 1).map((point, i) => lift(point, weights[span - degree + i]));
    const found = bezierSegments(spanToBezier(rows, knots, span), noise);
    if (!found) return undefined;
    segments.push(...found);
  }
  return segments;
}

/** The centre of an arc of less than a whole turn. */
export function arcCentre({start, end, angle}: Segment): Vec {
  return addScaled(lerp(start, end, 0.5), turnLeft(subtract(end, start)), 0.5 / Math.tan(angle / 2));
}

export function arcRadius({start, end, angle}: Segment): number {
  return distance(start, end) / Math.abs(2 * Math.sin(angle / 2));
}

/** Joins each arc to the one before, where they share a circle and a direction and turn by at most `maxAngle` together. */
export function mergeArcs(segments: readonly Segment[], noise: number, maxAngle: number): Segment[] {
  const merged: Segment[] = [];
  let centre: Vec = [0, 0];
  for (const next of segments) {
    const last = merged.at(-1);
    const continues = last && last.angle * next.angle > 0 && distance(centre, arcCentre(next)) <= noise;
    if (continues && Math.abs(last.angle + next.angle) <= maxAngle) {
      merged[merged.length - 1] = {start: last.start, end: next.end, angle: last.angle + next.angle};
    } else {
      merged.push(next);
      if (next.angle !== 0) centre = arcCentre(next);
    }
  }
  return merged;
}
