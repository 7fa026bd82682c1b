// The entry point for offsets, and the offset of curves by their direction. That of a region is in ../region.

import {t} from "../../i18n/t.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {metadataOf} from "../metadata.js";
import {finestRegionTolerance, offsetRegion} from "../region/offset-region.js";
import {edgeTree, loopFinder, windingNumber} from "../region/point-queries.js";
import {chainCurves} from "./chain.js";
import {chordLength, type Formula, type Path, sourceOf} from "./convex-arc.js";
import {fitPath} from "./fit-path.js";
import {checkOffsetRequest, type Offset, type OffsetOptions, sharedUnit} from "./options.js";
import {commonPlane, NEGLIGIBLE, type Plane} from "./plane.js";
import {rawOffset} from "./raw-offset.js";
import {cubicSpans, splineOf} from "./spline.js";
import {trimmedPaths, trimmingSlack} from "./trimmed-paths.js";

export type {Offset, OffsetJoin, OffsetOptions, OffsetSide} from "./options.js";

/** The finest tolerance, as a share of the size of the curves or of the distance: a hundred times the least slack. */
const FINEST = 1e-10;
/** However coarse the tolerance, a gap or a step out of the plane that shows in a picture, one pixel in 1,000, is real. */
const WIDEST_GAP = 1e-3;

/** The tolerance in the plane's units, once it is known that it can be met there. */
function planeTolerance(plane: Plane, {tolerance, side}: OffsetOptions, count: number): number {
  const {unit, thickness, rounding} = plane;
  const finest = (side ? finestRegionTolerance(plane) : Math.max(FINEST, 8 * rounding)) * unit;
  if (tolerance < finest) {
    const least = (1.05 * finest).toPrecision(2);
    throw new ShapeError(t`the tolerance ${tolerance} is finer than rounding allows here: use ${least} or more`, {
      code: "tolerance-not-met",
    });
  }
  // Anything coarser than the shape itself would change nothing.
  const scaled = Math.min(1, tolerance / unit);
  if (thickness > Math.min(scaled / 4, WIDEST_GAP)) {
    const height = Number((thickness * unit).toPrecision(3));
    throw new ShapeError(
      count === 1
        ? t`the curve is not planar: a control point is ${height} out of the plane`
        : t`the curves are not planar, or not in one plane: a control point is ${height} out of the plane`,
      {code: "not-planar"},
    );
  }
  return scaled;
}

/** The note for a part with holes that is offset without a side. */
export const NESTED_OUTLINES = t`closed outlines lie inside one another, and each was offset by its own direction; for a part with holes, choose a side`;

function outlinesNest(paths: readonly Path[]): boolean {
  const closed = paths.filter((path) => path.closed);
  if (closed.length < 2) return false;
  const sources = closed.map(({arcs}) => arcs.map(sourceOf));
  const trees = sources.map(edgeTree);
  const nearby = loopFinder(trees);
  return sources.some(([{start}], i) => nearby(start).some((j) => j !== i && windingNumber(trees[j], start) !== 0));
}

/** Offsets each chain of curves to the left of its own direction. `tolerance` is in the plane's units. */
function offsetChains(curves: readonly Curve[], options: OffsetOptions, plane: Plane, tolerance: number): Offset {
  const distance = options.distance / plane.unit;
  const chains = chainCurves(curves, plane, Math.min(tolerance / 4, WIDEST_GAP));
  const parallels = chains.map((chain) => rawOffset(chain, distance));
  const raw = parallels.filter(({arcs}) => arcs.length > 0);
  if (raw.length === 0)
    throw new ShapeError(t`a single point has no direction, and so no offset`, {code: "degenerate"});

  const slack = options.raw || distance === 0 ? 0 : trimmingSlack(tolerance);
  const minSegmentLength = Math.min(tolerance / 16, plane.extent / 16, NEGLIGIBLE);
  const paths = slack === 0 ? raw : trimmedPaths(raw, Math.abs(distance), slack, minSegmentLength);

  const spent = plane.thickness + plane.rounding + slack + chains.reduce((most, {moved}) => Math.max(most, moved), 0);
  const layers = new Map<Formula, string>();
  for (const [i, {layer}] of chains.entries())
    if (layer !== undefined) for (const {formula} of parallels[i].arcs) layers.set(formula, layer);
  const runs: Curve[] = [];
  let [pieces, worst] = [0, 0];
  for (const path of paths) {
    // A pocket that the cutter barely enters is a very small loop, and still needs its pieces.
    const shortest = path.closed ? Math.min(minSegmentLength, chordLength(path.arcs) / 16) : minSegmentLength;
    const {points, error} = fitPath(path, tolerance - spent, shortest);
    if (points.length < 2) continue;
    runs.push(
      Object.assign(splineOf(cubicSpans(points), plane), metadataOf({layer: layers.get(path.arcs[0].formula)})),
    );
    pieces += (points.length - 1) / 3;
    worst = Math.max(worst, error + spent);
  }
  return {
    runs,
    pieces,
    error: worst * plane.unit,
    errorKind: "bound",
    notes: outlinesNest(raw) ? [NESTED_OUTLINES] : [],
    warnings: [],
  };
}

/**
 * The offset of planar curves, within a tolerance. With `side`, it is the offset of the region that they bound, holes and
 * all. Without it, curves that meet end to end are offset as one, to the left of the first of them, as cubic pieces.
 */
export function offsetCurves(curves: readonly Curve[], options: OffsetOptions): Offset {
  checkOffsetRequest(curves, options);
  const unit = sharedUnit(curves);
  const plane = commonPlane(curves, options.distance);
  const tolerance = planeTolerance(plane, options, curves.length);
  const offset = (options.side ? offsetRegion : offsetChains)(curves, options, plane, tolerance);
  return unit === undefined ? offset : {...offset, runs: offset.runs.map((run) => ({...run, unit}))};
}
