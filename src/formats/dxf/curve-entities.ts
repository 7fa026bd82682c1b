// Chooses the simplest DXF entities that hold a curve exactly. Cutters and their software prefer lines and arcs.
import {type Curve, curveDomain} from "../../geometry/curve.js";
import {curvePoint} from "../../geometry/curve-evaluate.js";
import {
  arcCentre,
  arcRadius,
  curveSegments,
  isStraight,
  mergeArcs,
  roundingNoise,
  type Segment,
} from "../../geometry/export/lines-and-arcs.js";
import {positiveCurve} from "../../geometry/export/positive-weights.js";
import {clampCurve} from "../../geometry/refine.js";
import {cross, distance, dot, norm, scale, subtract, to3d, unit, type Vec, zOf} from "../../geometry/vector.js";
import {objectAxes} from "./entity.js";
import {tags} from "./file-sections.js";

/** An entity without its common tags. */
export interface CurveEntity {
  readonly type: string;
  readonly body: string;
  /** What ARC and CIRCLE cannot say of the way that they are travelled, as extended data. */
  readonly travel?: string;
}

/** The plane of a curve: its normal, and its distance from the origin along that. */
interface Plane {
  readonly normal: Vec;
  readonly elevation: number;
}

const [CLOSED, RATIONAL, PLANAR] = [1, 4, 8];
const TURN = 2 * Math.PI;
/** A bulge grows without bound as its arc nears a whole turn, so arcs in a polyline stop a little past three quarters. */
const MAX_BULGE_ANGLE = 0.8 * TURN;
/** An ARC's ends are found from its centre. For a flatter arc than this, that would lose three digits or more. */
const LEAST_ARC_ANGLE = 1e-3;

export const pointTags = ([x, y, z = 0]: Vec): string => tags`10=${x} 20=${y} 30=${z}`;

const normalTags = ([x, y, z]: Vec): string => (z === 1 ? "" : tags`210=${x} 220=${y} 230=${z}`);

/** A number that was worked out from others, without the noise in its last digits: 23, not 22.999999999999996. */
function rounded(x: number, size: number): number {
  const step = 10 ** (13 - Math.floor(Math.log10(size)));
  const shorter = Math.round(x * step) / step;
  return Number.isFinite(shorter) ? shorter + 0 : x;
}

function planeOf(points: readonly Vec[], noise: number): Plane | undefined {
  const [origin] = points;
  if (points.every((point) => Math.abs(zOf(point) - zOf(origin)) <= noise))
    return {normal: [0, 0, 1], elevation: zOf(origin)};
  const longest = (vectors: readonly Vec[]): Vec => vectors.reduce((a, b) => (norm(b) > norm(a) ? b : a));
  const spokes = points.map((point) => subtract(point, origin));
  const axis = longest(spokes);
  const normal = unit(longest(spokes.map((spoke) => cross(axis, spoke))));
  if (norm(normal) === 0 || spokes.some((spoke) => Math.abs(dot(spoke, normal)) > noise)) return undefined;
  const upward = scale(normal, normal[2] < 0 ? -1 : 1);
  return {normal: upward, elevation: dot(origin, upward)};
}

function line(start: Vec, [x, y, z = 0]: Vec): CurveEntity {
  return {type: "LINE", body: tags`100=AcDbLine` + pointTags(start) + tags`11=${x} 21=${y} 31=${z}`};
}

