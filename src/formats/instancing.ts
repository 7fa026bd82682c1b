import {type Affine, apply, compose} from "../geometry/affine.js";
import {mapPoints} from "../geometry/transform.js";
import {checkNumbers} from "../geometry/validate.js";
import type {Vec} from "../geometry/vector.js";
import {t} from "../i18n/t.js";
import {checkPointCount} from "./limits.js";
import type {Spline} from "./shape.js";

/** Copies of a group, each under its own map. */
export interface Copies {
  readonly type: "copies";
  readonly group: Group;
  /** The layer of those of its shapes that name none. */
  readonly layer?: string;
  readonly count: number;
  readonly map: (index: number) => Affine;
}

/** A DXF block or an SVG element. It knows its size before it is unfolded, so a small file cannot exhaust memory. */
export interface Group {
  readonly items: readonly (Spline | Copies)[];
  readonly points: number;
}

export function pointsIn(item: Spline | Copies): number {
  if (item.type === "copies") return item.count * item.group.points;
  return item.points.length * (item.type === "surface" ? item.points[0].length : 1);
}

/** One copy of a group. */
export function once(contents: Group, map: Affine): Copies {
  return {type: "copies", group: contents, count: 1, map: () => map};
}

export function group(items: readonly (Spline | Copies)[]): Group {
  const points = items.reduce((total, item) => total + pointsIn(item), 0);
  checkPointCount(points);
  return {items: items.filter((item) => pointsIn(item) > 0), points};
}

type Visit = (shape: Spline, map: Affine, layer: string | undefined) => void;

function forEachPlaced({items}: Group, map: Affine, outerLayer: string | undefined, visit: Visit): void {
  for (const item of items) {
    const layer = item.layer ?? outerLayer;
    if (item.type !== "copies") visit(item, map, layer);
    else for (let i = 0; i < item.count; i++) forEachPlaced(item.group, compose(map, item.map(i)), layer, visit);
  }
}

/** Every shape of a group whose layer is kept, in its place, in the file's order. They are 2D if all lie in z = 0. */
export function unfold(root: Group, rootMap: Affine, keeps: (layer?: string) => boolean = () => true): Spline[] {
  const placed: Spline[] = [];
  let [reach, height] = [0, 0];
  const measured = (point: Vec): Vec => {
    height = Math.max(height, Math.abs(point[2]));
    reach = Math.max(reach, height, Math.abs(point[0]), Math.abs(point[1]));
    return point;
  };
  forEachPlaced(root, rootMap, undefined, (shape, map, layer) => {
    if (!keeps(layer)) return;
    const onLayer = layer === shape.layer ? shape : {...shape, layer};
    placed.push(mapPoints(onLayer, (point) => measured(checkNumbers(apply(map, point), t`a transformed point`))));
  });
  // In place, so that each 3D copy can be freed as soon as it is replaced.
  if (height <= 1e-14 * reach)
    for (const [i, shape] of placed.entries()) placed[i] = mapPoints(shape, ([x, y]) => [x, y]);
  return placed;
}
