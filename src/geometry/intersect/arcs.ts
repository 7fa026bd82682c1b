// A curve cut into Bézier arcs that each keep to one direction, so that a point near an arc has one place on it.
import type {Curve} from "../curve.js";
import {liftAll, projectAll} from "../homogeneous.js";
import {quasiUniformKnots, spanIndices} from "../knots.js";
import {zeroBetween} from "../offset/polynomial.js";
import {scratchBuffer} from "../scratch-buffer.js";
import {spanToBezier, splitRows} from "../span-bezier.js";
import {distance, dot, extent, subtract, unit, type Vec} from "../vector.js";

/** With every leg within 20° of the chord, a gap measured square to the chord is at most 7% above the true distance. */
const LEAST_COSINE = Math.cos((20 * Math.PI) / 180);
/** After this many halvings a parameter has no digits left. */
export const MAX_HALVINGS = 52;

export interface Arc {
  /** Its place in the curve's list of arcs. */
  readonly index: number;
  /** The curve's parameters at its two ends. */
  readonly range: readonly [number, number];
  /** The lifted control points. Their weights have one sign, so the arc lies in its convex hull. */
  readonly rows: readonly Vec[];
  /** The same arc as a curve on [0, 1]. */
  readonly bezier: Curve;
  /** The unit vector along its chord, or zero if it has shrunk to a point. */
  readonly direction: Vec;
}

/** A point of an arc, at the arc's own parameter t. */
export interface ArcPoint {
  readonly arc: Arc;
  readonly t: number;
  readonly point: Vec;
}

function keepsDirection(points: readonly Vec[], direction: Vec, noise: number): boolean {
  return points
    .slice(1)
    .every((to, i) => dot(subtract(to, points[i]), direction) >= LEAST_COSINE * distance(to, points[i]) - noise);
}

/** The arcs of a curve, in order. `noise` is the rounding error in a coordinate. */
export function monotoneArcs(c: Curve, noise: number): Arc[] {
  const {degree, knots} = c;
  const bezierKnots = quasiUniformKnots(degree, degree + 1);
  const arcs: Arc[] = [];
  const cut = (rows: readonly Vec[], from: number, to: number, depth: number): void => {
    const signs = rows.map((row) => Math.sign(row[row.length - 1]));
    if (signs.every((sign) => sign === signs[0]) || depth === MAX_HALVINGS) {
      const {points, weights} = projectAll(rows);
      const isPoint = extent(points) <= noise;
      const direction = unit(subtract(points[isPoint ? 0 : degree], points[0]));
      if (isPoint || depth === MAX_HALVINGS || keepsDirection(points, direction, noise)) {
        const bezier: Curve = {type: "curve", degree, points, weights, knots: bezierKnots};
        arcs.push({index: arcs.length, range: [from, to], rows, bezier, direction});
        return;
      }
    }
    const [first, second] = splitRows(rows);
    cut(first, from, (from + to) / 2, depth + 1);
    cut(second, (from + to) / 2, to, depth + 1);
  };
  const lifted = liftAll(c);
  for (const span of spanIndices(degree, knots)) {
    cut(spanToBezier(lifted.slice(span - degree, span + 1), knots, span), knots[span], knots[span + 1], 0);
  }
  return arcs;
}

const rowSpace = scratchBuffer();

/** De Casteljau's algorithm, in place. */
export function arcPoint(arc: Arc, t: number): ArcPoint {
  const {rows} = arc;
  const size = rows[0].length;
  const work = rowSpace(size * rows.length);
  for (let j = 0; j < rows.length; j++) for (let d = 0; d < size; d++) work[size * j + d] = rows[j][d];
  for (let end = size * (rows.length - 1); end > 0; end -= size)
    for (let i = 0; i < end; i++) work[i] = (1 - t) * work[i] + t * work[i + size];
  const w = work[size - 1];
  return {arc, t, point: size === 3 ? [work[0] / w, work[1] / w] : [work[0] / w, work[1] / w, work[2] / w]};
}

/** The point of an arc that is as far along its chord as the target is, or else the nearer end. */
export function levelWith(arc: Arc, target: Vec): ArcPoint {
  const ahead = (t: number): number => dot(subtract(arcPoint(arc, t).point, target), arc.direction);
  return arcPoint(arc, ahead(0) >= 0 ? 0 : ahead(1) <= 0 ? 1 : zeroBetween(ahead, 0, 1));
}

/** The parameter on the whole curve. */
export function curveParameter({arc: {range}, t}: ArcPoint): number {
  return t === 1 ? range[1] : Math.min(range[1], range[0] + t * (range[1] - range[0]));
}