/** A CIRCLE or an ARC. `first` is a well-shaped part of the `whole`, from which to find the centre. */
function arc(whole: Segment, first: Segment, {normal, elevation}: Plane, closed: boolean): CurveEntity {
  const [centre, radius] = [arcCentre(first), arcRadius(first)];
  const size = radius + norm(centre);
  const [from, to] = [whole.start, whole.end]
    .map(([x, y]) => rounded((Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI + 360, 360) % 360)
    .map((degrees) => rounded(degrees, 360));
  const circle =
    tags`100=AcDbCircle` +
    pointTags([...centre.map((x) => rounded(x, size)), elevation]) +
    tags`40=${rounded(radius, size)}` +
    normalTags(normal);
  const clockwise = whole.angle < 0;
  const travel = (clockwise ? tags`1070=1` : "") + (closed && from !== 0 ? tags`1040=${from}` : "");
  if (closed) return {type: "CIRCLE", body: circle, travel};
  return {
    type: "ARC",
    body: circle + tags`100=AcDbArc 50=${clockwise ? to : from} 51=${clockwise ? from : to}`,
    travel,
  };
}

function polyline(segments: readonly Segment[], {normal, elevation}: Plane, closed: boolean): CurveEntity {
  const vertex = ([x, y]: Vec, angle: number): string =>
    tags`10=${x} 20=${y}` + (angle === 0 ? "" : tags`42=${Math.tan(angle / 4)}`);
  const vertices = segments.map(({start, angle}) => vertex(start, angle));
  if (!closed) vertices.push(vertex(segments[segments.length - 1].end, 0));
  const head =
    tags`100=AcDbPolyline 90=${vertices.length} 70=${closed ? CLOSED : 0}` +
    (elevation === 0 ? "" : tags`38=${elevation}`);
  return {type: "LWPOLYLINE", body: head + vertices.join("") + normalTags(normal)};
}

/** Lines and arcs that lie end to end in a plane, as one entity. */
function segmentsEntity(segments: readonly Segment[], plane: Plane, noise: number): CurveEntity {
  const closed = distance(segments[0].start, segments[segments.length - 1].end) <= noise;
  const merged = mergeArcs(segments, noise, MAX_BULGE_ANGLE);
  const wholes = mergeArcs(segments, noise, TURN + 1e-9);
  const [whole] = wholes;
  const isArc = wholes.length === 1 && Math.abs(whole.angle) >= LEAST_ARC_ANGLE;
  return isArc ? arc(whole, merged[0], plane, closed) : polyline(merged, plane, closed);
}

function spline(c: Curve, noise: number): CurveEntity {
  const {degree, points, weights, knots} = c;
  const rational = weights.some((w) => w !== 1);
  const planar = points.every((point) => point[2] === points[0][2]);
  const [start, end] = curveDomain(c).map((u) => curvePoint(c, u));
  const flags = (distance(start, end) <= noise ? CLOSED : 0) + (rational ? RATIONAL : 0) + (planar ? PLANAR : 0);
  const body = [
    planar ? tags`100=AcDbSpline 210=0 220=0 230=1` : tags`100=AcDbSpline`,
    tags`70=${flags} 71=${degree} 72=${knots.length} 73=${points.length} 74=0`,
    knots.map((knot) => tags`40=${knot}`).join(""),
    points.map((point, i) => pointTags(point) + (rational ? tags`41=${weights[i]}` : "")).join(""),
  ];
  return {type: "SPLINE", body: body.join("")};
}

/** The part of a clamped curve from one control point to another. The curve passes through both. */
function between(c: Curve, first: number, last: number): Curve {
  const inner = c.knots.slice(first + 1, last + c.degree + 1);
  const knots = [inner[0], ...inner, inner[inner.length - 1]];
  return {...c, points: c.points.slice(first, last + 1), weights: c.weights.slice(first, last + 1), knots};
}

/** Control points `first` to `last` of a curve, with their lines and arcs if they make nothing else. */
interface Stretch {
  readonly first: number;
  last: number;
  readonly segments: Segment[] | undefined;
}

/**
 * A clamped plane curve as stretches of lines and arcs, and stretches of anything else. It is cut only at knots that
 * stand `degree` times, where pieces were joined, so a smooth spline that happens to run straight for a span stays whole.
 */
function stretchesOf(c: Curve, noise: number): Stretch[] {
  const {degree, points, knots} = c;
  const stretches: Stretch[] = [];
  for (let first = 0, last = 1; last < points.length; last++) {
    if (knots[last + 1] !== knots[last + degree]) continue;
    // Where a knot stands once more than that, the curve may jump from one point to the next.
    const isJump = knots[first + degree] === knots[last + 1];
    const before = stretches.at(-1);
    const adjoins = before?.last === first;
    const found = isJump
      ? []
      : degree === 1
        ? [{start: points[first], end: points[last], angle: 0}]
        : curveSegments(between(c, first, last), noise);
    const segments = found?.filter(({start, end}) => distance(start, end) > noise);
    if (segments?.length === 0) {
      if (adjoins && distance(points[first], points[last]) <= noise) before.last = last;
    } else if (adjoins && !before.segments === !segments) {
      before.last = last;
      for (const segment of segments ?? []) before.segments?.push(segment);
    } else stretches.push({first, last, segments});
    first = last;
  }
  return stretches;
}

/** A curve as LINE, ARC, CIRCLE or LWPOLYLINE where those are exact, and as SPLINE elsewhere, end to end. */
export function curveEntities(given: Curve): CurveEntity[] {
  const isPositive = given.weights.every((w) => w > 0);
  const c = isPositive ? clampCurve(given) : positiveCurve(clampCurve(given));
  const noise = roundingNoise(c);
  const plane = planeOf(c.points, noise);
  const axes = objectAxes(plane?.normal ?? [0, 0, 1]);
  const inPlane = (point: Vec): Vec => [dot(axes[0], to3d(point)) + 0, dot(axes[1], to3d(point)) + 0];
  const stretches = plane ? stretchesOf({...c, points: c.points.map(inPlane)}, noise) : [];
  if (!plane || !stretches.some(({segments}) => segments)) {
    const isLine =
      !plane &&
      isStraight(c.points, noise) &&
      c.knots.every((knot, i) => i === 0 || i >= c.points.length || knot < c.knots[i + c.degree]);
    return [isLine ? line(c.points[0], c.points[c.points.length - 1]) : spline(isPositive ? given : c, noise)];
  }
  return stretches.map(({first, last, segments}) => {
    if (!segments) return spline(between(c, first, last), noise);
    const isLine = segments.length === 1 && segments[0].angle === 0;
    return isLine ? line(c.points[first], c.points[last]) : segmentsEntity(segments, plane, noise);
  });
}
