// Fits one cubic to a stretch of the exact offset. Its ends and end tangents are the offset's own, so that neighbouring
// cubics join smoothly. That leaves two unknowns: the lengths of the two handles, from each end to its control point.
//
// The constants here steer a search, and were chosen by trial on random curves. They change its speed and the number of
// cubics, but never whether the tolerance is met: error-bound.ts proves that afterwards.
import {scratchBuffer} from "../scratch-buffer.js";
import type {Place, Sample} from "./convex-arc.js";

/** A cubic Bézier curve's four control points. */
export type Cubic = readonly [Place, Place, Place, Place];

/** What a cubic is fitted to: its ends, and points between them with the share of the length at which each lies. */
export interface Target {
  readonly start: Sample;
  readonly end: Sample;
  /** 1 if the offset runs along the samples' tangents, and −1 if against them. */
  readonly sense: number;
  readonly length: number;
  readonly inner: readonly Sample[];
  readonly shares: readonly number[];
}

export interface Fit {
  readonly cubic: Cubic;
  /** The greatest distance from the target's points: an estimate of the error. */
  readonly error: number;
}

/**
 * First guesses at the two handles, as shares of the length. One handle can grow as the other shrinks with little effect
 * on the shape, so the error has a long valley, with up to three minima (Levien 2021, "Fitting cubic Bézier curves").
 * There is one guess in its middle, where handles of a third give an even pace, and one toward each end.
 */
const GUESSES = [
  [1 / 3, 1 / 3],
  [0.06, 0.56],
  [0.56, 0.06],
];

/** How long to search for a cubic. */
export interface Effort {
  /** The other guesses are skipped if the first misses the aim by this factor, since they are seldom that much better. */
  readonly pruneRatio: number;
  /** One for each round, after which a guess is given up if it is still this many times the error to beat. */
  readonly giveUpRatios: readonly number[];
  /** The search stops at this share of the aim. */
  readonly goodEnough: number;
}
export const QUICK: Effort = {
  pruneRatio: 3,
  giveUpRatios: [Infinity, 100, 100, 8, 8, 1.2, 1.2, 1.2, 1.2],
  goodEnough: 0.5,
};
export const THOROUGH: Effort = {
  pruneRatio: 12,
  giveUpRatios: [Infinity, 100, 100, 8, 8, 2, 2, 2, 2, 2, 2, 2],
  goodEnough: 0.05,
};

/** The first guess is worth refining, to steer the search for a stretch, up to this many times the aim. */
const FIRST_GUESS_RATIO = 8;
/** Rounds of plain least squares: two along the valley and two across. */
const LEAST_SQUARES_ROUNDS = 4;
/** A handle keeps this share of the length at least, so that the cubic has a direction at its end. */
const MIN_HANDLE = 1e-3;
/** A handle changes by this share of the length a round at most, about the distance between guesses, so as to stay near its own. */
const MAX_STEP = 0.2;
/**
 * Unequal handles make the cubic's pace uneven: with handles h and k, it is about 1.5(h − k) · s(1 − s) ahead at s.
 * The search for each sample's parameter starts most of that much earlier, and Newton's method does the rest.
 */
const PACE_CORRECTION = 1.2;
/** Newton's last move is not checked if it is this short, and changes the error by less than itself plus the aim. */
const SHORT_MOVE = 0.01;
/** Newton's method divides by the cubic's speed. Taking at least this share of the length keeps it steady beside a cusp. */
const MIN_SPEED = 0.02;
/** Lawson's method multiplies each weight by its sample's error. This is added, so that no sample drops out for good. */
const MIN_WEIGHT_FACTOR = 0.05;

const footSpace = scratchBuffer();
const weightSpace = scratchBuffer();

/**
 * Improves a guess at the two handle lengths. Each round finds where the cubic crosses each sample's normal, measures the
 * error there, and takes a Gauss–Newton step to reduce the sum of squares. The last rounds weight each sample by its error
 * (Lawson's method), which aims at the least worst error instead. It gives up when far behind `errorToBeat`.
 */
