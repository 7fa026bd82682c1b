import {t} from "../i18n/t.js";
import {type Affine, apply, IDENTITY} from "./affine.js";
import {type Blend, blend, type PipeEnd} from "./blend/blend.js";
import {checkBlend, checkCurve, checkOptions, checkSurface} from "./check-arguments.js";
import type {Curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {transpose} from "./span-bezier.js";
import type {Surface} from "./surface.js";
import {checkList, checkNumbers, checkPoint} from "./validate.js";
import {dot, norm, to3d, type Vec} from "./vector.js";

/** The affine map p ↦ matrix · p + translation. */
export interface Transform {
  /** The rows of a 2 × 2 or a 3 × 3 matrix. A 2 × 2 leaves z alone. The default is the identity. */
  readonly matrix?: readonly Vec[];
  readonly translation?: Vec;
}

/** How far a matrix may be from a rotation and a scaling, and still count as one: room for entries of ten digits. */
const SIMILARITY_TOLERANCE = 1e-9;

export function mapPoints<S extends Curve | Surface>(shape: S, move: (point: Vec) => Vec): S {
  if (shape.type === "surface") return {...shape, points: shape.points.map((row) => row.map(move))};
  return {...shape, points: shape.points.map(move)};
}

function toAffine(options: Transform): Affine {
  const {matrix = IDENTITY.slice(0, 3), translation = [0, 0], ...others} = checkOptions(options);
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new ShapeError(t`a transform has a matrix and a translation, but no "${unknown}"`, {
      code: "invalid-argument",
    });
  const rows = checkList(matrix, "matrix").map((row, i) => checkNumbers(row, `matrix[${i}]`));
  if (![2, 3].includes(rows.length) || rows.some((row) => row.length !== rows.length)) {
    throw new ShapeError(t`matrix must be 2 × 2 or 3 × 3; give a shift as translation`, {code: "invalid-argument"});
  }
  const [x, y, z = IDENTITY[2]] = transpose(rows).map(to3d);
  return [x, y, z, to3d(checkPoint(translation, "translation"))];
}

function transformBlend(b: Blend, map: Affine): Blend {
  const axes = map.slice(0, 3);
  const factor = norm(axes[0]);
  const isSimilar = axes.every((a, i) =>
    axes.every((other, j) => Math.abs(dot(a, other) / factor ** 2 - (i === j ? 1 : 0)) <= SIMILARITY_TOLERANCE),
  );
  if (!isSimilar) {
    throw new ShapeError(t`a blend can only be moved, turned, mirrored or scaled evenly: transform its blendSurface`, {
      code: "unsupported-shape",
    });
  }
  const pipe = ({radii, major}: PipeEnd): PipeEnd => ({
    radii: [factor * radii[0], factor * radii[1]],
    major: major && apply(map, major, 0),
  });
  return blend({...b, points: b.points.map((point) => apply(map, point)), from: pipe(b.from), to: pipe(b.to)});
}

export function transformShape(shape: Curve, options: Transform): Curve;
export function transformShape(shape: Surface, options: Transform): Surface;
export function transformShape(shape: Blend, options: Transform): Blend;
/**
 * The shape's exact image under an affine map, which is that of its control points (Piegl and Tiller, The NURBS Book,
 * §4.2). A plane shape becomes 3D if the matrix or the translation is. A blend allows no stretch or shear.
 */
export function transformShape(shape: Curve | Surface | Blend, options: Transform): Curve | Surface | Blend;
export function transformShape(shape: Curve | Surface | Blend, options: Transform): Curve | Surface | Blend {
  const map = toAffine(options);
  if (shape?.type === "blend") return transformBlend(checkBlend(shape), map);
  const dimension = Math.max(options.matrix?.length ?? 2, options.translation?.length ?? 2);
  return mapPoints(shape?.type === "surface" ? checkSurface(shape) : checkCurve(shape), (point) =>
    checkNumbers(apply(map, point).slice(0, Math.max(dimension, point.length)), t`a transformed point`),
  );
}
