// A figure as TikZ. It translates the same tree that becomes the SVG, so the two cannot show different things.

import type {AnyFigure} from "../figure.js";
import {plainText} from "../label.js";
import {FULL_WIDTH, layOut} from "../layout.js";
import {PALETTE} from "../palette.js";
import {sceneNode, svgFile} from "../render.js";
import type {Scene} from "../scene.js";
import {node, type SvgNode} from "../svg-node.js";
import {BASELINE, type TextWriter} from "../text-node.js";
import {beyondPdflatex, latexText} from "./latex-text.js";
import {
  CM_PER_PIXEL,
  centimetres,
  coordinate,
  isNear,
  type Size,
  type Subpath,
  subpaths,
  tikzSubpath,
} from "./tikz-path.js";

type Attributes = SvgNode["attributes"];

const POINTS_PER_PIXEL = (CM_PER_PIXEL * 72.27) / 2.54;
/** Labels are scaled from one size, as they are on the page. LaTeX's own fonts come in only a few. */
const TYPE_SIZE = 10;
/** TikZ slows down, and then runs out of memory, on one long path. */
const POINTS_A_PATH = 500;
const ANCHORS: Record<string, string> = {start: "base west", middle: "base", end: "base east"};
const PICTURE_OPTIONS = String.raw`line cap=round, line join=round, inner sep=0pt, outer sep=0pt,
  font=\normalfont\fontsize{${TYPE_SIZE}}{12}\selectfont,
  halo/.style={fill=cagdpaper, fill opacity=0.7, text opacity=1, inner sep=0.6pt, rounded corners=2pt}`;

const writeLatex: TextWriter = ({source}, x, y, {size, color, anchor = "start"}) =>
  node("text", {x, y: y + BASELINE * size, size, fill: color, anchor}, latexText(source));

function rounded(value: number): number {
  return Number(value.toFixed(3));
}

function points(pixels: unknown): string {
  return `${rounded(Number(pixels) * POINTS_PER_PIXEL)}pt`;
}

function fillOptions({fill, opacity = 1, "fill-opacity": own = 1}: Attributes): string[] {
  const alpha = Math.min(1, Number(opacity) * Number(own));
  return fill ? [`fill=${fill}`, ...(alpha < 1 ? [`fill opacity=${rounded(alpha)}`] : [])] : [];
}

function strokeOptions({
  stroke,
  opacity = 1,
  "stroke-width": width = 1,
  "stroke-dasharray": dashes,
}: Attributes): string[] {
  if (!stroke) return [];
  const [on, off] = String(dashes).split(" ").map(points);
  return [
    `draw=${stroke}`,
    `line width=${points(width)}`,
    ...(dashes ? [`dash pattern=on ${on} off ${off}`] : []),
    ...(Number(opacity) < 1 ? [`draw opacity=${rounded(Number(opacity))}`] : []),
  ];
}

/** Subpaths in groups of a size that TikZ can take. */
function batches(parts: readonly Subpath[]): Subpath[][] {
  const pieces = parts.flatMap((part) => {
    if (part.points.length <= POINTS_A_PATH) return part;
    const all = part.closed ? [...part.points, part.points[0]] : part.points;
    return Array.from({length: Math.ceil((all.length - 1) / POINTS_A_PATH)}, (_, i) => ({
      points: all.slice(i * POINTS_A_PATH, (i + 1) * POINTS_A_PATH + 1),
      closed: false,
    }));
  });
  const groups: Subpath[][] = [];
  let count = POINTS_A_PATH;
  for (const piece of pieces) {
    count += piece.points.length;
    if (count <= POINTS_A_PATH) groups[groups.length - 1].push(piece);
    else [groups[groups.length], count] = [[piece], piece.points.length];
  }
  return groups;
}

function pathCommands(attributes: Attributes, size: Size): string[] {
  const parts = subpaths(String(attributes.d));
  const [fill, stroke] = [fillOptions(attributes), strokeOptions(attributes)];
  const command = (options: readonly string[], group: readonly Subpath[]): string[] => {
    const path = group.map((part) => tikzSubpath(part, size)).filter(Boolean);
    return path.length > 0 && options.length > 0 ? [`\\path[${options.join(", ")}] ${path.join("\n    ")};`] : [];
  };
  const strokes = (): string[] => batches(parts).flatMap((group) => command(stroke, group));
  if (fill.length === 0) return strokes();
  if (parts.every(({radius}) => radius)) return batches(parts).flatMap((group) => command([...fill, ...stroke], group));
  // A fill stays one path, for the sake of its holes. An open one that runs far off is closed before it is cut.
  if (parts.every(({points, closed}) => closed || points.every((point) => isNear(point, size))))
    return command([...fill, ...stroke], parts);
  const closed = parts.map((part) => ({...part, closed: true}));
  return [...command(fill, closed), ...strokes()];
}

