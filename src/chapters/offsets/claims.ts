import {bezier, type Curve} from "../../geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../geometry/curve-evaluate.js";
import {deCasteljau} from "../../geometry/de-casteljau.js";
import {nearestPoint} from "../../geometry/nearest.js";
import {construct, offsetPoint} from "../../geometry/offset/pointwise.js";
import {addScaled, dot, norm, scale, subtract, unit, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Claim, mismatch, type Random, randomPoints, randomWeights, worstOf} from "../claim.js";
import {convexHull, outsideHull} from "./convex-hull.js";

const tex = String.raw;

/** The worst residual over random rational Bézier curves of degree 2 to 7, each at a random parameter. */
function overCurves(residual: (c: Curve, u: number, random: Random) => number | number[]): number {
  return worstOf((random) => {
    const count = Math.floor(random(3, 9));
    return residual(bezier(randomPoints(random, count), randomWeights(random, count)), random(), random);
  });
}

/** Runs the recursion with the weight `shift` places along under its second term. A row's last point has only its own. */
function recursionResidual(shift: number): number {
  return overCurves((c, u) => {
    let {points, weights} = c;
    while (points.length > 1) {
      const [d, w] = [points, weights];
      const next = w.slice(1).map((weight, i) => (1 - u) * w[i] + u * weight);
      points = next.map((weight, i) =>
        addScaled(scale(d[i], ((1 - u) * w[i]) / weight), d[i + 1], (u * w[i + 1]) / (next[i + shift] ?? weight)),
      );
      weights = next;
    }
    return mismatch(points[0], curvePoint(c, u));
  });
}

/** Compares a matrix times the last leg's direction with the normal of §1.2. */
function normalResidual(matrix: readonly Vec[]): number {
  return overCurves((c, u) => {
    const {leg} = construct(c, u);
    const [dx, dy] = curveDerivatives(c, u, 1)[1];
    const turned = matrix.map((row) => dot(row, unit(subtract(leg[1], leg[0]))));
    return mismatch(turned, scale([-dy, dx], 1 / Math.hypot(dx, dy)));
  });
}

/** Evaluates the curve from the points of each level, with that level's weights or with the original ones. */
function levelFormResidual(weightsOf: "level" | "original"): number {
  return overCurves((c, u) =>
    deCasteljau(c, u)
      .slice(1, -1)
      .map(({points, weights}) => {
        const used = weightsOf === "level" ? weights : c.weights.slice(0, points.length);
        return mismatch(curvePoint(bezier(points, used), u), curvePoint(c, u));
      }),
  );
}

/** A random arc of a circle about the origin, anticlockwise, has as its offset the circle of radius R − r. */
function circleResidual(random: Random): number {
  const [radius, start, half] = [random(1, 5), random(0, 2 * Math.PI), random(0.1, 1.4)];
  const points = [radius, radius / Math.cos(half), radius].map((reach, i) => polar(reach, start + i * half));
  const r = random(-3, radius);
  const reached = offsetPoint(construct(bezier(points, [1, Math.cos(half), 1]), random()), r);
  return mismatch(norm(reached), radius - r);
}

/** On the outside of a convex curve nothing is trimmed, so a search of the whole curve must find nothing nearer than r. */
function distanceResidual(random: Random): number {
  const count = Math.floor(random(3, 9));
  // Anticlockwise round less than half an ellipse, which makes the polygon, and so the curve, convex.
  const angles = Array.from({length: count}, (_, i) => (Math.PI * (i + random(0, 0.8))) / count);
  const points = angles.map((angle) => [5 * Math.cos(angle), 3 * Math.sin(angle)]);
  const c = bezier(points, randomWeights(random, count));
  const r = random(0.1, 3);
  return mismatch(nearestPoint(c, offsetPoint(construct(c, random()), -r)).distance, r);
}

