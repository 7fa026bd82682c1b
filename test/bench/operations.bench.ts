// Length, fitting and intersection against verb. Both errors are measured, as shares of the curve's size.
import {
  approximate,
  arcLength,
  bezier,
  type Curve,
  circle,
  curve,
  curvePoint,
  interpolate,
  intersectCurves,
  refineKnots,
} from "cagd-notebooks";
import {spacedParameters} from "../../src/geometry/fit/parameters.js";
import {distance, extent, linspace} from "../../src/geometry/vector.js";
import {timeInTurns} from "./measure.js";
import {benchCurve, helix} from "./shapes.js";
import type {Table} from "./table.js";
import {verb, verbCurve} from "./verb.js";

/** What we promise for a length and for a meeting point. verb gets its cheapest settings that reach it. */
const ACCURACY = 1e-10;

interface Contender<Result> {
  readonly work: () => Result;
  readonly error: (result: Result) => number;
}

function race<A, B>(name: string, ours: Contender<A>, theirs: Contender<B>): Table[] {
  const [ourError, theirError] = [ours.error(ours.work()), theirs.error(theirs.work())];
  const [time, theirTime] = timeInTurns([ours.work, theirs.work], {warmUpMs: 1000});
  const missed = [
    ...(time < theirTime ? [] : [`${name}: slower than verb`]),
    ...(ourError <= ACCURACY ? [] : [`${name}: an error of ${ourError}`]),
  ];
  return [
    {
      title: "Our time for a call, and how many times as long verb takes",
      columns: ["work", "µs", "verb", "our error", "verb's error"],
      rows: [[name, 1000 * time, theirTime / time, ourError.toExponential(0), theirError.toExponential(0)]],
      missed,
    },
  ];
}

/** The same curve with each span cut into equal parts. */
function withSpansCut(c: Curve, parts: number): Curve {
  const knots = [...new Set(c.knots)];
  return refineKnots(
    c,
    knots.slice(1).flatMap((knot, i) => linspace(knots[i], knot, parts + 1).slice(1, -1)),
  );
}

/** verb's Gauss rule has a fixed order, 24 at most, so it needs shorter spans to be accurate. They are cut outside the timing. */
function length(name: string, c: Curve, exact?: number): Table[] {
  const byVerb = (parts: number, order: number) => {
    const data = verbCurve(withSpansCut(c, parts));
    return () => verb.eval.Analyze.rationalCurveArcLength(data, undefined, order - c.degree);
  };
  const reference = exact ?? byVerb(200, 24)();
  const error = (found: number) => Math.abs(found / reference - 1);
  const [parts, order] = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32]
    .flatMap((parts) => linspace(6, 24, 10).map((order) => [parts, order]))
    .sort((a, b) => a[0] * a[1] - b[0] * b[1])
    .find(([parts, order]) => error(byVerb(parts, order)()) <= ACCURACY);
  return race(`arcLength, ${name}`, {work: () => arcLength(c), error}, {work: byVerb(parts, order), error});
}

/** verb has no least squares, so both fit a curve through every point. */
function fitting(name: string, points: number[][], through: (points: number[][]) => Curve): Table[] {
  const parameters = spacedParameters(points, "chord");
  const miss = (at) => Math.max(...parameters.map((u, i) => distance(at(u), points[i]))) / extent(points);
  return race(
    name,
    {work: () => through(points), error: (c) => miss((u) => curvePoint(c, u))},
    {
      work: () => verb.eval.Make.rationalInterpCurve(points, 3),
      error: (data) => miss((u) => verb.eval.Eval.rationalCurvePoint(data, u)),
    },
  );
}

/** The error is the gap between the two curves at a meeting's parameters. */
function intersection(name: string, a: Curve, b: Curve): Table[] {
  const gap = (pairs: number[][]) =>
    Math.max(...pairs.map(([u, v]) => distance(curvePoint(a, u), curvePoint(b, v)))) / extent(a.points);
  const [first, second] = [a, b].map(verbCurve);
  const error = (found) => gap(found.map(({u0, u1}) => [u0, u1]));
  const count = intersectCurves(a, b).length;
  const tries = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10].map(
    (tolerance) => () => verb.eval.Intersect.curves(first, second, tolerance),
  );
  const work = tries.find((work) => work().length === count && error(work()) <= ACCURACY);
  if (!work) throw new Error(`${name}: verb does not find our ${count} meetings`);
  return race(
    `intersectCurves, ${name}`,
    {work: () => intersectCurves(a, b), error: (found) => gap(found.map(({u, v}) => [u, v]))},
    {work, error},
  );
}

const zigzag = bezier([0, 1, 2, 3].map((i) => [i + 0.1, [0, 9, -6, 3][i]]));
const mirrored = (c: Curve) => curve({...c, points: c.points.map(([x, y]) => [y + 0.05, x])});
const wave = (seed: number) => benchCurve(20, {dimension: 2, seed});

export default [
  () => length("a circle", circle([0, 0], 1), 2 * Math.PI),
  () => length("50 control points", benchCurve(50)),
  () => fitting("interpolate, 30 points", helix(30), (points) => interpolate(points)),
  () => fitting("approximate, 30 points", helix(30), (points) => approximate(points, {count: points.length})),
  () => intersection("two cubics", zigzag, mirrored(zigzag)),
  () => intersection("20 control points each", wave(1), wave(2)),
];
