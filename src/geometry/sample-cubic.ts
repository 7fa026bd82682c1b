// The inner loops of sample.ts for cubics, the commonest case. They hold a span's sixteen numbers in variables,
// which is much faster than reading them from an array for each sample.
import type {Curve} from "./curve.js";
import type {BasisTable} from "./surface-grid.js";

/** Writes the samples numbered `from` up to `to`, none an end of the domain, from a span's packed Bézier points. */
export function sampleCubicSpan(
  out: Float64Array,
  {points, knots}: Curve,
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
  const x3 = rows[12];
  const y3 = rows[13];
  const z3 = rows[14];
  const w3 = rows[15];
  const dimension = points[0].length;
  const steps = out.length / dimension - 1;
  const start = knots[3];
  const length = knots[points.length] - start;
  const left = knots[span];
  const right = knots[span + 1];
  const perWidth = 1 / (right - left);
  for (let i = from, at = dimension * from; i < to; i++, at += dimension) {
    const u = start + (length * i) / steps;
    const t = (u - left) * perWidth;
    const s = (right - u) * perWidth;
    const b0 = s * s * s;
    const b1 = 3 * s * t * s;
    const b2 = 3 * s * t * t;
    const b3 = t * t * t;
    const perWeight = 1 / (b0 * w0 + b1 * w1 + b2 * w2 + b3 * w3);
    out[at] = (b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3) * perWeight;
    out[at + 1] = (b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3) * perWeight;
    if (dimension === 3) out[at + 2] = (b0 * z0 + b1 * z1 + b2 * z2 + b3 * z3) * perWeight;
  }
}

/** Writes the points of a surface's section at every sample of v, from `offset` on. */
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
