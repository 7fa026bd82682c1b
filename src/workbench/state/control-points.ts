// The control points of any shape as one list. A net counts its vertices row by row.

import {vertexPlace} from "../../drawing/editors/net-editor.js";
import type {Shape} from "../../formats/shape.js";
import {blend} from "../../geometry/blend/blend.js";
import {type Curve, curve} from "../../geometry/curve.js";
import {moveVertex} from "../../geometry/design/edit-control-points.js";
import {surface} from "../../geometry/surface.js";
import {checkPoints} from "../../geometry/validate.js";
import {addScaled, lerp, subtract, to3d, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

export function pointCount(shape: Shape): number {
  return shape.type === "surface" ? shape.points.length * shape.points[0].length : shape.points.length;
}

export function allPoints(shape: Shape): readonly Vec[] {
  return shape.type === "surface" ? shape.points.flat() : shape.points;
}

/** A control point, its weight, and its index as the reader sees it. */
export function controlPoint(shape: Shape, index: number): {point: Vec; weight: number; label: string} {
  if (shape.type !== "surface") return {point: shape.points[index], weight: shape.weights[index], label: `${index}`};
  const [i, j] = vertexPlace(shape, index);
  return {point: shape.points[i][j], weight: shape.weights[i][j], label: `${i},${j}`};
}

export function withPoint(shape: Shape, index: number, to: Vec): Shape {
  const [point] = checkPoints([to], t`the point`);
  if (shape.type === "surface") return moveVertex(shape, vertexPlace(shape, index), point);
  const points = shape.points.with(index, point);
  return shape.type === "blend" ? blend({...shape, points}) : {...shape, points};
}

/** The checked copy's points are dropped, so that a long shape shares its own with its history. */
export function withWeight(shape: Shape, index: number, weight: number): Shape {
  if (shape.type === "blend") return blend({...shape, weights: shape.weights.with(index, weight)});
  if (shape.type === "curve")
    return {...shape, weights: curve({...shape, weights: shape.weights.with(index, weight)}).weights};
  const [i, j] = vertexPlace(shape, index);
  const weights = shape.weights.with(i, shape.weights[i].with(j, weight));
  return {...shape, weights: surface({...shape, weights}).weights};
}

/** Where a new control point goes that follows this one: halfway to the next, or on past the end. */
export function pointAfter({points}: Curve, index: number): Vec {
  if (index + 1 < points.length) return lerp(points[index], points[index + 1], 0.5);
  return addScaled(points[index], subtract(points[index], points[index - 1]), 0.5);
}

export function inSpace(c: Curve): Curve {
  return {...c, points: c.points.map(to3d)};
}
