import {millimetres} from "../../geometry/units.js";
import {cross2d, distance, lerp, scale, subtract, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {oneLine} from "../messages.js";
import {isClosed, type Piece, planePaths, type Stroke} from "../plane-paths.js";
import type {Spline} from "../shape.js";
import {firstUnit} from "../shape-units.js";
import type {WriteOptions} from "../write-options.js";
import {INKSCAPE} from "./layers.js";

/** The longer side of the picture, in pixels, when the shapes have no unit. */
const SIZE = 800;

/** Fifteen digits, without trailing zeros. Cutting the text is twice as fast as reading and printing the number again. */
function number(x: number): string {
  const text = x.toPrecision(15);
  if (text.includes("e") || !text.includes(".")) return String(Number(text));
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, text[end - 1] === "." ? end - 1 : end);
}

const point = (p: Vec): string => `${number(p[0])} ${number(-p[1])}`;

/** A rational quadratic as SVG's arc. Two conjugate radii of its ellipse give the axes, by a singular value decomposition. */
function arc([start, corner, end]: readonly Vec[], weight: number): string {
  const sine = Math.sqrt(1 - weight ** 2);
  const [a, c] = scale(subtract(corner, lerp(start, end, 0.5)), weight / sine ** 2);
  const [b, d] = scale(subtract(end, start), 0.5 / sine);
  const [sum, difference] = [Math.hypot(a + d, c - b) / 2, Math.hypot(a - d, c + b) / 2];
  const tilt =
    difference < 1e-14 * sum || sum < 1e-14 * difference
      ? 0
      : (Math.atan2(c + b, a - d) + Math.atan2(c - b, a + d)) / 2;
  const clockwise = cross2d(subtract(corner, start), subtract(end, corner)) < 0;
  const shape = [sum + difference, Math.abs(sum - difference), (-tilt * 180) / Math.PI].map(number);
  return `A${shape.join(" ")} 0 ${Number(clockwise)} ${point(end)}`;
}

function pathData(run: readonly Piece[]): string {
  const pieces = run.map(({points, weight, radius}) => {
    if (radius)
      return `A${number(Math.abs(radius))} ${number(Math.abs(radius))} 0 0 ${Number(radius < 0)} ${point(points[2])}`;
    return weight ? arc(points, weight) : "LQC"[points.length - 2] + points.slice(1).map(point).join(" ");
  });
  return `M${point(run[0].points[0])}${pieces.join("")}${isClosed(run) ? "Z" : ""}`;
}

const escaped = (text: string): string => oneLine(text).replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The paths in their order, with each run of them that shares a layer in a group that Inkscape takes for that layer. */
function body(strokes: readonly Stroke[]): string {
  return strokes
    .map(({name, layer, runs}, i) => {
      const opens = layer && layer !== strokes[i - 1]?.layer;
      const closes = layer && layer !== strokes[i + 1]?.layer;
      return [
        opens ? `  <g inkscape:groupmode="layer" inkscape:label="${escaped(layer)}">\n` : "",
        `  <path d="${runs.map(pathData).join("")}">${name ? `<title>${escaped(name)}</title>` : ""}</path>\n`,
        closes ? "  </g>\n" : "",
      ].join("");
    })
    .join("");
}

/** A path for each shape, in the shapes' own coordinates, with y negated so that up stays up. A unit gives the page its true size. */
export function writeSvg(shapes: readonly Spline[], {note}: WriteOptions = {}): string {
  const {strokes, corners, projected} = planePaths(shapes, {arcs: true, note});
  const [low, high] = corners;
  const margin = distance(low, high) / 50 || 1;
  const sides = subtract(high, low).map((side) => side + 2 * margin);
  const pixel = Math.max(...sides) / SIZE;
  const unit = firstUnit(shapes);
  if (unit === undefined && shapes.length > 0)
    note?.(t`the shapes have no unit, so the picture is scaled to ${SIZE} pixels`);
  const [width, height] = sides.map((side) =>
    unit === undefined ? Math.ceil(side / pixel) : `${number(side * millimetres(unit))}mm`,
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg"${strokes.some(({layer}) => layer) ? ` xmlns:inkscape="${INKSCAPE}"` : ""}` +
    ` width="${width}" height="${height}" viewBox="${point([low[0] - margin, high[1] + margin])} ${sides.map(number).join(" ")}"` +
    ` fill="none" stroke="#000" stroke-width="${number(1.5 * pixel)}" stroke-linecap="round" stroke-linejoin="round">\n` +
    `${projected ? "  <desc>An oblique view of shapes in space.</desc>\n" : ""}${body(strokes)}</svg>\n`
  );
}
