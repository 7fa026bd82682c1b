// The raw offset: the exact parallel curve of a chain, with round joins, before any trimming or fitting.
import type {Chain} from "./chain.js";
import {type Arc, type Formula, gap, locate, type Path, turn} from "./convex-arc.js";
import {convexArcs} from "./cusps.js";
import {steadyParts} from "./hodograph.js";

/** A turn smaller than this needs no join, if the gap that it leaves is only rounding. Short spans have such kinks. */
const SMOOTH = 1e-10;
const ROUNDING = 1e-13;
/** A turn this near to a half turn could be to either side, for all that the tangents show: at a cusp they are good to the square root of the rounding. */
const REVERSAL = 1e-6;

/** The source's mean curvature over a short step from one end of an arc. */
function endCurvature({formula, start, end}: Arc, side: 0 | 1): number {
  const source = {...formula, distance: 0};
  const [a, b] = [0, 1e-3].map((step) => locate(source, start.t + (0.999 * side + step) * (end.t - start.t)));
  // Beside a cusp the step can be too short to measure.
  return formula.kind === "line" ? 0 : turn(a, b) / (gap(a, b) + Number.EPSILON);
}

/** The angle turned at a corner. Where the source doubles back, its curvature tells on which side it returns. */
function cornerAngle(before: Arc, after: Arc): number {
  const angle = turn(before.end, after.start);
  if (Math.PI - Math.abs(angle) > REVERSAL) return angle;
  const curl = endCurvature(before, 1) + endCurvature(after, 0);
  if (Math.abs(curl) < REVERSAL && Math.PI - Math.abs(angle) > 1e-10) return angle;
  // A source that retraces itself gets its cap on whichever side is offset.
  const side = -Math.sign(Math.abs(curl) < REVERSAL ? before.formula.distance : curl);
  return side * angle > 0 ? angle : angle + 2 * Math.PI * side;
}

/** The arcs of a circle about a corner, along which the normal swings from one side of it to the other. */
export function roundJoin(before: Arc, after: Arc): Arc[] {
  const {distance} = before.formula;
  const kink = Math.abs(turn(before.end, after.start));
  if (distance === 0 || (kink <= SMOOTH && kink * Math.abs(distance) <= ROUNDING)) return [];
  const angle = cornerAngle(before, after);
  const corner = locate({...before.formula, distance: 0}, before.end.t);
  const count = Math.ceil(Math.abs(angle) / (Math.PI / 4));
  const heading = Math.atan2(corner.ty, corner.tx);
  return Array.from({length: count}, (_, i) => {
    const headings = [i, i + 1].map((k) => heading + (angle * k) / count);
    const [u, v] = [headings.map(Math.cos), headings.map(Math.sin)];
    const formula: Formula = {kind: "join", x: [corner.x], y: [corner.y], w: [1], u, v, distance};
    return {formula, start: locate(formula, 0), end: locate(formula, 1), forward: angle * distance < 0};
  });
}

/** The whole parallel curve of a chain, with a round join on the outside and the inside of every corner. */
export function rawOffset({spans, closed}: Chain, distance: number): Path {
  const arcs: Arc[] = [];
  for (const span of spans) {
    for (const part of steadyParts(span)) {
      for (const arc of convexArcs(part, distance)) {
        if (arcs.length > 0) arcs.push(...roundJoin(arcs[arcs.length - 1], arc));
        arcs.push(arc);
      }
    }
  }
  if (closed && arcs.length > 0) arcs.push(...roundJoin(arcs[arcs.length - 1], arcs[0]));
  return {arcs, closed};
}
