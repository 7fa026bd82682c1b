import {t} from "../../i18n/t.js";
import {writeBasis} from "../basis.js";
import {checkNumber, checkOptional, checkOptions} from "../check-arguments.js";
import {type Curve, curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {checkParameter, findSpan, knotDomain} from "../knots.js";
import {checkKnots, checkNumbers, checkPointList, checkWhole} from "../validate.js";
import {addScaled, extent, linspace, type Vec} from "../vector.js";
import {averagedKnots, checkKnotsHaveData, knotsForCount, splitWorstGaps} from "./fit-knots.js";
import {bandedLeastSquares} from "./least-squares.js";
import {distinctParameters, type Spacing, spacedParameters} from "./parameters.js";

export interface FitOptions {
  /** By default 3, or less where there are fewer than four points or control points. */
  readonly degree?: number;
  /** How many control points. By default the square root of the number of points, and at least degree + 1. */
  readonly count?: number;
  /** A number for each point, never decreasing, or the rule that spaces them: by default "chord". */
  readonly parameters?: Spacing | readonly number[];
  /** The full vector. By default it is clamped, and the control points share the data equally. */
  readonly knots?: readonly number[];
  /** In place of `count` and `knots`: adds knots where they are needed, until no error is larger than this. */
  readonly tolerance?: number;
  /** Starts and ends exactly on the first and the last point. Without this, they count as any other point does. */
  readonly fixEnds?: boolean;
}

export interface Fit {
  readonly curve: Curve;
  /** The parameter of each point. */
  readonly parameters: readonly number[];
  /** From each point to the curve's point at its parameter. The curve's nearest point is never further. */
  readonly errors: readonly number[];
  readonly maxError: number;
  /** The root of the mean of the squared errors. */
  readonly rmsError: number;
}

interface FitProblem {
  readonly points: readonly Vec[];
  readonly parameters: readonly number[];
  readonly degree: number;
  readonly fixEnds?: boolean;
}

function fitOnKnots({points, parameters, degree, fixEnds}: FitProblem, knots: readonly number[]): Fit {
  const [count, last, dimension] = [knots.length - degree - 1, points.length - 1, points[0].length];
  const system = bandedLeastSquares(count, degree + 1, dimension);
  const basis = new Float64Array(degree + 1);
  let span = findSpan(degree, knots, parameters[0]);
  /** Fills `basis` for point i, and gives the index of the first control point that acts there. */
  const basisAt = (i: number): number => {
    const u = parameters[i];
    if (u < knots[span] || u >= knots[span + 1]) span = findSpan(degree, knots, u);
    writeBasis(basis, 0, degree, knots, span, u, 0);
    return span - degree;
  };
  for (let i = 0; i <= last; i++) {
    const first = basisAt(i);
    let right = points[i];
    // A fixed end is a known control point, so its term moves to the right side.
    if (fixEnds && i > 0 && first === 0) [right, basis[0]] = [addScaled(right, points[0], -basis[0]), 0];
    if (fixEnds && i < last && span === count - 1)
      [right, basis[degree]] = [addScaled(right, points[last], -basis[degree]), 0];
    system.add(first, basis, right);
  }
  const controls = system.solve();
  if (fixEnds) [controls[0], controls[count - 1]] = [points[0], points[last]];
  if (!controls.every((point) => point.every(Number.isFinite)))
    throw new ShapeError(t`the points do not fix ${count} control points of degree ${degree}: ask for fewer`, {
      code: "underdetermined",
    });

  const errors: number[] = new Array(points.length);
  let [maxError, sumOfSquares] = [0, 0];
  for (let i = 0; i <= last; i++) {
    const first = basisAt(i);
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      let miss = -points[i][axis];
      for (let j = 0; j <= degree; j++) miss += basis[j] * controls[first + j][axis];
      squared += miss * miss;
    }
    errors[i] = Math.sqrt(squared);
    maxError = Math.max(maxError, errors[i]);
    sumOfSquares += squared;
  }
  const rmsError = Math.sqrt(sumOfSquares / points.length);
  return {curve: curve({degree, points: controls, knots}), parameters, errors, maxError, rmsError};
}

/** Each control point belongs to a site among the data. With every point a site, the fit interpolates, so this ends. */
function fitToTolerance(problem: FitProblem, distinct: readonly number[], tolerance: number): Fit {
  const {degree, parameters} = problem;
  let sites = linspace(0, distinct.length - 1, degree + 1).map(Math.round);
  for (;;) {
    const siteParameters = sites.map((site) => distinct[site]);
    const fit = fitOnKnots(problem, averagedKnots(degree, siteParameters));
    if (fit.maxError <= tolerance) return fit;
    if (sites.length === distinct.length) {
      throw new ShapeError(
        t`the tolerance ${tolerance} cannot be met: a control point for each distinct parameter leaves an error of ${fit.maxError.toPrecision(3)}`,
        {code: "tolerance-not-met"},
      );
    }
    const gapErrors: number[] = new Array(sites.length - 1).fill(0);
    for (let i = 0, gap = 0; i < parameters.length; i++) {
      while (parameters[i] > siteParameters[gap + 1]) gap++;
      gapErrors[gap] = Math.max(gapErrors[gap], fit.errors[i]);
    }
    sites = splitWorstGaps(sites, gapErrors, tolerance);
  }
}

