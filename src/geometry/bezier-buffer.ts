// The algorithms of span-bezier.ts for inner loops: control points lie in one array as wx, wy, wz, w.
import type {Curve} from "./curve.js";
import {type Vec, zOf} from "./vector.js";

const ZERO: Vec = [0, 0, 0];

/** Replaces the point at `into` by s times the point at `from` plus t times the next. */
function cutCorner(rows: Float64Array, into: number, from: number, s: number, t: number): void {
  rows[into] = s * rows[from] + t * rows[from + 4];
  rows[into + 1] = s * rows[from + 1] + t * rows[from + 5];
  rows[into + 2] = s * rows[from + 2] + t * rows[from + 6];
  rows[into + 3] = s * rows[from + 3] + t * rows[from + 7];
}

/** Writes the Bézier control points of one span, measured from `origin`, at the start of `rows`. */
export function packSpan(
  rows: Float64Array,
  {degree, points, weights, knots}: Curve,
  span: number,
  origin = ZERO,
): void {
  for (let j = 0; j <= degree; j++) {
    const point = points[span - degree + j];
    const weight = weights[span - degree + j];
    rows[4 * j] = weight * (point[0] - origin[0]);
    rows[4 * j + 1] = weight * (point[1] - origin[1]);
    rows[4 * j + 2] = weight * (zOf(point) - zOf(origin));
    rows[4 * j + 3] = weight;
  }
  const start = knots[span];
  const end = knots[span + 1];
  for (let level = 1; level < degree; level++) {
    for (let j = 0; j < degree - level; j++) {
      const left = knots[span - degree + j + level];
      const right = knots[span + j + 1];
      cutCorner(rows, 4 * j, 4 * j, (right - start) / (right - left), (start - left) / (right - left));
    }
  }
  for (let level = 1; level < degree; level++) {
    for (let j = degree; j > level; j--) {
      const right = knots[span + j + 1 - level];
      cutCorner(rows, 4 * j, 4 * j - 4, (right - end) / (right - start), (end - start) / (right - start));
    }
  }
}

/** Halves the curve in the `size` numbers from `at`: its second half stays there, and its first half follows it. */
export function halvePacked(rows: Float64Array, at: number, size: number): void {
  for (let done = 0; done < size; done += 4) {
    for (let d = 0; d < 4; d++) rows[at + size + done + d] = rows[at + d];
    for (let i = at; i < at + size - done - 4; i++) rows[i] = (rows[i] + rows[i + 4]) / 2;
  }
}