function rectanglePath({x, y, width, height}: Attributes, size: Size): string {
  const [left, top] = [Number(x), Number(y)];
  return `${coordinate([left, top + Number(height)], size)} rectangle ${coordinate([left + Number(width), top], size)}`;
}

function textCommand(
  {attributes: {x, y, size: type, fill, anchor}, children}: SvgNode,
  size: Size,
  halo: boolean,
): string {
  const scale = rounded((Number(type) * POINTS_PER_PIXEL) / TYPE_SIZE);
  const options = [...(halo ? ["halo"] : []), `text=${fill}`, `anchor=${ANCHORS[String(anchor)]}`, `scale=${scale}`];
  return `\\node[${options.join(", ")}] at ${coordinate([Number(x), Number(y)], size)} {${children}};`;
}

/** What the document must load for a picture with these commands. */
function requirements(body: string, picture: string | undefined): string[] {
  const unusual = beyondPdflatex(body).join("");
  const fonts = /\p{Script=Han}/u.test(unusual)
    ? "Its labels have Chinese: add \\usepackage{ctex}, and compile with xelatex or lualatex."
    : `Its labels have the characters ${unusual}: compile with xelatex or lualatex, and choose a font that has them with fontspec.`;
  return [
    "Needs \\usepackage{tikz,amsmath}.",
    ...(unusual ? [fonts] : []),
    ...(picture ? [`The shaded surface is ${picture}. Keep it beside the document, or in its \\graphicspath.`] : []),
  ];
}

/** A `tikzpicture` with TeX labels. Shaded surfaces come apart, as SVG, and it includes them from the file `surfaceFile`. */
export function figureTikz<State>(
  figure: AnyFigure,
  scene: Scene<State>,
  surfaceFile: string,
): {tikz: string; surfaces?: string} {
  const size = layOut(scene, FULL_WIDTH);
  const surfaces: SvgNode[] = [];
  let clip: SvgNode;
  const commands = (element: SvgNode, inLabels = false): string[] => {
    const {tag, attributes} = element;
    const children = element.children as readonly SvgNode[];
    if (tag === "path") return pathCommands(attributes, size);
    if (tag === "text") return [textCommand(element, size, inLabels)];
    if (tag === "rect") {
      const corners = attributes.rx ? [`rounded corners=${points(attributes.rx)}`] : [];
      const options = [...fillOptions(attributes), ...strokeOptions(attributes), ...corners];
      return [`\\path[${options.join(", ")}] ${rectanglePath(attributes, size)};`];
    }
    if (tag === "clipPath") clip = element;
    // The SVG's halos are second copies of the labels. Here each label has its own.
    if (tag === "clipPath" || attributes["aria-hidden"]) return [];
    if ("data-meshes" in attributes) {
      surfaces.push(clip, node("g", {"clip-path": `url(#${clip.attributes.id})`}, children));
      return [
        `\\node[anchor=south west] at (0,0) {\\includegraphics[width=${centimetres(size.width)}cm]{${surfaceFile}}};`,
      ];
    }
    if (tag !== "g" && tag !== "a") throw new Error(`TikZ cannot draw the element ${tag}`);
    const inner = children.flatMap((child) => commands(child, inLabels || "data-labels" in attributes));
    if (!attributes["clip-path"]) return inner;
    const area = (clip.children[0] as SvgNode).attributes;
    return ["\\begin{scope}", `\\clip ${rectanglePath(area, size)};`, ...inner, "\\end{scope}"];
  };
  const tree = sceneNode(size, scene.message, {
    id: figure.id,
    target: {color: (tone) => `cagd${tone}`, write: writeLatex},
  });
  const body = commands(tree).join("\n  ");
  const colors = Object.entries(PALETTE)
    .filter(([tone]) => tone === "paper" || body.includes(`=cagd${tone}`))
    .map(([tone, [light]]) => `\\definecolor{cagd${tone}}{HTML}{${light.slice(1).toUpperCase()}}`);
  const header = [
    ...requirements(body, surfaces.length > 0 ? surfaceFile : undefined),
    `It is ${centimetres(size.width)} cm wide. For another width: \\resizebox{\\linewidth}{!}{\\input{${figure.id}.tikz}}`,
    plainText(figure.title).replace(/[\s\p{Cc}]+/gu, " "),
  ];
  const frame = `\\useasboundingbox ${rectanglePath({x: 0, y: 0, width: size.width, height: size.height}, size)};`;
  const picture = [`\\begin{tikzpicture}[${PICTURE_OPTIONS}]`, ...colors, frame, body].join("\n  ");
  return {
    tikz: `${header.map((line) => `% ${line}\n`).join("")}${picture}\n\\end{tikzpicture}%\n`,
    surfaces: surfaces.length > 0 ? svgFile(size, [{...tree, children: surfaces}]) : undefined,
  };
}
