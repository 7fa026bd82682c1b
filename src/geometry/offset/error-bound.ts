// Proves that a fitted cubic stays within the tolerance of the exact offset, between the samples as well as at them.
import {blankSample, bulge, type Formula, gapToChord, locateInto, type Sample} from "./convex-arc.js";
import type {Fit} from "./fit-cubic.js";
import {type SmoothPath, sampleAt, totalAt} from "./smooth-path.js";

/** A point of the exact offset, paired with the cubic's point (x, y) and velocity (dx, dy) at its parameter s. */
interface Pair {
  readonly exact: Sample;
  s: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
  apart: number;
}

/** A proof in progress, for the cubic ((a·s + b)·s + c)·s + d. */
interface Proof extends Readonly<Record<`${"a" | "b" | "c" | "d"}${"x" | "y"}`, number>> {
  readonly tolerance: number;
  /** The greatest distance found between paired points. */
  seen: number;
  /** The greatest bound on a stretch between them. */
  proved: number;
}

/** The bound may exceed the greatest distance seen by this share of the tolerance. Work grows as its inverse root. */
const BOUND_MARGIN = 0.1;
/** Forty cuts leave a stretch of 10⁻¹² at most, below the finest tolerance. */
const MAX_DEPTH = 40;

function blankPair(exact: Sample, s: number): Pair {
  return {exact, s, x: Number.NaN, y: Number.NaN, dx: Number.NaN, dy: Number.NaN, apart: Number.NaN};
}

/** A stretch is cut into this many parts at most, since the error changes along it and each part is judged afresh. */
const MAX_PARTS = 6;
/** Two pairs for each depth of cutting. A cubic takes a hundred, and making each anew cost more than the arithmetic. */
const SPARE_PAIRS = Array.from({length: 2 * MAX_DEPTH}, () => blankPair(blankSample(), 0.5));

/** Slides a pair's s to the cubic's nearest point between two other pairs, by Newton's method. */
function slideToNearest({ax, ay, bx, by, cx, cy, dx, dy}: Proof, pair: Pair, low: Pair, high: Pair): Pair {
  const {x: exactX, y: exactY} = pair.exact;
  for (let step = 0, s = pair.s; ; step++) {
    const x = ((ax * s + bx) * s + cx) * s + dx;
    const y = ((ay * s + by) * s + cy) * s + dy;
    const vx = (3 * ax * s + 2 * bx) * s + cx;
    const vy = (3 * ay * s + 2 * by) * s + cy;
    const apartSquared = (exactX - x) ** 2 + (exactY - y) ** 2;
    const along = (exactX - x) * vx + (exactY - y) * vy;
    const speedSquared = vx * vx + vy * vy;
    // Any pairing gives a true bound, so stop once a step would shorten the distance by under 0.05%.
    if (step === 12 || low.s === high.s || !(along * along > (1e-3 * apartSquared + 1e-30) * speedSquared)) {
      pair.s = s;
      pair.x = x;
      pair.y = y;
      pair.dx = vx;
      pair.dy = vy;
      pair.apart = Math.sqrt(apartSquared);
      return pair;
    }
    const next = s + along / speedSquared;
    const least = (s + 7 * low.s) / 8;
    const most = (s + 7 * high.s) / 8;
    s = Math.max(least, Math.min(most, next));
  }
}

/** A bound on the distance between the cubic and its chord: its two inner Bernstein weights add up to ¾ at most. */
function cubicBulge(a: Pair, b: Pair): number {
  const third = (b.s - a.s) / 3;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const squared = dx * dx + dy * dy;
  const ahead = third * (a.dx * dx + a.dy * dy);
  const behind = third * (b.dx * dx + b.dy * dy);
  // Nearly always both inner control points lie beside the chord, and their heights share one square root.
  if (ahead > 0 && ahead < squared && behind > 0 && behind < squared) {
    const height = Math.max(Math.abs(a.dx * dy - a.dy * dx), Math.abs(b.dx * dy - b.dy * dx));
    return (0.75 * Math.abs(third) * height) / Math.sqrt(squared);
  }
  const first = gapToChord(a.x + third * a.dx, a.y + third * a.dy, a, b);
  return 0.75 * Math.max(first, gapToChord(b.x - third * b.dx, b.y - third * b.dy, a, b));
}

