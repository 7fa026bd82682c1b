import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {uniformKnots} from "../knots.js";
import {type Metadata, metadataOf} from "../metadata.js";
import {findPole} from "../poles.js";
import {checkNumbers, checkPoints, checkWeights} from "../validate.js";
import {distance, extent, norm, subtract, to3d, type Vec} from "../vector.js";
import {across} from "./path-derivatives.js";

/** The cross-section of a pipe: an ellipse, or a circle when the radii are equal. */
export interface PipeEnd {
  readonly radii: readonly [number, number];
  /** The direction of the first radius. Only its part across the pipe counts. A circle needs none. */
  readonly major?: Vec;
}

/** What `blend` takes. Weights default to ones. */
export interface BlendSpec extends Metadata {
  readonly type?: "blend";
  /** One pipe ends at points[0], heading for points[1]. The other starts at points[3], heading away from points[2]. */
  readonly points: readonly Vec[];
  readonly weights?: readonly number[];
  readonly from: PipeEnd;
  readonly to: PipeEnd;
  /** 1 (the default) matches the pipes' tangent planes, G¹. 2 matches their curvature too, G². */
  readonly continuity?: 1 | 2;
}

/** A tube that joins two straight pipes, as plain data. Its points are 3D. */
export interface Blend extends BlendSpec {
  readonly type: "blend";
  readonly weights: readonly number[];
}

/** A length this small, against the one it is made from, gives no direction. */
const NEGLIGIBLE = 1e-9;

function checkEnd(value: PipeEnd, name: string, direction: Vec): PipeEnd {
  const radii = checkNumbers(value?.radii, `${name}.radii`);
  if (radii.length !== 2)
    throw new ShapeError(t`${name}.radii needs 2 numbers, but has ${radii.length}`, {code: "invalid-argument"});
  const [a, b] = radii;
  if (a <= 0 || b <= 0)
    throw new ShapeError(t`${name}.radii must be positive, but are ${a} and ${b}`, {code: "invalid-argument"});
  if (value.major === undefined) {
    if (a !== b)
      throw new ShapeError(t`${name} is an ellipse, so it needs ${name}.major, the direction of its first radius`, {
        code: "invalid-argument",
      });
    return {radii: [a, b]};
  }
  const major = checkNumbers(value.major, `${name}.major`);
  if (major.length !== 3)
    throw new ShapeError(t`${name}.major needs 3 coordinates, but has ${major.length}`, {code: "invalid-argument"});
  if (a !== b && norm(across(major, direction)) <= NEGLIGIBLE * norm(major)) {
    throw new ShapeError(t`${name}.major must point across its pipe, but is zero or lies along it`, {
      code: "invalid-argument",
    });
  }
  return {radii: [a, b], major};
}

/** Checks a pipe blend and fills in its defaults. Throws a `ShapeError` that names what is wrong. */
export function blend(spec: BlendSpec): Blend {
  const points = checkPoints(spec?.points, "points").map(to3d);
  if (points.length !== 4)
    throw new ShapeError(t`a blend needs 4 points, but there are ${points.length}`, {code: "invalid-points"});
  const size = extent(points);
  const [start, end] = [0, 2].map((i) => {
    if (distance(points[i], points[i + 1]) <= NEGLIGIBLE * size) {
      throw new ShapeError(t`points[${i}] and points[${i + 1}] coincide, so that pipe has no direction`, {
        code: "degenerate",
      });
    }
    return subtract(points[i + 1], points[i]);
  });
  const weights = checkWeights(spec.weights, "weights", 4);
  const pole = findPole(3, uniformKnots(3, 4), weights);
  if (pole !== undefined) {
    throw new ShapeError(t`the weights make the denominator vanish at t = ${Number(pole.toPrecision(6))}`, {
      code: "pole",
    });
  }
  const {continuity} = spec;
  if (continuity !== undefined && continuity !== 1 && continuity !== 2) {
    throw new ShapeError(t`continuity must be the number 1 or 2`, {code: "invalid-argument"});
  }
  return {
    type: "blend",
    ...metadataOf(spec),
    points,
    weights,
    from: checkEnd(spec.from, "from", start),
    to: checkEnd(spec.to, "to", end),
    ...(continuity === 2 && {continuity}),
  };
}
