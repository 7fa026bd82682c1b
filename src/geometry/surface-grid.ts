// A grid shares its work: each direction's B-splines are tabulated once, and each u turns the net into one curve in v.
import {writeBasis} from "./basis.js";
import {findSpan, knotDomain} from "./knots.js";
import type {Surface} from "./surface.js";
import {linspace, type Vec, zOf} from "./vector.js";

export interface BasisTable {
  readonly parameters: readonly number[];
  /** How many control points act on a sample: the degree + 1, unless it is padded with zeros. */
  readonly width: number;
  /** For each sample, the first control point that acts on it. */
  readonly firsts: Int32Array;
  /** For each order of derivative, `width` numbers a sample. */
  readonly values: readonly Float64Array[];
}

/** The B-splines and their derivatives up to `order`, at `count` evenly spaced parameters. */
export function basisTable(
  degree: number,
  knots: readonly number[],
  count: number,
  order: number,
  width = degree + 1,
): BasisTable {
  const parameters = linspace(...knotDomain(degree, knots), count);
  const firsts = new Int32Array(count);
  const values = Array.from({length: order + 1}, () => new Float64Array(count * width));
  for (let i = 0; i < count; i++) {
    const span = findSpan(degree, knots, parameters[i]);
    firsts[i] = span - degree;
    for (let k = 0; k <= order; k++) writeBasis(values[k], i * width, degree, knots, span, parameters[i], k);
  }
  return {parameters, width, firsts, values};
}

/** Writes the control points (wx, wy, wz, w), from `origin`, of the curve at sample i of u, or of its kth u-derivative. */
export function writeSection(
  into: Float64Array,
  s: Surface,
  along: BasisTable,
  i: number,
  k: number,
  origin: Vec,
): void {
  const ox = origin[0];
  const oy = origin[1];
  const oz = zOf(origin);
  into.fill(0);
  for (let a = 0; a < along.width; a++) {
    const points = s.points[along.firsts[i] + a];
    const weights = s.weights[along.firsts[i] + a];
    const factor = along.values[k][i * along.width + a];
    for (let j = 0; j < points.length; j++) {
      const point = points[j];
      const share = factor * weights[j];
      into[4 * j] += share * (point[0] - ox);
      into[4 * j + 1] += share * (point[1] - oy);
      into[4 * j + 2] += share * (zOf(point) - oz);
      into[4 * j + 3] += share;
    }
  }
}

/** Writes (wx, wy, wz, w) of a section, or of its lth derivative, at every sample of v. */
export function sweepSection(into: Float64Array, section: Float64Array, across: BasisTable, l: number): void {
  const {width, firsts} = across;
  const values = across.values[l];
  for (let j = 0; j < firsts.length; j++) {
    let x = 0;
    let y = 0;
    let z = 0;
    let w = 0;
    for (let b = j * width, end = b + width, at = 4 * firsts[j]; b < end; b++, at += 4) {
      const factor = values[b];
      x += factor * section[at];
      y += factor * section[at + 1];
      z += factor * section[at + 2];
      w += factor * section[at + 3];
    }
    into[4 * j] = x;
    into[4 * j + 1] = y;
    into[4 * j + 2] = z;
    into[4 * j + 3] = w;
  }
}
