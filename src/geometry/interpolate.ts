import {t} from "../i18n/t.js";
import {type BandRow, solveBanded} from "./banded-solver.js";
import {spanBasis} from "./basis.js";
import {checkOptional, checkOptions} from "./check-arguments.js";
import {type Curve, curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {averagedKnots} from "./fit/fit-knots.js";
import {REPEATED, type Spacing, spacedParameters} from "./fit/parameters.js";
import {periodicSpline} from "./fit/periodic.js";
import {legLengths} from "./knot-types.js";
import {findSpan} from "./knots.js";
import {checkDegree, checkPoints, checkWhole, describe} from "./validate.js";
import {distance, extent, norm, scale, unit, type Vec} from "./vector.js";

export type {Spacing};
export type EndCondition = "natural" | "not-a-knot";

export interface InterpolationOptions {
  /** 3 by default. A cubic needs only two points. */
  readonly degree?: number;
  /** How the parameters of the points are spaced: by default, as the chords between them. */
  readonly spacing?: Spacing;
  /** Directions of travel at the ends. Their lengths do not matter, and a zero vector leaves that end free. */
  readonly startTangent?: Vec;
  readonly endTangent?: Vec;
  /** For a cubic's end with no tangent: "natural", the default, does not bend; "not-a-knot" makes its two pieces one. */
  readonly ends?: EndCondition;
  /** Returns to the first point, as smooth there as anywhere else. `ends` and end tangents are then ignored. */
  readonly closed?: boolean;
  /** Leaves out each point that repeats the one before it. Without this, such a point is refused. */
  readonly dropRepeats?: boolean;
}

function withoutRepeats(points: readonly Vec[]): Vec[] {
  const least = REPEATED * extent(points);
  const kept = [points[0]];
  for (const point of points) if (distance(point, kept[kept.length - 1]) > least) kept.push(point);
  return kept;
}

/** The parameter, from 0 to 1, at which the interpolating curve meets each point. */
export function interpolationParameters(points: readonly Vec[], spacing: Spacing = "chord"): number[] {
  const legs = legLengths(points);
  const least = REPEATED * extent(points);
  const repeat = legs.findIndex((leg) => leg <= least);
  if (repeat >= 0) {
    throw new ShapeError(t`cannot interpolate a repeated point: points[${repeat}] and points[${repeat + 1}] coincide`, {
      code: "degenerate",
    });
  }
  return spacedParameters(points, spacing);
}

/** A cubic has a knot at each point, as a draughtsman's spline does. Others average (Piegl and Tiller, eq. 9.8 and 9.22). */
function knotsAt(degree: number, sites: readonly number[]): number[] {
  return degree === 3 ? [0, 0, 0, 0, ...sites.slice(2, -2), 1, 1, 1, 1] : averagedKnots(degree, sites);
}

/** The knots and control points that meet each point at its parameter, with a velocity at either end if one is given. */
function solve(
  degree: number,
  points: readonly Vec[],
  parameters: number[],
  velocities: readonly (Vec | undefined)[],
  natural: boolean,
) {
  const [start, end] = velocities.map((velocity, u) => {
    if (velocity) return [{u, order: 1, right: velocity}];
    // With no condition here, the parameter beside the end gets no knot.
    return natural ? [{u, order: 2, right: scale(points[0], 0)}] : [];
  });
  const passes = points.map((right, i) => ({u: parameters[i], order: 0, right}));
  const conditions = [passes[0], ...start, ...passes.slice(1, -1), ...end, ...passes.slice(-1)];
  checkDegree(degree, conditions.length);
  const knots = knotsAt(
    degree,
    conditions.map(({u}) => u),
  );
  const equation = (u: number, order: number, right: Vec): BandRow => {
    const span = findSpan(degree, knots, u);
    return {first: span - degree, values: spanBasis(degree, knots, span, u, order), right};
  };
  return {knots, points: solveBanded(conditions.map(({u, order, right}) => equation(u, order, right)))};
}

/**
 * A B-spline on [0, 1] through the points in order, in time linear in their number (Piegl and Tiller, The NURBS Book,
 * chapter 9; de Boor, A Practical Guide to Splines, for the cubic's end conditions).
 */
export function interpolate(through: readonly Vec[], options: InterpolationOptions = {}): Curve {
  const {degree = 3, spacing, ends, closed, dropRepeats} = checkOptions(options);
  checkWhole(degree, "degree", 1);
  checkOptional(dropRepeats, "boolean", "dropRepeats");
  const given = checkPoints(through, "points");
  const points = dropRepeats && given.length > 0 ? withoutRepeats(given) : given;
  if (points.length < 2)
    throw new ShapeError(t`interpolation needs at least 2 points, but there are ${points.length}`, {
      code: "invalid-points",
    });
  if (ends !== undefined && ends !== "natural" && ends !== "not-a-knot")
    throw new ShapeError(t`ends must be "natural" or "not-a-knot", but is ${describe(ends)}`, {
      code: "invalid-argument",
    });
  if (ends === "natural" && degree !== 3 && !closed)
    throw new ShapeError(t`natural ends need degree 3, but the degree is ${degree}`, {code: "invalid-degree"});
  if (closed && distance(points[0], points[points.length - 1]) > REPEATED * extent(points)) points.push(points[0]);
  const parameters = interpolationParameters(points, spacing);
  if (closed) return periodicSpline(degree, points, parameters);
  const length = legLengths(points).reduce((a, b) => a + b);
  const endVelocity = (name: "startTangent" | "endTangent"): Vec | undefined => {
    const [tangent] = options[name] ? checkPoints([options[name]], name, points[0].length) : [];
    if (!tangent || norm(tangent) === 0) return undefined;
    if (degree === 1)
      throw new ShapeError(t`end tangents need degree 2 or more, but the degree is 1`, {code: "invalid-degree"});
    return scale(unit(tangent), length);
  };
  const velocities = [endVelocity("startTangent"), endVelocity("endTangent")];
  return curve({degree, ...solve(degree, points, parameters, velocities, degree === 3 && ends !== "not-a-knot")});
}
