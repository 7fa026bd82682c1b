import {type Curve, curve, curveDomain} from "../../geometry/curve.js";
import {curvePoint} from "../../geometry/curve-evaluate.js";
import {ShapeError} from "../../geometry/error.js";
import {interpolate} from "../../geometry/interpolate.js";
import {uniformKnots} from "../../geometry/knots.js";
import {distance, extent, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {checkDegreeLimit, checkPointCount} from "../limits.js";
import type {ReadContext} from "../read-context.js";
import type {Entity} from "./entity.js";

const CLOSED = 1;
const RATIONAL = 4;
/** Points this close, against the spline's size, are one point written twice. */
const SAME_POINT = 1e-10;

/** What AutoCAD draws through fit points: a cubic with knots by chord length, natural or periodic unless tangents are given. */
function throughFitPoints(entity: Entity, fit: readonly Vec[], closed: boolean): Curve | undefined {
  checkPointCount(fit.length);
  const gap = SAME_POINT * extent(fit);
  const points = fit.filter((point, i) => i === 0 || distance(point, fit[i - 1]) > gap);
  if (points.length < 2) return undefined;
  if (closed && distance(points[0], points[points.length - 1]) <= gap) points.pop();
  const [startTangent, endTangent] = [12, 13].map((code) => entity.point(code, [0, 0, 0]));
  const free = [...startTangent, ...endTangent].every((x) => x === 0);
  if (closed && free && points.length > 2) return interpolate(points, {closed});
  return interpolate(closed ? [...points, points[0]] : points, {startTangent, endTangent});
}

/** Weights stand all together, or each after its point and then only "if not 1". */
function readWeights(entity: Entity, count: number): number[] {
  const weights = entity.numbers(41);
  // Some writers give a polynomial spline weights of 0 or −1.
  const unused = !(entity.number(70, 0) & RATIONAL) && weights.every((w) => w === weights[0] && w <= 0);
  if (weights.length === 0 || unused) return new Array(count).fill(1);
  const own = entity.following(10, 41);
  return own.filter((w) => w !== undefined).length === weights.length ? own.map((w) => w ?? 1) : weights;
}

/** The knots, without the steps backward that the file's own knot tolerance allows. */
function readKnots(entity: Entity): number[] {
  const knots = entity.numbers(40);
  const tolerance = entity.number(42, 1e-7);
  for (const [i, knot] of knots.entries())
    if (knot < knots[i - 1] && knot >= knots[i - 1] - tolerance) knots[i] = knots[i - 1];
  return knots;
}

/** The knots of a closed spline whose first points are still to be repeated, from none, one period, or all of them. */
function periodicKnots(degree: number, count: number, knots: number[]): number[] {
  if (knots.length === 0) return uniformKnots(degree, count + degree);
  if (knots.length > count + 1) return knots;
  const period = knots[count] - knots[0];
  const [before, after] = [knots.slice(-degree - 1, -1), knots.slice(1, degree + 1)];
  return [...before.map((u) => u - period), ...knots, ...after.map((u) => u + period)];
}

/** A SPLINE. Its points are used as they stand, even if it is flagged closed, unless its knots call for them to wrap. */
export function readSpline(entity: Entity, context: ReadContext): Curve | undefined {
  const closed = (entity.number(70, 0) & CLOSED) !== 0;
  let points = entity.points(10);
  if (points.length === 0) {
    const fit = entity.points(11);
    return fit.length > 0 ? throughFitPoints(entity, fit, closed) : undefined;
  }
  const count = points.length;
  let weights = readWeights(entity, count);
  let knots = readKnots(entity);
  // Knots would show that a point is missing, and they outrank a miscount.
  if (knots.length === 0 && entity.number(73, 0) > count) {
    throw new ShapeError(t`group 73 promises ${entity.number(73)} control points, but there are ${count}`, {
      code: "invalid-data",
    });
  }
  const degree = entity.number(71, knots.length > 0 ? knots.length - count - 1 : 3);
  checkDegreeLimit(degree);
  // What is left of a spline that was begun and given up. CAD programs keep it, and draw nothing.
  if (knots.length === count + degree + 1 && count <= degree) return undefined;
  if (closed && degree > 0 && count > degree && [0, count + 1, count + 2 * degree + 1].includes(knots.length)) {
    knots = periodicKnots(degree, count, knots);
    points = [...points, ...points.slice(0, degree)];
    weights = [...weights, ...weights.slice(0, degree)];
  } else if (knots.length === count + degree + 1 && weights.length === count && knots[degree] < knots[count]) {
    // A knot that stands too often leaves a point with no span to act on.
    const given = knots;
    const acts = (_: unknown, i: number): boolean => given[i] !== given[i + degree + 1];
    [points, weights, knots] = [points.filter(acts), weights.filter(acts), knots.filter(acts)];
  }
  if (knots.length === 0) context.note(t`a SPLINE has no knots, so they are quasi-uniform`);
  const spline = curve({degree, points, weights, knots: knots.length > 0 ? knots : undefined});
  if (closed) {
    const [start, end] = curveDomain(spline).map((u) => curvePoint(spline, u));
    if (distance(start, end) > 1e-6 * extent(points))
      context.note(t`a SPLINE is flagged closed but its ends do not meet, so it stays open`);
  }
  return spline;
}
