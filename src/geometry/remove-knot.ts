import {t} from "../i18n/t.js";
import {checkCurve, checkNumber} from "./check-arguments.js";
import {type Curve, curveDomain} from "./curve.js";
import {ShapeError} from "./error.js";
import {lift, project, weightOf} from "./homogeneous.js";
import {multiplicity, snapToKnot} from "./knots.js";
import {combine, product} from "./offset/polynomial.js";
import {findPole} from "./poles.js";
import {spanToBezier, splitRows, transpose} from "./span-bezier.js";
import {add, addScaled, lerp, norm, subtract, type Vec} from "./vector.js";

/** A curve with one knot fewer, and a bound on how far any of its points is from the old one at the same parameter. */
export interface KnotRemoval {
  readonly curve: Curve;
  readonly deviation: number;
}

/** The bound is at most this much above the true deviation. */
const SLACK = 1 + 1e-6;
/** Beyond the resolution of a parameter. A hull that is still loose there is a bound all the same. */
const MAX_HALVINGS = 60;

/** A bound on the greatest distance between two sets of rational Bézier curves, from the hulls of their differences. */
function greatestDistance(pairs: readonly (readonly Vec[][])[], noise: number): number {
  let reached = 0;
  const bound = (rows: readonly Vec[], depth: number): number => {
    const sizes = rows.map((row) => norm(project(row)));
    reached = Math.max(reached, sizes[0], sizes[sizes.length - 1]);
    const hull = rows.every((row) => weightOf(row) / weightOf(rows[0]) > 0) ? Math.max(...sizes) : Infinity;
    if (!(hull > Math.max(noise, SLACK * reached)) || depth === MAX_HALVINGS) return hull;
    return Math.max(...splitRows(rows).map((half) => bound(half, depth + 1)));
  };
  const bounds = pairs.map((pair) => {
    const [a, b] = pair.map(transpose);
    const [v, w] = [a[a.length - 1], b[b.length - 1]];
    const numerators = a.slice(0, -1).map((x, axis) => combine(product(x, w), product(b[axis], v), -1));
    return bound(transpose([...numerators, product(v, w)]), 0);
  });
  return Math.max(...bounds);
}

/**
 * Inserting the knot again must give old[i] = lerp(new[i − 1], new[i], ratios[i − 1]) between the two fixed ends, which is
 * one equation too many. These are the solutions that leave out each in turn, and the means of neighbouring ones.
 */
function candidateRows(old: readonly Vec[], ratios: readonly number[]): Vec[][] {
  const [forward, backward] = [[old[0]], [old[old.length - 1]]];
  for (let i = 1, j = old.length - 2; j > 1; i++, j--) {
    forward.push(addScaled(forward[i - 1], subtract(old[i], forward[i - 1]), 1 / ratios[i - 1]));
    backward.unshift(addScaled(backward[0], subtract(old[j], backward[0]), 1 / (1 - ratios[j - 1])));
  }
  // Where the curve jumps there is no equation: two control points become one.
  const solutions =
    ratios.length === 0
      ? [forward, backward]
      : ratios.map((_, k) => [...forward.slice(0, k + 1), ...backward.slice(k)]);
  return [...solutions, ...solutions.slice(1).map((rows, k) => rows.map((row, i) => lerp(row, solutions[k][i], 0.5)))];
}

/** A few roundings of the coordinates that a knot's removal works with. */
function rounding({degree, points, knots}: Curve, knot: number): number {
  const near = points.slice(knots.indexOf(knot) - degree - 1, knots.lastIndexOf(knot) + 1);
  return 32 * Number.EPSILON * Math.max(...near.map(norm));
}

function innerKnot(c: Curve, u: number): number {
  const knot = snapToKnot(checkCurve(c).degree, c.knots, u);
  if (curveDomain(c).includes(knot))
    throw new ShapeError(t`${u} is an end of the domain, and only an inner knot can go`, {code: "invalid-knots"});
  if (!c.knots.includes(knot)) throw new ShapeError(t`${u} is not a knot of the curve`, {code: "invalid-knots"});
  return knot;
}

/** The removal of one copy of an inner knot that moves the curve least; nothing if each would give it a pole. */
export function bestKnotRemoval(c: Curve, u: number): KnotRemoval | undefined {
  const knot = innerKnot(c, u);
  const {degree, points, knots} = c;
  const at = knots.lastIndexOf(knot);
  // The control points from first to last give way to one fewer. They act on the window from low to high.
  const [first, last] = [at - degree - 1, at - multiplicity(knots, knot) + 1];
  const [low, high] = [Math.max(0, first - degree), Math.min(points.length - 1, last + degree)];
  // Across a jump, each side's weights have a scale of their own.
  const jumps = last === first + 1;
  const weights = c.weights.map((w, i) => (jumps && i >= last ? (w / c.weights[last]) * c.weights[first] : w));
  const origin = points[first];
  const window = points.slice(low, high + 1).map((point, i) => lift(subtract(point, origin), weights[low + i]));
  const windowKnots = knots.slice(low, high + degree + 2);
  const ratios = knots.slice(first + 1, last).map((left, i) => (knot - left) / (knots[first + i + degree + 2] - left));
  const old = window.slice(first - low, last - low + 1);
  const spans = window.map((_, i) => i).filter((i) => i >= degree && windowKnots[i] < windowKnots[i + 1]);
  const fewerKnots = knots.toSpliced(at, 1);
  const noise = rounding(c, knot) / 2;
  let best: KnotRemoval | undefined;
  for (const rows of candidateRows(old, ratios)) {
    const moved = rows.map((row, i) => {
      const kept = row === old[0] ? first : row === old[old.length - 1] ? last : undefined;
      if (kept !== undefined) return points[kept];
      return row.every((x) => x === 0) ? points[first + i] : add(origin, project(row));
    });
    const newWeights = weights.toSpliced(first, old.length, ...rows.map(weightOf));
    if (!moved.flat().every(Number.isFinite) || findPole(degree, fewerKnots, newWeights) !== undefined) continue;
    const inserted = [rows[0], ...ratios.map((ratio, i) => lerp(rows[i], rows[i + 1], ratio)), rows[rows.length - 1]];
    const after = window.toSpliced(first - low, old.length, ...inserted);
    const deviation = greatestDistance(
      spans.map((i) => [window, after].map((all) => spanToBezier(all.slice(i - degree, i + 1), windowKnots, i))),
      noise,
    );
    if (!(deviation < (best?.deviation ?? Infinity))) continue;
    const curve = {...c, points: points.toSpliced(first, old.length, ...moved), weights: newWeights, knots: fewerKnots};
    best = {curve, deviation};
  }
  return best;
}

/**
 * The curve without one copy of the inner knot u, by Tiller's algorithm (Piegl and Tiller, The NURBS Book, §5.4). If that
 * would move the point at any parameter by more than the tolerance, rounding aside, it returns `c` itself. The movement
 * is bounded on the rational curve, and not only on its homogeneous control points.
 */
export function removeKnot(c: Curve, u: number, tolerance: number): Curve {
  const knot = innerKnot(c, u);
  if (checkNumber(tolerance, t`the tolerance`) < 0) {
    throw new ShapeError(t`the tolerance must not be negative, but is ${tolerance}`, {code: "invalid-argument"});
  }
  const best = bestKnotRemoval(c, knot);
  return best && best.deviation <= Math.max(tolerance, rounding(c, knot)) ? best.curve : c;
}
