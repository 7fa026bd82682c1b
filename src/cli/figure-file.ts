import {readFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {join} from "node:path";
import {type FigureFiles, type FigureFormat, figureFiles} from "../drawing/export/figure-files.js";
import type {AnyFigure} from "../drawing/figure.js";
import {FONT_FILES} from "../drawing/outline-text.js";
import {ShapeError} from "../geometry/error.js";
import {PACKAGE_ROOT} from "./package-root.js";

/** The fonts of other scripts come with the built site: their packages are twenty times as large. */
const SITE_FONTS = join(PACKAGE_ROOT, "dist/_file/vendor/fonts");

async function readFont(file: string): Promise<ArrayBuffer> {
  const path = Object.values(FONT_FILES).includes(file)
    ? createRequire(import.meta.url).resolve(`katex/dist/fonts/${file}`)
    : join(SITE_FONTS, file);
  const bytes = await readFile(path).catch(() => {
    throw new ShapeError(`this figure's text needs ${path}: run "npm run build" first`, {code: "invalid-argument"});
  });
  return Uint8Array.from(bytes).buffer;
}

async function rasterize(svg: string, zoom: number): Promise<Uint8Array> {
  const {Resvg} = await import("@resvg/resvg-js");
  return new Resvg(svg, {fitTo: {mode: "zoom", value: zoom}, font: {loadSystemFonts: false}}).render().asPng();
}

/** A figure's files, made with no browser. */
export function renderFigure(figure: AnyFigure, format: FigureFormat, state = figure.state): Promise<FigureFiles> {
  return figureFiles({figure, state, scene: figure.scene(state)}, format, {readFont, rasterize});
}
