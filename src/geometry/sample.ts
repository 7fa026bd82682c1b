import {binomial} from "./bernstein.js";
import {type Curve, curveDomain} from "./curve.js";
import {curvePoint} from "./curve-evaluate.js";
import {findSpan} from "./knots.js";
import {packSpan} from "./packed-bezier.js";
import type {Surface} from "./surface.js";
import {basisTable, sweepSection, writeSection} from "./surface-grid.js";
import {checkSampleCounts} from "./validate.js";
import {evenlySpaced, type Vec} from "./vector.js";
import {workspace} from "./workspace.js";

/** Above this degree, binomials times the largest weighted coordinates could overflow. */
const MAX_NESTED_DEGREE = 300;
const rowSpace = workspace();

/**
 * Writes the samples that fall in one span, from number `next` on, and returns the number of the first that does not.
 * It nests the Bernstein form as Horner's rule does (Farin's `hornbez`). With no subtraction, that is as
 * accurate at high degree as de Casteljau's algorithm, which the power form is not.
 */
function sampleSpan(out: Float64Array, n: number, c: Curve, span: number, next: number): number {
  const {degree, knots} = c;
  const rows = rowSpace(4 * (degree + 1));
  packSpan(rows, c, span);
  for (let j = 1; j < degree; j++) {
    const factor = binomial(degree, j);
    for (let d = 0; d < 4; d++) rows[4 * j + d] *= factor;
  }
  const start = knots[degree];
  const end = knots[knots.length - degree - 1];
  const left = knots[span];
  const right = knots[span + 1];
  const perWidth = 1 / (right - left);
  const dimension = c.points[0].length;
  let i = next;
  for (; i < n; i++) {
    const u = evenlySpaced(start, end, n, i);
    if (u >= right && right < end) break;
    const t = (u - left) * perWidth;
    const s = (right - u) * perWidth;
    let x = rows[0];
    let y = rows[1];
    let z = rows[2];
    let w = rows[3];
    let power = 1;
    for (let at = 4; at <= 4 * degree; at += 4) {
      power *= t;
      x = x * s + power * rows[at];
      y = y * s + power * rows[at + 1];
      z = z * s + power * rows[at + 2];
      w = w * s + power * rows[at + 3];
    }
    const perWeight = 1 / w;
    out[dimension * i] = x * perWeight;
    out[dimension * i + 1] = y * perWeight;
    if (dimension === 3) out[3 * i + 2] = z * perWeight;
  }
  return i;
}

/** n points evenly spaced over the domain, ends included, as x, y(, z) one after another. */
export function sampleCurve(c: Curve, n: number): Float64Array {
  checkSampleCounts(n);
  const [start, end] = curveDomain(c);
  const dimension = c.points[0].length;
  const out = new Float64Array(n * dimension);
  for (let i = 0; i < n; ) {
    const u = evenlySpaced(start, end, n, i);
    if (c.degree > MAX_NESTED_DEGREE) out.set(curvePoint(c, u), dimension * i++);
    else i = sampleSpan(out, n, c, findSpan(c.degree, c.knots, u), i);
  }
  // These are exact where the curve is clamped, so curves that share an end point share a sample.
  out.set(curvePoint(c, start));
  out.set(curvePoint(c, end), dimension * (n - 1));
  return out;
}

/** An nu by nv grid of points evenly spaced over the domain, ends included, v varying fastest. */
export function sampleSurface(s: Surface, nu: number, nv: number): Float64Array {
  checkSampleCounts(nu, nv);
  const along = basisTable(s.degree[0], s.knots[0], nu, 0);
  const across = basisTable(s.degree[1], s.knots[1], nv, 0);
  const dimension = s.points[0][0].length;
  const out = new Float64Array(nu * nv * dimension);
  const section = new Float64Array(4 * s.points[0].length);
  const line = new Float64Array(4 * nv);
  for (let i = 0, at = 0; i < nu; i++) {
    writeSection(section, s, along, i, 0, [0, 0, 0]);
    sweepSection(line, section, across, 0);
    for (let j = 0; j < 4 * nv; j += 4) {
      const perWeight = 1 / line[j + 3];
      out[at++] = line[j] * perWeight;
      out[at++] = line[j + 1] * perWeight;
      if (dimension === 3) out[at++] = line[j + 2] * perWeight;
    }
  }
  return out;
}

/** Flat samples as a list of points. */
export function toPoints(flat: Float64Array, dimension: number): Vec[] {
  const points: Vec[] = [];
  for (let i = 0; i < flat.length; i += dimension) {
    points.push(dimension === 2 ? [flat[i], flat[i + 1]] : [flat[i], flat[i + 1], flat[i + 2]]);
  }
  return points;
}
