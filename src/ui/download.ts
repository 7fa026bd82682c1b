import {outlineWriter} from "../drawing/outline-text.js";
import {standaloneSvg} from "../drawing/render.js";
import {element, saveFile} from "./dom.js";
import {fetchAsset, type Host} from "./host.js";
import type {Store} from "./store.js";

/** 2,160 pixels across: enough for a slide or a printed column. */
const PNG_SCALE = 3;

async function rasterize(svg: string): Promise<Blob> {
  const image = element("img", {src: URL.createObjectURL(new Blob([svg], {type: "image/svg+xml"}))});
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = element("canvas", {width: image.naturalWidth * PNG_SCALE, height: image.naturalHeight * PNG_SCALE});
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the browser could not make a PNG")))),
  );
}

/** Saves a figure as it stands, as a file that needs nothing from the site. */
export async function downloadPicture<State extends object>(
  {figure, scene}: Store<State>,
  host: Host,
  format: "svg" | "png",
): Promise<void> {
  const write = await outlineWriter(async (file) => (await fetchAsset(host, `fonts/${file}`)).arrayBuffer());
  const svg = standaloneSvg(figure, scene, write);
  saveFile(`${figure.id}.${format}`, format === "svg" ? svg : await rasterize(svg));
}
