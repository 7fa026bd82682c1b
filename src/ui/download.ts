import {strToU8, zipSync} from "fflate";
import {type FigureFormat, figureFiles} from "../drawing/export/figure-files.js";
import {sentence} from "../i18n/sentence.js";
import {t} from "../i18n/t.js";
import {showDialog} from "./dialog.js";
import {button, element, saveFile} from "./dom.js";
import {fetchAsset, type Host} from "./host.js";
import type {Store} from "./store.js";

async function rasterize(svg: string, zoom: number): Promise<Uint8Array> {
  const image = element("img", {src: URL.createObjectURL(new Blob([svg], {type: "image/svg+xml"}))});
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = element("canvas", {width: image.naturalWidth * zoom, height: image.naturalHeight * zoom});
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error(t`the browser could not make a PNG`);
  return new Uint8Array(await png.arrayBuffer());
}

/** Saves a figure as it stands, and says what was saved. */
async function saveFigure<State extends object>(
  store: Store<State>,
  host: Host,
  format: FigureFormat,
): Promise<string> {
  const {figure, lastValid: state, scene} = store;
  const readFont = async (file: string) => (await fetchAsset(host, `fonts/${file}`)).arrayBuffer();
  const {files, missing} = await figureFiles({figure, state, scene}, format, {readFont, rasterize});
  const [[name, content], ...others] = Object.entries(files);
  if (others.length === 0) {
    saveFile(name, content);
    return missing.length === 0
      ? t`Saved ${name}.`
      : t`Saved ${name}. It has boxes in place of ${missing.join(" ")}, which its fonts lack.`;
  }
  // Browsers may block a second download from one click.
  const bytes = Object.entries(files).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]);
  const archive = `${figure.id}.zip`;
  saveFile(archive, zipSync(Object.fromEntries(bytes)));
  return t`Saved ${archive}. It holds the TikZ file and the picture of the shaded surface, which that file includes.`;
}

/** Offers a figure as a picture and, unless `picturesOnly`, as numbers. */
export function showDownloads<State extends object>(
  store: Store<State>,
  host: Host,
  {picturesOnly = false} = {},
): void {
  const {figure} = store;
  const status = element("p", {role: "status"});
  const choice = (format: string, title: string, use: string, save: () => Promise<string> | string): HTMLElement => {
    const run = async (): Promise<void> => {
      status.textContent = t`Making the file…`;
      status.textContent = await Promise.resolve().then(save).catch(sentence);
    };
    const created = button("", run, {"data-format": format});
    created.append(element("strong", {}, title), " ", element("span", {}, use));
    return created;
  };
  const file = (format: FigureFormat, title: string, use: string): HTMLElement =>
    choice(format, title, use, () => saveFigure(store, host, format));
  const saveShapes = (): string => {
    const name = `${figure.id}.json`;
    saveFile(name, `${JSON.stringify({version: 1, shapes: figure.shapes?.(store.lastValid)})}\n`);
    return t`Saved ${name}.`;
  };
  const choices = element(
    "div",
    {class: "download-choices"},
    file("pdf", "PDF", t`A vector picture, for a paper`),
    file("tikz", "TikZ", t`For LaTeX, with labels that you can edit`),
    file("svg", "SVG", t`A vector picture, for the web or a drawing program`),
    file("png", "PNG", t`An image, for a slide`),
    !picturesOnly && file("csv", "CSV", t`The numbers: settings, readouts, points, weights, knots and curves`),
    !picturesOnly &&
      figure.shapes &&
      choice("json", t`Shape document`, t`The exact shapes, for the workbench, the library or the command`, saveShapes),
  );
  showDialog(t`Download this figure as it stands`, choices, status).classList.add("narrow-dialog");
}
