import {t} from "../../i18n/t.js";
import {spanBasis} from "../basis.js";
import {ShapeError} from "../error.js";
import {findSpan} from "../knots.js";
import {linspace} from "../vector.js";

/** Clamped knots with one B-spline centred on each site: each inner knot averages `degree` sites (de Boor, 1978). */
export function averagedKnots(degree: number, sites: readonly number[]): number[] {
  const inner = sites.slice(degree + 1).map((_, j) => {
    let sum = 0;
    for (let i = 1; i <= degree; i++) sum += sites[j + i];
    return sum / degree;
  });
  return [...new Array(degree + 1).fill(sites[0]), ...inner, ...new Array(degree + 1).fill(sites[sites.length - 1])];
}

/** Knots for `count` control points that share the data equally, so that no control point is left without any. */
export function knotsForCount(degree: number, count: number, distinct: readonly number[]): number[] {
  const sites = linspace(0, distinct.length - 1, count).map((place) => {
    const below = Math.floor(place);
    return distinct[below] + (place - below) * (distinct[Math.ceil(place)] - distinct[below]);
  });
  return averagedKnots(degree, sites);
}

/** The fit is unique just when each B-spline, in order, has a parameter of its own (Schoenberg and Whitney, 1953). */
export function checkKnotsHaveData(degree: number, knots: readonly number[], distinct: readonly number[]): void {
  const count = knots.length - degree - 1;
  let waiting = 0;
  for (const u of distinct) {
    if (waiting === count) return;
    if (u < knots[waiting]) continue;
    const span = findSpan(degree, knots, u);
    if (spanBasis(degree, knots, span, u)[waiting - span + degree] > 0) waiting++;
  }
  if (waiting === count) return;
  const [from, to] = [waiting, waiting + degree + 1].map((i) => Number(knots[i].toPrecision(6)));
  throw new ShapeError(
    t`the knot spans from ${from} to ${to} are empty, or hold too few points to fix control point ${waiting}: move or remove knots there`,
    {code: "underdetermined"},
  );
}

/**
 * More sites, as indices of the data: the middle of each gap between two sites whose error is above the tolerance.
 * `errors` has one entry for each gap. A gap with no data inside passes its error to the nearest ones that have some.
 */
export function splitWorstGaps(sites: readonly number[], errors: readonly number[], tolerance: number): number[] {
  const hasRoom = (gap: number): boolean => sites[gap + 1] - sites[gap] > 1;
  const blame = [...errors];
  for (let gap = 1; gap < blame.length; gap++) if (!hasRoom(gap - 1)) blame[gap] = Math.max(blame[gap], blame[gap - 1]);
  for (let gap = blame.length - 2; gap >= 0; gap--)
    if (!hasRoom(gap + 1)) blame[gap] = Math.max(blame[gap], blame[gap + 1]);
  // A split helps its neighbours too, so a round splits at most half of the gaps.
  const worst = [...blame.keys()]
    .filter((gap) => hasRoom(gap) && blame[gap] > tolerance)
    .sort((a, b) => blame[b] - blame[a])
    .slice(0, Math.ceil(blame.length / 2));
  return [...sites, ...worst.map((gap) => (sites[gap] + sites[gap + 1]) >> 1)].sort((a, b) => a - b);
}
