import {axisPath, splineVertices} from "../../geometry/blend/axis.js";
import type {Path} from "../../geometry/blend/path-derivatives.js";
import {curve} from "../../geometry/curve.js";
import {curveDerivatives} from "../../geometry/curve-evaluate.js";
import {differingPowers} from "../../geometry/exact/polynomial.js";
import {uniformKnots} from "../../geometry/knots.js";
import {transpose} from "../../geometry/span-bezier.js";
import {dot, linspace, scale, subtract, unit, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Claim, mismatch, type Random, randomPoints, randomWeights, worstOf} from "../claim.js";
import {exactAxis} from "./exact-axis.js";
import {
  AXIS_IN_OUR_COPY,
  EXAMPLE_RADII,
  EXAMPLE_WEIGHTS,
  GENERATRIX_IN_OUR_COPY,
  leastEdgeDistance,
  POINTS,
  pathFromPolynomials,
  WEIGHT_RECIPROCALS,
  wallPoints,
} from "./paper-example.js";

const tex = String.raw;

/** Builds the B-spline on some control points, and measures it against the four end conditions. */
function endConditions(vertices: readonly Vec[], [p0, p1, p2, p3]: readonly Vec[], weights: Vec): number[] {
  const spline = curve({degree: 3, points: vertices, weights, knots: uniformKnots(3, 4)});
  const found = [0, 1].flatMap((t) => curveDerivatives(spline, t, 1));
  return [p0, subtract(p1, p0), p3, subtract(p3, p2)].map((wanted, i) => mismatch(found[i], wanted));
}

/** The four places where our copy of Eq. (1) is wrong, each named by the control point and the term that it spoils. */
type Slip = "V0 P0" | "V1 P2" | "V1 P3" | "V2 P3";

/** Eq. (1) for one coordinate p of the four points, with at most one slip. A point inside a bracket is read as that coordinate. */
function equationOne(p: Vec, [a, b, c, d]: Vec, slip?: Slip): number[] {
  const strayP0 = slip === "V0 P0" ? p[0] : 1;
  const lastWeight = slip === "V1 P2" ? c : d;
  const extraTerm = slip === "V1 P3" ? 5 * d : 0;
  const strayP3 = slip === "V2 P3" ? p[3] : 1;
  const ahead = 2 * a - 16 * b - 10 * c;
  const [start, end] = [a + 4 * b + c, b + 4 * c + d];
  return [
    dot(p, [25 * a + 16 * b - 17 * strayP0 * c, -7 * start, 2 * end, 10 * b + 16 * c - 2 * d]) / (18 * a),
    dot(p, [ahead, -2 * start, b + 4 * c + lastWeight, extraTerm + 5 * b + 8 * c - d]) / (-18 * b),
    dot(p, [a - 8 * b - 5 * c, -start, 2 * end, 10 * b + 16 * strayP3 * c - 2 * d]) / (18 * c),
    dot(p, [ahead, -2 * start, 7 * end, 17 * b - 16 * c - 25 * d]) / (-18 * d),
  ];
}

function equationOneResidual(slip?: Slip): number {
  return worstOf((random) => {
    const [points, weights] = [randomPoints(random, 4, 3), randomWeights(random, 4)];
    const vertices = transpose(transpose(points).map((coordinate) => equationOne(coordinate, weights, slip)));
    return endConditions(vertices, points, weights);
  });
}

/** One term of Eq. (1), as our copy reads and as it should be. */
function termOfEquationOne(slip: Slip, ourCopy: string, corrected: string) {
  return {
    stated: {tex: ourCopy, residual: () => equationOneResidual(slip)},
    correction: {tex: corrected, residual: () => equationOneResidual()},
  };
}

