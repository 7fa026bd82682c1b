import {t} from "../../i18n/t.js";
import {circularArc} from "../arcs.js";
import {across} from "../blend/path-derivatives.js";
import {checkCurve, checkNumber, checkOptions} from "../check-arguments.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {metadataOf} from "../metadata.js";
import {type Surface, surface} from "../surface.js";
import {checkPoint} from "../validate.js";
import {addScaled, cross, extent, norm, scale, subtract, to3d, unit, type Vec} from "../vector.js";

export interface RevolveOptions {
  /** A point on the axis: by default, (0, 0, 0). */
  readonly origin?: Vec;
  /** The axis's direction: by default, y for a plane curve and z for a space curve. */
  readonly axis?: Vec;
  /** In radians, anticlockwise seen from the tip of the axis: by default, a full turn. */
  readonly angle?: number;
}

const TURN = 2 * Math.PI;
/** A difference this small, against the numbers it is made from, is rounding noise. */
const NOISE = 1e-14;

/**
 * The exact surface that a curve sweeps as it turns about an axis (Piegl and Tiller, A8.1). Round the axis, u runs from
 * 0 to 1 on rational quadratic arcs; v is the curve's own parameter. A plane curve lies in z = 0.
 */
export function revolve(c: Curve, options: RevolveOptions = {}): Surface {
  const isPlane = checkCurve(c).points[0].length === 2;
  const {origin = [0, 0, 0], axis = isPlane ? [0, 1, 0] : [0, 0, 1], angle = TURN} = checkOptions(options);
  if (checkNumber(angle, "angle") === 0 || Math.abs(angle) > TURN * (1 + NOISE))
    throw new ShapeError(t`angle must be in radians, not zero and at most 2π in size, but is ${angle}`, {
      code: "invalid-argument",
    });
  const direction = scale(unit(to3d(checkPoint(axis, "axis"))), Math.sign(angle));
  if (norm(direction) === 0)
    throw new ShapeError(t`axis must be a direction, but has no length`, {code: "invalid-argument"});
  const centre = to3d(checkPoint(origin, "origin"));
  const profile = c.points.map(to3d);
  const noise = NOISE * (extent([centre, ...profile]) + norm(centre));
  // A point that rounding keeps off the axis would leave a pinhole in the surface.
  const radii = profile
    .map((point) => across(subtract(point, centre), direction))
    .map((radius) => (norm(radius) > noise ? radius : [0, 0, 0]));
  if (radii.every((radius) => norm(radius) === 0))
    throw new ShapeError(t`the curve lies on the axis, so turning it makes no surface`, {code: "degenerate"});
  const arc = circularArc([0, 0], 1, 0, Math.min(Math.abs(angle), TURN));
  return surface({
    ...metadataOf(c),
    degree: [arc.degree, c.degree],
    points: arc.points.map(([x, y]) =>
      profile.map((point, j) => addScaled(addScaled(point, radii[j], x - 1), cross(direction, radii[j]), y)),
    ),
    weights: arc.weights.map((around) => c.weights.map((along) => around * along)),
    knots: [arc.knots, c.knots],
  });
}
