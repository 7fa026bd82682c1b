import {type Curve, curve, curveDomain} from "../curve.js";
import {ShapeError} from "../error.js";
import {spanIndices} from "../knots.js";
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
  if (c.points.length === 2) throw new ShapeError("a curve needs at least 2 control points");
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
 * The knots with an inner one moved to `to`, or onto another inner knot that lies within `snap`, unless that would
 * tear the curve. It stays between its neighbours, and `snap` short of the ends of the domain.
 */
export function moveKnot({degree, knots}: Curve, index: number, to: number, snap: number): number[] {
  const others = knots.toSpliced(index, 1);
  const limit = (neighbour: number, side: number): number => {
    const isEnd = neighbour === knots[degree] || neighbour === knots[knots.length - degree - 1];
    const isFull = others.filter((knot) => knot === neighbour).length >= degree;
    if (isEnd || isFull) return neighbour - side * Math.min(snap, Math.abs(neighbour - knots[index]));
    return neighbour;
  };
  const [low, high] = [limit(knots[index - 1], -1), limit(knots[index + 1], 1)];
  const magnet = [low, high].find((end) => others.includes(end) && Math.abs(end - to) < snap);
  return knots.with(index, magnet ?? clamp(to, low, high));
}
