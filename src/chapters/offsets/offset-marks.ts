import {handle, line, lines} from "../../drawing/marks.js";
import type {HandleMark, Marks, Stroke} from "../../drawing/scene.js";
import {offsetPoint, type Station} from "../../geometry/offset/pointwise.js";
import {clamp, dot, subtract, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

export const OFFSET_STYLE: Stroke = {tone: "purple", width: 2.25};
export const NO_NORMAL_MESSAGE = t`The last leg has no length here, so it gives no normal.`;

/** The offset at the distance r, as a polyline through the exact points. */
export function offsetPolyline(along: readonly Station[], r: number): Vec[] {
  return along.map((station) => offsetPoint(station, r));
}

/** A handle that slides along a station's normal and sets `r`, within a range. */
export function distanceHandle(at: Station, r: number, [low, high]: readonly number[]): HandleMark<{r: number}> {
  return handle({
    id: "r",
    at: offsetPoint(at, r),
    label: "P_r",
    tone: "purple",
    move: (to) => ({r: clamp(dot(subtract(to, at.point), at.normal), low, high)}),
    step: (direction) => ({r: clamp(r + 0.05 * direction, low, high)}),
  });
}

/** The polygons of de Casteljau's levels, after the control polygon itself. The last leg is bold. */
export function levelPolygons(levels: readonly (readonly Vec[])[]): Marks {
  const inner = levels.slice(1);
  return [
    lines(
      inner.filter(({length}) => length > 2),
      {tone: "green", opacity: 0.7},
    ),
    inner.map((points) => points.length === 2 && line(points, {tone: "green", width: 2.5})),
  ];
}
