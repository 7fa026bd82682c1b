import type {Curve} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import {type Affine, apply, compose} from "./affine.js";
import {checkPointCount} from "./limits.js";

/** Copies of a group, each under its own map. */
export interface Copies {
  readonly type: "copies";
  readonly group: Group;
  readonly count: number;
  readonly map: (index: number) => Affine;
}

/** A DXF block or an SVG element. It knows its size before it is unfolded, so a small file cannot exhaust memory. */
export interface Group {
  readonly items: readonly (Curve | Copies)[];
  readonly points: number;
}

function pointsIn(item: Curve | Copies): number {
  return item.type === "curve" ? item.points.length : item.count * item.group.points;
}

export function group(items: readonly (Curve | Copies)[]): Group {
  const points = items.reduce((total, item) => total + pointsIn(item), 0);
  checkPointCount(points);
  return {items: items.filter((item) => pointsIn(item) > 0), points};
}

/** Every curve of a group in its place, in the file's order. They are 2D if all lie in z = 0. */
export function unfold(root: Group, rootMap: Affine): Curve[] {
  const placed: (Curve & {points: number[][]})[] = [];
  let [reach, height] = [0, 0];
  const visit = ({items}: Group, map: Affine): void => {
    for (const item of items) {
      if (item.type === "curve")
        placed.push({...item, points: item.points.map((point) => apply(map, point) as number[])});
      else for (let i = 0; i < item.count; i++) visit(item.group, compose(map, item.map(i)));
    }
  };
  visit(root, rootMap);
  for (const {points} of placed) {
    for (const [x, y, z] of points) {
      reach = Math.max(reach, Math.abs(x), Math.abs(y), Math.abs(z));
      height = Math.max(height, Math.abs(z));
    }
  }
  if (!Number.isFinite(reach)) throw new ShapeError("a transform takes a point beyond the largest number");
  if (height <= 1e-14 * reach) for (const {points} of placed) for (const point of points) point.pop();
  return placed;
}

/** Counts what a reader passes over, by kind. */
export class Skipped {
  readonly #counts = new Map<string, number>();

  add(kind: string, count = 1): void {
    const key = this.#counts.has(kind) || this.#counts.size < 20 ? kind : "of other kinds";
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + count);
  }

  merge(other: Skipped): void {
    for (const [kind, count] of other.#counts) this.add(kind, count);
  }

  /** Such as "skipped 3 TEXT, 1 HATCH"; empty if nothing was. */
  toString(): string {
    const kinds = [...this.#counts].map(([kind, count]) => `${count} ${kind}`);
    return kinds.length > 0 ? `skipped ${kinds.join(", ")}` : "";
  }

  /** Notes what was skipped, or refuses a drawing in which nothing else was found. */
  report(curves: readonly Curve[], note: (sentence: string) => void): void {
    const sentence = this.toString();
    if (curves.length === 0) throw new ShapeError(`found no curves${sentence && `: ${sentence}`}`);
    if (sentence) note(sentence);
  }
}
