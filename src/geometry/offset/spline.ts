// Puts fitted Bézier spans together as one curve, in the source's own coordinates.
import type {Curve} from "../curve.js";
import {project} from "../homogeneous.js";
import {clamp, lerp, type Vec} from "../vector.js";
import type {Span} from "./chain.js";
import type {Place} from "./convex-arc.js";
import type {Plane} from "./plane.js";

/** The spans of cubics that share their ends, from all their control points in a row. */
export function cubicSpans(points: readonly Place[]): Span[] {
  const row = (i: number): Vec => [points[i].x, points[i].y, 1];
  const spans: Span[] = [];
  for (let i = 3; i < points.length; i += 3) spans.push([row(i - 3), row(i - 2), row(i - 1), row(i)]);
  return spans;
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
  for (const span of spans) {
    const raised = elevated(span, degree);
    for (let k = 1; k <= degree; k++) rows.push(raised[k]);
  }
  const knots: number[] = [];
  for (let i = 0; i <= rows.length + degree; i++) knots.push(clamp(Math.floor((i - 1) / degree), 0, spans.length));
  const points = rows.map((row) => plane.fromPlane(project(row)));
  return {type: "curve", degree, points, weights: rows.map((row) => row[2]), knots};
}
