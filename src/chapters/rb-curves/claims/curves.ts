import {bezier, type Curve} from "../../../geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {mobius} from "../../../geometry/rb/mobius.js";
import {rbBasis, rbPoint, rbWeights} from "../../../geometry/rb/rb-curve.js";
import {add, extent, scale, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type Claim, mismatch, randomWeights, worstOf} from "../../claim.js";
import {randomRbCurve} from "./random-curve.js";

export const endTangents: Claim = {
  id: "liang-end-tangents",
  title: t`The derivatives at the ends`,
  place: "§6.1",
  figure: "rb-curves-tangents",
  note: t`The derivative is $(1+k)\\,n$ times the first leg of the control polygon at the start, and $n/(1+k)$ times the last leg at the end, as the paper says.`,
  method: t`The largest gap from the end points and end derivatives of the rational curve, on 100 seeded curves of degrees 1 to 6.`,
  stated: {
    tex: [String.raw`P'(0) = (1+k)\,n\,(d_1 - d_0)`, String.raw`P'(1) = \frac{n}{1+k}\,(d_n - d_{n-1})`],
    residual: () =>
      worstOf((random) => {
        const {n, points, k} = randomRbCurve(random);
        const c = bezier(points, rbWeights({points, k}));
        const start = [points[0], scale(subtract(points[1], points[0]), (1 + k) * n)];
        const end = [points[n], scale(subtract(points[n], points[n - 1]), n / (1 + k))];
        return [start, end].map((stated, u) => mismatch(stated.flat(), curveDerivatives(c, u, 1).flat()));
      }),
  },
};

export const geometricWeights: Claim = {
  id: "liang-geometric-weights",
  title: t`An RB curve is a rational Bézier curve`,
  place: t`§6.2, Eqs. (9) and (15)`,
  figure: "rb-curves-weights",
  note: t`The paper builds the RB curve from its basis functions, and then observes that it is the rational Bézier curve with the weights $(1+k)^i$. The two agree at every $u$, and this chapter takes the second as its definition.`,
  method: t`The largest gap between the sum of RB functions and the rational Bézier curve, on 100 seeded curves of degrees 1 to 6.`,
  stated: {
    tex: [String.raw`\sum_i R_{i,n}\, d_i = \frac{\sum_i B_{i,n} w_i d_i}{\sum_i B_{i,n} w_i}`, "w_i = (1+k)^i"],
    residual: () =>
      worstOf((random) => {
        const {n, points, k, u} = randomRbCurve(random);
        // Summed here, since `rbPoint` divides by the total and would hide a wrong denominator.
        const sum = rbBasis(n, k, u)
          .map((value, i) => scale(points[i], value))
          .reduce(add);
        return mismatch(sum, curvePoint(bezier(points, rbWeights({points, k})), u));
      }),
  },
};

/** The worst of some gap between an RB curve's point and the curve of k = 0, over curves with and without weights. */
function worstGap(gap: (point: Vec, original: Curve, t: number) => number): number {
  return worstOf((random) => {
    const {n, points, k, u} = randomRbCurve(random);
    return [undefined, randomWeights(random, n + 1)].map((weights) =>
      gap(rbPoint({points, weights, k}, u), bezier(points, weights), mobius(k, u)),
    );
  });
}

/** A change of shape smaller than this fraction of the curve's size would be invisible. */
const VISIBLE = 1e-6;

export const kShape: Claim = {
  id: "liang-k-shape",
  title: t`The idea that k changes the shape`,
  place: t`§6.2 and §7, case (3)`,
  figure: "rb-curves-proof",
  note: t`Liang’s paper offers $k$ as a simple way to adjust a curve’s shape. But $P(u) = \\bar P(f(u))$, which is the paper’s own Eq. (8), shows that $k$ only slides points along one fixed curve, with or without further weights.`,
  method: t`On 200 seeded curves, half of them weighted. Stated: the fraction by which the farthest point falls short of leaving the curve of $k = 0$ by a millionth of its size. Derived: the largest gap between the two sides.`,
  stated: {
    tex: t`\\text{changing } k \\text{ changes the } \\diff{\\text{shape}}`,
    residual: () =>
      Math.max(0, 1 - worstGap((point, c) => nearestPoint(c, point).distance / extent(c.points)) / VISIBLE),
  },
  instead: {
    tex: [
      t`\\text{changing } k \\text{ changes the } \\diff{\\text{speed}}`,
      String.raw`P(u) = \bar P\!\left(\frac{(1+k)u}{1+ku}\right)`,
    ],
    residual: () => worstGap((point, c, t) => mismatch(point, curvePoint(c, t))),
  },
};