/** Proves the tolerance between two pairs on one arc, or fails. */
function proveWithin(proof: Proof, formula: Formula, a: Pair, b: Pair, depth: number): boolean {
  const apart = Math.max(a.apart, b.apart);
  proof.seen = Math.max(proof.seen, apart);
  if (!(proof.seen <= proof.tolerance * (1 - BOUND_MARGIN / 4)) || depth === MAX_DEPTH) return false;
  const wanted = Math.min(proof.tolerance, Math.max(proof.proved, proof.seen + BOUND_MARGIN * proof.tolerance));
  const bulges = bulge(a.exact, b.exact) + cubicBulge(a, b);
  if (apart + bulges <= wanted) {
    proof.proved = Math.max(proof.proved, apart + bulges);
    return true;
  }
  // A bulge shrinks as the square of its stretch. The extra fifth allows for uneven parts.
  const needed = Math.ceil(Math.sqrt((1.2 * bulges) / (wanted - apart)));
  let from = a;
  for (let left = needed < MAX_PARTS ? Math.max(2, needed) : MAX_PARTS; left > 1; left--) {
    const to = SPARE_PAIRS[2 * depth + (left & 1)];
    locateInto(to.exact, formula, from.exact.t + (b.exact.t - from.exact.t) / left);
    to.s = from.s + (b.s - from.s) / left;
    if (!proveWithin(proof, formula, from, slideToNearest(proof, to, from, b), depth + 1)) return false;
    from = to;
  }
  return proveWithin(proof, formula, from, b, depth + 1);
}

/** Proves the tolerance between the pairs at two positions on a smooth path, or fails. */
function proveAcross(proof: Proof, smooth: SmoothPath, start: number, end: number, a: Pair, b: Pair): boolean {
  const first = Math.floor(start);
  const last = Math.ceil(end) - 1;
  if (first >= last) return proveWithin(proof, smooth.arcs[first].formula, a, b, 0);
  const joint = (first + last + 1) >> 1;
  const before = totalAt(smooth.lengths, start);
  const share = (totalAt(smooth.lengths, joint) - before) / (totalAt(smooth.lengths, end) - before);
  const guess = a.s + (b.s - a.s) * (share || 0);
  const arriving = slideToNearest(proof, blankPair(smooth.arcs[joint - 1].end, guess), a, b);
  // Trimming can leave the next arc starting a very short way off.
  const leaving = slideToNearest(proof, blankPair(smooth.arcs[joint].start, arriving.s), arriving, arriving);
  return proveAcross(proof, smooth, start, joint, a, arriving) && proveAcross(proof, smooth, joint, end, leaving, b);
}

/**
 * A proven bound on the two-sided Hausdorff distance between a cubic and a stretch of the exact offset, or infinity if
 * none within the tolerance is found. Points of the two are paired in order. Between neighbouring pairs each curve is
 * within its bulge of its chord, and the chords are no farther apart than their ends; cutting shrinks the bulges.
 * The bound is at least `floor`, which saves proving one cubic more tightly than its neighbours.
 */
export function errorBound(
  smooth: SmoothPath,
  from: number,
  to: number,
  {cubic, error}: Fit,
  tolerance: number,
  floor: number,
): number {
  const [p, q, r, s] = cubic;
  const cx = 3 * (q.x - p.x);
  const cy = 3 * (q.y - p.y);
  const bx = 3 * (r.x - q.x) - cx;
  const by = 3 * (r.y - q.y) - cy;
  const ax = s.x - p.x - bx - cx;
  const ay = s.y - p.y - by - cy;
  const proof: Proof = {ax, ay, bx, by, cx, cy, dx: p.x, dy: p.y, tolerance, seen: error, proved: floor};
  const a = blankPair(sampleAt(smooth, from), 0);
  const b = blankPair(sampleAt(smooth, to, Math.ceil(to) - 1), 1);
  slideToNearest(proof, a, a, a);
  slideToNearest(proof, b, b, b);
  return proveAcross(proof, smooth, from, to, a, b) ? proof.proved : Number.POSITIVE_INFINITY;
}
