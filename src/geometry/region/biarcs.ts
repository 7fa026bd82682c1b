// Follows a smooth curve with biarcs: pairs of circular arcs that share a tangent, and match the curve's at both ends
// (Bolton 1975, "Biarc curves").

import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {type Arc, bulge, gap, type Place, type Sample, turn} from "../offset/convex-arc.js";
import {zeroBetween} from "../offset/polynomial.js";
import {advance, measurePath, type SmoothPath, sampleAt, splitAtCorners, spread} from "../offset/smooth-path.js";
import {distanceToCircle} from "./edge.js";
import {ahead, leftOf} from "./point-queries.js";

/** A circular arc that turns left by `sweep` radians, or a line. */
export interface CircularArc {
  readonly start: Sample;
  readonly end: Sample;
  readonly sweep: number;
  readonly curvature: number;
}

/** No biarc is tried on a stretch that turns further than this, so that each arc stays well under a half turn. */
const WIDEST_TURN = Math.PI / 2;
/** The search for the longest stretch stops when it knows the length to this share. */
const LENGTH_PRECISION = 0.05;
/** Halving a stretch this often takes it below rounding. */
const MAX_HALVINGS = 50;

/** The arc that leaves a sample along its tangent and ends at p. */
function arcTo(start: Sample, p: Place): CircularArc {
  const sweep = 2 * Math.atan2(leftOf(p, start), ahead(p, start));
  const [cos, sin] = [Math.cos(sweep), Math.sin(sweep)];
  const end = {t: 1, x: p.x, y: p.y, tx: start.tx * cos - start.ty * sin, ty: start.tx * sin + start.ty * cos};
  return {start, end, sweep, curvature: (2 * Math.sin(sweep / 2)) / gap(start, p)};
}

/** The biarc whose joint is equally far from both ends. It is seen from the start at a quarter of the turn off the chord. */
function biarc(a: Sample, b: Sample): CircularArc[] {
  const joint = Math.tan(turn(a, b) / 4) / 2;
  const first = arcTo(a, {x: (a.x + b.x) / 2 + joint * (b.y - a.y), y: (a.y + b.y) / 2 - joint * (b.x - a.x)});
  return [first, arcTo(first.end, b)];
}

/**
 * A bound on the distance, both ways, between an arc and a stretch of a smooth path, or infinity if it is over the tolerance.
 * Between two samples each curve is within its bulge of its chord, and the chords are no farther apart than their ends.
 */
function arcError(arc: CircularArc, smooth: SmoothPath, from: number, to: number, tolerance: number): number {
  const apart = (p: Sample, position: number): number => {
    if (position === from || ahead(p, arc.start) < 0) return gap(p, arc.start);
    return position === to || ahead(p, arc.end) > 0 ? gap(p, arc.end) : distanceToCircle(p, arc.start, arc.curvature);
  };
  const bound = (low: number, high: number, depth: number): number => {
    const [a, b] = [sampleAt(smooth, low), sampleAt(smooth, high, Math.ceil(high) - 1)];
    const seen = Math.max(apart(a, low), apart(b, high));
    if (!(seen < tolerance) || depth === MAX_HALVINGS) return Infinity;
    const [first, last] = [Math.floor(low), Math.ceil(high) - 1];
    // A chord c of a circle is at most c² / 4 radii from its shorter arc.
    const most = seen + bulge(a, b) + (Math.abs(arc.curvature) * (gap(a, b) + 2 * seen) ** 2) / 4;
    if (first >= last && most <= tolerance) return most;
    const middle = first < last ? (first + last + 1) >> 1 : (low + high) / 2;
    const head = bound(low, middle, depth + 1);
    return head === Infinity ? head : Math.max(head, bound(middle, high, depth + 1));
  };
  return from < to ? bound(from, to, 0) : Infinity;
}

function fitBiarc(
  smooth: SmoothPath,
  from: number,
  to: number,
  tolerance: number,
): {arcs: CircularArc[]; error: number} {
  const arcs = biarc(sampleAt(smooth, from), sampleAt(smooth, to, Math.ceil(to) - 1));
  const joint = zeroBetween((position) => ahead(sampleAt(smooth, position), arcs[0].end), from, to);
  if (!arcs.every(({sweep}) => Math.abs(sweep) <= WIDEST_TURN)) return {arcs, error: Infinity};
  const error = Math.max(
    arcError(arcs[0], smooth, from, joint, tolerance),
    arcError(arcs[1], smooth, joint, to, tolerance),
  );
  return {arcs, error};
}

/** Circular arcs along some arcs of the exact offset, each pair as long as the tolerance allows, and a bound on their error. */
export function fitBiarcs(exact: readonly Arc[], tolerance: number): {arcs: CircularArc[]; error: number} {
  const arcs: CircularArc[] = [];
  let error = 0;
  for (const smooth of splitAtCorners(exact, 0).map(measurePath)) {
    for (let from = 0; from < smooth.arcs.length; ) {
      const limit = advance(smooth, from, smooth.arcs.length, 0, 1)(WIDEST_TURN);
      const position = spread(smooth, from, limit);
      let [to, fit] = [limit, fitBiarc(smooth, from, limit, tolerance)];
      let [passes, fails] = [Number(fit.error <= tolerance), 1];
      for (let trial = 0; fails - passes > LENGTH_PRECISION * fails; trial++) {
        if (trial === MAX_HALVINGS)
          throw new ShapeError(t`the tolerance is too fine to be met with arcs on this curve`, {
            code: "tolerance-not-met",
          });
        const share = (passes + fails) / 2;
        const tried = fitBiarc(smooth, from, position(share), tolerance);
        if (tried.error <= tolerance) [passes, to, fit] = [share, position(share), tried];
        else fails = share;
      }
      arcs.push(...fit.arcs);
      error = Math.max(error, fit.error);
      from = to;
    }
  }
  return {arcs, error};
}