function exampleOne(random: Random): number[] {
  const weights = randomWeights(random, 4);
  const [a, b, c, d] = weights;
  const ourCopy = [
    [54 * a - 36 * b - 72 * c, -75 * a + 147 * c, 30 * b + 48 * c - 6 * d].map((x) => x / (18 * a)),
    [(4 * b + 2 * c) / b, -(-6 * a + 72 * b + 78 * c) / (18 * b), -(15 * b + 24 * c - 3 * d) / (18 * b)],
    [-(2 * b + c) / c, (-3 * a + 72 * b + 111 * c) / (18 * c), (30 * b + 48 * c - 6 * d) / (18 * c)],
    [(4 * b + 2 * c) / d, (6 * a - 144 * b - 78 * c + 72 * d) / (18 * d), (-51 * b + 48 * c + 75 * d) / (18 * d)],
  ];
  const ours = splineVertices({points: POINTS, weights});
  return [...endConditions(ourCopy, POINTS, weights), ...ourCopy.map((vertex, i) => mismatch(vertex, ours[i] ?? []))];
}

/** A cubic polynomial has a constant third derivative. This is how much the axis's changes. */
function awayFromPolynomial(points: readonly Vec[], weights: Vec): number {
  const axis = axisPath({points, weights});
  return Math.max(...linspace(0, 1, 8).map((t) => mismatch(axis(t)[3], axis(0)[3])));
}

/** The most that the least distance to P₁P₂ ever grows as the weight falls. */
function closerResidual(): number {
  const falling = [WEIGHT_RECIPROCALS.map((n) => 1 / n), linspace(0, -3, 61).map((power) => 10 ** power)];
  const rises = falling.flatMap((omegas) => {
    const distances = omegas.map((omega) => leastEdgeDistance(POINTS, omega));
    return distances.slice(1).map((least, i) => least / distances[i] - 1);
  });
  return Math.max(0, ...rises);
}

/** How far a curve's end tangents are from the pipes' directions. */
function tangency(path: Path): number {
  return Math.max(...[0, 1].map((t) => mismatch(unit(path(t)[1]), unit(subtract(POINTS[2 * t + 1], POINTS[2 * t])))));
}

/** The count of coefficients that differ from the exact ones for a polygon. */
function wrongCoefficients(polynomials: readonly Vec[], points: readonly Vec[]): number {
  return exactAxis(points, EXAMPLE_WEIGHTS).flatMap((exact, k) => differingPowers(exact, polynomials[k])).length;
}

const CORRECTED_GENERATRIX = [[110, -294, 258, -74], [-165, 606, -681, 350], ...GENERATRIX_IN_OUR_COPY.slice(2)];

/** One coordinate of Example 3's second curve, 0 for x or 1 for y, with the other two already right. */
function coordinateOfGeneratrix(k: number, ourCopy: string, corrected: string) {
  const withOneSlip = CORRECTED_GENERATRIX.with(k, GENERATRIX_IN_OUR_COPY[k]);
  return {
    stated: {tex: ourCopy, residual: () => tangency(pathFromPolynomials(withOneSlip))},
    correction: {
      tex: corrected,
      residual: () =>
        tangency(pathFromPolynomials(CORRECTED_GENERATRIX)) +
        wrongCoefficients(CORRECTED_GENERATRIX, wallPoints(EXAMPLE_RADII)),
    },
  };
}

