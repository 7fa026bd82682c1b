// Covers a path of the exact offset with as few cubics as it can: each is made as long as the tolerance allows.

import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {clamp} from "../vector.js";
import {blankSample, chordLength, gap, type Path, type Place} from "./convex-arc.js";
import {errorBound} from "./error-bound.js";
import {type Cubic, type Fit, fitCubic, QUICK, THOROUGH} from "./fit-cubic.js";
import {advance, measurePath, type SmoothPath, sampleAt, sampleInto, splitAtCorners, spread} from "./smooth-path.js";

// As in fit-cubic.ts, the constants steer a search, and the error is proved whatever they are.
/** Where a stretch is sampled for fitting: evenly, and not at the ends, where the cubic is exact. */
const SHARES = Array.from({length: 9}, (_, i) => (i + 0.75) / 9.5);
/** The samples there, which each trial overwrites. */
const INNER = SHARES.map(blankSample);
/** No cubic is tried on a stretch that turns further than this, in radians: a little over the half turn that one can follow. */
const WIDEST_TURN = 3.6;
/** A cubic's error grows as about this power of the stretch it covers: 6 at best (de Boor, Höllig and Sabin 1987), 4 at an inflection. */
const ORDER = 4.5;
/** A line or a join longer than this many tolerances gets pieces of its own, since it is large enough to be seen as one. */
const MIN_FEATURE_LENGTH = 50;
/** A stretch is long enough once its error is this share of the aim: it is then within 8% of the longest. */
const NEAR_AIM = 0.7;
/** Each trial aims at this share, which is inside the range from `NEAR_AIM` to 1, with room on both sides. */
const TRIAL_AIM = 0.88;
/** The aim, as a share of the tolerance. The rest is for what the samples miss, and for the slack in the proof. */
const AIM = 0.94;

function fitStretch(smooth: SmoothPath, from: number, to: number, aim: number): Fit {
  const position = spread(smooth, from, to);
  const start = sampleAt(smooth, from);
  const end = sampleAt(smooth, to, Math.ceil(to) - 1);
  // The smooth path's table of lengths is too coarse for a short stretch on which the speed changes fast.
  const shares: number[] = [];
  let length = 0;
  for (let i = 0; i < SHARES.length; i++) {
    sampleInto(INNER[i], smooth, position(SHARES[i]));
    length += gap(i === 0 ? start : INNER[i - 1], INNER[i]);
    shares.push(length);
  }
  length += gap(INNER[INNER.length - 1], end);
  for (let i = 0; i < shares.length; i++) shares[i] = shares[i] / length || 0;
  // A cubic that reaches the end of the path saves a whole piece, and so is worth more effort.
  const effort = to === smooth.arcs.length ? THOROUGH : QUICK;
  return fitCubic({start, end, sense: smooth.arcs[0].forward ? 1 : -1, length, inner: INNER, shares}, aim, effort);
}

/** About the longest stretch from `from`, ending by `limit`, on which the estimated error is at most `aim`. */
function longestFit(smooth: SmoothPath, from: number, limit: number, aim: number): {to: number; fit: Fit} {
  const position = spread(smooth, from, limit);
  let best: {to: number; fit: Fit} | undefined;
  let [passes, fails, share, failedError] = [0, 1, 1, 0];
  for (let trial = 0; ; trial++) {
    const to = share === 1 ? limit : position(share);
    if (!(to > from) || trial > 100)
      throw new ShapeError(t`the tolerance is too fine to be met on this curve`, {code: "tolerance-not-met"});
    const fit = fitStretch(smooth, from, to, aim);
    if (fit.error <= aim) [best, passes] = [{to, fit}, share];
    else [fails, failedError] = [share, fit.error];
    if (best && (best.fit.error > NEAR_AIM * aim || fails - passes <= 0.05 * fails)) return best;
    if (best) {
      // The power law through both ends of the bracket. Keeping off them makes it shrink even where that predicts poorly.
      const between = Math.log((TRIAL_AIM * aim) / best.fit.error) / Math.log(failedError / best.fit.error);
      share = passes * (fails / passes) ** clamp(between || 0.5, 0.2, 0.8);
    } else share *= Math.max(0.01, ((TRIAL_AIM * aim) / fit.error) ** (1 / ORDER));
  }
}

/** Covers a smooth path with cubics, each as long as the tolerance allows, which takes the fewest. Returns the error bound. */
function fitSmoothPath(smooth: SmoothPath, tolerance: number, cubics: Cubic[]): number {
  const end = smooth.arcs.length;
  let worst = 0;
  for (let from = 0; from < end; ) {
    let limit = advance(smooth, from, end, 0, 1)(WIDEST_TURN);
    for (let retry = 0; ; retry++) {
      const {to, fit} = longestFit(smooth, from, limit, AIM * tolerance);
      const bound = errorBound(smooth, from, to, fit, tolerance, worst);
      if (bound <= tolerance) {
        cubics.push(fit.cubic);
        worst = bound;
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
