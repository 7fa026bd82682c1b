import type {Curve} from "../../geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../geometry/curve-evaluate.js";
import {lift, project} from "../../geometry/homogeneous.js";
import {bezierPieces} from "../../geometry/refine.js";
import {add, distance, distanceToSegment, dot, extent, lerp, scale, subtract, type Vec} from "../../geometry/vector.js";
import {
  joint,
  movedSegments,
  scaleWeightsFrom,
  shapeInvariants,
  uniformCubic,
} from "../../geometry/weights/uniform-cubic.js";
import {rationalBasis, weightLine, withWeight} from "../../geometry/weights/weight-line.js";
import {t} from "../../i18n/t.js";
import {type Claim, mismatch, type Random, randomPoints, randomWeights, type Statement, worstOf} from "../claim.js";

const tex = String.raw;

/** Six times the matrix of Eq. (1), by columns: the coefficients of u³, u², u and 1 for each control point. */
const COLUMNS = [
  [-1, 3, -3, 1],
  [3, -6, 0, 4],
  [-3, 3, 3, 1],
  [1, 0, 0, 0],
];

function randomCubic(random: Random, count: number): Curve {
  return uniformCubic({points: randomPoints(random, count), weights: randomWeights(random, count)});
}

/** The worst residual over random curves, each with one of its control points and a parameter that it acts on. */
function worstOverCubics(residual: (c: Curve, i: number, u: number, random: Random) => number[]): number {
  return worstOf((random) => residual(randomCubic(random, 7), 3, random(0.3, 3.7), random));
}

/** The rational basis function Rᵢ(u) at weight 1, and at the weight that the curve has. */
function alphaAndBeta(c: Curve, i: number, u: number): number[] {
  return [withWeight(c, i, 1), c].map((version) => rationalBasis(version, u)[i]);
}

/** Compares the weight with the two ratios of lengths, combined as a statement says. */
function crossRatioResidual(combine: (first: number, second: number) => number): number {
  return worstOverCubics((c, i, u) => {
    const {d, m, n, p} = weightLine(c, i, u);
    const [alpha, beta] = alphaAndBeta(c, i, u);
    return [
      mismatch(combine(distance(d, n) / distance(n, m), distance(d, p) / distance(p, m)), c.weights[i]),
      mismatch(combine((1 - alpha) / alpha, (1 - beta) / beta), c.weights[i]),
    ];
  });
}

function endsResidual(random: Random): number[] {
  const c = randomCubic(random, 4);
  const average = (counts: readonly number[]): Vec =>
    project(c.points.map((point, i) => lift(point, counts[i] * c.weights[i])).reduce(add));
  const u = random();
  const matrixForm = average(COLUMNS.map((column) => dot(column, [u ** 3, u ** 2, u, 1])));
  const ends = [
    {whole: [1, 4, 1, 0], ahead: [0, 2, 1, 0]},
    {whole: [0, 1, 4, 1], ahead: [0, 0, 2, 1]},
  ].flatMap(({whole, ahead}, j) => {
    const [point, derivative] = curveDerivatives(c, j, 1);
    const factor = (6 * dot(ahead, c.weights)) / dot(whole, c.weights);
    const tangent = scale(subtract(average(ahead), average(whole)), factor);
    return [mismatch(average(whole), point), mismatch(tangent, derivative), mismatch(joint(c, j).point, point)];
  });
  return [mismatch(matrixForm, curvePoint(c, u)), ...ends];
}

/** A formula for C₁ or C₂ in the B-spline's weights, against that of the Bézier form which knot insertion gives. */
function invariant(index: 1 | 2, formulaTex: string, formula: (weights: readonly number[]) => number): Statement {
  return {
    tex: `C_${index} = ${formulaTex}`,
    residual: () =>
      worstOf((random) => {
        const c = randomCubic(random, 4);
        return mismatch(formula(c.weights), shapeInvariants(bezierPieces(c)[0].weights)[index - 1]);
      }),
  };
}

