import type {Curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {liftAll, project} from "./homogeneous.js";
import {spanIndices} from "./knots.js";
import {spanToBezier, splitRows} from "./span-bezier.js";
import {distanceToSegment, extent, type Vec} from "./vector.js";

export interface Polyline {
  readonly points: Vec[];
  /** The curve's parameter at each point. */
  readonly parameters: number[];
}

/** Halving further than this cannot tell two parameters apart. */
const MAX_DEPTH = 48;
/** Finer tolerances, against the curve's size, would need millions of segments for each span. */
const FINEST = 1e-11;

/** A bound on how far a Bézier curve, given by homogeneous rows, strays from its chord. */
export function chordDeviation(rows: readonly Vec[]): number {
  const w = rows[0].length - 1;
  const start = project(rows[0]);
  const end = project(rows[rows.length - 1]);
  let deviation = 0;
  for (const row of rows.slice(1)) {
    // The convex hull holds the curve only while the weights share a sign.
    if (row[w] * rows[0][w] > 0) deviation = Math.max(deviation, distanceToSegment(project(row), start, end));
    else if (row.some((x) => x !== 0)) return Number.POSITIVE_INFINITY;
  }
  return deviation;
}

/** A polyline through points of the curve that is nowhere farther from it than `tolerance`. */
export function flatten(c: Curve, tolerance: number): Polyline {
  const {degree, knots} = c;
  const finest = FINEST * extent(c.points);
  if (!(tolerance > 0 && tolerance >= finest)) {
    throw new ShapeError(
      `the tolerance must be positive and at least ${finest.toPrecision(2)} for this curve, but is ${tolerance}`,
    );
  }
  const line: Polyline = {points: [], parameters: []};
  const emit = (row: Vec, u: number): void => {
    line.points.push(project(row));
    line.parameters.push(u);
  };
  const visit = (rows: Vec[], from: number, to: number, depth: number): void => {
    if (depth < MAX_DEPTH && chordDeviation(rows) > tolerance) {
      const [left, right] = splitRows(rows);
      visit(left, from, (from + to) / 2, depth + 1);
      visit(right, (from + to) / 2, to, depth + 1);
    } else emit(rows[degree], to);
  };
  const lifted = liftAll(c);
  for (const span of spanIndices(degree, knots)) {
    const rows = spanToBezier(lifted.slice(span - degree, span + 1), knots, span);
    if (line.points.length === 0 || knots[span - degree] === knots[span]) emit(rows[0], knots[span]);
    visit(rows, knots[span], knots[span + 1], 0);
  }
  return line;
}
