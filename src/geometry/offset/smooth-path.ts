// A smooth stretch of the exact offset, with a table of its length and turning, so that fitting can sample it evenly.
import {type Arc, gap, locate, locateInto, type Sample, turn} from "./convex-arc.js";

/** Table entries for each arc. An arc turns by under 60°, so chords of a quarter of it measure its length to 0.3%. */
const STEPS = 4;
/** A kink sharper than this, in radians (about 1°), ends a smooth path. A cubic may run across a gentler one. */
const KINK = 0.02;

/** Smoothly joined arcs that all run one way. A position on it is an arc's index plus a share of that arc. */
export interface SmoothPath {
  readonly arcs: readonly Arc[];
  /** Running totals of length and of angle turned, left or right, at even steps of position. */
  readonly lengths: readonly number[];
  readonly turns: readonly number[];
}

export function measurePath(arcs: readonly Arc[]): SmoothPath {
  const [lengths, turns] = [[0], [0]];
  for (const {formula, start, end} of arcs) {
    let previous = start;
    for (let step = 1; step <= STEPS; step++) {
      const sample = step === STEPS ? end : locate(formula, start.t + ((end.t - start.t) * step) / STEPS);
      lengths.push(lengths[lengths.length - 1] + gap(previous, sample));
      turns.push(turns[turns.length - 1] + Math.abs(turn(previous, sample)));
      previous = sample;
    }
  }
  return {arcs, lengths, turns};
}

export function sampleAt(
  {arcs}: SmoothPath,
  position: number,
  index = Math.min(Math.floor(position), arcs.length - 1),
): Sample {
  const {formula, start, end} = arcs[index];
  if (position === index) return start;
  return position === index + 1 ? end : locate(formula, start.t + (position - index) * (end.t - start.t));
}

/** `sampleAt` for a sample that is used once and overwritten. */
export function sampleInto(sample: Sample, {arcs}: SmoothPath, position: number): Sample {
  const index = Math.min(Math.floor(position), arcs.length - 1);
  const {formula, start, end} = arcs[index];
  return locateInto(sample, formula, start.t + (position - index) * (end.t - start.t));
}

/** One of a smooth path's running totals at a position. */
export function totalAt(totals: readonly number[], position: number): number {
  const k = Math.min(Math.floor(position * STEPS), totals.length - 2);
  return totals[k] + (position * STEPS - k) * (totals[k + 1] - totals[k]);
}

/** A function from an amount to the position, from `from` to `to`, at which perLength · length + perTurn · angle has grown by it. */
export function advance(
  {lengths, turns}: SmoothPath,
  from: number,
  to: number,
  perLength: number,
  perTurn: number,
): (amount: number) => number {
  const total = (k: number): number => perLength * lengths[k] + perTurn * turns[k];
  const base = perLength * totalAt(lengths, from) + perTurn * totalAt(turns, from);
  const first = Math.floor(from * STEPS);
  const last = Math.ceil(to * STEPS) - 1;
  // Each search starts where the one before ended, which is seldom far.
  let k = first;
  return (amount) => {
    const goal = base + amount;
    while (k < last && total(k + 1) <= goal) k++;
    while (k > first && total(k) > goal) k--;
    const before = total(k);
    const after = total(k + 1);
    return goal >= after ? to : Math.max(from, Math.min(to, (k + (goal - before) / (after - before)) / STEPS));
  };
}

/** A function from a share to a position, which spreads positions evenly by length and by angle together. */
export function spread(smooth: SmoothPath, from: number, to: number): (share: number) => number {
  const length = totalAt(smooth.lengths, to) - totalAt(smooth.lengths, from);
  const angle = totalAt(smooth.turns, to) - totalAt(smooth.turns, from);
  const perTurn = (0.5 * length) / (angle + 1e-3);
  const position = advance(smooth, from, to, 1, perTurn);
  return (share) => position(share * (length + perTurn * angle));
}

/** Cuts a path at cusps and corners, and around lines and joins longer than `feature`, which so keep their shape. */
export function splitAtCorners(arcs: readonly Arc[], feature: number): Arc[][] {
  const isFeature = ({formula, start, end}: Arc): boolean =>
    formula.kind !== "curve" && (gap(start, end) > feature || Math.abs(turn(start, end)) > 10 * KINK);
  const smoothPaths: Arc[][] = [];
  for (const [i, arc] of arcs.entries()) {
    const before = arcs[i - 1];
    const smooth = before?.forward === arc.forward && Math.abs(turn(before.end, arc.start)) <= KINK;
    const alike = smooth && before.formula.kind === arc.formula.kind && Math.abs(turn(before.end, arc.start)) < 1e-9;
    if (alike || (smooth && !isFeature(before) && !isFeature(arc))) smoothPaths[smoothPaths.length - 1].push(arc);
    else smoothPaths.push([arc]);
  }
  return smoothPaths;
}
