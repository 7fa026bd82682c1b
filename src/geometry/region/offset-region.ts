// The offset of the region that a drawing bounds: mend it, find the material, offset its boundary, trim, and fit.

import {t} from "../../i18n/t.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {metadataOf} from "../metadata.js";
import {reverseSpans, unbrokenSpans} from "../offset/chain.js";
import {gap} from "../offset/convex-arc.js";
import type {Offset, OffsetOptions} from "../offset/options.js";
import {NEGLIGIBLE, type Plane} from "../offset/plane.js";
import {splineOf} from "../offset/spline.js";
import {bounds} from "../vector.js";
import {type Edge, spanEdges} from "./edge.js";
import {loopSpans} from "./loop-spans.js";
import {materialBoundary} from "./nesting.js";
import {offsetBand} from "./offset-band.js";
import {closedOutlines, type Mending} from "./outlines.js";
import {parallelOf} from "./parallel.js";
import {AmbiguousEdges, Report} from "./report.js";
import {RESOLUTION, trimLoops} from "./trim-loops.js";
import {warnOfUnreached} from "./unreached.js";

/** What merging vertices (2), keeping marginal parts (2), joining edges into one arc (4) and snapping (8) may add up to. */
const RESOLUTIONS_SPENT = 16;
/** Four retries, each by this factor, span the five powers of ten from the widest snap to the resolution. */
const [RETRIES, RETRY_FACTOR] = [4, 18];

const resolutionIn = ({rounding}: Plane): number => Math.max(RESOLUTION, 4 * rounding);

/** The finest tolerance that a region can be offset to, in the plane's units. */
export const finestRegionTolerance = (plane: Plane): number => 4 * RESOLUTIONS_SPENT * resolutionIn(plane);

/** The layer that most of a loop comes from. */
function mainLayer(loop: readonly Edge[]): string | undefined {
  const lengths = new Map<string | undefined, number>();
  for (const {layer, start, end} of loop) lengths.set(layer, (lengths.get(layer) ?? 0) + gap(start, end));
  return [...lengths].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** `retry` counts the attempts that have failed. Each snaps less than the last, and adds a little more to the distance. */
function attempt(
  curves: readonly Curve[],
  options: OffsetOptions,
  plane: Plane,
  tolerance: number,
  retry: number,
): Offset {
  const {side = "outside", join = "round", arcs = false} = options;
  const resolution = resolutionIn(plane);
  const added = Math.min(tolerance / 4, resolution * (RETRY_FACTOR ** retry - 1));
  const distance = options.distance && options.distance / plane.unit + added;
  const negligible = Math.min(tolerance / 100, NEGLIGIBLE * plane.extent);
  const widestGap = (options.gap ?? options.tolerance) / plane.unit;
  const report = new Report(plane, tolerance);
  const snap = Math.max(resolution, Math.min(negligible, widestGap) / RETRY_FACTOR ** retry);
  const mending: Mending = {noise: 8 * resolution, snap, gap: widestGap + resolution, report};

  // Of two edges on top of each other the first counts, so the order of the layers must not be the drawing's.
  const drawn = curves
    .toSorted(({layer: a = ""}, {layer: b = ""}) => Number(a > b) - Number(a < b))
    .flatMap((c) =>
      unbrokenSpans(c, plane).map((spans) => spans.flatMap((span) => spanEdges(span, c.layer, resolution))),
    )
    .filter((edges) => edges.length > 0);
  // From here on, the side to offset to is always on the left.
  let loops = materialBoundary(closedOutlines(drawn, mending), side === "inside", distance, mending);
  if (loops.length === 0)
    throw new ShapeError(t`the curves enclose no area, and so have no inside or outside`, {code: "degenerate"});
  if (distance > (RESOLUTIONS_SPENT * resolution) / 4) {
    const parallels = loops.map((loop) => parallelOf(loop, distance, join, report));
    const {cycles, survivors} = trimLoops(
      parallels,
      offsetBand(loops, parallels.flat(), distance, join),
      resolution,
      report,
    );
    for (const [i, loop] of parallels.entries())
      warnOfUnreached(loop, survivors[i], {side, distance, tolerance}, report);
    loops = cycles.map((cycle) => cycle.map(({edge}) => edge));
  }

  const spent = plane.thickness + added + RESOLUTIONS_SPENT * resolution;
  const fitting = {tolerance: tolerance - spent, resolution, minSegmentLength: negligible, arcs};
  const fits = loops.map((loop) => {
    const {spans, error} = loopSpans(loop, fitting);
    return {spans, error, layer: mainLayer(loop), low: bounds(spans.map(([start]) => start))[0]};
  });
  // From left to right, so that the drawing's order leaves no trace.
  const order = (a: number, b: number): number => (Math.abs(a - b) > mending.noise ? a - b : 0);
  fits.sort((a, b) => order(a.low[0], b.low[0]) || order(a.low[1], b.low[1]));
  return {
    runs: fits.map(({spans, layer}) => ({
      ...splineOf(side === "outside" ? reverseSpans(spans) : spans, plane),
      ...metadataOf({layer}),
    })),
    pieces: fits.reduce((sum, {spans}) => sum + spans.length, 0),
    error: fits.reduce((most, {error}) => Math.max(most, error + spent), 0) * plane.unit,
    errorKind: "bound",
    notes: report.notes(),
    warnings: report.warnings(),
  };
}

/**
 * `tolerance` is in the plane's units, and the options' lengths are in the drawing's. Edges that are almost exactly as far
 * apart as a threshold can be judged both ways. The loops then fail to close, and it starts again with other thresholds.
 */
export function offsetRegion(
  curves: readonly Curve[],
  options: OffsetOptions,
  plane: Plane,
  tolerance: number,
): Offset {
  for (let retry = 0; ; retry++) {
    try {
      return attempt(curves, options, plane, tolerance, retry);
    } catch (error) {
      if (!(error instanceof AmbiguousEdges) || retry === RETRIES) throw error;
    }
  }
}
