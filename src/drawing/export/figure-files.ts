import type {AnyFigure} from "../figure.js";
import {plainText} from "../label.js";
import {type ReadFont, withOutlines} from "../outline-text.js";
import {standaloneSvg} from "../render.js";
import type {Scene} from "../scene.js";
import {figureCsv} from "./numbers.js";
import {figureTikz} from "./tikz.js";

export type FigureFormat = "svg" | "png" | "pdf" | "tikz" | "csv";

/** Three times CSS's 96 pixels to the inch is about the 300 that print needs. */
const PNG_ZOOM = 3;

/** What a browser and the command each do in their own way. */
export interface Platform {
  readonly readFont: ReadFont;
  readonly rasterize: (svg: string, zoom: number) => Promise<Uint8Array>;
}

export interface FigureFiles {
  /** By name. Only TikZ with a shaded surface has more than one. */
  readonly files: Record<string, string | Uint8Array>;
  /** Characters that no font has, which are drawn as boxes. */
  readonly missing: readonly string[];
}

/** A figure in some state, as files that need nothing from the site. */
export async function figureFiles<State>(
  {figure, state, scene}: {figure: AnyFigure; state: State; scene: Scene<State>},
  format: FigureFormat,
  {readFont, rasterize}: Platform,
): Promise<FigureFiles> {
  const name = `${figure.id}.${format}`;
  // The PDF library is larger than all the rest.
  const toPdf = async (svg: string) => (await import("./pdf.js")).svgToPdf(svg, plainText(figure.title));
  if (format === "csv") return {files: {[name]: figureCsv(figure, state, scene)}, missing: []};
  if (format === "tikz") {
    const surfaceFile = `${figure.id}-surface.pdf`;
    const {tikz, surfaces} = figureTikz(figure, scene, surfaceFile);
    return {files: {[name]: tikz, ...(surfaces && {[surfaceFile]: await toPdf(surfaces)})}, missing: []};
  }
  const {picture, missing} = await withOutlines((write) => standaloneSvg(figure, scene, write), readFont);
  const content = format === "svg" ? picture : await (format === "png" ? rasterize(picture, PNG_ZOOM) : toPdf(picture));
  return {files: {[name]: content}, missing};
}
