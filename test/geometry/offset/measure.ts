// Measures an offset by brute force on polylines. It uses the evaluator that is tested against SciPy, and nothing of the fitter.
import {curveTangent} from "../../../src/geometry/curvature.js";
import type {Curve} from "../../../src/geometry/curve.js";
import {curvePoint} from "../../../src/geometry/curve-evaluate.js";
import {nearestPoint} from "../../../src/geometry/nearest.js";
import {addScaled, distance, distanceToSegment, turnLeft, type Vec} from "../../../src/geometry/vector.js";

export type Line = Vec[];

/** One polyline for each span of a curve's parallel at distance r. Halving stops when two levels in a row look flat. */
export function parallelLines(c: Curve, r: number, flatness: number): Line[] {
  const at = (u: number): Vec =>
    r === 0 ? curvePoint(c, u) : addScaled(curvePoint(c, u), turnLeft(curveTangent(c, u)), r);
  const knots = [...new Set(c.knots.slice(c.degree, -c.degree))];
  return knots.slice(1).map((knot, i) => {
    const [from, to] = [knots[i], knot - 1e-12 * (knot - knots[i])];
    const line = [at(from)];
    const halve = (u0: number, p0: Vec, u1: number, p1: Vec, depth: number, wasFlat: boolean): void => {
      const u = (u0 + u1) / 2;
      const p = at(u);
      const flat = depth >= 3 && distanceToSegment(p, p0, p1) <= 4 * flatness;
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
  return curves.flatMap((c) => parallelLines(c, 0, flatness));
}

/** A function from a point to its distance from some polylines. It skips stretches that are too far away to matter. */
export function distanceTo(lines: readonly Line[]): (p: Vec) => number {
  const stretches = lines.flatMap((line) =>
    Array.from({length: Math.ceil((line.length - 1) / 32)}, (_, k) => {
      const points = line.slice(32 * k, 32 * k + 33);
      const centre = points[points.length >> 1];
      return {points, centre, radius: Math.max(...points.map((p) => distance(p, centre)))};
    }),
  );
  let last = 0;
  return (p) => {
    let best = Number.POSITIVE_INFINITY;
    for (let k = 0, first = last; k < stretches.length; k++) {
      const index = (first + k) % stretches.length;
      const {points, centre, radius} = stretches[index];
      if ((p[0] - centre[0]) ** 2 + (p[1] - centre[1]) ** 2 >= (best + radius) ** 2) continue;
      for (let i = 1; i < points.length; i++) {
        const away = distanceToSegment(p, points[i - 1], points[i]);
        if (away < best) [best, last] = [away, index];
      }
    }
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
