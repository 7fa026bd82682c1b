import {spanBasis} from "./basis.js";
import {binomial} from "./bernstein.js";
import {checkParameter, findSpan} from "./knots.js";
import type {Surface} from "./surface.js";
import {addScaled, scale, type Vec} from "./vector.js";

/** `result[k][l]` is the surface differentiated k times in u and l times in v, for k + l ≤ order. */
export function surfaceDerivatives(s: Surface, u: number, v: number, order = 2): Vec[][] {
  const [along, across] = [u, v].map((parameter, d) => {
    const at = checkParameter(s.degree[d], s.knots[d], parameter);
    const span = findSpan(s.degree[d], s.knots[d], at);
    return {
      first: span - s.degree[d],
      bases: Array.from({length: order + 1}, (_, k) => spanBasis(s.degree[d], s.knots[d], span, at, k)),
    };
  });
  const derivatives: Vec[][] = along.bases.map(() => []);
  const denominators: number[][] = along.bases.map(() => []);
  for (let k = 0; k <= order; k++) {
    for (let l = 0; k + l <= order; l++) {
      let numerator: Vec = s.points[0][0].map(() => 0);
      denominators[k][l] = 0;
      for (const [i, a] of along.bases[k].entries()) {
        for (const [j, b] of across.bases[l].entries()) {
          const share = a * b * s.weights[along.first + i][across.first + j];
          numerator = addScaled(numerator, s.points[along.first + i][across.first + j], share);
          denominators[k][l] += share;
        }
      }
      for (let i = 0; i <= k; i++) {
        for (let j = i === 0 ? 1 : 0; j <= l; j++) {
          numerator = addScaled(
            numerator,
            derivatives[k - i][l - j],
            -binomial(k, i) * binomial(l, j) * denominators[i][j],
          );
        }
      }
      derivatives[k][l] = scale(numerator, 1 / denominators[0][0]);
    }
  }
  return derivatives;
}

/** The surface's point at the parameters (u, v). */
export function surfacePoint(s: Surface, u: number, v: number): Vec {
  return surfaceDerivatives(s, u, v, 0)[0][0];
}
