import type {Curve} from "../geometry/curve.js";
import {isoparametricCurves} from "../geometry/design/isoparametric.js";
import {ShapeError} from "../geometry/error.js";
import {arcRadius, bezierSegments, roundingNoise, type Segment} from "../geometry/export/lines-and-arcs.js";
import {liftAll, project} from "../geometry/homogeneous.js";
import {spanIndices} from "../geometry/knots.js";
import {sampleCurve, toPoints} from "../geometry/sample.js";
import {spanToBezier, splitRows} from "../geometry/span-bezier.js";
import {
  addScaled,
  bounds,
  distance,
  dot,
  extent,
  lerp,
  norm,
  subtract,
  to3d,
  turnLeft,
  type Vec,
  zOf,
} from "../geometry/vector.js";
import {t} from "../i18n/t.js";
import {checkCount, LIMITS} from "./limits.js";
import type {Spline} from "./shape.js";
import {inOneUnit} from "./shape-units.js";
import type {WriteOptions} from "./write-options.js";

// Shapes as the plane lines, arcs and Bézier curves that SVG and TikZ can draw.

/** Control points, first and last included. Three points with a `weight` below 1 are an arc of an ellipse. */
export interface Piece {
  readonly points: readonly Vec[];
  readonly weight?: number;
  /** If the three points are an arc of a circle, its radius: negative where it runs clockwise. */
  readonly radius?: number;
}

export interface Stroke {
  readonly name?: string;
  readonly layer?: string;
  /** Each run is one stroke of the pen. */
  readonly runs: readonly (readonly Piece[])[];
}

export interface PlanePaths {
  readonly strokes: readonly Stroke[];
  readonly corners: readonly [Vec, Vec];
  /** Whether it is a view of shapes in space. */
  readonly projected: boolean;
}

/** How far a cubic may stray from the curve that it stands for, against the curve's size. */
const TOLERANCE = 1e-6;
/** A span of 2⁻⁴⁰ is near the resolution of its parameter. */
const MAX_HALVINGS = 40;
/** Lines drawn across a surface in each direction. */
const WIRES = 13;
/** Right and up on the page, seen from 30° round from the front and 30° above. */
const VIEW = [
  [Math.sqrt(3) / 2, 1 / 2, 0],
  [-1 / 4, Math.sqrt(3) / 4, Math.sqrt(3) / 2],
];

/** The cubic with the same ends and end derivatives as a rational Bézier curve. */
function hermite(rows: readonly Vec[]): Vec[] {
  const degree = rows.length - 1;
  const [head, tail] = [rows, rows.toReversed()].map(([end, [x, y, w]]) => {
    const point = project(end);
    return [point, addScaled(point, addScaled([x, y], point, -w), degree / 3 / end[2])];
  });
  return [...head, ...tail.reverse()];
}

function addCubics(run: Piece[], rows: readonly Vec[], tolerance: number, depth = 0): void {
  const points = hermite(rows);
  const near = (t: number): boolean =>
    distance(project(splitRows(rows, t)[1][0]), splitRows(points, t)[1][0]) <= tolerance;
  if (depth === MAX_HALVINGS || [0.5, 0.25, 0.75, 0.1, 0.9].every(near)) run.push({points});
  else for (const half of splitRows(rows)) addCubics(run, half, tolerance, depth + 1);
}

/** A span as it stands, if it is a line, a polynomial of degree 3 or less, or (where allowed) a well-shaped elliptical arc. */
function exactPiece(rows: readonly Vec[], arcs: boolean): Piece | undefined {
  const weights = rows.map((row) => row[2] / rows[0][2]);
  if (rows.length > 4 || weights.includes(0)) return undefined;
  const points = rows.map(project);
  if (rows.length === 2 || weights.every((w) => Math.abs(w - 1) < 1e-14)) return {points};
  if (!arcs || rows.length !== 3) return undefined;
  const weight = weights[1] / Math.sqrt(weights[2]);
  const [[ax, ay], [bx, by], [cx, cy]] = points;
  const area = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
  // A reader finds the centre again from the ends and radii, which is unsteady for a flat, thin or nearly half ellipse.
  return weight > 0.1 && weight < 0.9999 && area > 1e-3 * extent(points) ** 2 ? {points, weight} : undefined;
}

