import {moveVertex} from "../../geometry/design/edit-control-points.js";
import {transpose} from "../../geometry/span-bezier.js";
import type {Surface} from "../../geometry/surface.js";
import {addScaled, extent, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import type {Choice, Slider} from "../figure.js";
import {line, lines} from "../marks.js";
import type {LinesMark, Marks, Stroke} from "../scene.js";
import {type EditorOptions, vertexMarks} from "./vertex-handles.js";

/** The directions that a drag can be held to, by their values in `axisChoice`. */
export const AXES: Readonly<Record<string, Vec | undefined>> = {x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1]};

export const axisChoice: Choice = {
  kind: "choice",
  key: "axis",
  text: t`drag along`,
  options: [...Object.keys(AXES).map((value) => ({value, text: value})), {value: "screen", text: t`screen`}],
};

/** The row and the column of a vertex, from its index in the net read row by row. */
export function vertexPlace({points}: Surface, index: number): [number, number] {
  return [Math.floor(index / points[0].length), index % points[0].length];
}

/** Sliders for `state.vertex`, a row and a column: the keyboard's way to a vertex that is not a handle. */
export function vertexSliders({points}: Surface): Slider[] {
  return [points, points[0]].map(({length}, d) => ({
    kind: "slider",
    key: `vertex.${d}`,
    text: [t`row $i$`, t`column $j$`][d],
    min: 0,
    max: length - 1,
    step: 1,
    tone: "orange",
  }));
}

export function netLines({points}: Surface, style: Stroke = {}): LinesMark {
  return lines([...points, ...transpose(points)], {width: 1, opacity: points.length > 12 ? 0.3 : 0.8, ...style});
}

/** A surface's vertices as handles, with a guide along the axis of the selected one. Draw `netLines` under them. */
export function netEditor<State>(
  s: Surface,
  edit: (edited: Surface, place: readonly [number, number]) => Partial<State>,
  options: EditorOptions<State> = {},
): Marks<State> {
  const {selected = -1, symbol, axis} = options;
  const points = s.points.flat();
  const describe = (index: number) => {
    const place = vertexPlace(s, index);
    return {
      name: t`control point ${place.join(", ")}`,
      label: symbol && index === selected ? `${symbol}_{${place}}` : undefined,
      move: (to: Vec) => edit(moveVertex(s, place, to), place),
    };
  };
  const guide = (at: Vec, direction: Vec): LinesMark => {
    const reach = extent(points) / 12;
    return line([addScaled(at, direction, -reach), addScaled(at, direction, reach)], {tone: "orange", dash: "dotted"});
  };
  return [
    axis && selected in points && guide(points[selected], axis),
    vertexMarks(points, describe, {size: 3.5, ...options}),
  ];
}