function polar(radius: number, angle: number): Vec {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

export const claims: readonly Claim[] = [
  {
    id: "fang-recursion",
    title: t`The rational de Casteljau algorithm`,
    place: "§1.3",
    figure: "offsets-rounds",
    note: t`The paper states Farin’s algorithm in two formulas, and counts its levels with $k$. Each formula has a wrong weight in our copy.`,
    method: t`Each formula is run alone on 100 seeded random curves of degree 2 to 7. Where our copy asks for a weight past the end of a level, it is given $w_i^{(k)}$. The residual is the largest relative gap from the point of the paper’s Eq. (2).`,
    parts: [
      {
        title: t`From one level to the next`,
        note: t`The new point must lie on the leg between the two old ones, so their two coefficients must add up to 1. They do when both are divided by the new point’s own weight, $w_i^{(k)}$. Our copy divides the second by the weight of the next point along.`,
        stated: {
          tex: tex`\begin{aligned} d_i^{(k)} &= (1-u)\frac{w_i^{(k-1)}}{w_i^{(k)}}\, d_i^{(k-1)} \\ &\quad + u\frac{w_{i+1}^{(k-1)}}{\diff{w_{i+1}^{(k)}}}\, d_{i+1}^{(k-1)} \end{aligned}`,
          residual: () => recursionResidual(1),
        },
        correction: {
          tex: tex`\begin{aligned} d_i^{(k)} &= (1-u)\frac{w_i^{(k-1)}}{w_i^{(k)}}\, d_i^{(k-1)} \\ &\quad + u\frac{w_{i+1}^{(k-1)}}{\diff{w_i^{(k)}}}\, d_{i+1}^{(k-1)} \end{aligned}`,
          residual: () => recursionResidual(0),
        },
      },
      {
        title: t`The curve’s point from any level`,
        note: t`The points of level $k$ give the curve’s point only together with the weights of that same level. Our copy pairs them with the original weights.`,
        stated: {
          tex: tex`P(u) = \frac{\sum_i \diff{w_i}\, d_i^{(k)} B_{i,n-k}(u)}{\sum_i \diff{w_i}\, B_{i,n-k}(u)}`,
          residual: () => levelFormResidual("original"),
        },
        correction: {
          tex: tex`P(u) = \frac{\sum_i \diff{w_i^{(k)}} d_i^{(k)} B_{i,n-k}(u)}{\sum_i \diff{w_i^{(k)}} B_{i,n-k}(u)}`,
          residual: () => levelFormResidual("level"),
        },
      },
    ],
  },
  {
    id: "fang-convex-hull",
    title: t`Every level stays in the convex hull`,
    place: "§1.3",
    figure: "offsets-rounds",
    note: t`The paper says that dividing at every level keeps the algorithm’s points inside the convex hull of the control points. That is true for all positive weights, however large. It concerns only the points along the way: in exact arithmetic, dividing once at the end gives the same curve.`,
    method: t`On 100 seeded random curves, with weights from $5^{-6}$ to $5^6$, every point of every level is tested against each edge of the hull. The residual is the farthest that one lies outside, against the hull’s size.`,
    stated: {
      tex: tex`d_i^{(k)} \in \operatorname{hull}(d_0, \dots, d_n)`,
      residual: () =>
        overCurves(({points, weights}, u) => {
          const hull = convexHull(points);
          const levels = deCasteljau({points, weights: weights.map((weight) => weight ** 6)}, u);
          return levels.flatMap((level) => level.points.map((point) => outsideHull(hull, point)));
        }),
    },
  },
  {
    id: "fang-tangent",
    title: t`The last leg is the tangent`,
    place: "§2",
    figure: "offsets-tangent",
    note: t`The paper says that the last leg of the construction points along the tangent, and it does. The reason given is that the curve keeps to one side of the leg, which is not so at an inflection. The chapter proves the result from the derivative instead, and that proof holds everywhere.`,
    method: t`On 100 seeded random curves of degree 2 to 7, the last leg’s direction and the derivative formula are compared with the derivative that the quotient rule gives. The residual is the largest relative gap.`,
    stated: {
      tex: tex`\frac{T}{|T|} = \frac{d_1^{(n-1)} - d_0^{(n-1)}}{\bigl|d_1^{(n-1)} - d_0^{(n-1)}\bigr|}`,
      residual: () =>
        overCurves((c, u) => {
          const {leg, derivative} = construct(c, u);
          const expected = curveDerivatives(c, u, 1)[1];
          return [mismatch(unit(subtract(leg[1], leg[0])), unit(expected)), mismatch(derivative, expected)];
        }),
    },
  },
  {
    id: "fang-normal-sign",
    title: t`Which way the normal points`,
    place: t`§2, Eq. (4)`,
    figure: "fang-1",
    note: t`The paper defines the normal in §1.2 as the tangent turned to the left. The matrix in our copy of Eq. (4) turns it to the right, which would put every offset on the other side of the curve. Either side would do, but the two formulas must agree, and we follow the definition.`,
    method: t`On 100 seeded random curves, each matrix is applied to the last leg’s direction. The residual is the largest distance from the unit normal of §1.2.`,
    stated: {
      tex: tex`N = \begin{bmatrix} 0 & \diff{1} \\ \diff{-1} & 0 \end{bmatrix} \frac{T}{|T|}`,
      residual: () =>
        normalResidual([
          [0, 1],
          [-1, 0],
        ]),
    },
    correction: {
      tex: tex`N = \begin{bmatrix} 0 & \diff{-1} \\ \diff{1} & 0 \end{bmatrix} \frac{T}{|T|}`,
      residual: () =>
        normalResidual([
          [0, -1],
          [1, 0],
        ]),
    },
  },
  {
    id: "fang-exact",
    title: t`The offset is exact`,
    place: t`§2, Eq. (3)`,
    figure: "offsets-cusps",
    note: t`The paper says that its method gives the exact offset. Each point that it gives is indeed exact. But the curve through those points is in general not rational, so a CAD system can only approximate it, and it may have cusps and loops that a cutter must not follow.`,
    method: t`Neither check uses a normal or a derivative. On 100 seeded random circular arcs, the offset point’s distance from the centre is compared with the known answer. On 100 convex rational curves of degree 2 to 7, a search of the whole curve finds its distance from the offset point. The residual is the largest relative gap.`,
    parts: [
      {
        title: t`The offset of a circle`,
        note: t`For an anticlockwise arc of radius $R$ about $O$, the points fall on the circle of radius $R - r$.`,
        stated: {tex: tex`|C_r(u) - O| = R - r`, residual: () => worstOf(circleResidual)},
      },
      {
        title: t`The distance from the whole curve`,
        note: t`On the outside of a convex curve, each point is exactly $|r|$ from the nearest point of the curve.`,
        stated: {tex: tex`\min_t |C_r(u) - C(t)| = |r|`, residual: () => worstOf(distanceResidual)},
      },
    ],
  },
];
