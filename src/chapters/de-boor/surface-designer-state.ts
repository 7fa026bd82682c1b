import {moveVertex} from "../../geometry/design/edit-control-points.js";
import {ShapeError} from "../../geometry/error.js";
import {type KnotType, netKnots} from "../../geometry/knot-types.js";
import {type Surface, type SurfaceSpec, surface} from "../../geometry/surface.js";
import {to3d, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {presetNet} from "./preset-nets.js";

/** What the surface designer remembers. It keeps moves and not nets, so that a link to a dense net stays short. */
export interface NetDesign {
  /** A preset's name, or "file". */
  readonly net: string;
  /** The surface that the reader opened, if any. */
  readonly file: readonly SurfaceSpec[];
  /** Row, column, x, y and z of each vertex that has moved. */
  readonly moves: readonly Vec[];
  readonly degree: readonly number[];
  /** "given" keeps the knots that came with the net. */
  readonly type: readonly (KnotType | "given")[];
  /** The row and the column of the selected vertex. */
  readonly vertex: readonly number[];
}

/** Past this, each step of a drag would hold the page still for too long. */
const MOST_VERTICES = 40000;

const opened = new WeakMap<SurfaceSpec, Surface>();

/** The net as it came, before any edit. */
export function sourceNet({net, file: [spec]}: Pick<NetDesign, "net" | "file">): Surface {
  if (net !== "file") return presetNet(net);
  if (!spec) throw new ShapeError(t`no file is open`, {code: "no-shapes"});
  if (!opened.has(spec)) {
    const checked = surface(spec);
    const count = checked.points.length * checked.points[0].length;
    if (count > MOST_VERTICES)
      throw new ShapeError(t`the designer can edit ${MOST_VERTICES} control points, but this net has ${count}`, {
        code: "limit-exceeded",
      });
    opened.set(spec, {...checked, points: checked.points.map((row) => row.map(to3d))});
  }
  return opened.get(spec) as Surface;
}

/** The design of a net that has just been chosen. */
export function freshDesign({net, file}: Pick<NetDesign, "net" | "file">): NetDesign {
  const {degree, points} = sourceNet({net, file});
  return {net, file, moves: [], degree, type: ["given", "given"], vertex: [points.length >> 1, points[0].length >> 1]};
}

/** The net with the reader's moves, and still with its own degrees and knots. */
export function movedNet(design: NetDesign): Surface {
  return design.moves.reduce(
    (s, [i, j, ...to]) => (s.points[i]?.[j] && to.length === 3 ? moveVertex(s, [i, j], to) : s),
    sourceNet(design),
  );
}

export function withMove({moves}: NetDesign, [i, j]: readonly number[], to: Vec): Vec[] {
  const last = moves.at(-1);
  return [...(last?.[0] === i && last[1] === j ? moves.slice(0, -1) : moves), [i, j, ...to]];
}

/** The surface that the chosen degrees and types make of a net. */
export function typedSurface(net: Surface, {degree, type}: Pick<NetDesign, "degree" | "type">): Surface {
  if ([0, 1].every((d) => type[d] === "given" && degree[d] === net.degree[d])) return net;
  const knots = type.map((rule, d) => (rule === "given" ? net.knots[d] : netKnots(rule, degree[d], net.points, d)));
  return surface({...net, degree, knots});
}

/** The first surface in a file of any format that the project reads. */
export async function openNet(name: string, bytes: Uint8Array): Promise<NetDesign> {
  const {readShapes} = await import("../../formats/read.js");
  const found = readShapes(name, bytes).shapes.find((shape) => shape.type === "surface");
  if (!found)
    throw new ShapeError(t`${name} holds no surface: a net needs rows of points, all of one length`, {
      code: "no-shapes",
    });
  return freshDesign({net: "file", file: [found]});
}
