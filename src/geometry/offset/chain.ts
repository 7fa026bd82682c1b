// Cuts curves into Bézier spans in their plane, and links those that meet end to end into chains.
import type {Curve} from "../curve.js";
import {lift, project} from "../homogeneous.js";
import {spanIndices} from "../knots.js";
import {spanToBezier} from "../span-bezier.js";
import {addScaled, distance, scale, subtract, type Vec} from "../vector.js";
import type {Plane} from "./plane.js";
import {nearbyFinder} from "./point-grid.js";

/** A rational Bézier curve as homogeneous rows (wx, wy, w), with positive end weights. */
export type Span = readonly Vec[];

/** Spans that meet end to end, all travelled one way. */
export interface Chain {
  readonly spans: readonly Span[];
  readonly closed: boolean;
  /** The widest gap that was closed by moving an end. */
  readonly moved: number;
  /** That of its first curve. */
  readonly layer: string | undefined;
}

/** Points nearer than this, in the plane's units, differ only by rounding. */
const SAME = 1e-14;

const startOf = (spans: readonly Span[]): Vec => project(spans[0][0]);
const endOf = (spans: readonly Span[]): Vec => project(spans[spans.length - 1].at(-1) as Vec);
export const reverseSpans = (spans: readonly Span[]): Span[] => spans.map((span) => span.toReversed()).reverse();

function liesAt([x, y, w]: Vec, point: Vec, within: number): boolean {
  return Math.hypot(x - w * point[0], y - w * point[1]) <= within * Math.abs(w);
}

/** The unbroken stretches of a curve, without the spans on which it stands still. */
export function unbrokenSpans({degree, points, weights, knots}: Curve, plane: Plane): Span[][] {
  const lifted = points.map((point, i) => lift(plane.toPlane(point), weights[i]));
  const found: Span[][] = [];
  for (const index of spanIndices(degree, knots)) {
    const rows = spanToBezier(lifted.slice(index - degree, index + 1), knots, index);
    const heaviest = Math.sign(rows[0][2]) * Math.max(...rows.map((row) => Math.abs(row[2])));
    const span = rows.map((row) => scale(row, 1 / heaviest));
    const start = project(span[0]);
    if (span.every((row) => liesAt(row, start, 10 * SAME))) continue;
    const last = found.at(-1);
    if (last && distance(endOf(last), start) <= SAME) last.push(span);
    else found.push([span]);
  }
  return found;
}

/** The span with its start moved to a point. A doubled end point moves as one. */
export function moveStart(span: Span, target: Vec): Span {
  const start = project(span[0]);
  const shift = [...subtract(target, start), 0];
  const apart = span.findIndex((row) => !liesAt(row, start, SAME));
  return span.map((row, k) => (k < apart ? addScaled(row, shift, row[2]) : row));
}

/** Moves each span's start onto the end of the span before it. */
function weld(spans: Span[], closed: boolean, layer: string | undefined): Chain {
  let moved = 0;
  for (let i = closed ? 0 : 1; i < spans.length; i++) {
    const [start, end] = [startOf([spans[i]]), endOf([spans.at(i - 1) as Span])];
    if (distance(start, end) <= SAME) continue;
    moved = Math.max(moved, distance(start, end));
    spans[i] = moveStart(spans[i], end);
  }
  return {spans, closed, moved, layer};
}

/**
 * Links curves whose ends lie within `gap` of each other, in any order and direction.
 * Each chain runs the way of its first curve in the list.
 */
export function chainCurves(curves: readonly Curve[], plane: Plane, gap: number): Chain[] {
  const sources: {spans: Span[]; layer: string | undefined}[] = [];
  for (const c of curves) for (const spans of unbrokenSpans(c, plane)) sources.push({spans, layer: c.layer});
  const parts = sources.map(({spans}) => spans);
  // Part i starts at ends[2i] and finishes at ends[2i + 1].
  const ends: Vec[] = [];
  for (const part of parts) ends.push(startOf(part), endOf(part));
  if (parts.length === 1 && distance(ends[0], ends[1]) > gap) return [weld(parts[0], false, sources[0].layer)];
  const near = nearbyFinder(ends, gap);
  const used = new Set<number>();

  /** Adds parts after the last span for as long as one fits, and says whether the chain closed. */
  const extend = (spans: Span[], preferred: 0 | 1): boolean => {
    const start = startOf(spans);
    for (;;) {
      const tip = endOf(spans);
      const cost = (end: number): number => distance(ends[end], tip) + (end % 2 === preferred ? 0 : SAME);
      const [next] = near(tip)
        .filter((end) => !used.has(end >> 1))
        .sort((a, b) => cost(a) - cost(b) || a - b);
      const closes = distance(tip, start) <= (next === undefined ? gap : Math.min(gap, cost(next) + SAME));
      // The ends of a very short open curve are near each other too.
      const leaves = (): boolean => spans.some((span) => span.some((row) => !liesAt(row, start, 2 * gap)));
      if (closes && (distance(tip, start) <= SAME || leaves())) return true;
      if (next === undefined) return false;
      used.add(next >> 1);
      for (const span of next % 2 === 0 ? parts[next >> 1] : reverseSpans(parts[next >> 1])) spans.push(span);
    }
  };

  return parts.flatMap((part, i) => {
    if (used.has(i)) return [];
    used.add(i);
    const spans = [...part];
    if (extend(spans, 0)) return weld(spans, true, sources[i].layer);
    const backward = reverseSpans(spans);
    const closed = extend(backward, 1);
    return weld(reverseSpans(backward), closed, sources[i].layer);
  });
}
