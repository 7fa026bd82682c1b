import type {Curve} from "../../geometry/curve.js";
import {addControlPoint, removeControlPoint} from "../../geometry/design/edit-control-points.js";
import {legLengths} from "../../geometry/knot-types.js";
import {checkPoints} from "../../geometry/validate.js";
import {distanceToSegment, extent, lerp, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Button, replaced} from "../figure.js";
import {line} from "../marks.js";
import type {Marks} from "../scene.js";
import {type EditorOptions, vertexMarks} from "./vertex-handles.js";

export interface PolygonEditor<State> {
  /** The polygon and its handles: drag to move one, Delete to remove it. */
  readonly marks: Marks<State>;
  /** The handles without the polygon. */
  readonly handles: Marks<State>;
  /** For a 2D panel. A click on a leg puts a point in it, and a click elsewhere adds one at the end. */
  readonly click: (at: Vec) => Partial<State>;
  /** Adds a point in the longest leg, for readers who have no pointer. */
  readonly addButton: Button<State>;
}

interface Operations<State> {
  readonly move: (index: number, to: Vec) => Partial<State>;
  readonly insert: (index: number, at: Vec) => Partial<State>;
  readonly remove: (index: number) => Partial<State>;
}

/** A click this near a leg, against the polygon's size, is on it. */
const ON_LEG = 0.02;

function insertionIndex(points: readonly Vec[], at: Vec): number {
  if (points.length < 2) return points.length;
  const gaps = points.slice(1).map((end, i) => distanceToSegment(at, points[i], end));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  return least <= ON_LEG * extent(points) ? gaps.indexOf(least) + 1 : points.length;
}

function editor<State>(
  points: readonly Vec[],
  on: Operations<State>,
  options: EditorOptions<State>,
): PolygonEditor<State> {
  const {symbol, select, pointName = (i) => t`control point ${i}`} = options;
  const insert = (index: number, at: Vec): Partial<State> => ({...on.insert(index, at), ...select?.(index)});
  const remove = (index: number): Partial<State> => ({...on.remove(index), ...select?.(Math.max(0, index - 1))});
  const splitLongestLeg = (): Partial<State> => {
    if (points.length < 2) return insert(points.length, points[0]?.map((x) => x + 1) ?? [1, 1]);
    const legs = legLengths(points);
    const i = legs.indexOf(legs.reduce((a, b) => Math.max(a, b)));
    return insert(i + 1, lerp(points[i], points[i + 1], 0.5));
  };
  const describe = (i: number) => ({
    name: pointName(i),
    label: symbol && `${symbol}_{${i}}`,
    move: (to: Vec) => on.move(i, to),
    remove: () => remove(i),
  });
  const handles = vertexMarks(points, describe, options);
  return {
    handles,
    marks: [points.length > 1 && line(points), handles],
    click: (at) => insert(insertionIndex(points, at), at),
    addButton: {kind: "button", text: t`Add a point`, apply: splitLongestLeg},
  };
}

/** Edits a bare list of points, of any length. */
export function pointsEditor<State>(
  points: readonly Vec[],
  edit: (points: readonly Vec[]) => Partial<State>,
  options: EditorOptions<State> = {},
): PolygonEditor<State> {
  const on: Operations<State> = {
    move: (i, to) => edit(replaced(points, i, to)),
    insert: (i, at) => edit(points.toSpliced(i, 0, at)),
    remove: (i) => edit(points.toSpliced(i, 1)),
  };
  return editor(points, on, options);
}

/** Edits a curve's control points, and keeps its weights and knots in step with them. */
export function curveEditor<State>(
  c: Curve,
  edit: (edited: Curve) => Partial<State>,
  options: EditorOptions<State> = {},
): PolygonEditor<State> {
  const on: Operations<State> = {
    // Only the new point is checked, so that a long curve shares the rest with its history.
    move: (i, to) => edit({...c, points: c.points.with(i, checkPoints([to], "points", c.points[0].length)[0])}),
    insert: (i, at) => edit(addControlPoint(c, i, at)),
    remove: (i) => edit(removeControlPoint(c, i)),
  };
  return editor(c.points, on, options);
}
