import {bezier, type Curve} from "../curve.js";
import {subcurve} from "../refine.js";
import {add, addScaled, dot, subtract, turnLeft, unit, type Vec} from "../vector.js";

/** Moves every leg of a polygon sideways by r, and puts each new corner where two moved legs meet. */
export function offsetPolygon(points: readonly Vec[], r: number): Vec[] {
  const normals = points.slice(1).map((point, i) => turnLeft(unit(subtract(point, points[i]))));
  return points.map((point, i) => {
    const [before, after] = [normals[i - 1] ?? normals[i], normals[i] ?? normals[i - 1]];
    return addScaled(point, add(before, after), r / (1 + dot(before, after)));
  });
}

/** Tiller and Hanson's approximate offset of a Bézier curve, cut at equal steps of u into `count` pieces. */
export function tillerHanson(source: Curve, r: number, count: number): Curve[] {
  return Array.from({length: count}, (_, i) => {
    const {points, weights} = subcurve(source, i / count, (i + 1) / count);
    return bezier(offsetPolygon(points, r), weights);
  });
}