function segmentPiece(segment: Segment): Piece {
  const {start, end, angle} = segment;
  if (angle === 0) return {points: [start, end]};
  const corner = addScaled(lerp(start, end, 0.5), turnLeft(subtract(end, start)), -Math.tan(angle / 2) / 2);
  return {points: [start, corner, end], radius: Math.sign(angle) * arcRadius(segment)};
}

function cubicTolerance(c: Curve): number {
  // The second term is the rounding noise of a small curve far from the origin.
  return Math.max(
    TOLERANCE * extent(toPoints(sampleCurve(c, 4 * c.points.length), 2)),
    1e-12 * extent([[0, 0], ...c.points]),
  );
}

function runsOf(c: Curve, arcs: boolean, count: (pieces: number) => void): Piece[][] {
  const {degree, knots} = c;
  let tolerance: number | undefined;
  const lifted = liftAll(c);
  const noise = roundingNoise(c);
  const runs: Piece[][] = [];
  for (const span of spanIndices(degree, knots)) {
    if (runs.length === 0 || knots[span - degree] === knots[span]) runs.push([]);
    const run = runs[runs.length - 1];
    const before = run.length;
    const rows = spanToBezier(lifted.slice(span - degree, span + 1), knots, span);
    const segments = arcs && rows.every((row) => row[2] > 0) && bezierSegments(rows, noise);
    const exact = segments ? undefined : exactPiece(rows, arcs);
    if (segments) for (const segment of segments) run.push(segmentPiece(segment));
    else if (exact) run.push(exact);
    else {
      tolerance ??= cubicTolerance(c);
      addCubics(run, rows, tolerance);
    }
    count(run.length - before);
  }
  return runs;
}

/**
 * Whether shapes with this range of heights are a flat drawing. Stray heights are common in those: up to a thousandth
 * of the drawing's size is taken for noise, and up to a tenth, if each curve is level, for curves on different elevations.
 */
function isFlatDrawing(curves: readonly Curve[], depth: number, size: number): boolean {
  const isLevel = ({points}: Curve): boolean =>
    points.every((point) => Math.abs(zOf(point) - zOf(points[0])) <= 1e-3 * size);
  return depth <= 1e-3 * size || (depth <= 0.1 * size && curves.every(isLevel));
}

/** A flat drawing is seen from above, and any other shapes in one oblique view. All are in the first one's unit. */
export function planePaths(given: readonly Spline[], {arcs, note}: {arcs: boolean} & WriteOptions): PlanePaths {
  const shapes = inOneUnit(given);
  const curves = shapes.map((shape) => (shape.type === "curve" ? [shape] : isoparametricCurves(shape, [WIRES, WIRES])));
  const all = curves.flat().flatMap(({points}) => bounds(points).map(to3d));
  const [low, high] = bounds(all.length > 0 ? all : [[0, 0, 0]]);
  if (!Number.isFinite(distance(low, high)))
    throw new ShapeError(t`the shapes are too large to draw`, {code: "limit-exceeded"});
  const [depth, size] = [high[2] - low[2], distance(low, high)];
  const projected = !isFlatDrawing(curves.flat(), depth, size);
  if (projected) note?.(t`the shapes do not lie flat, so this is an oblique view, in which lengths are not true`);
  else if (depth > 1e-12 * size)
    note?.(t`z differs by only ${Number(depth.toPrecision(3))}, so the shapes are seen from above`);
  const onPage = (point: Vec): Vec => (projected ? VIEW.map((axis) => dot(axis, to3d(point))) : [point[0], point[1]]);
  let total = 0;
  const count = (pieces: number): void => {
    total += pieces;
    checkCount(total, LIMITS.points, (most) => t`more than ${most} pieces to draw, the limit`);
  };
  const strokes = shapes.map(({name, layer}, i) => ({
    name,
    layer,
    runs: curves[i].flatMap((c) => runsOf({...c, points: c.points.map(onPage)}, arcs, count)),
  }));
  const drawn: Vec[] = [];
  for (const {runs} of strokes) for (const run of runs) for (const {points} of run) drawn.push(...points);
  return {strokes, corners: bounds(drawn.length > 0 ? drawn : [[0, 0]]), projected};
}

export function isClosed(run: readonly Piece[]): boolean {
  const ends = [run[0].points[0], run[run.length - 1].points.at(-1) as Vec];
  return distance(ends[0], ends[1]) <= 1e-13 * (extent(run[0].points) + norm(ends[0]));
}
