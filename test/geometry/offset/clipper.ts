import {EndType, inflatePaths, JoinType} from "clipper2-ts";
import {type Curve, curve} from "../../../src/geometry/curve.js";
import {uniformKnots} from "../../../src/geometry/knots.js";
import {offsetCurves} from "../../../src/geometry/offset/offset.js";
import {seededRandom} from "../../../src/geometry/random.js";
import {reverseCurve} from "../../../src/geometry/refine.js";
import {hausdorff, type Line, polylines} from "./measure.js";
import {circle, isClosed, moved} from "./shapes.js";

/** Clipper2's offset of flattened outlines, each a list of curves. It works in whole numbers. */
export function clipper(outlines: Curve[][], delta: number, ends: EndType, flatness: number): Line[] {
  const unit = 1e6;
  const paths = outlines.map((outline) =>
    polylines(outline, flatness)
      .flat()
      .map(([x, y]) => ({x: Math.round(x * unit), y: Math.round(y * unit)})),
  );
  const loops = inflatePaths(paths, delta * unit, JoinType.Round, ends, 2, flatness * unit);
  return loops.map((loop) => [...loop, loop[0]].map(({x, y}) => [x / unit, y / unit]));
}

/** A closed anticlockwise spline of degree 1 to 3, with deep bays. */
export function star(seed: number): Curve {
  const random = seededRandom(seed);
  const degree = 1 + (seed % 3);
  const ring = Array.from({length: 14}, (_, i) => {
    const radius = random(1, 10);
    return [radius * Math.cos((i * Math.PI) / 7), radius * Math.sin((i * Math.PI) / 7), random(0.5, 2)];
  });
  const rows = [...ring, ...ring.slice(0, degree)];
  const [points, weights] = [rows.map((row) => row.slice(0, 2)), rows.map((row) => row[2])];
  return curve({degree, points, weights, knots: uniformKnots(degree, rows.length)});
}

/** A round pocket around two clockwise islands, all near enough for their offsets to meet. */
function withIslands(seed: number): Curve[] {
  return [
    circle(10.5),
    reverseCurve(moved(star(seed), ([x, y]) => [0.8 * x, 0.8 * y - 2])),
    reverseCurve(circle(1, [0, 8])),
  ];
}

function withNeighbour(seed: number): Curve[] {
  return [star(seed), circle(2, [0, 12.1]), circle(3, [5.5, 13.1])];
}

/** How far a star's trimmed offset is from Clipper2's, in tolerances, and whether its runs are all closed. */
export function measureOutline(seed: number): {apart: number; closed: boolean} {
  const [tolerance, flatness, distance] = [0.01, 1e-4, seed % 2 ? 0.9 : -1.5];
  const outlines = seed % 4 < 2 ? [star(seed)] : seed % 2 ? withIslands(seed) : withNeighbour(seed);
  const {runs} = offsetCurves(outlines, {distance, tolerance});
  const theirs = clipper(
    outlines.map((outline) => [outline]),
    -distance,
    EndType.Polygon,
    flatness,
  );
  return {apart: hausdorff(polylines(runs, flatness), theirs) / tolerance, closed: runs.every(isClosed)};
}
