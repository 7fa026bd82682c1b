// A shaded surface painted in SVG weighs about 6 kB, and a chapter may have a dozen. As images, they are fetched when
// the reader nears them or prints the page, or at once if scripts are off.

import {createHash} from "node:crypto";
import {mkdirSync, writeFileSync} from "node:fs";

const SVG = "http://www.w3.org/2000/svg";
const FOLDER = "_meshes";

/** Moves the painted meshes of a cell's figures into files beside the page. The page's first figure keeps its own. */
export function moveMeshesToImages(root: Element, pageFolder: string): void {
  const firstFigure = document.querySelector("figure[data-figure]");
  for (const meshes of root.querySelectorAll("figure[data-figure] svg.picture [data-meshes]")) {
    if (firstFigure?.contains(meshes) || !meshes.hasChildNodes()) continue;
    const viewBox = meshes.closest("svg")?.getAttribute("viewBox") as string;
    const [, , width, height] = viewBox.split(" ");
    const image = `<svg xmlns="${SVG}" viewBox="${viewBox}" stroke-linecap="round">${meshes.innerHTML}</svg>\n`;
    const file = `${FOLDER}/${createHash("sha256").update(image).digest("hex").slice(0, 12)}.svg`;
    mkdirSync(`${pageFolder}/${FOLDER}`, {recursive: true});
    writeFileSync(`${pageFolder}/${file}`, image);
    // SVG's own image element cannot load lazily.
    const size = `width="${width}" height="${height}"`;
    meshes.innerHTML = `<foreignObject ${size}><img loading="lazy" src="${file}" alt="" ${size}></foreignObject>`;
  }
}
