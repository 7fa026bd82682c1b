import {t} from "../i18n/t.js";
import {writeBasis} from "./basis.js";
import {binomial} from "./bernstein.js";
import {checkSurface} from "./check-arguments.js";
import {checkParameter, findSpan} from "./knots.js";
import {scratchBuffer} from "./scratch-buffer.js";
import type {Surface} from "./surface.js";
import {checkWhole} from "./validate.js";
import {type Vec, zOf} from "./vector.js";

const uSpace = scratchBuffer();
const vSpace = scratchBuffer();
const sumSpace = scratchBuffer();
const ZERO: Vec = [0, 0, 0];

/** Writes one direction's B-splines, then each derivative up to `order`. Returns the first control index they act on. */
function writeBases(into: Float64Array, degree: number, knots: readonly number[], u: number, order: number): number {
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  for (let k = 0; k <= order; k++) writeBasis(into, k * (degree + 1), degree, knots, span, at, k);
  return span - degree;
}

/** The numerator, measured from `origin`, and the denominator, differentiated k and l times. The next call overwrites them. */
function sumPatch(s: Surface, row: number, column: number, k: number, l: number, origin: Vec): Float64Array {
  const p = s.degree[0];
  const q = s.degree[1];
  const along = uSpace(0);
  const across = vSpace(0);
  const ox = origin[0];
  const oy = origin[1];
  const oz = zOf(origin);
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let i = 0; i <= p; i++) {
    const points = s.points[row + i];
    const weights = s.weights[row + i];
    const factor = along[k * (p + 1) + i];
    for (let j = 0; j <= q; j++) {
      const point = points[column + j];
      const share = factor * across[l * (q + 1) + j] * weights[column + j];
      x += share * (point[0] - ox);
      y += share * (point[1] - oy);
      z += share * (zOf(point) - oz);
      w += share;
    }
  }
  const sum = sumSpace(4);
  sum[0] = x;
  sum[1] = y;
  sum[2] = z;
  sum[3] = w;
  return sum;
}

function divideSum(sum: Float64Array, dimension: number, w: number): Vec {
  return dimension === 2 ? [sum[0] / w, sum[1] / w] : [sum[0] / w, sum[1] / w, sum[2] / w];
}

/** The surface's point at the parameters (u, v). */
export function surfacePoint(s: Surface, u: number, v: number): Vec {
  checkSurface(s);
  const row = writeBases(uSpace(s.degree[0] + 1), s.degree[0], s.knots[0], u, 0);
  const column = writeBases(vSpace(s.degree[1] + 1), s.degree[1], s.knots[1], v, 0);
  const sum = sumPatch(s, row, column, 0, 0, ZERO);
  return divideSum(sum, s.points[0][0].length, sum[3]);
}

/** `result[k][l]` is the surface differentiated k times in u and l times in v, for k + l ≤ order. */
export function surfaceDerivatives(s: Surface, u: number, v: number, order = 2): Vec[][] {
  const orders = checkWhole(order, t`the order of a derivative`, 0) + 1;
  // Measuring from the point itself keeps the digits of a small surface far from the origin.
  const point = surfacePoint(s, u, v);
  const row = writeBases(uSpace(orders * (s.degree[0] + 1)), s.degree[0], s.knots[0], u, order);
  const column = writeBases(vSpace(orders * (s.degree[1] + 1)), s.degree[1], s.knots[1], v, order);
  const derivatives: Vec[][] = [];
  const denominators: number[][] = [];
  for (let k = 0; k <= order; k++) {
    derivatives.push([]);
    denominators.push([]);
    for (let l = 0; k + l <= order; l++) {
      const sum = sumPatch(s, row, column, k, l, point);
      denominators[k].push(sum[3]);
      // Leibniz's rule on numerator = denominator · surface, solved for the highest derivative.
      for (let i = 0; i <= k; i++) {
        for (let j = i === 0 ? 1 : 0; j <= l; j++) {
          const share = binomial(k, i) * binomial(l, j) * denominators[i][j];
          for (let d = 0; d < point.length; d++) sum[d] -= share * derivatives[k - i][l - j][d];
        }
      }
      derivatives[k].push(divideSum(sum, point.length, denominators[0][0]));
    }
  }
  derivatives[0][0] = point;
  return derivatives;
}
