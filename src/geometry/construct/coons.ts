import {t} from "../../i18n/t.js";
import {type Curve, curveDomain} from "../curve.js";
import {curvePoint} from "../curve-evaluate.js";
import {ShapeError} from "../error.js";
import {metadataOf} from "../metadata.js";
import {reverseCurve} from "../refine.js";
import {type Surface, surface} from "../surface.js";
import {add, distance, extent, lerp, subtract, type Vec} from "../vector.js";
import {checkCurves, withCommonWeights} from "./compatible-curves.js";

/** Ends this close, against the size of the boundary, meet. It allows for coordinates saved to ten digits. */
const CORNER_GAP = 1e-9;

const endPoint = (c: Curve, end: 0 | 1): Vec => curvePoint(c, curveDomain(c)[end]);

/** Every way to follow a chain with the remaining curves, each run forwards or backwards. */
function chains(chain: readonly Curve[], remaining: readonly Curve[]): (readonly Curve[])[] {
  if (remaining.length === 0) return [chain];
  return remaining.flatMap((c, i) =>
    [c, reverseCurve(c)].flatMap((next) => chains([...chain, next], remaining.toSpliced(i, 1))),
  );
}

/** The curves head to tail, beginning with the first as it is. */
function closedLoop(edges: readonly Curve[]): readonly Curve[] {
  const allowed = CORNER_GAP * extent(edges.flatMap(({points}) => points));
  const candidates = chains(edges.slice(0, 1), edges.slice(1)).map((loop) => {
    const gaps = loop.map((c, i) => distance(endPoint(c, 1), endPoint(loop[(i + 1) % 4], 0)));
    return {loop, gaps, widest: Math.max(...gaps)};
  });
  const closed = candidates.find(({widest}) => widest <= allowed);
  if (closed) return closed.loop;
  const {loop, gaps, widest} = candidates.reduce((best, other) => (other.widest < best.widest ? other : best));
  const corner = endPoint(loop[gaps.indexOf(widest)], 1).map((x) => Number(x.toPrecision(6)));
  throw new ShapeError(
    t`the four edges must meet end to end, but leave a gap of ${Number(widest.toPrecision(3))} at (${corner.join(", ")})`,
    {code: "not-closed"},
  );
}

/** The Greville abscissae: the coefficients with which a curve's B-splines add up to its parameter. */
function greville({degree, points, knots}: Curve): number[] {
  return points.map((_, i) => knots.slice(i + 1, i + degree + 1).reduce((a, b) => a + b) / degree);
}

/**
 * The bilinearly blended Coons patch on [0, 1]² inside four curves that meet end to end, in any order and direction
 * (Coons 1967; Piegl and Tiller, chapter 10). The first is the edge v = 0. All four are met exactly, whatever their degrees,
 * knots and weights. Rational edges lend their denominator to the blend, and opposite ones with unlike weights double the degree.
 */
export function coonsSurface(edges: readonly Curve[]): Surface {
  const given = checkCurves(edges, "edges");
  if (given.length !== 4)
    throw new ShapeError(t`a Coons patch needs 4 edges, but got ${given.length}`, {code: "invalid-argument"});
  const loop = closedLoop(given);
  const [front, back] = withCommonWeights(loop[0], reverseCurve(loop[2]));
  const [left, right] = withCommonWeights(reverseCurve(loop[3]), loop[1]);
  const vs = greville(left);
  const points = greville(front).map((u, i) => {
    const [frontChord, backChord] = [front, back].map((c) => lerp(c.points[0], c.points[c.points.length - 1], u));
    return vs.map((v, j) => {
      const ruled = add(lerp(front.points[i], back.points[i], v), lerp(left.points[j], right.points[j], u));
      return subtract(ruled, lerp(frontChord, backChord, v));
    });
  });
  return surface({
    ...metadataOf(front),
    degree: [front.degree, left.degree],
    points,
    weights: front.weights.map((a) => left.weights.map((b) => a * b)),
    knots: [front.knots, left.knots],
  });
}
