// Measures an offset by brute force on polylines. It uses the evaluator that is tested against SciPy, and nothing of the fitter.
import {curveTangent} from "../../../src/geometry/curvature.js";
import type {Curve} from "../../../src/geometry/curve.js";
import {curveDerivatives} from "../../../src/geometry/curve-evaluate.js";
import {flatten} from "../../../src/geometry/flatten.js";
import {nearestPoint} from "../../../src/geometry/nearest.js";
import {bezierPieces} from "../../../src/geometry/refine.js";
import {addScaled, distance, extent, norm, turnLeft, unit, type Vec} from "../../../src/geometry/vector.js";

export type Line = Vec[];

/** One polyline for each span of a curve's parallel at distance r. Halving stops when two levels in a row look flat. */
function parallelLines(c: Curve, r: number, flatness: number): Line[] {
  const halting = 1e-9 * extent(c.points);
  const at = (u: number): Vec => {
    const [point, velocity] = curveDerivatives(c, u, 1);
    return addScaled(point, turnLeft(norm(velocity) > halting ? unit(velocity) : curveTangent(c, u)), r);
  };
  const knots = [...new Set(c.knots.slice(c.degree, -c.degree))];
  return knots.slice(1).map((knot, i) => {
    const [from, to] = [knots[i], knot === knots.at(-1) ? knot : knot - 1e-12 * (knot - knots[i])];
    const line = [at(from)];
    const halve = (u0: number, p0: Vec, u1: number, p1: Vec, depth: number, wasFlat: boolean): void => {
      const u = (u0 + u1) / 2;
      const p = at(u);
      // Around a cusp the middle point can lie on the chord while the tip does not, but the pace is then uneven.
      const even = Math.abs(distance(p0, p) - distance(p, p1)) <= 0.3 * distance(p0, p1) + flatness;
      const flat = depth >= 3 && even && toSegment(p[0], p[1], p0, p1) <= 4 * flatness;
      if (depth === 40 || (flat && wasFlat)) line.push(p, p1);
      else {
        halve(u0, p0, u, p, depth + 1, flat);
        halve(u, p, u1, p1, depth + 1, flat);
      }
    };
    halve(from, line[0], to, at(to), 0, false);
    return line;
  });
}

export function polylines(curves: readonly Curve[], flatness: number): Line[] {
  return curves.flatMap((c) => bezierPieces(c).map((piece) => flatten(piece, flatness).points));
}

function toSegment(x: number, y: number, a: Vec, b: Vec): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const t = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((a[0] + t * dx - x) ** 2 + (a[1] + t * dy - y) ** 2);
}

/** Part of a polyline, all within `width` of the chord from a to b. */
interface Stretch {
  a: Vec;
  b: Vec;
  width: number;
  halves?: Stretch[];
}

function stretch(line: Line, from: number, to: number): Stretch {
  const [a, b, middle] = [line[from], line[to], (from + to) >> 1];
  if (to - from <= 1) return {a, b, width: 0, halves: undefined};
  let width = 0;
  for (let i = from + 1; i < to; i++) width = Math.max(width, toSegment(line[i][0], line[i][1], a, b));
  return {a, b, width, halves: [stretch(line, from, middle), stretch(line, middle, to)]};
}

/** A function from a point to its distance from some polylines. It skips stretches that are too far away to matter. */
function distanceTo(lines: readonly Line[]): (p: Vec) => number {
  const wholes = lines.map((line) => stretch(line, 0, line.length - 1));
  let last = wholes[0];
  let best = 0;
  const search = (x: number, y: number, part: Stretch): void => {
    const away = toSegment(x, y, part.a, part.b);
    if (away - part.width >= best) return;
    if (part.halves) for (const half of part.halves) search(x, y, half);
    else [best, last] = [away, part];
  };
  return ([x, y]) => {
    best = last?.width === 0 ? toSegment(x, y, last.a, last.b) : Number.POSITIVE_INFINITY;
    for (const whole of wholes) search(x, y, whole);
    return best;
  };
}

export function farthest(points: readonly Vec[], from: readonly Line[]): number {
  const away = distanceTo(from);
  return points.reduce((most, p) => Math.max(most, away(p)), 0);
}

export function hausdorff(a: readonly Line[], b: readonly Line[]): number {
  return Math.max(farthest(a.flat(), b), farthest(b.flat(), a));
}

/** The two-sided Hausdorff distance between some curves and the whole parallel of a source without corners. */
export function rawError(source: Curve, r: number, runs: readonly Curve[], flatness: number): number {
  return hausdorff(parallelLines(source, r, flatness), polylines(runs, flatness));
}

/** How far a trimmed offset strays from the distance r, and how far it is from the farthest valid point of the parallel. */
export function trimmedErrors(sources: readonly Curve[], r: number, runs: readonly Curve[], flatness: number) {
  const toSource = distanceTo(polylines(sources, flatness));
  const result = polylines(runs, flatness);
  const toResult = distanceTo(result);
  const stray = result.flat().reduce((most, p) => Math.max(most, Math.abs(toSource(p) - Math.abs(r))), 0);
  const candidates = sources
    .flatMap((c) => parallelLines(c, r, flatness).flat())
    .filter((p) => toSource(p) >= Math.abs(r) - 2 * flatness)
    .map((p) => ({p, away: toResult(p)}))
    .sort((a, b) => b.away - a.away);
  // A polyline cannot tell a valid point from one just past a shallow crossing, so the curves themselves decide.
  const lost = candidates.find(({p}) => sources.every((c) => nearestPoint(c, p).distance >= Math.abs(r) * (1 - 1e-10)));
  return {stray, lost: lost?.away ?? 0};
}
