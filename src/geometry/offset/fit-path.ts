// Covers a path of the exact offset with as few cubics as it can: each is made as long as the tolerance allows.

import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {chordLength, gap, type Path, type Place} from "./convex-arc.js";
import {BOUND_MARGIN, errorBound} from "./error-bound.js";
import {type Cubic, type Fit, fitCubic} from "./fit-cubic.js";
import {advance, measurePath, type SmoothPath, sampleAt, splitAtCorners, spread} from "./smooth-path.js";

// As in fit-cubic.ts, the constants steer a search, and the error is proved whatever they are.
/** Where a stretch is sampled for fitting: evenly, and not at the ends, where the cubic is exact. */
const SHARES = Array.from({length: 9}, (_, i) => (i + 0.75) / 9.5);
/** No cubic is tried on a stretch that turns further than this, in radians: a little over the half turn that one can follow. */
const WIDEST_TURN = 3.6;
/** A cubic's error grows as about this power of the stretch it covers: 6 at best (de Boor, Höllig and Sabin 1987), 4 at an inflection. */
const ORDER = 5;
/** A line or a join longer than this many tolerances gets pieces of its own, since it is large enough to be seen as one. */
const MIN_FEATURE_LENGTH = 50;
/** A stretch is long enough once its error is this share of the aim: it is then within 7% of the longest, as 0.93⁵ = 0.7. */
const NEAR_AIM = 0.7;
/** Each trial aims at this share, which is inside the range from `NEAR_AIM` to 1, with room on both sides. */
const TRIAL_AIM = 0.88;

function fitStretch(smooth: SmoothPath, from: number, to: number, aim: number): Fit {
  const position = spread(smooth, from, to);
  const [start, end] = [sampleAt(smooth, from), sampleAt(smooth, to, Math.ceil(to) - 1)];
  const inner = SHARES.map((share) => sampleAt(smooth, position(share)));
  // The smooth path's table of lengths is too coarse for a short stretch on which the speed changes fast.
  const reached = [gap(start, inner[0])];
  for (let i = 1; i <= inner.length; i++) reached.push(reached[i - 1] + gap(inner[i - 1], inner[i] ?? end));
  const length = reached[inner.length];
  const shares = inner.map((_, i) => reached[i] / length || 0);
  return fitCubic({start, end, sense: smooth.arcs[0].forward ? 1 : -1, length, inner, shares}, aim);
}

/** About the longest stretch from `from`, ending by `limit`, on which the estimated error is at most `aim`. */
function longestFit(smooth: SmoothPath, from: number, limit: number, aim: number): {to: number; fit: Fit} {
  const position = spread(smooth, from, limit);
  let best: {to: number; fit: Fit} | undefined;
  let [passes, fails, share] = [0, 1, 1];
  for (let trial = 0; ; trial++) {
    const to = share === 1 ? limit : position(share);
    if (!(to > from) || trial > 100)
      throw new ShapeError(t`the tolerance is too fine to be met on this curve`, {code: "tolerance-not-met"});
    const fit = fitStretch(smooth, from, to, aim);
    if (fit.error <= aim) [best, passes] = [{to, fit}, share];
    else fails = share;
    if (best && (best.fit.error > NEAR_AIM * aim || fails - passes <= 0.05 * fails)) return best;
    // Keeping off the ends of the bracket makes it shrink even where the prediction is poor.
    const margin = (fails - passes) * (best ? 0.15 : 0.01);
    const predicted = share * ((TRIAL_AIM * aim) / fit.error) ** (1 / ORDER);
    share = Math.max(passes + margin, Math.min(fails - margin, predicted));
  }
}

/** Covers a smooth path with cubics, each as long as the tolerance allows, which takes the fewest. Returns the error bound. */
function fitSmoothPath(smooth: SmoothPath, tolerance: number, cubics: Cubic[]): number {
  const end = smooth.arcs.length;
  let worst = 0;
  for (let from = 0; from < end; ) {
    let limit = advance(smooth, from, end, 0, 1, WIDEST_TURN);
    for (let retry = 0; ; retry++) {
      const {to, fit} = longestFit(smooth, from, limit, (1 - BOUND_MARGIN) * tolerance);
      const bound = errorBound(smooth, from, to, fit, tolerance);
      if (bound <= tolerance) {
        cubics.push(fit.cubic);
        worst = Math.max(worst, bound);
        from = to;
        break;
      }
      // The samples missed the worst place. Shorten the stretch a little at first, and then by up to half.
      limit = spread(smooth, from, to)(Math.max(0.5, 1 - 0.04 * 2 ** retry));
    }
  }
  return worst;
}

/**
 * The control points of cubics that follow a path within the tolerance, each starting where the last one ends, and a
 * bound on their error. What stays within `minSegmentLength` of the last end gets no cubic.
 */
export function fitPath(
  {arcs, closed}: Path,
  tolerance: number,
  minSegmentLength: number,
): {points: Place[]; error: number} {
  const points: Place[] = [arcs[0].start];
  let error = 0;
  const smoothPaths = splitAtCorners(arcs, MIN_FEATURE_LENGTH * tolerance);
  // Moving a cubic's end, to meet its neighbour or to close the path, moves no other point of it as far.
  const closing = closed ? gap(arcs[0].start, arcs[arcs.length - 1].end) : 0;
  for (const smooth of smoothPaths) {
    const step = gap(points[points.length - 1], smooth[0].start);
    const reach = step + 2 * chordLength(smooth);
    if (reach <= minSegmentLength) {
      error = Math.max(error, reach + closing);
      continue;
    }
    const cubics: Cubic[] = [];
    const moved = step + (closed ? closing + minSegmentLength : 0);
    error = Math.max(error, step + fitSmoothPath(measurePath(smooth), tolerance - moved, cubics));
    for (const [, first, second, end] of cubics) points.push(first, second, end);
  }
  if (!closed) return {points, error};
  return {points: points.with(-1, points[0]), error: error + gap(points[0], points[points.length - 1])};
}