/** C₁, with this multiple of w₁ in its denominator. */
function firstInvariant(multiple: 1 | 2): Statement {
  return invariant(
    1,
    tex`\frac{(w_0 + 4w_1 + w_2)(w_1 + 2w_2)}{2(\diff{${multiple === 1 ? "" : multiple}w_1} + w_2)^2}`,
    ([w0, w1, w2]) => ((w0 + 4 * w1 + w2) * (w1 + 2 * w2)) / (2 * (multiple * w1 + w2) ** 2),
  );
}

/** C₂, with this multiple of w₂ in the second factor of its numerator. */
function secondInvariant(multiple: 1 | 2): Statement {
  return invariant(
    2,
    tex`\frac{(w_1 + 4w_2 + w_3)(2w_1 + \diff{${multiple === 1 ? "" : multiple}w_2})}{2(w_1 + 2w_2)^2}`,
    ([, w1, w2, w3]) => ((w1 + 4 * w2 + w3) * (2 * w1 + multiple * w2)) / (2 * (w1 + 2 * w2) ** 2),
  );
}

function segmentsResidual(random: Random): number[] {
  const c = randomCubic(random, 11);
  const one = scaleWeightsFrom(c.weights, 5, random(1.5, 4));
  const two = scaleWeightsFrom(one, 6, random(0.2, 0.6));
  const counts = [one, two].map((weights) => movedSegments(c, {...c, weights}).length);
  return [Math.abs(counts[0] - 3), Math.abs(counts[1] - 4)];
}

