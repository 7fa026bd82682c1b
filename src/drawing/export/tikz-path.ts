import svgpath from "svgpath";
import {clamp, lerp, type Vec} from "../../geometry/vector.js";
import {simplified} from "../mesh/path-data.js";

/** A figure's 720 pixels become 12 cm, which fits the text of LaTeX's `article` class. */
export const CM_PER_PIXEL = 1 / 60;
/** TeX's lengths end near 5 m, so lines are cut off this many pixels outside the picture. */
const MARGIN = 100;
/** In pixels. Dropping points that stray less than this shortens dense lines several times over. */
const TOLERANCE = 0.03;
const POINTS_A_LINE = 6;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Subpath {
  points: Vec[];
  closed: boolean;
  /** For a dot, whose one point is its centre. */
  radius?: number;
}

export function centimetres(pixels: number): number {
  return Number((pixels * CM_PER_PIXEL).toFixed(3));
}

/** A pixel as a TikZ coordinate, with y up. */
export function coordinate([x, y]: Vec, {height}: Size): string {
  return `(${centimetres(x)},${centimetres(height - y)})`;
}

/** The polylines and circles in the path data that marks write. */
export function subpaths(data: string): Subpath[] {
  const found: Subpath[] = [];
  svgpath(data)
    .abs()
    .iterate((segment, _, x, y) => {
      const last = found[found.length - 1];
      if (segment[0] === "M") found.push({points: [[segment[1], segment[2]]], closed: false});
      else if (segment[0] === "L") last.points.push([segment[1], segment[2]]);
      else if (segment[0] === "H") last.points.push([segment[1], y]);
      else if (segment[0] === "V") last.points.push([x, segment[1]]);
      else if (segment[0] === "Z" || segment[0] === "z") last.closed = true;
      // A dot is two half circles.
      else if (segment[0] === "A")
        Object.assign(last, {points: [lerp([x, y], [segment[6], segment[7]], 0.5)], radius: segment[1]});
      else throw new Error(`TikZ cannot draw the path command ${segment[0]}`);
    });
  return found.filter(({points, radius}) => radius !== undefined || points.length > 1);
}

export function isNear([x, y]: Vec, {width, height}: Size): boolean {
  return x >= -MARGIN && x <= width + MARGIN && y >= -MARGIN && y <= height + MARGIN;
}

/** A polyline whose far parts are pressed onto the margin's edge. What it draws and encloses in the picture is unchanged. */
function confined(points: readonly Vec[], {width, height}: Size): Vec[] {
  const limits = [width, height].map((extent) => [-MARGIN, extent + MARGIN]);
  return points
    .flatMap((to, i) => {
      const from = points[Math.max(0, i - 1)];
      const crossings = limits
        .flatMap((ends, d) => ends.map((end) => (end - from[d]) / (to[d] - from[d])))
        .filter((t) => t > 0 && t < 1);
      return [...crossings.sort((a, b) => a - b).map((t) => lerp(from, to, t)), to];
    })
    .map((point) => point.map((value, d) => clamp(value, limits[d][0], limits[d][1])));
}

/** A subpath in TikZ's syntax, or nothing if it lies far outside the picture. */
export function tikzSubpath({points, closed, radius}: Subpath, size: Size): string {
  if (radius !== undefined)
    return isNear(points[0], size) ? `${coordinate(points[0], size)} circle[radius=${centimetres(radius)}]` : "";
  const whole = simplified(confined(closed ? [...points, points[0]] : points, size), TOLERANCE);
  const stops = whole.map((point) => coordinate(point, size));
  if (closed) stops[stops.length - 1] = "cycle";
  return stops.map((stop, i) => (i === 0 ? stop : `${i % POINTS_A_LINE === 0 ? "\n   " : ""} -- ${stop}`)).join("");
}
