import {lerp, type Vec} from "./vector.js";

/** The Bézier control rows of one span, from the degree + 1 B-spline control rows that act on it. */
export function spanToBezier(rows: readonly Vec[], knots: readonly number[], span: number): Vec[] {
  const degree = rows.length - 1;
  const start = knots[span];
  const end = knots[span + 1];
  const result = [...rows];
  // Insert the left knot until it is full, then the right one.
  for (let level = 1; level < degree; level++) {
    for (let j = 0; j < degree - level; j++) {
      const left = knots[span - degree + j + level];
      if (left < start) result[j] = lerp(result[j], result[j + 1], (start - left) / (knots[span + j + 1] - left));
    }
  }
  for (let level = 1; level < degree; level++) {
    for (let j = degree; j > level; j--) {
      const right = knots[span + j + 1 - level];
      if (right > end) result[j] = lerp(result[j - 1], result[j], (end - start) / (right - start));
    }
  }
  return result;
}

/** The Bézier net of one patch, from the B-spline control rows that act on the spans i along u and j along v. */
export function patchToBezier(
  net: readonly (readonly Vec[])[],
  [uKnots, vKnots]: readonly (readonly number[])[],
  i: number,
  j: number,
): Vec[][] {
  const columns = transpose(net.map((row) => spanToBezier(row, vKnots, j)));
  return transpose(columns.map((column) => spanToBezier(column, uKnots, i)));
}

/** Control rows of the two parts of a polynomial Bézier curve, before and after t. */
export function splitRows(rows: readonly Vec[], t = 0.5): [Vec[], Vec[]] {
  const right = [...rows];
  const left = [right[0]];
  for (let last = right.length - 1; last > 0; last--) {
    for (let i = 0; i < last; i++) right[i] = lerp(right[i], right[i + 1], t);
    left.push(right[0]);
  }
  return [left, right];
}

export function transpose<T>(grid: readonly (readonly T[])[]): T[][] {
  return grid[0].map((_, j) => grid.map((row) => row[j]));
}
