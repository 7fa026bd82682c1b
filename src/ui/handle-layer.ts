import {fixed} from "../drawing/format.js";
import {plainText} from "../drawing/label.js";
import type {Layout, PlacedPanel} from "../drawing/layout.js";
import {flattenMarks, handleName} from "../drawing/marks.js";
import {color} from "../drawing/palette.js";
import {handleDot} from "../drawing/panel-node.js";
import type {Frame} from "../drawing/projection.js";
import {PAGE_TARGET} from "../drawing/render.js";
import type {HandleMark} from "../drawing/scene.js";
import {node, pixels, rectangle, type SvgNode} from "../drawing/svg-node.js";
import {clamp} from "../geometry/vector.js";
import {t} from "../i18n/t.js";

/** Half the width of the target that a finger gets. */
export const REACH = 16;
const EDGE = 7;

export interface PlacedHandle<State> {
  readonly mark: HandleMark<State>;
  readonly placed: PlacedPanel<State>;
  readonly x: number;
  readonly y: number;
  /** Its point lies outside the picture, so it waits at the edge. */
  readonly parked: boolean;
}

/** The nearest pixel at which a handle shows whole. */
export function keepInside({left, top, width, height}: Frame, x: number, y: number): [number, number] {
  return [clamp(x, left + EDGE, left + width - EDGE), clamp(y, top + EDGE, top + height - EDGE)];
}

export function placeHandles<State>({panels}: Layout<State>): PlacedHandle<State>[] {
  return panels.flatMap((placed) =>
    flattenMarks(placed.panel.marks).flatMap((mark) => {
      if (mark.kind !== "handle" || !mark.at.every(Number.isFinite)) return [];
      const [trueX, trueY] = placed.projection.toScreen(mark.at);
      const [x, y] = keepInside(placed.area, trueX, trueY);
      const parked = Math.hypot(x - trueX, y - trueY) > EDGE + 1;
      return {mark, placed, x: parked ? x : trueX, y: parked ? y : trueY, parked};
    }),
  );
}

/** A focusable background for each panel that orbits or takes clicks. */
export function backdropLayer<State>({panels}: Layout<State>): SvgNode {
  const backdrops = panels.flatMap(({panel, area}, i) => {
    if (!panel.camera && !panel.click) return [];
    const use = panel.camera ? t`View: the arrow keys turn it` : t`Canvas: Enter clicks in the middle`;
    return rectangle(area, {
      class: panel.camera ? "orbit" : "clickable",
      "data-panel": i,
      tabindex: 0,
      role: "application",
      "aria-label": panel.navigate ? t`${use}. Shift and the arrow keys pan, and plus and minus zoom` : use,
    });
  });
  return node("g", {fill: "transparent"}, backdrops);
}

export function handleLayer<State>(handles: readonly PlacedHandle<State>[]): SvgNode {
  const nodes = handles.map(({mark, x, y, parked}) =>
    node(
      "g",
      {
        "data-handle": mark.id,
        transform: `translate(${pixels(x)},${pixels(y)})`,
        color: color(mark.tone ?? "ink"),
        opacity: parked ? 0.4 : undefined,
        tabindex: 0,
        role: "application",
        "aria-roledescription": t`draggable point`,
        "aria-label": t`${plainText(handleName(mark))} at (${mark.at.map((x) => fixed(x)).join(", ")})`,
      },
      [
        node("circle", {r: REACH, fill: "transparent"}),
        node("circle", {r: (mark.size ?? 5.5) + 5, class: "halo"}),
        handleDot(mark, [0, 0], PAGE_TARGET),
      ],
    ),
  );
  return node("g", {fill: "none"}, nodes);
}