export const claims: readonly Claim[] = [
  {
    id: "bai-control-points",
    title: t`The control points that meet the end conditions`,
    place: t`§2, Eq. (1)`,
    figure: "pipe-blending-vertices",
    note: t`Eq. (1) gives each control point $V_j$ as a sum of four terms, one for each of $P_0, \\dots, P_3$. Four of those sixteen terms are wrong in our copy. With them mended, the curve starts and ends as it should.`,
    method: t`For 100 seeded random sets of points and weights, the B-spline on the equation’s control points is measured against the four end conditions. Each wrong term is tried alone, with the other three mended.`,
    parts: [
      {
        title: t`The first term of V₀`,
        note: t`The bracket multiplies the point $P_0$, so it must be a number made from the weights alone. Our copy has a second $P_0$ inside it.`,
        ...termOfEquationOne(
          "V0 P0",
          tex`(25\omega_0 + 16\omega_1 - 17\diff{P_0}\omega_2) P_0`,
          tex`(25\omega_0 + 16\omega_1 - 17\omega_2) P_0`,
        ),
      },
      {
        title: t`The third term of V₁`,
        note: t`This bracket is six times the curve’s denominator at $t = 1$, which takes the weights $\\omega_1$, $\\omega_2$ and $\\omega_3$ in the proportions 1, 4, 1. Our copy repeats $\\omega_2$ in place of $\\omega_3$.`,
        ...termOfEquationOne(
          "V1 P2",
          tex`(\omega_1 + 4\omega_2 + \diff{\omega_2}) P_2`,
          tex`(\omega_1 + 4\omega_2 + \diff{\omega_3}) P_2`,
        ),
      },
      {
        title: t`The last term of V₁`,
        note: t`Our copy has an extra $5\\omega_3$. With it, the multiples of $P_0, \\dots, P_3$ that make up $V_1$ do not add up to 1, so the curve’s shape would depend on where the origin is.`,
        ...termOfEquationOne(
          "V1 P3",
          tex`(\diff{5\omega_3 + {}} 5\omega_1 + 8\omega_2 - \omega_3) P_3`,
          tex`(5\omega_1 + 8\omega_2 - \omega_3) P_3`,
        ),
      },
      {
        title: t`The last term of V₂`,
        note: t`The bracket multiplies the point $P_3$, so it must be a number made from the weights alone. Our copy has a second $P_3$ inside it.`,
        ...termOfEquationOne(
          "V2 P3",
          tex`(10\omega_1 + 16\diff{P_3}\omega_2 - 2\omega_3) P_3`,
          tex`(10\omega_1 + 16\omega_2 - 2\omega_3) P_3`,
        ),
      },
    ],
  },
  {
    id: "bai-example-1",
    title: t`The control points of the example`,
    place: t`§2, Example 1`,
    figure: "pipe-blending-vertices",
    note: t`The example gives the three coordinates of each of the four control points as formulas in the weights. All twelve are right, which shows that the author worked from a correct Eq. (1).`,
    method: t`For 100 seeded random sets of weights, the twelve coordinates in our copy are measured against the end conditions, and against the library’s control points.`,
    stated: {
      tex: [tex`x_0 = \frac{54\omega_0 - 36\omega_1 - 72\omega_2}{18\omega_0},`, tex`\text{${t`and eleven more`}}`],
      residual: () => worstOf(exampleOne),
    },
  },
  {
    id: "bai-equal-weights",
    title: t`When the curve is a polynomial`,
    place: t`§2, property (1)`,
    figure: "pipe-blending-poles",
    note: t`The paper gives two conditions on the weights, and says that either makes the rational curve an ordinary polynomial one. Neither is enough. The weights cancel when they are equal, sign included.`,
    method: t`A cubic polynomial has a constant third derivative, so the residual is the change in the third derivative along the curve. Each condition meets its counterexample, and each true statement meets 100 seeded random cases.`,
    parts: [
      {
        title: t`Weights of equal size`,
        note: t`The weights $(1, -1, 1, 1)$ are equal in size, but their denominator passes through zero and the curve runs off to infinity, which no polynomial does. Weights that are truly equal cancel, however small they are.`,
        stated: {
          tex: [tex`\diff{|\omega_0| = \dots = |\omega_3| \ge 1}`, t`\\Rightarrow r \\text{ is a polynomial}`],
          residual: () => awayFromPolynomial(POINTS, [1, -1, 1, 1]),
        },
        instead: {
          tex: [tex`\diff{\omega_0 = \dots = \omega_3 \ne 0}`, t`\\Rightarrow r \\text{ is a polynomial}`],
          residual: () =>
            worstOf((random) => awayFromPolynomial(randomPoints(random, 4, 3), Array(4).fill(random(-5, 5)))),
        },
      },
      {
        title: t`Weights that are all negative`,
        note: t`Changing the sign of every weight changes the sign of both numerator and denominator, and leaves the curve as it was. So $(-1, -2, -2, -1)$ gives the same curve as $(1, 2, 2, 1)$, which is not a polynomial.`,
        stated: {
          tex: [tex`\omega_0, \dots, \omega_3 < 0`, t`\\Rightarrow r \\text{ is } \\diff{\\text{a polynomial}}`],
          residual: () => awayFromPolynomial(POINTS, [-1, -2, -2, -1]),
        },
        instead: {
          tex: [
            tex`\omega_0, \dots, \omega_3 < 0`,
            t`\\Rightarrow r \\text{ is } \\diff{\\text{the curve for } |\\omega_j|}`,
          ],
          residual: () =>
            worstOf((random) => {
              const [points, weights, t] = [randomPoints(random, 4, 3), randomWeights(random, 4), random()];
              const [negative, positive] = [-1, 1].map(
                (sign) => axisPath({points, weights: scale(weights, sign)})(t)[0],
              );
              return mismatch(negative, positive);
            }),
        },
      },
    ],
  },
  {
    id: "bai-closer",
    title: t`Smaller weights draw the axis towards the middle leg`,
    place: t`§2, property (2) and Figure 1`,
    figure: "bai-1",
    note: t`The paper says that the smaller the two inner weights are, the nearer the axis comes to the leg from $P_1$ to $P_2$. For its four points this is so: the least distance from the axis to that line falls every time the weights do.`,
    method: t`The residual is the largest rise in that distance as $\\omega$ falls, over the paper’s five values and over 61 values from 1 to 0.001.`,
    stated: {
      tex: [t`\\omega_1 = \\omega_2 = \\omega \\text{ smaller}`, t`\\Rightarrow r \\text{ nearer to the middle leg}`],
      residual: closerResidual,
    },
  },
  {
    id: "bai-example-2",
    title: t`The axis multiplied out`,
    place: t`§3, Example 2`,
    figure: "bai-2",
    note: t`At $t = 1$ the axis must reach the second pipe, where $y = 4$. With the coefficient 666 it ends at $y = 280/55$, which is about 5.09. With 606 it ends at $220/55 = 4$. The formulas for $x$ and $z$ are right.`,
    method: t`The residual counts the coefficients, in all three coordinates, that differ from those found in exact arithmetic.`,
    stated: {
      tex: tex`y = \frac{424t^3 - 645t^2 + \diff{666}t - 165}{147t^2 - 147t + 55}`,
      residual: () => wrongCoefficients(AXIS_IN_OUR_COPY, POINTS),
    },
    correction: {
      tex: tex`y = \frac{424t^3 - 645t^2 + \diff{606}t - 165}{147t^2 - 147t + 55}`,
      residual: () => wrongCoefficients(AXIS_IN_OUR_COPY.with(1, [-165, 606, -645, 424]), POINTS),
    },
  },
  {
    id: "bai-example-3",
    title: t`The second curve, for unequal radii`,
    place: t`§3, Example 3`,
    figure: "bai-3",
    note: t`The second curve must leave the wall of the first pipe, and meet the wall of the second, in the direction of each pipe. The curve in our copy does neither. The paper gives no radii, but radii 1 and 2 give a curve that differs from it by just one term at each end, so that is probably the curve that was meant.`,
    method: t`The residual is the gap between the curve’s unit end tangents and the pipes’ directions, with one coordinate at a time as our copy reads. The correction must also match the exact curve for radii 1 and 2.`,
    parts: [
      {
        title: t`The x coordinate`,
        note: t`The first pipe runs along $y$, so $x$ must start with zero slope. The numerator in our copy is too large by $24(1 - t)^3$, which moves the start off the pipe’s wall and tilts it.`,
        ...coordinateOfGeneratrix(
          0,
          tex`x = \frac{\diff{-98t^3 + 330t^2 - 366t + 134}}{147t^2 - 147t + 55}`,
          tex`x = \frac{\diff{-74t^3 + 258t^2 - 294t + 110}}{147t^2 - 147t + 55}`,
        ),
      },
      {
        title: t`The y coordinate`,
        note: t`The second pipe runs along $z$, so $y$ must end with zero slope. The numerator in our copy is too large by $10t^3$, which moves the end off the pipe’s wall and tilts it.`,
        ...coordinateOfGeneratrix(
          1,
          tex`y = \frac{\diff{360}t^3 - 681t^2 + 606t - 165}{147t^2 - 147t + 55}`,
          tex`y = \frac{\diff{350}t^3 - 681t^2 + 606t - 165}{147t^2 - 147t + 55}`,
        ),
      },
    ],
  },
];
