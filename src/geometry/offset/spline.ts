// Puts fitted Bézier spans together as one curve, in the source's own coordinates.
import type {Curve} from "../curve.js";
import {project} from "../homogeneous.js";
import {clamp, lerp} from "../vector.js";
import type {Span} from "./chain.js";
import type {Place} from "./convex-arc.js";
import type {Plane} from "./plane.js";

/** The spans of cubics that share their ends, from all their control points in a row. */
export function cubicSpans(points: readonly Place[]): Span[] {
  const rows = points.map(({x, y}) => [x, y, 1]);
  return Array.from({length: (rows.length - 1) / 3}, (_, i) => rows.slice(3 * i, 3 * i + 4));
}

function elevated(span: Span, degree: number): Span {
  const n = span.length;
  if (n > degree) return span;
  return elevated([span[0], ...span.slice(1).map((row, i) => lerp(row, span[i], (i + 1) / n)), span[n - 1]], degree);
}

/** One curve, of the highest degree among spans that share their ends. Span i has the parameters i to i + 1. */
export function splineOf(spans: readonly Span[], plane: Plane): Curve {
  const degree = spans.reduce((most, span) => Math.max(most, span.length - 1), 1);
  const rows = [spans[0][0]];
  for (const span of spans) rows.push(...elevated(span, degree).slice(1));
  const knots: number[] = [];
  for (let i = 0; i <= rows.length + degree; i++) knots.push(clamp(Math.floor((i - 1) / degree), 0, spans.length));
  const points = rows.map((row) => plane.fromPlane(project(row)));
  return {type: "curve", degree, points, weights: rows.map((row) => row[2]), knots};
}
