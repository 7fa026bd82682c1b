import {ellipticalArc} from "../../geometry/arcs.js";
import type {Curve} from "../../geometry/curve.js";
import {t} from "../../i18n/t.js";
import type {Attributes} from "./attributes.js";
import {readPath} from "./path.js";
import {SyntaxFault} from "./scanner.js";

/** `rx` and `ry`, each standing in for the other. */
function radii({length}: Attributes): number[] {
  return [length("rx") ?? length("ry") ?? 0, length("ry") ?? length("rx") ?? 0];
}

/** A rectangle as the path that SVG 2 defines for it (§10.2). An arc with a radius of 0 is a line. */
function rectangle(attributes: Attributes): string {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => attributes.length(name) ?? 0);
  if (width <= 0 || height <= 0) return "";
  const round = radii(attributes).every((radius) => radius > 0);
  const [rx, ry] = radii(attributes).map((radius, d) => (round ? Math.min(radius, [width, height][d] / 2) : 0));
  const [right, bottom] = [x + width, y + height];
  const corner = (toX: number, toY: number): string => `A${rx} ${ry} 0 0 1 ${toX} ${toY}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${across}${corner(right, y + ry)}v${down}${corner(right - rx, bottom)}h${-across}${corner(x, bottom - ry)}v${-down}${corner(x + rx, y)}z`;
}

type Visit = (curve: Curve) => void;

function pointList({text}: Attributes, visit: Visit, close: boolean): SyntaxFault | undefined {
  const points = text("points") ?? "";
  // A letter would be taken for a command, so the list stops there.
  const [numbers] = /^[-+\d.eE,\s]*/.exec(points) as RegExpExecArray;
  const fault = readPath(numbers && `M${numbers}`, visit, close);
  return fault || numbers !== points ? new SyntaxFault(t`points must hold pairs of numbers`) : undefined;
}

function ellipse({length}: Attributes, [rx, ry]: readonly number[], visit: Visit): undefined {
  const found = rx > 0 && ry > 0 && ellipticalArc([length("cx") ?? 0, length("cy") ?? 0], [rx, 0], [0, ry]);
  if (found) visit(found);
}

/** The reader of each element that draws curves. It returns the error, if it had to stop at one. */
export const SHAPE_READERS = new Map<string, (attributes: Attributes, visit: Visit) => SyntaxFault | undefined>([
  ["path", ({pathData}, visit) => readPath(pathData(), visit)],
  ["rect", (attributes, visit) => readPath(rectangle(attributes), visit)],
  [
    "line",
    ({length}, visit) => readPath(`M${["x1", "y1", "x2", "y2"].map((name) => length(name) ?? 0).join(" ")}`, visit),
  ],
  ["polyline", (attributes, visit) => pointList(attributes, visit, false)],
  ["polygon", (attributes, visit) => pointList(attributes, visit, true)],
  ["circle", (attributes, visit) => ellipse(attributes, new Array(2).fill(attributes.length("r") ?? 0), visit)],
  ["ellipse", (attributes, visit) => ellipse(attributes, radii(attributes), visit)],
]);
