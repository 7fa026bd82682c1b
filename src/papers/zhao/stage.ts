import {path} from "../../drawing/marks.js";
import {cameraBasis} from "../../drawing/projection.js";
import type {Camera, Marks, Panel, Stroke} from "../../drawing/scene.js";
import {isoparametricCurves} from "../../geometry/design/isoparametric.js";
import type {Surface} from "../../geometry/surface.js";
import {bounds, clamp, dot, lerp} from "../../geometry/vector.js";

export const CAMERA: Camera = {yaw: 66, pitch: 27};

const ASPECT = 1.7;

/** Room round the net, against its size on the screen. */
const MARGIN = 1.16;

/** A 3D panel that holds a net, with some room to turn it. Give it the net before editing, so that it stays still. */
export function stage({points}: Surface, camera: Camera): Omit<Panel, "marks" | "click"> {
  const vertices = points.flat();
  const center = lerp(...bounds(vertices), 0.5);
  const [, up] = cameraBasis(CAMERA);
  let [low, high, reach] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  for (const vertex of vertices) {
    const height = dot(vertex, up);
    low = Math.min(low, height);
    high = Math.max(high, height);
    reach = Math.max(reach, Math.hypot(vertex[0] - center[0], vertex[1] - center[1]));
  }
  const half = MARGIN * Math.max((high - low) / 2, reach / ASPECT) || 1;
  const middle = (low + high) / 2 - dot(center, up);
  return {x: [-ASPECT * half, ASPECT * half], y: [middle - half, middle + half], camera, center};
}

/** Enough isoparametric lines each way to show what the net can do. */
function lineCounts({points}: Surface): number[] {
  return [points.length, points[0].length].map((count) => clamp(2 * count - 1, 13, 25));
}

export function wireframe(s: Surface, style: Stroke = {}): Marks {
  return path(isoparametricCurves(s, lineCounts(s)), {width: 1.1, ...style});
}
