import {bulge, type Formula, gap, gapToChord, halfway, type Sample} from "./arc.js";
import type {Cubic, Fit} from "./cubic.js";
import {sampleAt, type Track, totalAt} from "./track.js";

/** A point of the exact offset, paired with the cubic's point (x, y) and velocity (dx, dy) at its parameter s. */
interface Pair {
  readonly exact: Sample;
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly apart: number;
}

/** The bound may exceed the greatest distance seen by this share of the tolerance. Work grows as its inverse root. */
export const LOOSENESS = 0.1;
const MAX_DEPTH = 40;

/** Pairs a sample with the nearest point of the cubic between two parameters, by Newton's method from a guess. */
function pair(cubic: Cubic, exact: Sample, guess: number, low: number, high: number): Pair {
  const p0 = cubic[0];
  const cx = 3 * (cubic[1].x - p0.x);
  const cy = 3 * (cubic[1].y - p0.y);
  const bx = 3 * (cubic[2].x - cubic[1].x) - cx;
  const by = 3 * (cubic[2].y - cubic[1].y) - cy;
  const ax = cubic[3].x - p0.x - bx - cx;
  const ay = cubic[3].y - p0.y - by - cy;
  for (let step = 0, s = guess; ; step++) {
    const x = ((ax * s + bx) * s + cx) * s + p0.x;
    const y = ((ay * s + by) * s + cy) * s + p0.y;
    const dx = (3 * ax * s + 2 * bx) * s + cx;
    const dy = (3 * ay * s + 2 * by) * s + cy;
    const apartSquared = (exact.x - x) ** 2 + (exact.y - y) ** 2;
    const along = (exact.x - x) * dx + (exact.y - y) * dy;
    const move = along / (dx * dx + dy * dy);
    if (step === 12 || low === high || !(along * move > 1e-3 * apartSquared + 1e-30))
      return {exact, s, x, y, dx, dy, apart: Math.sqrt(apartSquared)};
    s = Math.max((s + 7 * low) / 8, Math.min((s + 7 * high) / 8, s + move));
  }
}

/** A bound on the distance between the cubic and its chord: its two inner Bernstein weights add up to ¾ at most. */
function cubicBulge(a: Pair, b: Pair): number {
  const third = (b.s - a.s) / 3;
  const first = gapToChord(a.x + third * a.dx, a.y + third * a.dy, a, b);
  return 0.75 * Math.max(first, gapToChord(b.x - third * b.dx, b.y - third * b.dy, a, b));
}

/**
 * A proven bound on the two-sided Hausdorff distance between a cubic and a stretch of the exact offset, or infinity if
 * none within the tolerance is found. Points of the two are paired in order. Between neighbouring pairs each curve is
 * within its bulge of its chord, and the chords are no farther apart than their ends; halving shrinks the bulges.
 */
export function errorBound(track: Track, from: number, to: number, {cubic, error}: Fit, tolerance: number): number {
  let seen = error;

  const within = (formula: Formula, a: Pair, b: Pair, depth: number): number => {
    const apart = Math.max(a.apart, b.apart);
    seen = Math.max(seen, apart);
    if (seen > tolerance * (1 - LOOSENESS / 4) || depth === MAX_DEPTH) return Number.POSITIVE_INFINITY;
    const bound = apart + bulge(a.exact, b.exact) + cubicBulge(a, b);
    if (bound <= Math.min(tolerance, seen + LOOSENESS * tolerance)) return bound;
    const middle = pair(cubic, halfway(formula, a.exact, b.exact), (a.s + b.s) / 2, a.s, b.s);
    const first = within(formula, a, middle, depth + 1);
    return first > tolerance ? first : Math.max(first, within(formula, middle, b, depth + 1));
  };

  const across = (start: number, end: number, a: Pair, b: Pair): number => {
    const [first, last] = [Math.floor(start), Math.ceil(end) - 1];
    if (first >= last) return within(track.arcs[first].formula, a, b, 0);
    const joint = (first + last + 1) >> 1;
    const [before, at, after] = [start, joint, end].map((position) => totalAt(track.lengths, position));
    const guess = a.s + (b.s - a.s) * ((at - before) / (after - before) || 0);
    const arriving = pair(cubic, track.arcs[joint - 1].end, guess, a.s, b.s);
    // Trimming can leave the next arc starting a speck away.
    const exact = track.arcs[joint].start;
    const leaving = {...arriving, exact, apart: gap(exact, arriving)};
    const bound = across(start, joint, a, arriving);
    return bound > tolerance ? bound : Math.max(bound, across(joint, end, leaving, b));
  };

  const end = sampleAt(track, to, Math.ceil(to) - 1);
  return across(from, to, pair(cubic, sampleAt(track, from), 0, 0, 0), pair(cubic, end, 1, 1, 1));
}
