import {t} from "../../i18n/t.js";
import {binomial} from "../bernstein.js";
import {checkCurve} from "../check-arguments.js";
import {type Curve, curveDomain} from "../curve.js";
import {elevateDegree} from "../elevate.js";
import {ShapeError} from "../error.js";
import {lift, projectAll} from "../homogeneous.js";
import {multiplicity} from "../knots.js";
import {bezierPieces, clampCurve, refineUnchecked} from "../refine.js";
import {millimetres, unitText} from "../units.js";
import {checkList} from "../validate.js";
import {addScaled, scale, to3d, type Vec} from "../vector.js";

/** Knots or weights of different curves that are this close, as shares of the whole, differ only by rounding. */
const ROUNDING = 1e-12;

/** The curves that will make one surface: checked, in one unit, and all in space if any is. */
export function checkCurves(value: readonly Curve[], name: string): Curve[] {
  const curves = Array.from(checkList(value, name), (c, i) => checkCurve(c as Curve, `${name}[${i}]`));
  const [first, ...others] = curves.flatMap(({unit}) => unit ?? []);
  const other = others.find((unit) => millimetres(unit) !== millimetres(first));
  if (other)
    throw new ShapeError(t`the curves must share a unit, but have ${unitText(first)} and ${unitText(other)}`, {
      code: "invalid-unit",
    });
  const inSpace = curves.some(({points}) => points[0].length === 3);
  return curves.map((c) => ({...c, unit: first, points: inSpace ? c.points.map(to3d) : c.points}));
}

/** The same curve, clamped, on [0, 1], and with a first weight of 1. */
function normalised(c: Curve): Curve {
  const [start, end] = curveDomain(c);
  const clamped = clampCurve(c);
  return {
    ...clamped,
    weights: clamped.weights.map((weight) => weight / clamped.weights[0]),
    knots: clamped.knots.map((knot) => (knot - start) / (end - start)),
  };
}

/** Moves each knot onto an earlier curve's knot that it misses only by rounding, which would leave a sliver of a span. */
function withMatchedKnots(curves: readonly Curve[]): Curve[] {
  const seen = new Set<number>();
  return curves.map((c) => {
    const own = new Set(c.knots);
    const candidates = [...seen].filter((knot) => !own.has(knot));
    const moves = new Map<number, number>();
    for (const knot of own) {
      const match = seen.has(knot) ? -1 : candidates.findIndex((other) => Math.abs(other - knot) <= ROUNDING);
      if (match >= 0) moves.set(knot, candidates.splice(match, 1)[0]);
      else seen.add(knot);
    }
    return {...c, knots: c.knots.map((knot) => moves.get(knot) ?? knot).sort((a, b) => a - b)};
  });
}

/** The same curves with one degree and one knot vector on [0, 1] (Piegl and Tiller, chapter 8). */
export function compatibleCurves(curves: readonly Curve[]): Curve[] {
  const degree = Math.max(...curves.map((c) => c.degree));
  const raised = withMatchedKnots(curves.map(normalised)).map((c) => elevateDegree(c, degree - c.degree));
  const most = new Map<number, number>();
  for (const {knots} of raised) {
    for (const knot of new Set(knots)) most.set(knot, Math.max(most.get(knot) ?? 0, multiplicity(knots, knot)));
  }
  return raised.map((c) => {
    const missing = [...most].flatMap(([knot, count]) => new Array(count - multiplicity(c.knots, knot)).fill(knot));
    return missing.length > 0 ? refineUnchecked(c, missing) : c;
  });
}

/** The homogeneous points of a Bézier curve whose numerator and denominator are both multiplied by a polynomial. */
function multiply({degree, points, weights}: Curve, factor: readonly number[]): Vec[] {
  const product: Vec[] = new Array(2 * degree + 1).fill(scale(lift(points[0], 1), 0));
  for (const [i, point] of points.entries()) {
    for (const [j, coefficient] of factor.entries()) {
      const share = (binomial(degree, i) * binomial(degree, j)) / binomial(2 * degree, i + j);
      product[i + j] = addScaled(product[i + j], lift(point, weights[i]), share * coefficient);
    }
  }
  return product;
}

/** Two compatible curves that also share their weights. If the denominators differ, each is multiplied by the other. */
export function withCommonWeights(first: Curve, second: Curve): Curve[] {
  const pair = compatibleCurves([first, second]);
  const [a, b] = pair;
  if (a.weights.every((weight, i) => Math.abs(weight - b.weights[i]) <= ROUNDING * Math.abs(weight))) return pair;
  const pieces = pair.map(bezierPieces);
  const degree = 2 * a.degree;
  return pair.map((c, which) => {
    const rows: Vec[] = [];
    const knots: number[] = [];
    for (const [i, piece] of pieces[which].entries()) {
      // A piece shares its first point with the piece before, unless the curve may jump there.
      const shared = multiplicity(c.knots, piece.knots[0]) > c.degree ? 0 : 1;
      rows.push(...multiply(piece, pieces[1 - which][i].weights).slice(shared));
      knots.push(...new Array(degree + 1 - shared).fill(piece.knots[0]));
    }
    return {...c, degree, ...projectAll(rows), knots: [...knots, ...new Array(degree + 1).fill(1)]};
  });
}
