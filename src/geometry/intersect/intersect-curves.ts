import {t} from "../../i18n/t.js";
import {checkCurve} from "../check-arguments.js";
import {type Curve, curveDomain} from "../curve.js";
import {ShapeError} from "../error.js";
import {type Box, boxAround, boxTree, itemsInBox, someInBox} from "../region/box-tree.js";
import {bounds, distance, extent, norm, type Vec} from "../vector.js";
import {type Arc, type ArcPoint, curveParameter, levelWith, monotoneArcs} from "./arcs.js";
import {arcContacts, type Contact, gapOf, type Precision} from "./contacts.js";
import {polishCrossing, polishTangent, sineOf, snapToEnd} from "./polish.js";
import {isClosed, stretches} from "./stretches.js";

/** A point that two curves share. */
export interface MeetingPoint {
  /** Its parameter on the first curve. */
  readonly u: number;
  /** Its parameter on the second curve. */
  readonly v: number;
  readonly point: Vec;
}

export interface Intersection extends MeetingPoint {
  /** The curves meet at an angle, or with a common tangent, or share a stretch that starts here. */
  readonly kind: "transversal" | "tangent" | "overlap";
  /** Where an overlap ends. Its u is the smaller one if the overlap runs through the first curve's seam. */
  readonly end?: MeetingPoint;
}

/** Of the smaller curve's size. It leaves five digits for the rounding in whatever made the curves. */
const RELATIVE_TOLERANCE = 1e-10;
/** Of the largest coordinate: a rounding or two at each level of de Casteljau's algorithm. */
const RELATIVE_NOISE = 16 * Number.EPSILON;
/** Curves of ordinary curvature that cross at a smaller angle than this never part by the tolerance. */
const TANGENT_SINE = 1e-7;

function precisionOf(curves: readonly Curve[]): Precision {
  // A point of weight zero may be anywhere, and has no effect.
  const polygons = curves.map(({points, weights}) => points.filter((_, i) => weights[i] !== 0));
  const noise = RELATIVE_NOISE * Math.max(...polygons.flatMap(bounds).map(norm));
  return {noise, tolerance: RELATIVE_TOLERANCE * Math.min(...polygons.map(extent)) + 8 * noise};
}

/** Seen from above, which in space lets through more pairs than it need, but loses none. */
function boxOf(points: readonly Vec[], margin: number): Box {
  const [low, high] = bounds(points).map(([x, y]) => ({x, y}));
  return boxAround(low, high, margin);
}

function least(contacts: readonly Contact[], measure: (contact: Contact) => number): Contact {
  return contacts.reduce((best, next) => (measure(next) < measure(best) ? next : best));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The contacts of each meeting, in order along the first curve. */
function findMeetings(arcs: readonly Arc[][], precision: Precision): Contact[][] {
  const {tolerance} = precision;
  // Wider than the tolerance, so that the ragged edge of a touch does not count as a meeting of its own.
  const reach = 3 * tolerance;
  const trees = arcs.map((list) => boxTree(list, ({bezier}) => boxOf(bezier.points, reach)));
  const contacts = arcs[0].flatMap((a) =>
    itemsInBox(trees[1], boxOf(a.bezier.points, 0)).flatMap((b) => arcContacts(a, b, precision)),
  );
  const places = new Map<ArcPoint, {stretch: number; order: number}>();
  for (const [side, key] of (["a", "b"] as const).entries()) {
    const isOnOther = (p: Vec): boolean =>
      someInBox(trees[1 - side], boxOf([p], 0), (arc) => distance(p, levelWith(arc, p).point) <= reach);
    const points = contacts.map((contact) => contact[key]);
    for (const [stretch, members] of stretches(arcs[side], points, isOnOther, tolerance).entries())
      for (const [order, at] of members.entries()) places.set(at, {stretch, order});
  }
  const orderOf = ({a}: Contact): number => places.get(a)?.order ?? 0;
  return groupBy(
    contacts.sort((p, q) => orderOf(p) - orderOf(q)),
    ({a, b}) => `${places.get(a)?.stretch} ${places.get(b)?.stretch}`,
  );
}

function describeMeeting(contacts: readonly Contact[], precision: Precision): Intersection {
  const meetingPoint = (contact: Contact): MeetingPoint => {
    const [a, b] = [contact.a, contact.b].map((at) => snapToEnd(at, precision));
    return {u: curveParameter(a), v: curveParameter(b), point: a.point};
  };
  const ends = contacts.filter(({endsOverlap}) => endsOverlap);
  if (ends.length > 0) return {...meetingPoint(ends[0]), kind: "overlap", end: meetingPoint(ends[ends.length - 1])};
  if (contacts.every(({crosses}) => crosses)) return {...meetingPoint(least(contacts, gapOf)), kind: "transversal"};
  const starts = groupBy(contacts, ({a, b}) => `${a.arc.index} ${b.arc.index}`).map((pair) => least(pair, gapOf));
  const touch = least(
    starts.map((start) => polishTangent(start, precision)),
    sineOf,
  );
  if (sineOf(touch) <= TANGENT_SINE) return {...meetingPoint(touch), kind: "tangent"};
  const crossings = starts.map((start) => polishCrossing(start, precision));
  return {...meetingPoint(least(crossings, gapOf)), kind: "transversal"};
}

/**
 * Where two curves meet, in the plane or in space: an entry for each meeting, ends included, in order along `a`. Curves
 * meet where they come within a few times 1e-10 of the size of the smaller control polygon, or within rounding of their
 * coordinates. A touch is one entry, and so is a meeting at a knot or at a closed curve's seam. A shared stretch is one
 * entry too, with its `end`. A curve that comes back to the same point later meets the other again there. The method is
 * subdivision (Lane and Riesenfeld, 1980), finished by Newton's. It is slowest for curves that run side
 * by side only a few tolerances apart.
 */
export function intersectCurves(a: Curve, b: Curve): Intersection[] {
  const curves = [checkCurve(a, t`the first curve`), checkCurve(b, t`the second curve`)];
  const [first, second] = curves.map(({points}) => points[0].length);
  if (first !== second) {
    throw new ShapeError(t`the first curve has ${first} coordinates to a point, but the second has ${second}`, {
      code: "invalid-points",
    });
  }
  const precision = precisionOf(curves);
  const arcs = curves.map((c) => monotoneArcs(c, precision.noise));
  // A seam has two parameters, and is always given the first.
  const offSeam = (side: number, parameter: number): number => {
    const [start, end] = curveDomain(curves[side]);
    return parameter === end && isClosed(arcs[side], precision.tolerance) ? start : parameter;
  };
  return findMeetings(arcs, precision)
    .map((contacts) => describeMeeting(contacts, precision))
    .map((found) => (found.end ? found : {...found, u: offSeam(0, found.u), v: offSeam(1, found.v)}))
    .sort((p, q) => p.u - q.u || p.v - q.v);
}
