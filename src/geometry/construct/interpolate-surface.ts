import {t} from "../../i18n/t.js";
import {solveBanded} from "../banded-solver.js";
import {spanBasis} from "../basis.js";
import {checkOptions} from "../check-arguments.js";
import {ShapeError} from "../error.js";
import {interpolationParameters, type Spacing} from "../interpolate.js";
import {legLengths, runningShares} from "../knot-types.js";
import {findSpan} from "../knots.js";
import {transpose} from "../span-bezier.js";
import {checkNet, type Surface, surface} from "../surface.js";
import {checkList, checkWhole, describe} from "../validate.js";
import {extent, type Vec} from "../vector.js";

export interface SurfaceInterpolationOptions {
  /** One degree, or those along u and along v. By default 3, or as much as the points allow. */
  readonly degree?: number | readonly number[];
  /** How the parameters of the rows and columns are spaced: by default, as the mean chords between them. */
  readonly spacing?: Spacing;
}

type Grid = readonly (readonly Vec[])[];

/** Points this close, against the size of the whole grid, count as one. */
const REPEATED = 1e-11;

/**
 * A parameter for each row, from the chords between the rows, averaged over the columns (Piegl and Tiller, §9.2.5).
 * A column that is all one point, such as a sphere's pole, has no say. `pair` names rows i and i + 1 in an error.
 */
export function rowParameters(grid: Grid, spacing: Spacing | undefined, coincide: (i: number) => string): number[] {
  const least = REPEATED * extent(grid.flat());
  const shares = transpose(grid)
    .filter((column) => extent(column) > least)
    .map((column) => runningShares(legLengths(column)));
  const means = grid.map((_, i) => shares.reduce((sum, column) => sum + column[i] / shares.length, 0));
  const repeat = means.slice(1).findIndex((mean, i) => mean - means[i] <= REPEATED);
  if (repeat >= 0) throw new ShapeError(coincide(repeat), {code: "degenerate"});
  return interpolationParameters(
    means.map((mean) => [mean, 0]),
    spacing,
  );
}

/** The degree asked for, which `count` things must be enough for, or else as near 3 as they allow. */
export function degreeThrough(asked: unknown, count: number, tooFew: (degree: number) => string): number {
  const degree = asked === undefined ? Math.max(1, Math.min(3, count - 1)) : checkWhole(asked, "degree", 1);
  if (count > degree) return degree;
  throw new ShapeError(tooFew(degree), {code: "invalid-degree"});
}

/** The net whose columns are splines through the grid's columns, all on averaged knots (Piegl and Tiller, eq. 9.8). */
export function interpolateColumns(grid: Grid, degree: number, parameters: readonly number[]) {
  const inner = parameters
    .slice(degree + 1)
    .map((_, j) => parameters.slice(j + 1, j + 1 + degree).reduce((a, b) => a + b) / degree);
  const knots: number[] = [...new Array(degree + 1).fill(0), ...inner, ...new Array(degree + 1).fill(1)];
  const equations = parameters.map((u) => {
    const span = findSpan(degree, knots, u);
    return {first: span - degree, values: spanBasis(degree, knots, span, u)};
  });
  const columns = transpose(grid).map((column) => solveBanded(equations.map((row, i) => ({...row, right: column[i]}))));
  return {knots, net: transpose(columns)};
}

/**
 * The B-spline surface on [0, 1]² through every `grid[i][j]`, with i along u. It interpolates the columns, and then
 * the rows of the result (Piegl and Tiller, §9.2.5), in time linear in the number of points.
 */
export function interpolateSurface(
  grid: readonly (readonly Vec[])[],
  options: SurfaceInterpolationOptions = {},
): Surface {
  const {degree, spacing} = checkOptions(options);
  const points = checkNet(checkList(grid, t`the grid`));
  const asked = Array.isArray(degree) ? degree : [degree, degree];
  if (asked.length !== 2)
    throw new ShapeError(t`degree must be one number or two, but is ${describe(degree)}`, {code: "invalid-degree"});
  const k = degreeThrough(
    asked[0],
    points.length,
    (d) => t`degree ${d} needs at least ${d + 1} rows of points, but got ${points.length}`,
  );
  const l = degreeThrough(
    asked[1],
    points[0].length,
    (d) => t`degree ${d} needs at least ${d + 1} points in a row, but got ${points[0].length}`,
  );
  const us = rowParameters(
    points,
    spacing,
    (i) => t`rows ${i} and ${i + 1} of the grid coincide, so a surface cannot pass from one to the other`,
  );
  const vs = rowParameters(
    transpose(points),
    spacing,
    (j) => t`columns ${j} and ${j + 1} of the grid coincide, so a surface cannot pass from one to the other`,
  );
  const alongU = interpolateColumns(points, k, us);
  const alongV = interpolateColumns(transpose(alongU.net), l, vs);
  return surface({degree: [k, l], points: transpose(alongV.net), knots: [alongU.knots, alongV.knots]});
}
