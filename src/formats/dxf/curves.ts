import {type Affine, apply, IDENTITY} from "../../geometry/affine.js";
import {ellipticalArc} from "../../geometry/arcs.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {reverseCurve} from "../../geometry/refine.js";
import {type Surface, surface} from "../../geometry/surface.js";
import {cross, scale, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {PathBuilder} from "../path-builder.js";
import {inRows} from "../spline-defaults.js";
import type {Entity} from "./entity.js";
import {readSpline} from "./spline.js";

const TURN = 2 * Math.PI;

/** The anticlockwise angle from one direction to another, as a share of a turn. Directions a turn apart give a whole one. */
function share(from: number, to: number, turn: number): number {
  const turns = (to - from) / turn;
  // Files round 2π to as few as five decimals.
  if (Math.round(turns) !== 0 && Math.abs(turns - Math.round(turns)) < 2e-6) return 1;
  return turns - Math.floor(turns);
}

function circularArc(entity: Entity, from: number, to: number): Curve | undefined {
  const axes = entity.axes();
  const [a, b] = [axes[0], axes[1]].map((axis) => scale(axis, Math.abs(entity.number(40))));
  const sweep = TURN * share(from, to, 360);
  const found =
    sweep > 0 ? ellipticalArc(apply(axes, entity.point(10)), a, b, (TURN * (from % 360)) / 360, sweep) : undefined;
  // Our extended data marks an arc that was clockwise, since the side of an offset depends on that.
  return found && entity.number(1070, 0) === 1 ? reverseCurve(found) : found;
}

/** Unlike an arc's, an ellipse's centre and axis are in world coordinates. */
function ellipse(entity: Entity): Curve | undefined {
  const major = entity.point(11);
  const minor = scale(cross(entity.axes()[2], major), entity.number(40));
  const from = entity.number(41, 0);
  return ellipticalArc(entity.point(10), major, minor, from, TURN * (share(from, entity.number(42, TURN), TURN) || 1));
}

export interface Vertex {
  readonly point: Vec;
  /** Of the segment that starts here. */
  readonly bulge: number;
}

function chain(vertices: readonly Vertex[], closed: boolean, axes: Affine): Curve | undefined {
  if (vertices.length === 0) return undefined;
  const path = new PathBuilder(apply(axes, vertices[0].point));
  for (let i = 1; i < vertices.length + Number(closed); i++) {
    path.addArc(apply(axes, vertices[i % vertices.length].point), vertices[i - 1].bulge, (v) => cross(axes[2], v));
  }
  return path.toCurve();
}

function lightPolyline(entity: Entity): Curve | undefined {
  const elevation = entity.number(38, 0);
  const bulges = entity.following(10, 42);
  const vertices = entity.points(10).map(([x, y], i) => ({point: [x, y, elevation], bulge: bulges[i] ?? 0}));
  return chain(vertices, (entity.number(70, 0) & 1) !== 0, entity.axes());
}

/** A polygon mesh, as the surface of degree 1 through its vertices. Flags 1 and 32 close it in each direction. */
function polygonMesh(entity: Entity, vertices: readonly Vertex[]): Surface {
  const flags = entity.number(70);
  // A smoothed mesh shows a finer grid than its frame.
  const [rows, columns] = (flags & 4 ? [73, 74] : [71, 72]).map((code) => entity.number(code));
  if (!Number.isInteger(columns) || columns < 1 || rows * columns !== vertices.length) {
    throw new ShapeError(t`a mesh of ${rows} by ${columns} has ${vertices.length} vertices`, {code: "invalid-data"});
  }
  const wrap = <T>(list: T[], flag: number): T[] => (flags & flag ? [...list, ...list.slice(0, 1)] : list);
  const net = inRows(
    vertices.map(({point}) => point),
    columns,
  );
  return surface({degree: [1, 1], points: wrap(net, 1).map((row) => wrap(row, 32))});
}

/** A POLYLINE with its VERTEX records. A 3D one (flag 8) is in world coordinates and has no arcs; 16 is a mesh. */
export function heavyPolyline(entity: Entity, vertices: readonly Vertex[]): Curve | Surface | undefined {
  const flags = entity.number(70, 0);
  const closed = (flags & 1) !== 0;
  if (flags & 16) return polygonMesh(entity, vertices);
  if (flags & 8)
    return chain(
      vertices.map(({point}) => ({point, bulge: 0})),
      closed,
      IDENTITY,
    );
  const elevation = entity.number(30, 0) || (vertices[0]?.point[2] ?? 0);
  return chain(
    vertices.map(({point: [x, y], bulge}) => ({point: [x, y, elevation], bulge})),
    closed,
    entity.axes(),
  );
}

/** The reader of each entity that is one curve. It returns nothing for one of no length. */
export const CURVE_READERS = new Map<string, typeof readSpline>([
  ["SPLINE", readSpline],
  ["HELIX", readSpline],
  [
    "LINE",
    (entity) =>
      chain(
        [10, 11].map((code) => ({point: entity.point(code), bulge: 0})),
        false,
        IDENTITY,
      ),
  ],
  ["ARC", (entity) => circularArc(entity, entity.number(50, 0), entity.number(51, 360))],
  ["CIRCLE", (entity) => circularArc(entity, entity.number(1040, 0), entity.number(1040, 0) + 360)],
  ["ELLIPSE", ellipse],
  ["LWPOLYLINE", lightPolyline],
]);
