// The squared distance from a point to a rational Bézier patch is itself rational, with Bernstein coefficients
// that bound it. Halving the patches that could still hold a nearer point finds the nearest of all.
import {binomial} from "./bernstein.js";
import {distance, dot, type Vec} from "./vector.js";

/** A rectangle of parameters: u from and to, then v from and to. */
export type Cell = readonly [number, number, number, number];

/** A span of a curve, as a patch of degree zero in v, or a pair of spans of a surface. */
export interface Region {
  readonly cell: Cell;
  /** No point of the region is nearer to the target than this. */
  readonly atLeast: number;
  /** Its homogeneous Bézier net, with the target as the origin. */
  readonly net: () => readonly (readonly Vec[])[];
}

export interface Found {
  readonly squared: number;
  readonly u: number;
  readonly v: number;
  /** The cell of the region that holds it. */
  readonly within: Cell;
}

/** Bernstein coefficients of the squared distance, row by row: a numerator and a denominator for each. */
interface Piece {
  readonly values: readonly number[];
  readonly cell: Cell;
  readonly least: number;
}

/** Squared distances this close, as a share of themselves, count as equal. */
const TIE = 1e-12;
/** Halving further than this, in both directions together, cannot tell two parameters apart. */
const MAX_DEPTH = 100;
/** More pieces than this stay in play only along a valley of points that are all but equally near. */
const MAX_PIECES = 256;

/** The distance from the target to the box around some control points, which holds their shape if the weights share a sign. */
export function distanceToHull(target: Vec, [low, high]: readonly [Vec, Vec], weights: readonly number[]): number {
  if (weights.some((w) => w < 0) && weights.some((w) => w > 0)) return 0;
  return distance(
    target,
    target.map((x, d) => Math.max(low[d], Math.min(high[d], x))),
  );
}

/** The product rule for Bernstein polynomials (Farouki and Rajan), on |numerator|² and on denominator². */
function squaredDistance(net: readonly (readonly Vec[])[]): number[] {
  const p = net.length - 1;
  const q = net[0].length - 1;
  const heaviest = Math.max(...net.map((row) => Math.max(...row.map((point) => Math.abs(point[point.length - 1])))));
  const terms = net.flatMap((row, i) =>
    row.map((point, j) => {
      const scaled = point.map((x) => (x / heaviest) * binomial(p, i) * binomial(q, j));
      return {at: 2 * (i * (2 * q + 1) + j), weight: scaled.pop() as number, away: scaled};
    }),
  );
  const values: number[] = new Array(2 * (2 * p + 1) * (2 * q + 1)).fill(0);
  for (const a of terms) {
    for (const b of terms) {
      values[a.at + b.at] += dot(a.away, b.away);
      values[a.at + b.at + 1] += a.weight * b.weight;
    }
  }
  return values.map(
    (x, at) => x / (binomial(2 * p, Math.floor(at / (4 * q + 2))) * binomial(2 * q, (at >> 1) % (2 * q + 1))),
  );
}

/** The greatest m that leaves every coefficient of numerator − m · denominator at zero or more. */
function lowerBound(values: readonly number[]): number {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < values.length; i += 2) {
    if (values[i + 1] > 0) least = Math.min(least, values[i] / values[i + 1]);
    else if (values[i + 1] < 0 || values[i] < 0) return 0;
  }
  return Math.max(0, least);
}

/** Calls `visit` with the first index of each line of the coefficients that has `count` entries `stride` apart. */
function forEachLine(size: number, stride: number, count: number, visit: (start: number) => void): void {
  for (let block = 0; block < size; block += stride * count) for (let i = 0; i < stride; i++) visit(block + i);
}

/** How far numerator − level · denominator is from linear along one direction. Halving that way cuts it by four. */
function bend(values: readonly number[], stride: number, count: number, level: number): number {
  const gap = (i: number): number => values[i] - level * values[i + 1];
  let most = 0;
  forEachLine(values.length, stride, count, (start) => {
    for (let k = 1, i = start + stride; start % 2 === 0 && k < count - 1; k++, i += stride) {
      most = Math.max(most, Math.abs(gap(i - stride) - 2 * gap(i) + gap(i + stride)));
    }
  });
  return most;
}

function halve(values: readonly number[], stride: number, count: number): [number[], number[]] {
  const first = values.slice();
  const second = values.slice();
  forEachLine(values.length, stride, count, (start) => {
    for (let level = 1; level < count; level++) {
      const end = start + (count - level) * stride;
      for (let i = start; i < end; i += stride) second[i] = (second[i] + second[i + stride]) / 2;
      first[start + level * stride] = second[start];
    }
  });
  return [first, second];
}

/** Branch and bound within one region. Returns its nearest point, or `start` if that is nearer. */
function searchRegion(region: Region, start: Found): Found {
  const net = region.net();
  const rows = 2 * net.length - 1;
  const columns = 2 * net[0].length - 1;
  let best = start;
  const piece = (values: readonly number[], cell: Cell): Piece => {
    for (let corner = 0; corner < 4; corner++) {
      const at = 2 * ((corner >> 1) * (rows - 1) * columns + (corner & 1) * (columns - 1));
      const squared = Math.max(0, values[at] / values[at + 1]);
      if (squared < best.squared)
        best = {squared, u: cell[corner >> 1], v: cell[2 + (corner & 1)], within: region.cell};
    }
    return {values, cell, least: lowerBound(values)};
  };
  let pieces = [piece(squaredDistance(net), region.cell)];
  for (let depth = 0; depth < MAX_DEPTH && pieces.length > 0; depth++) {
    const halves: Piece[] = [];
    for (const {values, cell, least} of pieces.sort((a, b) => a.least - b.least).slice(0, MAX_PIECES)) {
      if (least >= best.squared * (1 - TIE)) break;
      const alongU =
        columns === 1 || bend(values, 2 * columns, rows, best.squared) >= bend(values, 2, columns, best.squared);
      const [first, second] = alongU ? halve(values, 2 * columns, rows) : halve(values, 2, columns);
      const [u0, u1, v0, v1] = cell;
      const middle = alongU ? (u0 + u1) / 2 : (v0 + v1) / 2;
      halves.push(piece(first, alongU ? [u0, middle, v0, v1] : [u0, u1, v0, middle]));
      halves.push(piece(second, alongU ? [middle, u1, v0, v1] : [u0, u1, middle, v1]));
    }
    pieces = halves;
  }
  return best;
}

/** The parameters of the nearest point of all the regions, good to about eight digits of the shape's size. */
export function searchNearest(regions: readonly Region[]): Found {
  const [{cell}] = regions;
  let best: Found = {squared: Number.POSITIVE_INFINITY, u: cell[0], v: cell[2], within: cell};
  for (const region of regions.toSorted((a, b) => a.atLeast - b.atLeast)) {
    if (region.atLeast ** 2 >= best.squared) break;
    best = searchRegion(region, best);
  }
  return best;
}
