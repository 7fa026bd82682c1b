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
/** Forty halvings leave a stretch of 10⁻¹², below the finest tolerance. */
const MAX_DEPTH = 40;

function blankPair(exact: Sample, s: number): Pair {
  return {exact, s, x: Number.NaN, y: Number.NaN, dx: Number.NaN, dy: Number.NaN, apart: Number.NaN};
}

/** One pair for each depth of halving. A cubic takes hundreds, and making each anew cost more than the arithmetic. */
const MIDDLES = Array.from({length: MAX_DEPTH}, () => blankPair(blankSample(), 0.5));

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
    s = next < least ? least : next > most ? most : next;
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

/** Whether two pairs are near enough to bound the error between them as tightly as is wanted. */
function encloses(proof: Proof, a: Pair, b: Pair): boolean {
  const near = proof.seen + BOUND_MARGIN * proof.tolerance;
  const wanted = near > proof.tolerance ? proof.tolerance : near > proof.proved ? near : proof.proved;
  const part = (a.apart > b.apart ? a.apart : b.apart) + bulge(a.exact, b.exact);
  if (part > wanted) return false;
  const bound = part + cubicBulge(a, b);
  if (bound <= wanted && bound > proof.proved) proof.proved = bound;
  return bound <= wanted;
}

/** Proves the tolerance between two pairs on one arc, or fails. */
function proveWithin(proof: Proof, formula: Formula, a: Pair, b: Pair, depth: number): boolean {
  proof.seen = Math.max(proof.seen, a.apart, b.apart);
  if (proof.seen > proof.tolerance * (1 - BOUND_MARGIN / 4) || depth === MAX_DEPTH) return false;
  if (encloses(proof, a, b)) return true;
  const middle = MIDDLES[depth];
  locateInto(middle.exact, formula, (a.exact.t + b.exact.t) / 2);
  middle.s = (a.s + b.s) / 2;
  slideToNearest(proof, middle, a, b);
  return proveWithin(proof, formula, a, middle, depth + 1) && proveWithin(proof, formula, middle, b, depth + 1);
}

/** Proves the tolerance between the pairs at two positions on a smooth path, or fails. */
function proveAcross(proof: Proof, smooth: SmoothPath, start: number, end: number, a: Pair, b: Pair): boolean {
  const [first, last] = [Math.floor(start), Math.ceil(end) - 1];
  if (first >= last) return proveWithin(proof, smooth.arcs[first].formula, a, b, 0);
  const joint = (first + last + 1) >> 1;
  const [before, at, after] = [start, joint, end].map((position) => totalAt(smooth.lengths, position));
  const guess = a.s + (b.s - a.s) * ((at - before) / (after - before) || 0);
  const arriving = slideToNearest(proof, blankPair(smooth.arcs[joint - 1].end, guess), a, b);
  // Trimming can leave the next arc starting a very short way off.
  const leaving = slideToNearest(proof, blankPair(smooth.arcs[joint].start, arriving.s), arriving, arriving);
  return proveAcross(proof, smooth, start, joint, a, arriving) && proveAcross(proof, smooth, joint, end, leaving, b);
}

/**
 * A proven bound on the two-sided Hausdorff distance between a cubic and a stretch of the exact offset, or infinity if
 * none within the tolerance is found. Points of the two are paired in order. Between neighbouring pairs each curve is
 * within its bulge of its chord, and the chords are no farther apart than their ends; halving shrinks the bulges.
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
  const [cx, cy] = [3 * (q.x - p.x), 3 * (q.y - p.y)];
  const [bx, by] = [3 * (r.x - q.x) - cx, 3 * (r.y - q.y) - cy];
  const [ax, ay] = [s.x - p.x - bx - cx, s.y - p.y - by - cy];
  const proof: Proof = {ax, ay, bx, by, cx, cy, dx: p.x, dy: p.y, tolerance, seen: error, proved: floor};
  const [a, b] = [sampleAt(smooth, from), sampleAt(smooth, to, Math.ceil(to) - 1)].map((exact, end) => {
    const pair = blankPair(exact, end);
    return slideToNearest(proof, pair, pair, pair);
  });
  return proveAcross(proof, smooth, from, to, a, b) ? proof.proved : Number.POSITIVE_INFINITY;
}
