import {t} from "../i18n/t.js";
import {packSpan} from "./bezier-buffer.js";
import {checkSurface} from "./check-arguments.js";
import {type Curve, curveDomain} from "./curve.js";
import {curvePoint} from "./curve-evaluate.js";
import {ShapeError} from "./error.js";
import {findSpan} from "./knots.js";
import {binomials} from "./offset/polynomial.js";
import {sampleCubicSection, sampleInsideSpan, sampleSection, sampleSpan} from "./sample-loops.js";
import {scratchBuffer} from "./scratch-buffer.js";
import type {Surface} from "./surface.js";
import {basisTable, writeSection} from "./surface-grid.js";
import {checkSampleCounts, describe} from "./validate.js";
import {evenlySpaced, type Vec} from "./vector.js";

/** Above this degree, binomials times the largest weighted coordinates could overflow. */
const MAX_NESTED_DEGREE = 300;
/** Up to this degree, nothing overflows in `sampleInsideSpan`: 1e200 · (5e7)¹² · C(12, 6) is below 1e308. */
const MAX_FAST_DEGREE = 12;
const ORIGIN: Vec = [0, 0, 0];
const rowSpace = scratchBuffer();

/** The caller's array, if it is the right size, or else a new one. */
function sampleArray(out: Float64Array | undefined, count: number, dimension: number): Float64Array {
  const size = count * dimension;
  if (out === undefined) return new Float64Array(size);
  // `instanceof` would refuse an array from another frame or context.
  const kind = ArrayBuffer.isView(out) ? out[Symbol.toStringTag] : undefined;
  if (kind !== "Float64Array")
    throw new ShapeError(
      kind
        ? t`out must be a Float64Array, but is of type ${kind}`
        : t`out must be a Float64Array, but is ${describe(out)}`,
      {
        code: "invalid-argument",
      },
    );
  if (out.length !== size)
    throw new ShapeError(
      t`out must hold ${size} numbers, for ${count} points in ${dimension}D, but holds ${out.length}`,
      {code: "invalid-argument"},
    );
  return out;
}

/** How many of n even samples lie before the knot. The estimate is corrected, since rounding decides at a break. */
function samplesBefore(knot: number, start: number, end: number, n: number): number {
  let count = Math.ceil(((knot - start) / (end - start)) * (n - 1));
  while (evenlySpaced(start, end, n, count - 1) >= knot) count--;
  while (evenlySpaced(start, end, n, count) < knot) count++;
  return count;
}

/**
 * n points evenly spaced over the domain, ends included, as x, y(, z) one after another. It fills and returns `out` if
 * that is given, which must be of just that size.
 */
export function sampleCurve(c: Curve, n: number, out?: Float64Array): Float64Array {
  checkSampleCounts(n);
  const [start, end] = curveDomain(c);
  const {degree, knots} = c;
  const dimension = c.points[0].length;
  const samples = sampleArray(out, n, dimension);
  const rows = rowSpace(4 * (degree + 1)).fill(0, 0, 16);
  for (let from = 1, span = degree - 1; from < n - 1; ) {
    const u = evenlySpaced(start, end, n, from);
    if (degree > MAX_NESTED_DEGREE) {
      samples.set(curvePoint(c, u), dimension * from++);
      continue;
    }
    // Unless samples are sparse, this one lies in the next span and needs no search.
    span = u < knots[span + 2] ? span + 1 : findSpan(degree, knots, u);
    const to = knots[span + 1] === end ? n - 1 : samplesBefore(knots[span + 1], start, end, n);
    packSpan(rows, c, span);
    const factors = binomials(degree);
    for (let i = 4; i < 4 * degree; i++) rows[i] *= factors[i >> 2];
    if (degree <= MAX_FAST_DEGREE && to - from > 2 && evenlySpaced(start, end, n, to - 1) < end) {
      sampleSpan(samples, c, span, rows, from, from + 1);
      sampleInsideSpan(samples, c, span, rows, from + 1, to - 1);
      sampleSpan(samples, c, span, rows, to - 1, to);
    } else sampleSpan(samples, c, span, rows, from, to);
    from = to;
  }
  // These are exact where the curve is clamped, so curves that share an end point share a sample.
  samples.set(curvePoint(c, start));
  samples.set(curvePoint(c, end), dimension * (n - 1));
  return samples;
}

/**
 * An nu by nv grid of points evenly spaced over the domain, ends included, v varying fastest. It fills and returns `out`
 * if that is given, which must be of just that size.
 */
export function sampleSurface(s: Surface, nu: number, nv: number, out?: Float64Array): Float64Array {
  checkSurface(s);
  checkSampleCounts(nu, nv);
  const dimension = s.points[0][0].length;
  const samples = sampleArray(out, nu * nv, dimension);
  const along = basisTable(s.degree[0], s.knots[0], nu, 0);
  const across = basisTable(s.degree[1], s.knots[1], nv, 0, Math.max(4, s.degree[1] + 1));
  const section = new Float64Array(4 * (s.points[0].length + 2));
  const sampleRow = across.width === 4 ? sampleCubicSection : sampleSection;
  for (let i = 0; i < nu; i++) {
    writeSection(section, s, along, i, 0, ORIGIN);
    sampleRow(samples, i * nv * dimension, dimension, section, across);
  }
  return samples;
}

/** Flat samples as a list of points. */
export function toPoints(flat: Float64Array, dimension: number): Vec[] {
  const points: Vec[] = [];
  for (let i = 0; i < flat.length; i += dimension) {
    points.push(dimension === 2 ? [flat[i], flat[i + 1]] : [flat[i], flat[i + 1], flat[i + 2]]);
  }
  return points;
}
