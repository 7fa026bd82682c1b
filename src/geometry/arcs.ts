import {t} from "../i18n/t.js";
import {checkNumber, checkOptions} from "./check-arguments.js";
import {type Curve, curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {type Metadata, metadataOf} from "./metadata.js";
import {checkPoint} from "./validate.js";
import {addScaled, cross, dot, norm, scale, to3d, unit, type Vec} from "./vector.js";

/** The plane of a circle or an arc. The curve is 3D if its centre or either of these is. */
export interface CircleOptions extends Metadata {
  /** Angles run anticlockwise when this points at you. The default is z. */
  readonly normal?: Vec;
  /** The direction of angle 0; only its part in the plane counts. The default is x, or y if the normal lies along x. */
  readonly xAxis?: Vec;
}

const TURN = 2 * Math.PI;
/** An angle this small, in radians, is rounding. */
const NEGLIGIBLE = 1e-12;

/**
 * The exact arc centre + a cos t + b sin t, from t = start through `sweep`, in pieces of at most a quarter turn with a
 * unit of parameter each. Nothing if it stays in one place.
 */
export function ellipticalArc(centre: Vec, a: Vec, b: Vec, start = 0, sweep = TURN): Curve | undefined {
  // Rounding leaves cos(π/2) just off zero, which would show in every circle's points.
  const clean = (x: number): number => (Math.abs(x) < 1e-15 ? 0 : Math.abs(Math.abs(x) - 1) < 1e-15 ? Math.sign(x) : x);
  const at = (t: number, reach = 1): Vec =>
    addScaled(addScaled(centre, a, clean(reach * Math.cos(t))), b, clean(reach * Math.sin(t)));
  const pieces = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const step = sweep / pieces;
  const weight = Math.cos(step / 2);
  const [points, weights, knots] = [[at(start)], [1], [0, 0, 0]];
  for (let i = 1; i <= pieces; i++) {
    const end = i === pieces && Math.abs(sweep) === TURN ? points[0] : at(start + i * step);
    points.push(at(start + (i - 0.5) * step, 1 / weight), end);
    weights.push(weight, 1);
    knots.push(i, i);
  }
  if (points.every((point) => point.every((x, i) => x === points[0][i]))) return undefined;
  return curve({degree: 2, points, weights, knots: [...knots, pieces]});
}

/** Two unit vectors at right angles in the plane: toward angle 0, and toward a quarter turn. */
function planeAxes({normal = [0, 0, 1], xAxis}: CircleOptions): [Vec, Vec] {
  const z = unit(checkPoint(normal, t`the normal`));
  if (z.length !== 3) throw new ShapeError(t`the normal needs 3 coordinates, but has 2`, {code: "invalid-argument"});
  if (norm(z) === 0) throw new ShapeError(t`the normal must not be zero`, {code: "invalid-argument"});
  const fallback = Math.hypot(z[1], z[2]) > NEGLIGIBLE ? [1, 0, 0] : [0, 1, 0];
  const y = cross(z, unit(to3d(xAxis === undefined ? fallback : checkPoint(xAxis, "xAxis"))));
  if (norm(y) <= NEGLIGIBLE)
    throw new ShapeError(t`xAxis must not be zero or lie along the normal`, {code: "invalid-argument"});
  const across = unit(addScaled(y, z, -dot(y, z)));
  return [cross(across, z), across];
}

/**
 * The exact arc between two angles, in radians, as a rational quadratic on [0, 1] (Piegl and Tiller, The NURBS Book,
 * §7.5). It runs clockwise if `to` is less than `from`, and through at most one full turn.
 */
export function circularArc(centre: Vec, radius: number, from: number, to: number, options: CircleOptions = {}): Curve {
  const middle = checkPoint(centre, t`the centre`);
  if (checkNumber(radius, t`the radius`) <= 0)
    throw new ShapeError(t`the radius must be positive, but is ${radius}`, {code: "invalid-argument"});
  const angle = checkNumber(to, t`the end angle`) - checkNumber(from, t`the start angle`);
  const sweep = Math.abs(Math.abs(angle) - TURN) <= NEGLIGIBLE ? Math.sign(angle) * TURN : angle;
  if (sweep === 0) throw new ShapeError(t`the arc is empty: both angles are ${from}`, {code: "degenerate"});
  if (Math.abs(sweep) > TURN) {
    throw new ShapeError(t`the angles are in radians and at most 2π apart, but are ${from} and ${to}`, {
      code: "invalid-argument",
    });
  }
  const axes = planeAxes(checkOptions(options));
  const dimension = Math.max(middle.length, options.normal?.length ?? 2, options.xAxis?.length ?? 2);
  const [origin, a, b] = [to3d(middle), ...axes.map((axis) => scale(axis, radius))].map((v) => v.slice(0, dimension));
  const arc = ellipticalArc(origin, a, b, from, sweep);
  if (!arc) throw new ShapeError(t`the arc is so small that rounding leaves one point`, {code: "degenerate"});
  return {...arc, ...metadataOf(options), knots: arc.knots.map((knot) => knot / arc.knots[arc.knots.length - 1])};
}

/** The exact circle, from four quarter arcs and nine control points, on [0, 1] and anticlockwise. */
export function circle(centre: Vec, radius: number, options: CircleOptions = {}): Curve {
  return circularArc(centre, radius, 0, TURN, options);
}
