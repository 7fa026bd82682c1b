import type {Vec} from "../../geometry/vector.js";
import {handle} from "../marks.js";
import type {Dot, HandleMark, Marks} from "../scene.js";

/** How an editor looks, and how it tells its figure which vertex is selected. */
export interface EditorOptions<State> {
  /** The index of the selected vertex. A net counts its vertices row by row. */
  readonly selected?: number;
  readonly select?: (index: number) => Partial<State>;
  /** Sets this editor's handles apart from another's in the same figure. */
  readonly id?: string;
  /** The letter in the labels. Without one there are no labels. */
  readonly symbol?: string;
  /** What a screen reader calls a point of a polygon: "control point 2" by default. */
  readonly pointName?: (index: number) => string;
  readonly shape?: Dot["shape"];
  /** The radius of a handle that is not selected. */
  readonly size?: number;
  /** In 3D, the direction that a drag is held to. */
  readonly axis?: Vec;
}

/** More vertices than this are drawn as one path, and only the selected one is a handle. */
export const MOST_HANDLES = 40;

/** The vertices of a polygon or a net. `describe` says what each is called and what moving it does. */
export function vertexMarks<State>(
  points: readonly Vec[],
  describe: (index: number) => Pick<HandleMark<State>, "name" | "label" | "move" | "remove">,
  {selected = -1, select, id = "point", shape, size, axis}: EditorOptions<State>,
): Marks<State> {
  const vertex = (i: number, handleId: string): HandleMark<State> =>
    handle({
      id: handleId,
      at: points[i],
      tone: i === selected ? "orange" : "ink",
      shape,
      size: i === selected ? undefined : size,
      axis,
      select: select && (() => select(i)),
      ...describe(i),
    });
  if (points.length <= MOST_HANDLES || !select) return points.map((_, i) => vertex(i, `${id}-${i}`));
  // Tiny dots look the same square or round, and squares draw faster. Among so many, no side is emptier for a label.
  const dot: Dot = points.length > 200 ? {shape: "square", size: points.length > 1000 ? 0.8 : 1.2} : {size: 2.5};
  return [
    {kind: "pick", points, handle: `${id}-selected`, pick: select, tone: "ink", ...dot},
    selected in points && {...vertex(selected, `${id}-selected`), side: "ne"},
  ];
}