function refineHandles(
  {start, end, sense, length, inner, shares}: Target,
  guess: readonly number[],
  aim: number,
  errorToBeat: number,
  {giveUpRatios, goodEnough}: Effort,
): Fit {
  const ux = sense * start.tx;
  const uy = sense * start.ty;
  const vx = -sense * end.tx;
  const vy = -sense * end.ty;
  const {x: startX, y: startY} = start;
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  let first = guess[0] * length;
  let second = guess[1] * length;
  let leastError = Number.POSITIVE_INFINITY;
  let bestFirst = first;
  let bestSecond = second;
  // The cubic's parameter beside each sample.
  const feet = footSpace(shares.length);
  const weights = weightSpace(shares.length);
  for (let i = 0; i < shares.length; i++) {
    feet[i] = shares[i] * (1 - (1 - shares[i]) * PACE_CORRECTION * (guess[0] - guess[1]));
    weights[i] = 1;
  }
  const minSpeed = MIN_SPEED * length;
  for (let round = 0; round < giveUpRatios.length; round++) {
    // The cubic, from its start, is ((a·s + b)·s + c)·s.
    const cx = 3 * first * ux;
    const cy = 3 * first * uy;
    const bx = 3 * (dx + second * vx) - 2 * cx;
    const by = 3 * (dy + second * vy) - 2 * cy;
    const ax = dx - bx - cx;
    const ay = dy - by - cy;
    // The normal equations, where p and q are how fast a residual grows with each handle.
    let pp = 0;
    let pq = 0;
    let qq = 0;
    let pe = 0;
    let qe = 0;
    let worst = 0;

    for (let i = 0; i < inner.length; i++) {
      const {x, y, tx, ty} = inner[i];
      let s = feet[i];
      let residual = 0;
      let along = 0;
      // Slide s to where the cubic crosses the sample's normal, going at most three quarters of the way to an end.
      for (let step = 0; ; step++) {
        const ex = ((ax * s + bx) * s + cx) * s + startX - x;
        const ey = ((ay * s + by) * s + cy) * s + startY - y;
        along = ex * tx + ey * ty;
        residual = ey * tx - ex * ty;
        if (step === 3) break;
        const sx = (3 * ax * s + 2 * bx) * s + cx;
        const sy = (3 * ay * s + 2 * by) * s + cy;
        const speed = sense * (sx * tx + sy * ty);
        const move = (-sense * along) / Math.max(speed, minSpeed);
        // The two curves are about parallel at the crossing, so the slope between them averages half of what it is here.
        const change = (move * (sy * tx - sx * ty)) / 2;
        if (Math.abs(move) < SHORT_MOVE && Math.abs(change) <= Math.abs(residual) + aim) {
          s += move;
          residual += change;
          along = 0;
          break;
        }
        s = Math.max(s / 4, Math.min((3 + s) / 4, s + move));
      }
      feet[i] = s;
      worst = Math.max(worst, residual * residual + along * along);
      if (round >= LEAST_SQUARES_ROUNDS) weights[i] *= Math.abs(residual) / leastError + MIN_WEIGHT_FACTOR;
      const p = 3 * s * (1 - s) * (1 - s) * (uy * tx - ux * ty);
      const q = 3 * s * s * (1 - s) * (vy * tx - vx * ty);
      pp += weights[i] * p * p;
      pq += weights[i] * p * q;
      qq += weights[i] * q * q;
      pe += weights[i] * p * residual;
      qe += weights[i] * q * residual;
    }
    if (Math.sqrt(worst) < leastError) {
      leastError = Math.sqrt(worst);
      bestFirst = first;
      bestSecond = second;
    }
    // On a straight stretch the equations are singular. The small factor keeps rounding from making that negative.
    const determinant = pp * qq * (1 + 1e-14) - pq * pq;
    if (!(determinant > 0) || leastError <= goodEnough * aim || leastError > giveUpRatios[round] * errorToBeat) break;
    // The valley is curved, so a step along it climbs its side. Every other step only comes straight back down.
    const across = -(pe + qe) / (pp + 2 * pq + qq);
    const growFirst = round % 2 === 0 ? across : (pq * qe - qq * pe) / determinant;
    const growSecond = round % 2 === 0 ? across : (pq * pe - pp * qe) / determinant;
    const damping = Math.min(1, (MAX_STEP * length) / Math.max(Math.abs(growFirst), Math.abs(growSecond)));
    first = Math.max(MIN_HANDLE * length, first + damping * growFirst);
    second = Math.max(MIN_HANDLE * length, second + damping * growSecond);
  }
  const handle = ({x, y}: Place, hx: number, hy: number): Place => ({x: x + hx, y: y + hy});
  const cubic: Cubic = [
    start,
    handle(start, bestFirst * ux, bestFirst * uy),
    handle(end, bestSecond * vx, bestSecond * vy),
    end,
  ];
  return {cubic, error: leastError};
}

/** The cubic with the target's ends and end tangents that passes nearest to its points. The search stops once the error is below `aim`. */
export function fitCubic(target: Target, aim: number, effort: Effort): Fit {
  let best = refineHandles(target, GUESSES[0], aim, FIRST_GUESS_RATIO * aim, effort);
  for (let i = 1; i < GUESSES.length && best.error > aim && best.error <= effort.pruneRatio * aim; i++) {
    const other = refineHandles(target, GUESSES[i], aim, aim, effort);
    if (other.error < best.error) best = other;
  }
  return best;
}
