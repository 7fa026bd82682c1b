import {t} from "../../i18n/t.js";
import {tightestBend} from "../blend/folds.js";
import {type Spine, spine, stationAt} from "../blend/framed-axis.js";
import {angleInFrame, reflect} from "../blend/frames.js";
import {across, bendVector} from "../blend/path-derivatives.js";
import {type Curve, curveDomain} from "../curve.js";
import {curveDerivatives} from "../curve-evaluate.js";
import {ShapeError} from "../error.js";
import {bezierPieces} from "../refine.js";
import {add, addScaled, cross, distance, dot, extent, lerp, norm, scale, subtract, to3d, type Vec} from "../vector.js";

/** A cross-section, as its centre and two radii that are a quarter turn apart. */
export type Ring = readonly Vec[];

/** The stretch of a tube along one span of its path. */
export interface TubeSpan {
  readonly domain: readonly [number, number];
  /** The section at the share t of the span, and its derivative in t. */
  section(t: number): {ring: Ring; rate: Ring};
}

/** Ends this close, against the size of the path, meet. It allows for coordinates saved to ten digits. */
const GAP = 1e-9;

const rounded = (x: number): number => Number(x.toPrecision(4));
const lastStation = ({stations}: Spine) => stations[stations.length - 1];

function framedPiece(piece: Curve): Spine {
  const [start, end] = curveDomain(piece);
  const local = {...piece, points: piece.points.map(to3d), knots: piece.knots.map((knot) => (knot > start ? 1 : 0))};
  try {
    const framed = spine((t) => curveDerivatives(local, t, 2));
    if (framed.length > 0) return framed;
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
  }
  throw new ShapeError(
    t`the path stops or turns straight back between u = ${rounded(start)} and ${rounded(end)}, so no tube can follow it`,
    {code: "degenerate"},
  );
}

/** Sliding each radius e along `own` by (e · result) puts it in the plane that halves the corner with `other`. */
function mitre(own: Vec, other: Vec): Vec {
  return scale(across(other, own), -1 / (1 + dot(own, other)));
}

/** The angle from each span's own frame to one carried along the whole path, and what is left over after a lap. */
function carryFrame(spines: readonly Spine[]): {angles: number[]; leftOver: number} {
  const angles = [0];
  for (const [i, framed] of spines.entries()) {
    const {tangent, normal} = lastStation(framed);
    const next = spines[(i + 1) % spines.length].stations[0];
    const carried = addScaled(scale(normal, Math.cos(angles[i])), cross(tangent, normal), Math.sin(angles[i]));
    angles.push(angleInFrame(next, reflect(carried, add(tangent, next.tangent))));
  }
  return {angles, leftOver: angles[spines.length]};
}

/** The sections along one span. They start at `angle` to its frame, and turn by `twist` for each unit of length. */
function sectionsAlong(framed: Spine, radius: number, angle: number, twist: number, mitres: readonly Vec[]) {
  return (t: number) => {
    const {point, tangent, normal, jet, speed, s} = stationAt(framed, t);
    const turning = scale(bendVector(jet), speed);
    const slant = lerp(mitres[0], mitres[1], s / framed.length);
    const slantRate = scale(subtract(mitres[1], mitres[0]), speed / framed.length);
    const [ring, rate] = [[point], [jet[1]]];
    for (const quarter of [0, Math.PI / 2]) {
      const turn = angle + twist * s + quarter;
      const e = addScaled(scale(normal, radius * Math.cos(turn)), cross(tangent, normal), radius * Math.sin(turn));
      const eRate = addScaled(scale(cross(tangent, e), twist * speed), tangent, -dot(turning, e));
      ring.push(addScaled(e, tangent, dot(slant, e)));
      rate.push(addScaled(addScaled(eRate, tangent, dot(slantRate, e) + dot(slant, eRate)), turning, dot(slant, e)));
    }
    return {ring, rate};
  };
}

/** A round tube's sections along each span of a path. A mitre may stray from the true tube by `slack`. */
export function tubeSpans(path: Curve, radius: number, slack: number): {spans: TubeSpan[]; closed: boolean} {
  const pieces = bezierPieces(path);
  const spines = pieces.map(framedPiece);
  const size = extent(path.points);
  const meet = (a: Spine, b: Spine): boolean => distance(lastStation(a).point, b.stations[0].point) <= GAP * size;
  const closed = meet(spines[spines.length - 1], spines[0]);
  const {angles, leftOver} = carryFrame(spines);
  const twist = closed ? -leftOver / spines.reduce((sum, {length}) => sum + length, 0) : 0;
  let travelled = 0;
  const spans = spines.map((framed, i) => {
    const domain = curveDomain(pieces[i]);
    const [before, after] = [i - 1, i + 1].map((k) => (closed ? spines.at(k % spines.length) : spines[k]));
    if (after && !meet(framed, after))
      throw new ShapeError(t`the path has a gap at u = ${rounded(domain[1])}`, {code: "not-closed"});
    const bend = tightestBend(framed);
    if (radius >= bend.radius) {
      const u = rounded(domain[0] + bend.t * (domain[1] - domain[0]));
      throw new ShapeError(
        t`a tube of radius ${radius} would fold at u = ${u}, where the path's radius of curvature is ${rounded(bend.radius)}`,
        {code: "self-intersection"},
      );
    }
    const mitres = [
      before ? mitre(framed.stations[0].tangent, lastStation(before).tangent) : [0, 0, 0],
      after ? mitre(lastStation(framed).tangent, after.stations[0].tangent) : [0, 0, 0],
    ];
    for (const [end, slant] of mitres.entries()) {
      const u = rounded(domain[end]);
      if (!Number.isFinite(norm(slant)))
        throw new ShapeError(t`the path turns straight back at u = ${u}`, {code: "degenerate"});
      // A slide of h along the tangent leaves a circle of radius R by h² / 2R.
      if ((radius * norm(slant)) ** 2 / (2 * (bend.radius - radius)) > slack)
        throw new ShapeError(
          t`the path has a corner beside a curved span at u = ${u}: only straight spans are mitred`,
          {code: "unsupported-shape"},
        );
    }
    if (radius * distance(mitres[0], mitres[1]) >= framed.length * (1 - radius / bend.radius)) {
      throw new ShapeError(
        t`a tube of radius ${radius} would fold between u = ${rounded(domain[0])} and ${rounded(domain[1])}: the span is too short for its corners`,
        {code: "self-intersection"},
      );
    }
    const section = sectionsAlong(framed, radius, angles[i] + twist * travelled, twist, mitres);
    travelled += framed.length;
    return {domain, section};
  });
  return {spans, closed};
}
