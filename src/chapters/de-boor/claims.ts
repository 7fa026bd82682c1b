import {bsplineBasis, spanBasis} from "../../geometry/basis.js";
import {peaks} from "../../geometry/blend/local-maxima.js";
import {type Curve, curve} from "../../geometry/curve.js";
import {curvePoint} from "../../geometry/curve-evaluate.js";
import {deBoor} from "../../geometry/de-boor.js";
import {moveVertex} from "../../geometry/design/edit-control-points.js";
import {support} from "../../geometry/design/pull-point.js";
import {twoStages} from "../../geometry/design/two-stage-evaluation.js";
import {curveKnots, KNOT_TYPES, type KnotType, netKnots} from "../../geometry/knot-types.js";
import {spanIndices} from "../../geometry/knots.js";
import {type Surface, surface} from "../../geometry/surface.js";
import {surfacePoint} from "../../geometry/surface-evaluate.js";
import {add, addScaled, norm, scale, subtract, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Claim, mismatch, type Random, randomPoints, worstOf} from "../claim.js";

const index = (random: Random, count: number): number => Math.floor(random(0, count));

/** A degree, a type, and a number of points that every type accepts. */
function randomKind(random: Random): {degree: number; type: KnotType; count: number} {
  const degree = 1 + index(random, 4);
  return {degree, type: KNOT_TYPES[index(random, KNOT_TYPES.length)], count: degree * (2 + index(random, 2)) + 1};
}

function randomCurve(random: Random): Curve {
  const {degree, type, count} = randomKind(random);
  const points = randomPoints(random, count);
  return curve({degree, points, knots: curveKnots(type, degree, points)});
}

function randomSurface(random: Random): Surface {
  const kinds = [randomKind(random), randomKind(random)];
  const points = Array.from({length: kinds[0].count}, () => randomPoints(random, kinds[1].count, 3));
  const knots = kinds.map(({type, degree}, d) => netKnots(type, degree, points, d));
  return surface({degree: kinds.map(({degree}) => degree), points, knots});
}

/**
 * For the span i on which the recursion works: how far u lies outside uᵢ ≤ u ≤ uᵢ₊ₛ, for s = `endOffset`,
 * and how far the sum at each level is from the curve's point.
 */
function recursionResidual(endOffset: number): number {
  return worstOf((random) => {
    const c = randomCurve(random);
    const u = random();
    const {span, levels} = deBoor(c, u);
    const outside = Math.max(0, c.knots[span] - u, u - c.knots[span + endOffset]);
    const sums = levels.map(({points}, r) => {
      const basis = spanBasis(c.degree - r, c.knots, span, u);
      return points.reduce<Vec>((sum, d, j) => addScaled(sum, d, basis[j]), [0, 0]);
    });
    return [outside, ...sums.map((sum) => mismatch(sum, curvePoint(c, u)))];
  });
}

/** A rule for the parameter at which moving control point i changes the shape most. */
type PeakRule = (degree: number, knots: readonly number[], i: number) => number;

/** A basis function rises and then falls, so bisection on the sign of its slope finds its peak. */
const basisPeak: PeakRule = (degree, knots, i) => {
  let [low, high] = support(degree, knots, i);
  while (high - low > Number.EPSILON) {
    const middle = (low + high) / 2;
    if (bsplineBasis(degree, knots, middle, 1)[i] > 0) low = middle;
    else high = middle;
  }
  return low;
};

/** The knots of the domain, where a maximum may be a corner, and the middle of each span. */
function searchStarts(degree: number, knots: readonly number[]): number[] {
  return [...spanIndices(degree, knots).flatMap((i) => [knots[i], (knots[i] + knots[i + 1]) / 2]), 1];
}

/** A smooth maximum placed to the square root of rounding has its height right to rounding. */
const PEAK_PRECISION = Math.sqrt(Number.EPSILON);
const highest = (f: (x: number) => number, starts: readonly number[]) => peaks(f, starts, PEAK_PRECISION)[0];

/** Moves a control point, searches the whole curve for the greatest change, and compares it with the rule's place and the formula's size. */
function curvePeakResiduals(random: Random, rule: PeakRule): number[] {
  const c = randomCurve(random);
  const i = index(random, c.points.length);
  const [delta] = randomPoints(random, 1);
  const moved = {...c, points: c.points.with(i, add(c.points[i], delta))};
  const change = (u: number): Vec => subtract(curvePoint(moved, u), curvePoint(c, u));
  const found = highest((u) => norm(change(u)), searchStarts(c.degree, c.knots));
  const predicted = rule(c.degree, c.knots, i);
  return [
    mismatch(norm(change(predicted)), found.value),
    ...[predicted, random()].map((u) => mismatch(change(u), scale(delta, bsplineBasis(c.degree, c.knots, u)[i]))),
  ];
}

