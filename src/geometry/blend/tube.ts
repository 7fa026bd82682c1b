import {addScaled, cross, dot, scale, unit, type Vec} from "../vector.js";
import {axisPath} from "./axis.js";
import type {Blend} from "./blend.js";
import {bendVector} from "./jet.js";
import {morphLaw, type SectionLaw} from "./section-law.js";
import {type Spine, spine, stationAt} from "./spine.js";

/** An ellipse swept along an axis. */
export interface Tube {
  readonly spine: Spine;
  readonly law: SectionLaw;
}

/** The ellipse center + cos φ · first + sin φ · second. It runs anticlockwise about the tangent. */
export interface Ellipse {
  readonly center: Vec;
  readonly first: Vec;
  readonly second: Vec;
}

/** A tube's cross-section. */
export interface Section extends Ellipse {
  readonly tangent: Vec;
  /** The axis's curvature vector. */
  readonly bend: Vec;
  /** The derivative in t of each of the ellipse's three vectors. */
  readonly rate: Ellipse;
}

/** The surface of a blend, ready to evaluate. Throws a `ShapeError` if its axis stops or turns straight back. */
export function blendTube(b: Blend): Tube {
  const walked = spine(axisPath(b));
  return {spine: walked, law: morphLaw(b, walked)};
}

/** The cross-section at t, from 0 at the first pipe to 1 at the second. */
export function tubeSection(tube: Tube, t: number): Section {
  const station = stationAt(tube.spine, t);
  const {point, tangent, normal, jet, speed} = station;
  const [[a, b, angle], [aRate, bRate, turnRate]] = tube.law(station);
  const u = addScaled(scale(normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle));
  const v = cross(tangent, u);
  const bend = bendVector(jet);
  // A rotation-minimising vector changes only along the tangent, just enough to stay across it.
  const rate = (radius: number, growth: number, own: Vec, other: Vec, turn: number): Vec => {
    const tilt = -speed * dot(bend, own);
    return own.map((x, i) => growth * x + radius * (turn * other[i] + tilt * tangent[i]));
  };
  return {
    center: point,
    first: scale(u, a),
    second: scale(v, b),
    tangent,
    bend,
    rate: {center: jet[1], first: rate(a, aRate, u, v, turnRate), second: rate(b, bRate, v, u, -turnRate)},
  };
}

export function ellipsePoint({center, first, second}: Ellipse, angle: number): Vec {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return center.map((x, i) => x + cos * first[i] + sin * second[i]);
}

/** The tube's point at t and at an angle in radians about the axis. It is smooth in both. */
export function tubePoint(tube: Tube, t: number, angle: number): Vec {
  return ellipsePoint(tubeSection(tube, t), angle);
}

/** The tube's unit normal, along ∂/∂angle × ∂/∂t. It points outward wherever the tube does not fold. */
export function tubeNormal(tube: Tube, t: number, angle: number): Vec {
  const {first, second, rate} = tubeSection(tube, t);
  const around = addScaled(scale(second, Math.cos(angle)), first, -Math.sin(angle));
  return unit(cross(around, ellipsePoint(rate, angle)));
}
