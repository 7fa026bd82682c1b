// Finds the holes, slots and narrow passages that the cutter cannot enter, from the stretches that trimming removed.

import {t} from "../../i18n/t.js";
import {gap, type Place, type Sample, sourceOf, turn} from "../offset/convex-arc.js";
import type {OffsetSide} from "../offset/options.js";
import {boxAround, boxOfPlaces, centreOf} from "./box-tree.js";
import {loopArea} from "./edge.js";
import type {Parallel} from "./parallel.js";
import type {Report} from "./report.js";
import type {Survivor} from "./trim-loops.js";

/** Walls that turn this far face each other, as in a slot: a half turn, less 10° for a slight taper. */
const SLOT_TURN = (170 / 180) * Math.PI;
/** Every inside corner keeps some material. It is worth a warning if its tip is this many distances from the cutter's centre. */
const DEEP_CORNER = 4;

export interface Cutter {
  readonly side: OffsetSide;
  readonly distance: number;
  /** A stretch that the cutter misses by no more than this counts as reached. */
  readonly tolerance: number;
}

/** The most that a row of tangents turns left, from any of them to a later one. */
function greatestLeftTurn(samples: readonly Sample[]): number {
  let [greatest, current] = [0, 0];
  for (let i = 1; i < samples.length; i++) {
    current = Math.max(0, current + turn(samples[i - 1], samples[i]));
    greatest = Math.max(greatest, current);
  }
  return greatest;
}

/** Warns of what the cutter misses along one loop. `survivors` are the parts of its parallel that are in the offset. */
export function warnOfUnreached(
  loop: readonly Parallel[],
  survivors: readonly Survivor[],
  {side, distance, tolerance}: Cutter,
  report: Report,
): void {
  const radius = report.length(distance);
  if (survivors.length === 0) {
    const outline = loop.map(({edge}) => sourceOf(edge));
    const centre = centreOf(boxOfPlaces(outline.map(({start}) => start)));
    if (loopArea(outline) < 0)
      report.warn(centre, (at) => t`there is no room for a cutter of radius ${radius} round the outline at ${at}`);
    else if (side === "outside")
      report.warn(centre, (at) => t`the hole at ${at} is too small for a cutter of radius ${radius}`);
    else report.warn(centre, (at) => t`the outline at ${at} is too small for a cutter of radius ${radius}`);
    return;
  }
  const touched = ({x, y, tx, ty}: Sample): Place => ({x: x + distance * ty, y: y - distance * tx});
  const isAtCorner = ({position}: Survivor): boolean => loop[position].edge.formula.kind === "join";
  for (const [i, before] of survivors.entries()) {
    const after = survivors[(i + 1) % survivors.length];
    const [stop, restart] = [before.half.to, after.half.from];
    if (gap(stop, restart) > tolerance / 16) {
      // The other wall of the passage gives the same two places, and so the same sentence.
      report.warn(
        centreOf(boxAround(stop, restart, 0)),
        (at) => t`the passage at ${at} is too narrow for a cutter of radius ${radius}`,
      );
      continue;
    }
    const last = after.position + (i === survivors.length - 1 ? loop.length : 0);
    if (last <= before.position + 1) continue;
    const samples = [before.half.edge.end];
    for (let k = before.position; k < last; k++) samples.push(loop[k % loop.length].edge.end);
    samples.push(after.half.edge.start);
    const wall = samples.map(touched);
    const farthest = wall.reduce((most, p) => Math.max(most, gap(p, stop)), 0);
    if (farthest <= distance + tolerance) continue;
    const restsOnMouth = isAtCorner(before) && isAtCorner(after);
    if (restsOnMouth || greatestLeftTurn(samples) >= SLOT_TURN || farthest > DEEP_CORNER * distance)
      report.warn(
        centreOf(boxOfPlaces(wall)),
        (at) => t`the slot at ${at} is too narrow for a cutter of radius ${radius}`,
      );
  }
}
