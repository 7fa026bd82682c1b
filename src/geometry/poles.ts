import {spanIndices} from "./knots.js";
import {spanToBezier, splitRows, transpose} from "./span-bezier.js";
import type {Vec} from "./vector.js";

type Range = readonly [number, number];

/** A denominator this small, against the weights around it, is rounding noise. */
const NEGLIGIBLE = 1e-14;
/** Halvings, in both directions together, after which a hull that still holds zero counts as a zero. */
const MAX_DEPTH = 80;
/** Bounds the search along a valley that almost touches zero. */
const MAX_PATCHES = 20000;
const CORNERS = [
  [0, 1],
  [1, 0],
  [1, 1],
];

function oneSign(values: readonly number[]): boolean {
  return values.every((x) => x > 0) || values.every((x) => x < 0);
}

function variation(grid: readonly Vec[]): number {
  return Math.max(0, ...grid.slice(1).map((row, i) => Math.max(...row.map((x, j) => Math.abs(x - grid[i][j])))));
}

function halves([from, to]: Range): [Range, Range] {
  const middle = (from + to) / 2;
  return [
    [from, middle],
    [middle, to],
  ];
}

/** A zero of a polynomial in tensor Bernstein form, found by halving until each hull leaves zero out. */
function patchZero(coefficients: readonly Vec[], uRange: Range, vRange: Range, noise: number): Vec | undefined {
  let budget = MAX_PATCHES;
  const search = (grid: readonly Vec[], u: Range, v: Range, depth: number): Vec | undefined => {
    if (Math.abs(grid[0][0]) <= noise) return [u[0], v[0]];
    const values = grid.flat();
    // With coefficients of one sign or zero, the polynomial vanishes somewhere only if it does at a corner.
    if (values.every((x) => x >= 0) || values.every((x) => x <= 0)) {
      const corner = CORNERS.find(([i, j]) => Math.abs(grid[i * (grid.length - 1)][j * (grid[0].length - 1)]) <= noise);
      return corner && [u[corner[0]], v[corner[1]]];
    }
    if (depth === MAX_DEPTH || budget-- <= 0) return [u[0], v[0]];
    const columns = transpose(grid);
    if (variation(grid) >= variation(columns)) {
      const [first, second] = splitRows(grid);
      return search(first, halves(u)[0], v, depth + 1) ?? search(second, halves(u)[1], v, depth + 1);
    }
    const [first, second] = splitRows(columns).map(transpose);
    return search(first, u, halves(v)[0], depth + 1) ?? search(second, u, halves(v)[1], depth + 1);
  };
  return search(coefficients, uRange, vRange, 0);
}

/** A (u, v) of the domain where a surface's denominator vanishes, if there is one. */
export function findSurfacePole(
  [p, q]: readonly [number, number],
  [uKnots, vKnots]: readonly [readonly number[], readonly number[]],
  weights: readonly Vec[],
): Vec | undefined {
  if (weights.every((row) => oneSign(row) && row[0] > 0 === weights[0][0] > 0)) return undefined;
  const vSpans = spanIndices(q, vKnots);
  for (const i of spanIndices(p, uKnots)) {
    for (const j of vSpans) {
      const local = weights.slice(i - p, i + 1).map((row) => row.slice(j - q, j + 1));
      const all = local.flat();
      if (oneSign(all)) continue;
      // Only weights of opposite sign can cancel, and so leave noise in place of a zero.
      const noise = all.some((w) => w < 0) && all.some((w) => w > 0) ? NEGLIGIBLE * Math.max(...all.map(Math.abs)) : 0;
      const patch = transpose(spanToBezier(transpose(spanToBezier(local, uKnots, i)), vKnots, j));
      const zero = patchZero(patch, [uKnots[i], uKnots[i + 1]], [vKnots[j], vKnots[j + 1]], noise);
      if (zero) return zero;
    }
  }
  return undefined;
}

/** The first parameter of the domain where a curve's denominator vanishes, if there is one. */
export function findPole(degree: number, knots: readonly number[], weights: readonly number[]): number | undefined {
  if (oneSign(weights)) return undefined;
  return findSurfacePole(
    [degree, 0],
    [knots, [0, 1]],
    weights.map((weight) => [weight]),
  )?.[0];
}
