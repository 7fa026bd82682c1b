import {t} from "../../i18n/t.js";
import {circle} from "../arcs.js";
import {bernsteinBasis} from "../bernstein.js";
import {checkCurve, checkNumber} from "../check-arguments.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {checkTolerance} from "../export/mesh-tolerance.js";
import {metadataOf} from "../metadata.js";
import {type Surface, surface} from "../surface.js";
import {addScaled, distance, linspace, norm, type Vec} from "../vector.js";
import {type Ring, type TubeSpan, tubeSpans} from "./tube-sections.js";

const PROBES = linspace(0, 1, 7).slice(1, -1);
/** The shares of the tolerance for the fit and for mitres. The rest covers the error between probes. */
const FIT_SHARE = 0.7;
const MITRE_SHARE = 0.1;
/** A smooth span's error falls sixteenfold at each halving, so one that needs more than this never will fit. */
const SHORTEST_STEP = 2 ** -40;

interface Step {
  readonly from: number;
  /** The Bézier control rings of a cubic. */
  readonly rings: readonly Ring[];
}

/** Cubic Hermite steps along part of a span, halved until they are within `allowed` of its sections. */
function hermiteSteps(span: TubeSpan, from: number, to: number, allowed: number): Step[] {
  const [start, end] = [span.section(from), span.section(to)];
  const third = (to - from) / 3;
  const rings = [
    start.ring,
    start.ring.map((part, k) => addScaled(part, start.rate[k], third)),
    end.ring.map((part, k) => addScaled(part, end.rate[k], -third)),
    end.ring,
  ];
  const fits = PROBES.every((share) => {
    const basis = bernsteinBasis(3, share);
    const fitted = (k: number): Vec =>
      rings.reduce<Vec>((sum, ring, i) => addScaled(sum, ring[k], basis[i]), [0, 0, 0]);
    const [centre, ...radii] = span
      .section(from + share * (to - from))
      .ring.map((part, k) => distance(part, fitted(k)));
    return centre + Math.hypot(...radii) <= allowed;
  });
  if (fits) return [{from, rings}];
  if (to - from < SHORTEST_STEP)
    throw new ShapeError(t`rounding keeps the tube from fitting: raise the tolerance`, {code: "tolerance-not-met"});
  const middle = (from + to) / 2;
  return [...hermiteSteps(span, from, middle, allowed), ...hermiteSteps(span, middle, to, allowed)];
}

/**
 * A round tube along a path, within `tolerance`: by default, 1e-4 of the radius. It faces outward; u goes round, and v
 * is the path's parameter. Sections follow a rotation-minimising frame (Wang, Jüttler, Zheng and Liu 2008). On a closed
 * path, the turn left over after a lap is spread along it, so the seam matches. Corners between straight spans are
 * mitred. Other corners, and bends too tight for the radius, are refused. Distant parts may still cross.
 */
export function tubeSurface(path: Curve, radius: number, tolerance?: number): Surface {
  checkCurve(path, t`the path`);
  if (checkNumber(radius, t`the radius`) <= 0)
    throw new ShapeError(t`the radius must be positive, but is ${radius}`, {code: "invalid-argument"});
  // The frame is carried to about 1e-7 rad, and a coordinate holds about 14 digits after the sums.
  const finest = 1e-7 * radius + 1e-13 * path.points.reduce((most, point) => Math.max(most, norm(point)), 0);
  const allowed = tolerance ?? Math.max(1e-4 * radius, finest);
  checkTolerance(allowed, finest);
  const {spans, closed} = tubeSpans(path, radius, MITRE_SHARE * allowed);
  const rings = [spans[0].section(0).ring];
  const knots = [spans[0].domain[0]];
  for (const span of spans) {
    const [start, end] = span.domain;
    const steps = hermiteSteps(span, 0, 1, FIT_SHARE * allowed);
    // Steps within a span share a derivative, so a double knot does, and the ring between them goes.
    knots.push(start);
    for (const step of steps) {
      const v = start + step.from * (end - start);
      knots.push(v, v);
      rings.push(step.rings[1], step.rings[2]);
    }
    rings.push(steps[steps.length - 1].rings[3]);
  }
  if (closed) rings[rings.length - 1] = rings[0];
  const round = circle([0, 0], 1);
  return surface({
    ...metadataOf(path),
    degree: [round.degree, 3],
    points: round.points.map(([x, y]) => rings.map(([centre, a, b]) => addScaled(addScaled(centre, a, x), b, y))),
    weights: round.weights.map((weight) => rings.map(() => weight)),
    knots: [round.knots, [...knots, ...new Array(4).fill(spans[spans.length - 1].domain[1])]],
  });
}
