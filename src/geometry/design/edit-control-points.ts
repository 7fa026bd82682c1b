import {t} from "../../i18n/t.js";
import {type Curve, curve, curveDomain} from "../curve.js";
import {ShapeError} from "../error.js";
import {multiplicity, spanIndices} from "../knots.js";
import type {Surface} from "../surface.js";
import {clamp, distance, extent, type Vec} from "../vector.js";

/** Vertices this close, against the size of the net's border, are one vertex stored twice. */
const WELD = 1e-12;

/** The curve with a new control point at `index`. It takes a new knot in the middle of the span that it acts on most. */
export function addControlPoint(c: Curve, index: number, point: Vec): Curve {
  const wanted = index + (c.degree - 1) / 2;
  const span = spanIndices(c.degree, c.knots).reduce((a, b) => (Math.abs(b - wanted) < Math.abs(a - wanted) ? b : a));
  return curve({
    ...c,
    points: c.points.toSpliced(index, 0, point),
    weights: c.weights.toSpliced(index, 0, c.weights.find((weight) => weight !== 0) ?? 1),
    knots: c.knots.toSpliced(span + 1, 0, (c.knots[span] + c.knots[span + 1]) / 2),
  });
}

/** The curve without a control point and the inner knot nearest to it. A curve with no inner knot loses a degree. */
export function removeControlPoint(c: Curve, index: number): Curve {
  const {degree, knots} = c;
  if (c.points.length === 2) throw new ShapeError(t`a curve needs at least 2 control points`, {code: "invalid-points"});
  const rest = {...c, points: c.points.toSpliced(index, 1), weights: c.weights.toSpliced(index, 1)};
  if (rest.points.length === degree) {
    return curve({...rest, degree: degree - 1, knots: curveDomain(c).flatMap((end) => new Array(degree).fill(end))});
  }
  const inner = clamp(index + Math.ceil(degree / 2), degree + 1, rest.points.length);
  return curve({...rest, knots: knots.toSpliced(inner, 1)});
}

/** The surface with one vertex moved. A vertex of the border takes its copies along, so that seams and poles stay shut. */
export function moveVertex(s: Surface, [i, j]: readonly number[], to: Vec): Surface {
  const from = s.points[i][j];
  const [m, n] = [s.points.length - 1, s.points[0].length - 1];
  const onBorder = (a: number, b: number): boolean => a === 0 || a === m || b === 0 || b === n;
  if (!onBorder(i, j)) return {...s, points: s.points.with(i, s.points[i].with(j, to))};
  const reach = WELD * extent([...s.points[0], ...s.points.map((row) => row[0])]);
  return {
    ...s,
    points: s.points.map((row, a) =>
      row.map((point, b) => (onBorder(a, b) && distance(point, from) <= reach ? to : point)),
    ),
  };
}

/**
 * Where a knot dragged to `to` comes to rest among the `others` inside [0, 1]: on one that lies within `reach`,
 * unless that one already stands `degree` times and one more would tear the curve, and never at an end.
 */
export function snapKnot(to: number, others: readonly number[], degree: number, reach: number): number {
  const at = clamp(to, reach, 1 - reach);
  const [nearest] = others
    .filter((knot) => Math.abs(knot - at) < reach)
    .sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
  if (nearest === undefined) return at;
  if (multiplicity(others, nearest) < degree) return nearest;
  return at === nearest ? at + (at < 0.5 ? reach : -reach) / 2 : at;
}
