import {t} from "../i18n/t.js";
import {blossom} from "./blossom.js";
import {checkCurve, checkNumber} from "./check-arguments.js";
import {type Curve, curveDomain} from "./curve.js";
import {ShapeError} from "./error.js";
import {lift, liftAll, projectAll} from "./homogeneous.js";
import {checkParameter, findSpan, multiplicity, snapToKnot, spanIndices} from "./knots.js";
import {spanToBezier} from "./span-bezier.js";
import {checkKnots, checkNumbers, checkWhole} from "./validate.js";
import {lerp} from "./vector.js";

/** The same curve with the knot u inserted, by Boehm's algorithm. A u within rounding of a knot is that knot. */
export function insertKnot(c: Curve, u: number, times = 1): Curve {
  const {degree, knots} = checkCurve(c);
  return insertExactly(c, snapToKnot(degree, knots, u), times);
}

function insertExactly(c: Curve, at: number, times: number): Curve {
  const {degree} = c;
  if (multiplicity(c.knots, at) + checkWhole(times, t`the number of insertions`, 0) > degree + 1) {
    throw new ShapeError(
      t`the knot ${at} would stand more than ${degree + 1} times, the most that degree ${degree} allows`,
      {code: "invalid-knots"},
    );
  }
  let {points, weights, knots} = c;
  for (let done = 0; done < times; done++) {
    const span = findSpan(degree, knots, at);
    const first = span - degree + 1;
    const cut = projectAll(
      knots.slice(first, span + 1).map((_, j) => {
        const i = first + j;
        return lerp(
          lift(points[i - 1], weights[i - 1]),
          lift(points[i], weights[i]),
          (at - knots[i]) / (knots[i + degree] - knots[i]),
        );
      }),
    );
    points = [...points.slice(0, first), ...cut.points, ...points.slice(span)];
    weights = [...weights.slice(0, first), ...cut.weights, ...weights.slice(span)];
    knots = [...knots.slice(0, span + 1), at, ...knots.slice(span + 1)];
  }
  return {...c, points, weights, knots};
}

/**
 * The same curve, clamped, with many knots inserted in one pass, by the Oslo algorithm (Cohen, Lyche and Riesenfeld 1980).
 * They may come in any order, and repeat. One within rounding of a knot is that knot.
 */
export function refineKnots(c: Curve, added: readonly number[]): Curve {
  const clamped = clampCurve(c);
  const {degree, knots, points} = clamped;
  const snapped = checkNumbers(added, t`the new knots`).map((u) => snapToKnot(degree, knots, u));
  const all = [...knots, ...snapped].sort((a, b) => a - b);
  checkKnots(all, t`the refined knots`, degree, points.length + snapped.length);
  return snapped.length === 0 ? clamped : refineUnchecked(clamped, snapped);
}

/** `refineKnots` for a clamped curve, and knots that are known to lie inside its domain and to fit its degree. */
export function refineUnchecked(c: Curve, added: readonly number[]): Curve {
  const {degree} = c;
  const knots = [...c.knots, ...added].sort((a, b) => a - b);
  const lifted = liftAll(c);
  const rows = knots
    .slice(0, -degree - 1)
    .map((knot, i) => blossom(lifted, c.knots, findSpan(degree, c.knots, knot), knots.slice(i + 1, i + degree + 1)));
  return {...c, ...projectAll(rows), knots};
}

/** The part of a curve between two parameters, clamped, with its parameters unchanged. It inserts both as knots, by Boehm's algorithm. */
export function subcurve(c: Curve, from: number, to: number): Curve {
  const {degree} = checkCurve(c);
  const given = [from, to].map((u) => checkParameter(degree, c.knots, u));
  if (given[0] >= given[1])
    throw new ShapeError(t`the range [${given[0]}, ${given[1]}] is empty`, {code: "out-of-range"});
  const snapped = given.map((u) => snapToKnot(degree, c.knots, u));
  const [start, end] = snapped[0] < snapped[1] ? snapped : given;
  const {points, weights, knots} = [start, end].reduce(
    (refined, u) => insertExactly(refined, u, Math.max(0, degree - multiplicity(refined.knots, u))),
    c,
  );
  const first = knots.lastIndexOf(start) - degree;
  const last = knots.indexOf(end);
  return {
    ...c,
    points: points.slice(first, last),
    weights: weights.slice(first, last),
    knots: [start, ...knots.slice(first + 1, last + degree), end],
  };
}

/** The parts before and after u. Each keeps its share of the parameters. A u within rounding of a knot is that knot. */
export function splitCurve(c: Curve, u: number): [Curve, Curve] {
  const [start, end] = curveDomain(c);
  const at = checkNumber(u, t`the parameter`) > start && u < end ? snapToKnot(c.degree, c.knots, u) : u;
  if (!(at > start && at < end))
    throw new ShapeError(t`cannot split at ${u}: it is not inside the domain (${start}, ${end})`, {
      code: "out-of-range",
    });
  return [subcurve(c, start, at), subcurve(c, at, end)];
}

/** The same curve, with end knots of full multiplicity so that it starts and ends on a control point. */
export function clampCurve(c: Curve): Curve {
  return subcurve(c, ...curveDomain(c));
}

/** One rational Bézier curve for each span. Each keeps its span as its domain. */
export function bezierPieces(c: Curve): Curve[] {
  checkCurve(c);
  const {degree, knots} = c;
  const lifted = liftAll(c);
  return spanIndices(degree, knots).map((span) => ({
    ...c,
    degree,
    ...projectAll(spanToBezier(lifted.slice(span - degree, span + 1), knots, span)),
    knots: Array.from({length: 2 * degree + 2}, (_, i) => knots[i <= degree ? span : span + 1]),
  }));
}

/** The same curve, travelled the other way over the same domain. */
export function reverseCurve(c: Curve): Curve {
  const [start, end] = curveDomain(c);
  // Each knot is measured from its nearer end, so that rounding cannot carry it past that end.
  const mirror = (u: number): number => (u - start < end - u ? end - (u - start) : start + (end - u));
  return {
    ...c,
    points: c.points.toReversed(),
    weights: c.weights.toReversed(),
    knots: c.knots.toReversed().map(mirror),
  };
}
