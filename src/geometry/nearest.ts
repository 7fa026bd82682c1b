import type {Curve} from "./curve.js";
import {curveDerivatives} from "./curve-evaluate.js";
import {chordDeviation} from "./flatten.js";
import {liftAll, project} from "./homogeneous.js";
import {spanIndices} from "./knots.js";
import {spanToBezier, splitRows} from "./span-bezier.js";
import {checkPoints} from "./validate.js";
import {clamp, distance, distanceToSegment, dot, extent, norm, subtract, type Vec} from "./vector.js";

export interface Nearest {
  readonly u: number;
  readonly point: Vec;
  readonly distance: number;
}

/** Points whose distances differ by less than this share of the curve's size count as equally near. */
const TIE = 1e-9;
const MAX_DEPTH = 48;
const NEWTON_STEPS = 6;

/** Newton's method on (C − target) · C′ = 0, within one span. It keeps only steps that do no harm. */
function polish(c: Curve, target: Vec, start: Nearest, span: number): Nearest {
  let best = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const [point, first, second] = curveDerivatives(c, best.u, 2);
    const away = subtract(point, target);
    const slope = dot(first, first) + dot(away, second);
    if (!(slope > 0)) break;
    const u = clamp(best.u - dot(away, first) / slope, c.knots[span], c.knots[span + 1]);
    const [next] = curveDerivatives(c, u, 0);
    if (distance(next, target) > best.distance + 8 * Number.EPSILON * (norm(next) + best.distance)) break;
    best = {u, point: next, distance: distance(next, target)};
  }
  return best;
}

/** The point of the whole curve nearest to `to`, by branch and bound on convex hulls. */
export function nearestPoint(c: Curve, to: Vec): Nearest {
  const {degree, knots} = c;
  const [target] = checkPoints([to], "target", c.points[0].length);
  const tie = TIE * extent(c.points) + 8 * Number.EPSILON * (norm(target) + norm(c.points[0]));
  const lifted = liftAll(c);
  let best: Nearest = {u: knots[degree], point: c.points[0], distance: Number.POSITIVE_INFINITY};
  let bestSpan = degree;
  const piece = (rows: Vec[], span: number, from: number, until: number) => {
    const ends = [project(rows[0]), project(rows[degree])];
    for (const [i, point] of ends.entries()) {
      if (distance(point, target) >= best.distance) continue;
      best = {u: i === 0 ? from : until, point, distance: distance(point, target)};
      bestSpan = span;
    }
    return {rows, span, from, until, least: distanceToSegment(target, ends[0], ends[1]) - chordDeviation(rows)};
  };
  const search = (pieces: ReturnType<typeof piece>[], depth: number): void => {
    for (const {rows, span, from, until, least} of pieces.sort((a, b) => a.least - b.least)) {
      if (Math.max(0, least) >= best.distance - tie || depth === MAX_DEPTH) return;
      const [left, right] = splitRows(rows);
      const middle = (from + until) / 2;
      search([piece(left, span, from, middle), piece(right, span, middle, until)], depth + 1);
    }
  };
  const spans = spanIndices(degree, knots);
  search(
    spans.map((span) =>
      piece(spanToBezier(lifted.slice(span - degree, span + 1), knots, span), span, knots[span], knots[span + 1]),
    ),
    0,
  );
  return polish(c, target, best, bestSpan);
}
