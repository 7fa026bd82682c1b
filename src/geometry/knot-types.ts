import {commaList, orList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {type Direction, directionIndex} from "./check-arguments.js";
import {ShapeError} from "./error.js";
import {quasiUniformKnots, uniformKnots} from "./knots.js";
import {transpose} from "./span-bezier.js";
import {checkNet} from "./surface.js";
import {checkDegree, checkPoints, describe} from "./validate.js";
import {subtract, type Vec} from "./vector.js";

// Zhao and Sun (§1.2) name five types of curve and define none.
// These definitions are reconstructed from public implementations, which partly disagree.

/** Each type's name in prose, by its name on the command line. */
export const KNOT_TYPE_NAMES = {
  uniform: t`uniform`,
  "quasi-uniform": t`clamped uniform`,
  "piecewise-bezier": t`piecewise Bézier`,
  riesenfeld: "Riesenfeld",
  "hartley-judd": "Hartley–Judd",
} as const;

export type KnotType = keyof typeof KNOT_TYPE_NAMES;

export const KNOT_TYPES = Object.keys(KNOT_TYPE_NAMES) as readonly KnotType[];

type Polygon = readonly Vec[];

const sum = (numbers: readonly number[]): number => numbers.reduce((total, x) => total + x, 0);

/** 0, then the running sums of some lengths as shares of their total. */
export function runningShares(lengths: readonly number[]): number[] {
  const sums = [0];
  for (const [i, length] of lengths.entries()) sums.push(sums[i] + length);
  return sums.map((x) => x / sums[lengths.length]);
}

export function legLengths(points: Polygon): number[] {
  return points.slice(1).map((point, i) => Math.hypot(...subtract(point, points[i])));
}

/** Inner knots sit where the polygon's corners (odd degree) or the middles of its legs (even degree) do. */
function riesenfeld(degree: number, legs: readonly number[]): number[] {
  const corners = runningShares(legs);
  return legs.slice(degree).map((_, j) => {
    const middle = j + (degree + 1) / 2;
    return (corners[Math.floor(middle)] + corners[Math.ceil(middle)]) / 2;
  });
}

/** Each span is in proportion to the length of the `degree` legs that shape it. */
function hartleyJudd(degree: number, legs: readonly number[]): number[] {
  return runningShares(legs.slice(degree - 1).map((_, j) => sum(legs.slice(j, j + degree)))).slice(1, -1);
}

function clamped(degree: number, inner: readonly number[]): number[] {
  return [...new Array(degree + 1).fill(0), ...inner, ...new Array(degree + 1).fill(1)];
}

function piecewiseBezier(degree: number, count: number, direction?: string): number[] {
  const legs = count - 1;
  const pieces = Math.floor(legs / degree);
  if (legs % degree !== 0) {
    const degrees = Array.from({length: legs}, (_, i) => i + 1).filter((k) => legs % k === 0);
    const advice = t`use ${pieces * degree + 1} or ${(pieces + 1) * degree + 1} points, or degree ${orList(degrees.slice(0, 5))}`;
    throw new ShapeError(
      direction
        ? t`piecewise Bézier knots of degree ${degree} need a multiple of ${degree} legs along ${direction}, but ${count} points have ${legs}: ${advice}`
        : t`piecewise Bézier knots of degree ${degree} need a multiple of ${degree} legs, but ${count} points have ${legs}: ${advice}`,
      {code: "invalid-knots"},
    );
  }
  return clamped(
    degree,
    Array.from({length: legs - degree}, (_, i) => (Math.floor(i / degree) + 1) / pieces),
  );
}

function byLength(type: KnotType, degree: number, polygons: readonly Polygon[], direction?: string): number[] {
  const rule = type === "riesenfeld" ? riesenfeld : hartleyJudd;
  const name = KNOT_TYPE_NAMES[type];
  // A row that has collapsed to a point, like a sphere's pole, has no proportions to offer.
  const rows = polygons.map(legLengths).filter((legs) => sum(legs) > 0);
  if (rows.length === 0) {
    throw new ShapeError(
      direction
        ? t`${name} knots follow the lengths of the legs along ${direction}, but all the points coincide: move them apart, or use clamped uniform (quasi-uniform) knots`
        : t`${name} knots follow the lengths of the legs, but all the points coincide: move them apart, or use clamped uniform (quasi-uniform) knots`,
      {code: "degenerate"},
    );
  }
  const inner = transpose(rows.map((legs) => rule(degree, legs))).map((column) => sum(column) / rows.length);
  const knots = clamped(degree, inner);
  // A knot that stands degree + 1 times inside would tear the curve; one more at an end would orphan a point.
  const crowded = knots.findIndex((knot, i) => i > 0 && i <= inner.length + degree && !(knot < knots[i + degree]));
  if (crowded < 0) return knots;
  const nearby = rows[0].map((leg, i) => ({leg, i})).slice(Math.max(0, crowded - degree - 1), crowded + degree);
  const {i} = nearby.reduce((shortest, next) => (next.leg < shortest.leg ? next : shortest));
  throw new ShapeError(
    direction
      ? t`${name} knots follow the lengths of the legs along ${direction}, but points ${i} and ${i + 1} (counting from 0) coincide: move them apart, or use clamped uniform (quasi-uniform) knots`
      : t`${name} knots follow the lengths of the legs, but points ${i} and ${i + 1} (counting from 0) coincide: move them apart, or use clamped uniform (quasi-uniform) knots`,
    {code: "degenerate"},
  );
}

function knotsFor(type: KnotType, degree: number, polygons: readonly Polygon[], direction?: string): number[] {
  const count = polygons[0]?.length ?? 0;

  if (count > 1 && Number.isInteger(degree) && degree >= count) {
    throw new ShapeError(
      direction
        ? t`degree ${degree} needs at least ${degree + 1} points along ${direction}, but there are ${count}: add points, or use degree ${count - 1} or less`
        : t`degree ${degree} needs at least ${degree + 1} points, but there are ${count}: add points, or use degree ${count - 1} or less`,
      {code: "invalid-degree"},
    );
  }
  checkDegree(degree, count, direction);
  if (type === "uniform") return uniformKnots(degree, count);
  if (type === "quasi-uniform") return quasiUniformKnots(degree, count);
  if (type === "piecewise-bezier") return piecewiseBezier(degree, count, direction);
  if (type === "riesenfeld" || type === "hartley-judd") return byLength(type, degree, polygons, direction);
  throw new ShapeError(t`there is no knot type ${describe(type)}: choose from ${commaList(KNOT_TYPES)}`, {
    code: "invalid-argument",
  });
}

/** The full knot vector of a type for a control polygon, with domain [0, 1]. If it does not fit, the error says what would. */
export function curveKnots(type: KnotType, degree: number, points: readonly Vec[]): number[] {
  return knotsFor(type, degree, [checkPoints(points, "points")]);
}

/** The knots of a rectangular net along "u" or "v". Those that follow lengths are averaged over its rows. */
export function netKnots(
  type: KnotType,
  degree: number,
  net: readonly (readonly Vec[])[],
  direction: Direction | number,
): number[] {
  const rows = checkNet(net);
  const index = directionIndex(direction);
  return knotsFor(type, degree, index === 0 && rows.length > 0 ? transpose(rows) : rows, "uv"[index]);
}
