import {replaced} from "../../drawing/figure.js";
import {handle, line, lines, pointHandles} from "../../drawing/marks.js";
import {floorShadow} from "../../drawing/mesh/floor-shadow.js";
import {simplified} from "../../drawing/mesh/path-data.js";
import {cameraBasis} from "../../drawing/projection.js";
import type {LinesMark, Marks, MeshMark, Stroke} from "../../drawing/scene.js";
import {centreLine} from "../../drawing/shapes/tube-marks.js";
import {peaks} from "../../geometry/blend/local-maxima.js";
import type {Path} from "../../geometry/blend/path-derivatives.js";
import type {Tube} from "../../geometry/blend/tube.js";
import {clamp, distance, dot, linspace, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type CameraState, CENTER, type PolygonState} from "./panels.js";

export const AXIS_STYLE: Stroke = {tone: "blue", width: 2.5};
/** Dragged points stay this near the centre on each coordinate, so that they stay in sight. */
const DRAG_LIMIT = 6;
/** Just under the paper's first pipe at radius 1. The floor drops further for a pipe that would sink into it. */
const FLOOR_HEIGHT = -1.2;
/** About a fifth of a pixel. */
const AXIS_TOLERANCE = 0.003;

/** The polygon P₀ … P₃, with a handle on each point. */
export function draggablePolygon<State extends PolygonState>(state: State, style: Stroke = {}): Marks<State> {
  const limited = (to: Vec): Vec => to.map((x, k) => clamp(x, CENTER[k] - DRAG_LIMIT, CENTER[k] + DRAG_LIMIT));
  return [
    line(state.points, style),
    pointHandles(state, "P", (i) => ({
      move: (to) => ({points: replaced(state.points, i, limited(to))}) as unknown as Partial<State>,
    })),
  ];
}

/** A level grid of unit squares under the pipes, which shows depth. */
export function floorGrid(z: number, style: Stroke = {tone: "faint"}): LinesMark {
  const along = linspace(-1, 4, 6).map((x) => [
    [x, -4, z],
    [x, 5, z],
  ]);
  const across = linspace(-4, 5, 10).map((y) => [
    [-1, y, z],
    [4, y, z],
  ]);
  return lines([...along, ...across], style);
}

/** A floor with the pipes' shadow on it, and on posts above it the polygon, if given. The meshes hide what is behind them. */
export function floorWithShadow(tube: Tube, points?: readonly Vec[]): MeshMark {
  const {axis, radii} = centreLine(tube);
  const z = Math.min(FLOOR_HEIGHT, ...axis.map((at, i) => at[2] - radii[i]));
  const shadow = floorShadow(axis, radii, z);
  if (!points) return shadow;
  const plan = points.map(([x, y]) => [x, y, z]);
  const posts = lines([plan, ...points.map((at, i) => [at, plan[i]])], {tone: "grey", dash: "dashed", opacity: 0.8});
  return {...shadow, lines: [floorGrid(z, {tone: "grey", opacity: 0.22}), posts]};
}

export function axisLine(path: Path, style = AXIS_STYLE): Marks {
  const points = linspace(0, 1, 129).map((t) => path(t)[0]);
  return line(simplified(points, AXIS_TOLERANCE), style);
}

/** A handle that slides along the axis, to the place that looks nearest the pointer. */
export function axisHandle<State extends CameraState & {t: number}>({t: at, camera}: State, path: Path): Marks<State> {
  const [right, up] = cameraBasis(camera);
  const seen = (point: Vec): Vec => [dot(point, right), dot(point, up)];
  const nearest = (to: Vec): number => peaks((u) => -distance(seen(path(u)[0]), seen(to)), linspace(0, 1, 65))[0].at;
  return handle<State>({
    id: "t",
    name: t`the point on the axis`,
    at: path(at)[0],
    tone: "orange",
    move: (to) => ({t: nearest(to)}) as Partial<State>,
    step: (direction) => ({t: clamp(at + direction / 100, 0, 1)}) as Partial<State>,
  });
}
