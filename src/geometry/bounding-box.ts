import {checkCurve, checkSurface} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {evenPieces, hodographNumerators, turningPoints} from "./even-pieces.js";
import {spanIndices} from "./knots.js";
import {horner, withBinomials} from "./offset/polynomial.js";
import {patchToBezier, splitRows, transpose} from "./span-bezier.js";
import type {Surface} from "./surface.js";
import {extent, type Vec} from "./vector.js";

/** A box with its sides along the axes. */
export interface BoundingBox {
  readonly min: Vec;
  readonly max: Vec;
}

/** One coordinate of a rational Bézier patch. Each entry is (weight · coordinate, weight). */
type Patch = readonly (readonly Vec[])[];

/** How far outside a surface its box may lie, as a share of the size of its control net. */
const SURFACE_ACCURACY = 1e-10;
/** A level ridge that runs askew to u and v doubles the patches in play as it is halved. This many leave about 1e-6. */
const MAX_PATCHES = 4000;

function curveBox(c: Curve): BoundingBox {
  const min = c.points[0].map(() => Infinity);
  const max = c.points[0].map(() => -Infinity);
  for (const piece of evenPieces(c)) {
    const denominator = withBinomials(piece.denominator);
    const slopes = hodographNumerators(piece);
    for (let axis = 0; axis < min.length; axis++) {
      const numerator = withBinomials(piece.numerators[axis]);
      for (const t of [0, 1, ...turningPoints(slopes[axis])]) {
        const x = piece.start[axis] + horner(numerator, t) / horner(denominator, t);
        min[axis] = Math.min(min[axis], x);
        max[axis] = Math.max(max[axis], x);
      }
    }
  }
  return {min, max};
}

/** How far the control values of any row rise above both of its ends. */
function bulge(values: readonly Vec[]): number {
  return Math.max(...values.map((row) => Math.max(...row) - Math.max(row[0], row[row.length - 1])));
}

/** The greatest value on some patches, from above, by branch and bound: corners lie on a patch, and its hull holds it. */
function greatestValue(all: readonly Patch[], tolerance: number): number {
  let [reached, bound] = [-Infinity, -Infinity];
  for (let patches = all, round = 0; patches.length > 0; round++) {
    const grids = patches.map((patch) => patch.map((row) => row.map(([x, w]) => x / w)));
    for (const grid of grids) {
      for (const row of [grid[0], grid[grid.length - 1]]) reached = Math.max(reached, row[0], row[row.length - 1]);
    }
    const crowded = patches.length > MAX_PATCHES + 4 * all.length;
    patches = patches.flatMap((patch, k) => {
      const hasHull = patch.every((row) => row.every(([, w]) => w / patch[0][0][1] > 0));
      const top = Math.max(...grids[k].flat());
      if (hasHull && (top <= reached + tolerance || crowded)) {
        bound = Math.max(bound, top);
        return [];
      }
      const alongV = hasHull ? bulge(grids[k]) > bulge(transpose(grids[k])) : round % 2 === 0;
      const halves = transpose((alongV ? patch : transpose(patch)).map((line) => splitRows(line)));
      return alongV ? halves : halves.map(transpose);
    });
  }
  return bound;
}

function surfaceBox({degree: [p, q], points, weights, knots}: Surface): BoundingBox {
  const origin = points[0][0];
  const tolerance = SURFACE_ACCURACY * extent(points.flat());
  const vSpans = spanIndices(q, knots[1]);
  const side = (axis: number, sign: number): number => {
    const net = points.map((row, i) =>
      row.map((point, j) => [sign * (point[axis] - origin[axis]) * weights[i][j], weights[i][j]]),
    );
    const patches = spanIndices(p, knots[0]).flatMap((i) =>
      vSpans.map((j) => {
        const local = net.slice(i - p, i + 1).map((row) => row.slice(j - q, j + 1));
        return patchToBezier(local, knots, i, j);
      }),
    );
    return origin[axis] + sign * greatestValue(patches, tolerance);
  };
  return {min: origin.map((_, axis) => side(axis, -1)), max: origin.map((_, axis) => side(axis, 1))};
}

/**
 * The smallest box around the shape itself, not around its control points. A curve's is exact, from the zeros of its
 * derivative. A surface's comes from subdivision and the convex hull property, and always holds the surface: it is too
 * large by at most 1e-10 of the control net's size, or about 1e-6 where a level ridge runs askew to u and v.
 */
export function boundingBox(shape: Curve | Surface): BoundingBox {
  return shape?.type === "surface" ? surfaceBox(checkSurface(shape)) : curveBox(checkCurve(shape));
}
