import {t} from "../i18n/t.js";
import {checkCurve, checkSurface} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {curveDerivatives, curvePoint} from "./curve-evaluate.js";
import {distanceToHull, type Region, searchNearest} from "./distance-search.js";
import {ShapeError} from "./error.js";
import {lift} from "./homogeneous.js";
import {multiplicity, spanIndices} from "./knots.js";
import {patchToBezier, spanToBezier} from "./span-bezier.js";
import type {Surface} from "./surface.js";
import {surfaceDerivatives, surfacePoint} from "./surface-evaluate.js";
import {checkNumbers} from "./validate.js";
import {bounds, distance, dot, norm, subtract, type Vec} from "./vector.js";

export interface Nearest {
  readonly u: number;
  readonly point: Vec;
  readonly distance: number;
}

export interface NearestOnSurface extends Nearest {
  readonly v: number;
}

/** Each step doubles the correct digits, and the search has already found several. */
const NEWTON_STEPS = 4;

function checkTarget(value: Vec, dimension: number): Vec {
  const target = checkNumbers(value, t`the target`);
  if (target.length !== dimension) {
    throw new ShapeError(t`the target has ${target.length} coordinates, but the shape has ${dimension}`, {
      code: "invalid-points",
    });
  }
  return target;
}

/** The parameter of the span nearest to u. At a break, the span's end belongs to the next piece, so it stops short. */
function keepInSpan(degree: number, knots: readonly number[], u: number, from: number, to: number): number {
  if (u < to) return Math.max(from, u);
  const isBreak = to < knots[knots.length - degree - 1] && multiplicity(knots, to) > degree;
  return isBreak ? Math.max(from, to - Number.EPSILON * (Math.abs(from) + Math.abs(to))) : to;
}

/** Takes Newton's steps for the last digits, for as long as they do no harm. */
function polish<T extends Nearest>(start: T, step: (from: T) => T | undefined): T {
  let best = start;
  for (let done = 0; done < NEWTON_STEPS; done++) {
    const next = step(best);
    if (!next || !(next.distance <= best.distance + 8 * Number.EPSILON * (norm(best.point) + best.distance))) break;
    best = next;
  }
  return best;
}

/** The point of the whole curve nearest to `to`. Where several are equally near, it is one of them. */
export function nearestPoint(c: Curve, to: Vec): Nearest {
  checkCurve(c);
  const {degree, knots} = c;
  const target = checkTarget(to, c.points[0].length);
  const regions = spanIndices(degree, knots).map((span): Region => {
    const points = c.points.slice(span - degree, span + 1);
    const weights = c.weights.slice(span - degree, span + 1);
    const lifted = (): Vec[] => points.map((point, i) => lift(subtract(point, target), weights[i]));
    return {
      cell: [knots[span], knots[span + 1], 0, 0],
      atLeast: distanceToHull(target, bounds(points), weights),
      net: () => spanToBezier(lifted(), knots, span).map((row) => [row]),
    };
  });
  const found = searchNearest(regions);
  const at = (parameter: number): Nearest => {
    const u = keepInSpan(degree, knots, parameter, found.within[0], found.within[1]);
    const point = curvePoint(c, u);
    return {u, point, distance: distance(point, target)};
  };
  // Newton's method on (C − target) · C′ = 0.
  return polish(at(found.u), ({u}) => {
    const [point, first, second] = curveDerivatives(c, u, 2);
    const away = subtract(point, target);
    const slope = dot(first, first) + dot(away, second);
    return slope > 0 ? at(u - dot(away, first) / slope) : undefined;
  });
}

/** The point of the whole surface nearest to `to`. Where several are equally near, it is one of them. */
export function nearestSurfacePoint(s: Surface, to: Vec): NearestOnSurface {
  checkSurface(s);
  const {degree, knots} = s;
  const target = checkTarget(to, s.points[0][0].length);
  const vSpans = spanIndices(degree[1], knots[1]);
  const regions = spanIndices(degree[0], knots[0]).flatMap((i) =>
    vSpans.map((j): Region => {
      const local = <T>(grid: readonly (readonly T[])[]): T[][] =>
        grid.slice(i - degree[0], i + 1).map((row) => row.slice(j - degree[1], j + 1));
      const points = local(s.points);
      const weights = local(s.weights);
      const lifted = (): Vec[][] =>
        points.map((row, a) => row.map((point, b) => lift(subtract(point, target), weights[a][b])));
      return {
        cell: [knots[0][i], knots[0][i + 1], knots[1][j], knots[1][j + 1]],
        atLeast: distanceToHull(target, bounds(([] as Vec[]).concat(...points)), ([] as number[]).concat(...weights)),
        net: () => patchToBezier(lifted(), knots, i, j),
      };
    }),
  );
  const found = searchNearest(regions);
  const at = (...parameters: number[]): NearestOnSurface => {
    const [u, v] = parameters.map((x, d) =>
      keepInSpan(degree[d], knots[d], x, found.within[2 * d], found.within[2 * d + 1]),
    );
    const point = surfacePoint(s, u, v);
    return {u, v, point, distance: distance(point, target)};
  };
  // Newton's method on (S − target) · Sᵤ = (S − target) · Sᵥ = 0.
  return polish(at(found.u, found.v), ({u, v}) => {
    const [[point, sv, svv], [su, suv], [suu]] = surfaceDerivatives(s, u, v, 2);
    const away = subtract(point, target);
    const [f, g] = [dot(away, su), dot(away, sv)];
    const [a, b, c] = [dot(su, su) + dot(away, suu), dot(su, sv) + dot(away, suv), dot(sv, sv) + dot(away, svv)];
    const determinant = a * c - b * b;
    return determinant > 0 ? at(u - (c * f - b * g) / determinant, v - (a * g - b * f) / determinant) : undefined;
  });
}
