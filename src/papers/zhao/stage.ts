import {path} from "../../drawing/marks.js";
import type {Camera, Marks, Panel, Stroke} from "../../drawing/scene.js";
import {isoparametricCurves} from "../../geometry/design/isoparametric.js";
import type {Surface} from "../../geometry/surface.js";
import {bounds, clamp, lerp} from "../../geometry/vector.js";

export const CAMERA: Camera = {yaw: -28, pitch: 30};

const ASPECT = 1.7;

/** A 3D panel that holds a net from any side at the usual pitch. Give it the net before editing, so that it stays still. */
export function stage({points}: Surface, camera: Camera): Omit<Panel, "marks" | "click"> {
  const vertices = points.flat();
  const center = lerp(...bounds(vertices), 0.5);
  const pitch = (CAMERA.pitch * Math.PI) / 180;
  let half = 0;
  for (const [x, y, z] of vertices) {
    const reach = Math.hypot(x - center[0], y - center[1]);
    half = Math.max(half, reach / ASPECT, reach * Math.sin(pitch) + Math.abs(z - center[2]) * Math.cos(pitch));
  }
  half = 1.08 * half || 1;
  return {x: [-ASPECT * half, ASPECT * half], y: [-half, half], camera, center};
}

/** Enough isoparametric lines each way to show what the net can do. */
export function lineCounts({points}: Surface): number[] {
  return [points.length, points[0].length].map((count) => clamp(2 * count - 1, 13, 25));
}

export function wireframe(s: Surface, style: Stroke = {}): Marks {
  return path(isoparametricCurves(s, lineCounts(s)), {width: 1.1, ...style});
}
