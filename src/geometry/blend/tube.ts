import {t} from "../../i18n/t.js";
import {checkBlend, checkNumber} from "../check-arguments.js";
import {ShapeError} from "../error.js";
import {describe} from "../validate.js";
import {addScaled, cross, dot, scale, unit, type Vec} from "../vector.js";
import {axisPath} from "./axis.js";
import type {Blend} from "./blend.js";
import {type Spine, spine, stationAt} from "./framed-axis.js";
import {bendVector} from "./path-derivatives.js";
import {morphLaw, type SectionLaw} from "./section-law.js";

// Marked here, because below `t` is the parameter.
const ANGLE = t`the angle`;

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
  const walked = spine(axisPath(checkBlend(b)));
  return {spine: walked, law: morphLaw(b, walked)};
}

export function checkTube(tube: Tube): Tube {
  if (typeof tube?.law === "function" && tube.spine) return tube;
  throw new ShapeError(t`the tube must be one that blendTube() makes, but is ${describe(tube)}`, {
    code: "invalid-argument",
  });
}

/** a · x + b · y + c · z. */
function combination(a: number, x: Vec, b: number, y: Vec, c: number, z: Vec): Vec {
  return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]];
}

/** The cross-section at t, from 0 at the first pipe to 1 at the second. */
export function tubeSection(tube: Tube, t: number): Section {
  const station = stationAt(checkTube(tube).spine, t);
  const {point, tangent, normal, jet, speed} = station;
  const [[a, b, angle], [aRate, bRate, turnRate]] = tube.law(station);
  const u = addScaled(scale(normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle));
  const v = cross(tangent, u);
  const bend = bendVector(jet);
  // A rotation-minimising vector changes only along the tangent, just enough to stay across it.
  const rate = {
    center: jet[1],
    first: combination(aRate, u, a * turnRate, v, -a * speed * dot(bend, u), tangent),
    second: combination(bRate, v, -b * turnRate, u, -b * speed * dot(bend, v), tangent),
  };
  return {center: point, first: scale(u, a), second: scale(v, b), tangent, bend, rate};
}

export function ellipsePoint({center, first, second}: Ellipse, angle: number): Vec {
  return combination(1, center, Math.cos(angle), first, Math.sin(angle), second);
}

/** The tube's point at t and at an angle in radians about the axis. It is smooth in both. */
export function tubePoint(tube: Tube, t: number, angle: number): Vec {
  return ellipsePoint(tubeSection(tube, t), checkNumber(angle, ANGLE));
}

export function sectionNormal({first, second, rate}: Section, angle: number): Vec {
  const around = addScaled(scale(second, Math.cos(angle)), first, -Math.sin(angle));
  return unit(cross(around, ellipsePoint(rate, angle)));
}

/** The tube's unit normal, along ∂/∂angle × ∂/∂t. It points outward wherever the tube does not fold. */
export function tubeNormal(tube: Tube, t: number, angle: number): Vec {
  return sectionNormal(tubeSection(tube, t), checkNumber(angle, ANGLE));
}