function checkParameters(given: readonly number[], count: number): number[] {
  const parameters = checkNumbers(given, "parameters");
  if (parameters.length !== count)
    throw new ShapeError(t`parameters has ${parameters.length} entries for ${count} points`, {
      code: "invalid-argument",
    });
  const fall = parameters.findIndex((u, i) => i > 0 && u < parameters[i - 1]);
  if (fall >= 0) {
    throw new ShapeError(
      t`parameters must not decrease, but parameters[${fall}] is ${parameters[fall]} after ${parameters[fall - 1]}`,
      {code: "invalid-argument"},
    );
  }
  if (parameters[0] === parameters[count - 1])
    throw new ShapeError(t`the parameters are all ${parameters[0]}`, {code: "invalid-argument"});
  return parameters;
}

function checkEnoughPoints(count: number, degree: number, distinct: number, total: number): void {
  if (count <= degree)
    throw new ShapeError(t`degree ${degree} needs at least ${degree + 1} control points, but there are ${count}`, {
      code: "invalid-degree",
    });
  if (count <= distinct) return;

  throw new ShapeError(
    distinct < total
      ? t`too many control points: ${count} of degree ${degree} need at least ${count} points, but there are ${distinct}, once repeated points and parameters are left out`
      : t`too many control points: ${count} of degree ${degree} need at least ${count} points, but there are ${distinct}`,
    {code: "underdetermined"},
  );
}

/** The fit on the caller's knots. Parameters that came from a rule are stretched over the knots' domain. */
function fitOnGivenKnots(problem: FitProblem, given: readonly number[], count: number, stretch: boolean): Fit {
  const {degree, fixEnds} = problem;
  const knots = checkKnots(given, "knots", degree, count);
  const [start, end] = knotDomain(degree, knots);
  const parameters = problem.parameters.map((u) =>
    checkParameter(degree, knots, stretch ? (u === 1 ? end : start + u * (end - start)) : u),
  );
  if (fixEnds && (parameters[0] !== knots[1] || parameters.at(-1) !== knots.at(-2)))
    throw new ShapeError(t`fixEnds needs clamped knots that start and end at the first and the last parameter`, {
      code: "invalid-argument",
    });
  checkKnotsHaveData(degree, knots, distinctParameters(parameters));
  return fitOnKnots({...problem, parameters}, knots);
}

/** The curve that `approximate` gives, with the parameter and the error of each point. */
export function fitCurve(data: readonly Vec[], options: FitOptions = {}): Fit {
  const {parameters: spacing = "chord", knots, tolerance, fixEnds} = checkOptions(options);
  checkOptional(fixEnds, "boolean", "fixEnds");
  const points = checkPointList(data, "points");
  if (points.length < 2)
    throw new ShapeError(t`a fit needs at least 2 points, but there are ${points.length}`, {code: "invalid-points"});
  const isRule = typeof spacing === "string";
  if (isRule && extent(points) === 0)
    throw new ShapeError(t`cannot fit one repeated point: all the points coincide`, {code: "degenerate"});
  const parameters = isRule ? spacedParameters(points, spacing, "parameters") : checkParameters(spacing, points.length);
  const distinct = distinctParameters(parameters);

  const asked = options.count === undefined ? undefined : checkWhole(options.count, "count", 2);
  const degree = checkWhole(options.degree ?? Math.min(3, (asked ?? distinct.length) - 1), "degree", 1);
  const problem = {points, parameters, degree, fixEnds};
  if (tolerance !== undefined) {
    if (asked !== undefined || knots !== undefined)
      throw new ShapeError(t`a tolerance chooses the count and the knots itself: give one or the other`, {
        code: "invalid-argument",
      });
    if (checkNumber(tolerance, "tolerance") <= 0)
      throw new ShapeError(t`tolerance must be above zero, but is ${tolerance}`, {code: "invalid-argument"});
    checkEnoughPoints(degree + 1, degree, distinct.length, points.length);
    return fitToTolerance(problem, distinct, tolerance);
  }
  const count =
    asked ??
    (knots === undefined
      ? Math.max(degree + 1, Math.round(Math.sqrt(distinct.length)))
      : Math.max(0, checkNumbers(knots, "knots").length - degree - 1));
  checkEnoughPoints(count, degree, distinct.length, points.length);
  if (knots === undefined) return fitOnKnots(problem, knotsForCount(degree, count, distinct));
  return fitOnGivenKnots(problem, knots, count, isRule);
}

/**
 * The B-spline that passes nearest the points in order, by least squares (Piegl and Tiller, The NURBS Book, chapter 9),
 * in time linear in their number. Repeated points are allowed. A `tolerance` holds at the points, and takes few
 * control points but not always the fewest.
 */
export function approximate(points: readonly Vec[], options: FitOptions = {}): Curve {
  return fitCurve(points, options).curve;
}
