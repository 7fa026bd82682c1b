// Where two arcs come within a tolerance of each other. One meeting may be found many times over.
import {curveDerivatives} from "../curve-evaluate.js";
import {clamp, cross, distance, dot, linspace, norm, subtract, unit, type Vec} from "../vector.js";
import {type Arc, type ArcPoint, arcPoint, levelWith} from "./arcs.js";
import {type Approach, approach, arcCapsule, type Capsule, clearance, halves, onChord, spread} from "./capsule.js";

export interface Precision {
  /** Curves this near each other meet. */
  readonly tolerance: number;
  /** The rounding error in a coordinate. */
  readonly noise: number;
}

export interface Contact {
  readonly a: ArcPoint;
  readonly b: ArcPoint;
  /** It is one end of a stretch that the two arcs share. */
  readonly endsOverlap?: boolean;
  /** The arcs are known to cross here at an angle, and the place is exact but for rounding. */
  readonly crosses?: boolean;
}

/**
 * Curves that only touch also stay within the tolerance for a short way, so a shared stretch must be this narrow for its
 * length too. A touch between curves of ordinary curvature is that narrow only over a ten-millionth of their size.
 */
const OVERLAP_WIDTH = 1e-7;

/** Of an arc's parameter. No round fraction, so that steps from one crossing do not land on the next by design. */
const WALK_STEP = Math.SQRT2 / 100;

/** Parts that cross at a smaller angle than this are left to subdivision, which can tell a crossing from a touch. */
const CLEAR_SINE = 1e-3;
/** Newton's method doubles the digits at each step. If this many are not enough, the parts are halved again. */
const NEWTON_STEPS = 8;

export function gapOf({a, b}: Contact): number {
  return distance(a.point, b.point);
}

/**
 * The two ends of the stretch that the arcs share, if they share one. It can only end where one of them does.
 * It may be twice the tolerance wide, so that parallel arcs either share a stretch or have no contacts at all.
 */
function sharedStretch(a: Arc, b: Arc, {tolerance, noise}: Precision): Contact[] | undefined {
  const ends = [0, 1]
    .flatMap((t) => {
      const [onA, onB] = [arcPoint(a, t), arcPoint(b, t)];
      return [
        {a: onA, b: levelWith(b, onA.point)},
        {a: levelWith(a, onB.point), b: onB},
      ];
    })
    .filter((end) => gapOf(end) <= 2 * tolerance)
    .sort((p, q) => p.a.t - q.a.t);
  if (ends.length < 2) return undefined;
  const [first, last] = [ends[0], ends[ends.length - 1]];
  const length = distance(first.a.point, last.a.point);
  const width = Math.min(2 * tolerance, noise + OVERLAP_WIDTH * length);
  // By Bézout's theorem, different curves share no more points than the product of their degrees.
  const isShared =
    length > 4 * tolerance &&
    linspace(first.a.t, last.a.t, a.bezier.degree * b.bezier.degree + 2).every((t) => {
      const {point} = arcPoint(a, t);
      return distance(point, levelWith(b, point).point) <= width;
    });
  return isShared ? [first, last].map((end) => ({...end, endsOverlap: true})) : undefined;
}

/** How far to go from p along the unit vector s, to come nearest the line through q along t. Zero if they are parallel. */
export function distanceToCrossing(p: Vec, s: Vec, q: Vec, t: Vec): number {
  const normal = cross(s, t);
  const sineSquared = dot(normal, normal);
  return sineSquared === 0 ? 0 : dot(cross(subtract(q, p), t), normal) / sineSquared;
}

/**
 * The one place where two parts cross, by Newton's method, if they are sure to have no other contact. They cannot meet
 * twice unless they share a direction (Sederberg and Meyers 1988), and the factor of two keeps them well clear of that.
 */
function onlyCrossing(a: Arc, b: Arc, p: Capsule, q: Capsule, near: Approach, noise: number): Contact | undefined {
  if (!(near.sine > CLEAR_SINE && near.sine > CLEAR_SINE + 2 * (spread(p) + spread(q)))) return undefined;
  let s = p.from + near.first * p.width;
  let t = q.from + near.second * q.width;
  let [bestS, bestT, leastGap] = [s, t, Number.POSITIVE_INFINITY];
  for (let step = 0; step < NEWTON_STEPS && leastGap > 0; step++) {
    const [onA, alongA] = curveDerivatives(a.bezier, s, 1);
    const [onB, alongB] = curveDerivatives(b.bezier, t, 1);
    const gap = distance(onA, onB);
    if (!(gap < leastGap / 2)) break;
    [bestS, bestT, leastGap] = [s, t, gap];
    const [unitA, unitB] = [unit(alongA), unit(alongB)];
    s = clamp(s + distanceToCrossing(onA, unitA, onB, unitB) / norm(alongA), p.from, p.from + p.width);
    t = clamp(t + distanceToCrossing(onB, unitB, onA, unitA) / norm(alongB), q.from, q.from + q.width);
    if (Number.isNaN(s + t)) break;
  }
  return leastGap <= noise / 4 ? {a: arcPoint(a, bestS), b: arcPoint(b, bestT), crosses: true} : undefined;
}

/** The parameters of the first arc, around a contact, over which the arcs stay together. Mostly that is the contact alone. */
function rangeTogether({a, b}: Contact, tolerance: number): number[] {
  const isTogether = (t: number): boolean => {
    const {point} = arcPoint(a.arc, t);
    return distance(point, levelWith(b.arc, point).point) <= 2 * tolerance;
  };
  return [-WALK_STEP, WALK_STEP].map((step) => {
    let t = a.t;
    while (t !== clamp(t + step, 0, 1) && [step / 2, step].every((part) => isTogether(clamp(t + part, 0, 1))))
      t = clamp(t + step, 0, 1);
    return t;
  });
}

/** Halves the fatter of two parts until they are clear of each other, or plainly cross, or are both as good as straight. */
export function arcContacts(a: Arc, b: Arc, precision: Precision): Contact[] {
  const {tolerance, noise} = precision;
  const [wholeA, wholeB] = [arcCapsule(a), arcCapsule(b)];
  if (!approach(wholeA, wholeB, 3 * tolerance)) return [];
  const endsNear = ({bezier: {points, degree}}: Arc, other: Capsule): number =>
    [points[0], points[degree]].filter((end) => clearance(other, end) <= 3 * tolerance).length;
  const shared = endsNear(a, wholeB) + endsNear(b, wholeA) >= 2 && sharedStretch(a, b, precision);
  if (shared) return shared;
  const found: Contact[] = [];
  // Near copies of one curve would otherwise give a contact for each of a hundred thousand straight parts.
  let together = [0, 0];
  const search = (p: Capsule, q: Capsule): void => {
    if (p.from >= together[0] && p.from + p.width <= together[1]) return;
    const near = approach(p, q, tolerance);
    if (!near) return;
    const crossing = onlyCrossing(a, b, p, q, near, noise);
    if (crossing) found.push(crossing);
    else if (Math.max(p.radius, q.radius) <= tolerance / 8) {
      const dimension = a.direction.length;
      const contact = {
        a: levelWith(a, onChord(p, near.first, dimension)),
        b: levelWith(b, onChord(q, near.second, dimension)),
      };
      found.push(contact);
      together = rangeTogether(contact, tolerance);
    } else if (p.radius >= q.radius) for (const half of halves(p)) search(half, q);
    else for (const half of halves(q)) search(p, half);
  };
  search(wholeA, wholeB);
  return found;
}