/** The same on a surface. The search takes the best point of a grid, and climbs from it along u and then along v. */
function surfacePeakResiduals(random: Random, rule: PeakRule): number[] {
  const s = randomSurface(random);
  const place = [s.points, s.points[0]].map(({length}) => index(random, length));
  const [delta] = randomPoints(random, 1, 3);
  const moved = moveVertex(s, place, add(s.points[place[0]][place[1]], delta));
  const change = ([u, v]: Vec): Vec => subtract(surfacePoint(moved, u, v), surfacePoint(s, u, v));
  const [us, vs] = s.knots.map((knots, d) => searchStarts(s.degree[d], knots));
  const grid = us.flatMap((u) => vs.map((v) => ({v, size: norm(change([u, v]))})));
  const best = grid.reduce((a, b) => (b.size > a.size ? b : a));
  const alongU = highest((u) => norm(change([u, best.v])), us);
  const found = highest((v) => norm(change([alongU.at, v])), vs);
  const predicted = place.map((i, d) => rule(s.degree[d], s.knots[d], i));
  const basisProduct = (at: Vec): number =>
    place.reduce((product, i, d) => product * bsplineBasis(s.degree[d], s.knots[d], at[d])[i], 1);
  return [
    mismatch(norm(change(predicted)), found.value),
    ...[predicted, [random(), random()]].map((at) => mismatch(change(at), scale(delta, basisProduct(at)))),
  ];
}

/** How far a rule is from naming the place of the greatest change: on curves, and on surfaces. */
export function peakResiduals(rule: PeakRule): number[] {
  return [curvePeakResiduals, surfacePeakResiduals].map((trial) => worstOf((random) => trial(random, rule)));
}

const LEVELS = "P(u) = \\sum_{j=i-k+r}^{i} N_{j,k-r}(u)\\, d_j^{(r)} = d_i^{(k)}";

export const claims: readonly Claim[] = [
  {
    id: "zhao-de-boor",
    title: t`De Boor’s recursion`,
    place: "§1.2",
    figure: "de-boor-steps",
    note: t`The recursion is right at every level, but our copy ends the span at $u_{i-1}$, the knot before its start. Knots never decrease, so no $u$ between two knots could lie in such a span. It must end at the next knot, $u_{i+1}$.`,
    method: t`On 100 random curves of the five types and degrees 1 to 4: how far $u$ lies outside the stated span, as a fraction of the domain, and how far the sum at each level is from the curve’s point.`,
    stated: {tex: [LEVELS, "u_i \\le u \\le u_{\\diff{i-1}}"], residual: () => recursionResidual(-1)},
    correction: {tex: [LEVELS, "u_i \\le u \\le u_{\\diff{i+1}}"], residual: () => recursionResidual(1)},
  },
  {
    id: "zhao-order",
    title: t`Either direction may go first`,
    place: "§2.3",
    figure: "de-boor-two-stage",
    note: t`Running de Boor’s algorithm along $v$ and then along $u$ adds up the same terms as running it along $u$ and then along $v$. So both orders reach the same point of the surface.`,
    method: t`On 100 random surfaces with a degree and a type for each direction, both orders against the double sum.`,
    stated: {
      tex: ["\\sum_i N_{i,k}(u) \\sum_j N_{j,l}(v)\\, d_{i,j}", "= \\sum_j N_{j,l}(v) \\sum_i N_{i,k}(u)\\, d_{i,j}"],
      residual: () =>
        worstOf((random) => {
          const [s, u, v] = [randomSurface(random), random(), random()];
          return (["u", "v"] as const).map((first) => mismatch(twoStages(s, u, v, first).point, surfacePoint(s, u, v)));
        }),
    },
  },
  {
    id: "zhao-local",
    title: t`The shape changes most near the control point that moved`,
    place: t`§1.4 and §2.5`,
    figure: "zhao-5",
    note: t`The paper observes this in its pictures. To be exact, with the knots kept, the shape moves by $\\Delta$ times the control point’s basis function. So it moves most at the parameter $u^*$ where that function peaks, and not at all outside its support.`,
    method: t`On 100 random curves and 100 random surfaces, one control point is moved and the whole domain is searched for the greatest change. That is compared with the change where the basis function’s slope changes sign. The formulas are checked there and at a random parameter.`,
    stated: {
      tex: [
        "\\Delta P(u) = N_{i,k}(u)\\, \\Delta",
        "\\max_u |\\Delta P(u)| = |\\Delta P(u^*)|",
        "\\Delta S(u,v) = N_{i,k}(u)\\, N_{j,l}(v)\\, \\Delta",
        "\\max_{u,v} |\\Delta S(u,v)| = |\\Delta S(u^*, v^*)|",
      ],
      residual: () => Math.max(...peakResiduals(basisPeak)),
    },
  },
];
