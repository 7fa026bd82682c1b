// The inner loops of sample.ts. Two of them hold a cubic span's sixteen numbers in variables, which is much faster
// than reading them from an array for each sample. Padded with zeros, a line or a quadratic passes for a cubic.
import type {Curve} from "./curve.js";
import type {BasisTable} from "./surface-grid.js";

/**
 * Writes the samples numbered `from` up to `to`, from a span's packed Bézier points times their binomials.
 * The Bernstein form Σ cₖtᵏ(1 − t)ⁿ⁻ᵏ is (1 − t)ⁿ times a polynomial in the ratio t / (1 − t), and that factor cancels
 * against the weight's. So Horner's rule applies, without the subtractions that spoil the power form.
 */
export function sampleSpan(
  out: Float64Array,
  {degree, points, knots}: Curve,
  span: number,
  rows: Float64Array,
  from: number,
  to: number,
): void {
  const dimension = points[0].length;
  const steps = out.length / dimension - 1;
  const start = knots[degree];
  const length = knots[points.length] - start;
  const left = knots[span];
  const right = knots[span + 1];
  for (let i = from; i < to; i++) {
    const u = start + (length * i) / steps;
    // Working from the nearer end keeps the ratio at most 1, so that its powers cannot overflow.
    const early = u - left < right - u;
    const ratio = early ? (u - left) / (right - u) : (right - u) / (u - left);
    const stride = early ? -4 : 4;
    let at = early ? 4 * degree : 0;
    let x = rows[at];
    let y = rows[at + 1];
    let z = rows[at + 2];
    let w = rows[at + 3];
    for (let k = 0; k < degree; k++) {
      at += stride;
      x = x * ratio + rows[at];
      y = y * ratio + rows[at + 1];
      z = z * ratio + rows[at + 2];
      w = w * ratio + rows[at + 3];
    }
    const perWeight = 1 / w;
    out[dimension * i] = x * perWeight;
    out[dimension * i + 1] = y * perWeight;
    if (dimension === 3) out[3 * i + 2] = z * perWeight;
  }
}

/**
 * `sampleSpan`, faster, for samples other than a span's first and last. These are a step clear of the knots, so the
 * ratio is at most the number of samples, and the parameter's last digit is not worth a division.
 */
export function sampleInsideSpan(
  out: Float64Array,
  {degree, points, knots}: Curve,
  span: number,
  rows: Float64Array,
  from: number,
  to: number,
): void {
  const x0 = rows[0];
  const y0 = rows[1];
  const z0 = rows[2];
  const w0 = rows[3];
  const x1 = rows[4];
  const y1 = rows[5];
  const z1 = rows[6];
  const w1 = rows[7];
  const x2 = rows[8];
  const y2 = rows[9];
  const z2 = rows[10];
  const w2 = rows[11];
  const top = 4 * Math.max(3, degree);
  const xTop = rows[top];
  const yTop = rows[top + 1];
  const zTop = rows[top + 2];
  const wTop = rows[top + 3];
  const dimension = points[0].length;
  const start = knots[degree];
  const step = (knots[points.length] - start) / (out.length / dimension - 1);
  const left = knots[span];
  const right = knots[span + 1];
  for (let i = from, at = dimension * from; i < to; i++, at += dimension) {
    const u = start + step * i;
    const ratio = (u - left) / (right - u);
    let x = xTop;
    let y = yTop;
    let z = zTop;
    let w = wTop;
    for (let k = top - 4; k >= 12; k -= 4) {
      x = x * ratio + rows[k];
      y = y * ratio + rows[k + 1];
      z = z * ratio + rows[k + 2];
      w = w * ratio + rows[k + 3];
    }
    const perWeight = 1 / (((w * ratio + w2) * ratio + w1) * ratio + w0);
    out[at] = (((x * ratio + x2) * ratio + x1) * ratio + x0) * perWeight;
    out[at + 1] = (((y * ratio + y2) * ratio + y1) * ratio + y0) * perWeight;
    if (dimension === 3) out[at + 2] = (((z * ratio + z2) * ratio + z1) * ratio + z0) * perWeight;
  }
}

/** Writes the points of a surface's section at every sample of v, from `offset` on. */
export function sampleSection(
  out: Float64Array,
  offset: number,
  dimension: number,
  section: Float64Array,
  {width, firsts, values: [basis]}: BasisTable,
): void {
  for (let j = 0, at = offset; j < firsts.length; j++, at += dimension) {
    let x = 0;
    let y = 0;
    let z = 0;
    let w = 0;
    for (let b = j * width, end = b + width, from = 4 * firsts[j]; b < end; b++, from += 4) {
      const factor = basis[b];
      x += factor * section[from];
      y += factor * section[from + 1];
      z += factor * section[from + 2];
      w += factor * section[from + 3];
    }
    const perWeight = 1 / w;
    out[at] = x * perWeight;
    out[at + 1] = y * perWeight;
    if (dimension === 3) out[at + 2] = z * perWeight;
  }
}

/** `sampleSection` for a table of width 4. */
export function sampleCubicSection(
  out: Float64Array,
  offset: number,
  dimension: number,
  section: Float64Array,
  {firsts, values: [basis]}: BasisTable,
): void {
  for (let j = 0, at = offset; j < firsts.length; ) {
    const first = firsts[j];
    const base = 4 * first;
    const x0 = section[base];
    const y0 = section[base + 1];
    const z0 = section[base + 2];
    const w0 = section[base + 3];
    const x1 = section[base + 4];
    const y1 = section[base + 5];
    const z1 = section[base + 6];
    const w1 = section[base + 7];
    const x2 = section[base + 8];
    const y2 = section[base + 9];
    const z2 = section[base + 10];
    const w2 = section[base + 11];
    const x3 = section[base + 12];
    const y3 = section[base + 13];
    const z3 = section[base + 14];
    const w3 = section[base + 15];
    for (; j < firsts.length && firsts[j] === first; j++, at += dimension) {
      const n0 = basis[4 * j];
      const n1 = basis[4 * j + 1];
      const n2 = basis[4 * j + 2];
      const n3 = basis[4 * j + 3];
      const perWeight = 1 / (n0 * w0 + n1 * w1 + n2 * w2 + n3 * w3);
      out[at] = (n0 * x0 + n1 * x1 + n2 * x2 + n3 * x3) * perWeight;
      out[at + 1] = (n0 * y0 + n1 * y1 + n2 * y2 + n3 * y3) * perWeight;
      if (dimension === 3) out[at + 2] = (n0 * z0 + n1 * z1 + n2 * z2 + n3 * z3) * perWeight;
    }
  }
}