export const claims: readonly Claim[] = [
  {
    id: "chen-collinear",
    title: t`A weight moves each point along a line`,
    place: "§2",
    figure: "chen-1",
    note: t`At a fixed $u$, the curve’s point stays on the line from $m$ to $d_i$ whatever the weight $w_i$, as the paper says.`,
    method: t`On 100 seeded random cubics, $n$ and $P$ are evaluated on the curve and compared with these blends of $m$ and $d_i$. The residual is the largest relative gap.`,
    stated: {
      tex: [tex`n = (1-\alpha)\,m + \alpha\,d_i`, tex`P = (1-\beta)\,m + \beta\,d_i`],
      residual: () =>
        worstOverCubics((c, i, u) => {
          const {d, m, n, p} = weightLine(c, i, u);
          const [alpha, beta] = alphaAndBeta(c, i, u);
          return [
            mismatch(lerp(m, d, alpha), n),
            mismatch(lerp(m, d, beta), p),
            distanceToSegment(p, m, d) / extent(c.points),
          ];
        }),
    },
  },
  {
    id: "chen-cross-ratio",
    title: t`The weight is a cross-ratio`,
    place: "§2",
    figure: "chen-1",
    note: t`The first ratio is $\\mu / N_i$ and the second is $\\mu / (w_i N_i)$, where $\\mu$ is the total mass of the other control points. Only division cancels $\\mu$ and $N_i$ to leave the weight. The paper’s next sentence speaks of a ratio of two ratios, so division is what the authors meant.`,
    method: t`On 100 seeded random cubics, both ratios are found from measured lengths, and again from $\\alpha$ and $\\beta$. The residual is the largest relative gap from $w_i$.`,
    stated: {
      tex: tex`\frac{1-\alpha}{\alpha} \mathbin{\diff{\times}} \frac{1-\beta}{\beta} = w_i`,
      residual: () => crossRatioResidual((first, second) => first * second),
    },
    correction: {
      tex: tex`\frac{1-\alpha}{\alpha} \mathbin{\diff{\div}} \frac{1-\beta}{\beta} = w_i`,
      residual: () => crossRatioResidual((first, second) => first / second),
    },
  },
  {
    id: "chen-end-tangents",
    title: t`A segment’s ends and tangents`,
    place: t`§3, Eqs. (1) and (2)`,
    figure: "chen-2",
    note: t`The matrix form of a segment is right, and so are the formulas for its two end points and its two end derivatives.`,
    method: t`On 100 seeded random segments, the paper’s Eq. (1), the four formulas of its Eq. (2) and the $\\oplus$ construction are compared with the points and derivatives that the B-spline recurrence gives. The residual is the largest relative gap.`,
    stated: {
      tex: [
        tex`P(0) = \frac{w_0d_0 + 4w_1d_1 + w_2d_2}{w_0 + 4w_1 + w_2}`,
        tex`\begin{aligned} P'(0) &= \frac{6(2w_1 + w_2)}{w_0 + 4w_1 + w_2} \\ &\quad \cdot \left(\frac{2w_1d_1 + w_2d_2}{2w_1 + w_2} - P(0)\right) \end{aligned}`,
      ],
      residual: () => worstOf(endsResidual),
    },
  },
  {
    id: "chen-invariants",
    title: t`The two shape invariants`,
    place: "§3",
    figure: "weights-invariants",
    note: t`The paper writes the shape invariants $C_1$ and $C_2$ in terms of the B-spline’s own weights. In our copy, each formula has one wrong coefficient.`,
    method: t`100 seeded random segments are put in Bézier form by knot insertion, and $C_1$ and $C_2$ are taken from the Bézier weights. The residual is the largest relative gap from these formulas.`,
    parts: [
      {
        title: t`The first invariant`,
        note: t`The denominator of $C_1$ comes from the square of the Bézier weight $\\bar w_1 = (2w_1 + w_2)/3$. As a check, equal weights must give $C_1 = 1$, and our copy’s formula gives $9/4$.`,
        stated: firstInvariant(1),
        correction: firstInvariant(2),
      },
      {
        title: t`The second invariant`,
        note: t`The second factor of $C_2$ comes from the same Bézier weight, $\\bar w_1 = (2w_1 + w_2)/3$. Equal weights must give $C_2 = 1$, and our copy’s formula gives $4/3$.`,
        stated: secondInvariant(2),
        correction: secondInvariant(1),
      },
    ],
  },
  {
    id: "chen-three-segments",
    title: t`One weight changes three segments`,
    place: "§4",
    figure: "weights-local",
    note: t`The paper says that changing one weight affects three segments, and that changing two affects four. That is true under its rule that all later weights are scaled by the same factor. A weight that is changed alone moves four segments.`,
    method: t`On 100 seeded random curves of eight segments, one weight and then two are changed under the rule, and the segments that move are counted. The residual is the largest miscount.`,
    stated: {
      tex: [
        t`w_i \\to \\lambda w_i \\text{ for all } i \\ge j\\text{:}`,
        tex`\text{${t`three segments change;`}}`,
        tex`\text{${t`with a second weight, four`}}`,
      ],
      residual: () => worstOf(segmentsResidual),
    },
  },
  {
    id: "chen-push-pull",
    title: t`A larger weight pulls the curve`,
    place: "§4",
    figure: "chen-4",
    note: t`Raising $w_i$ brings every point that it acts on nearer to $d_i$, as the paper says. It also lowers the rational basis function of every other control point there.`,
    method: t`On 100 seeded random cubics, one weight is raised. The residual is the largest growth in the distance to its control point, against the curve’s size, or in another point’s rational basis function.`,
    stated: {
      tex: t`w_i \\text{ rises} \\implies |P - d_i| \\text{ falls}`,
      residual: () =>
        worstOverCubics((c, i, u, random) => {
          const raised = withWeight(c, i, c.weights[i] * random(1.1, 5));
          const [before, after] = [c, raised].map((version) => distance(curvePoint(version, u), c.points[i]));
          const growth = subtract(rationalBasis(raised, u), rationalBasis(c, u)).toSpliced(i, 1);
          return [(after - before) / extent(c.points), ...growth].map((excess) => Math.max(0, excess));
        }),
    },
  },
];
