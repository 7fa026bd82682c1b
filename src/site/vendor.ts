import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {FONT_FILES} from "../drawing/outline-text.js";
import {catalogue} from "../papers/index.js";

export const VENDOR = "docs/vendor";
const KATEX = "node_modules/katex";
const TEXT_FACE = "node_modules/@fontsource/source-serif-4";

function copyTextFace(weight: number, style: string): string {
  const file = `source-serif-4-latin-${weight}-${style}.woff2`;
  cpSync(`${TEXT_FACE}/files/${file}`, `${VENDOR}/fonts/${file}`);
  return `@font-face{font-family:"Source Serif 4";font-weight:${weight};font-style:${style};font-display:swap;src:url(fonts/${file})}`;
}

/** Times, scaled to the text face's mean width in running text, so that lines break alike while that face loads. */
function standInFace(weight: number, scale: number): string {
  const sources = ["Times New Roman", "Liberation Serif"].map(
    (name) => `local("${name}${weight > 400 ? " Bold" : ""}")`,
  );
  return `@font-face{font-family:"Stand-in Serif";font-weight:${weight};src:${sources};size-adjust:${scale}%;ascent-override:${Math.round(10360 / scale)}%;descent-override:${Math.round(3350 / scale)}%;unicode-range:U+20-FF,U+2010-2027}`;
}

/** Gathers what the pages fetch by name: fonts, their stylesheet, and the source that figures show. */
export function gatherVendorFiles(): void {
  rmSync(VENDOR, {recursive: true, force: true});
  for (const file of readdirSync(`${KATEX}/dist/fonts`)) {
    if (file.endsWith(".woff2") || Object.values(FONT_FILES).includes(file))
      cpSync(`${KATEX}/dist/fonts/${file}`, `${VENDOR}/fonts/${file}`);
  }
  const faces = [copyTextFace(400, "normal"), copyTextFace(400, "italic"), copyTextFace(600, "normal")];
  const katex = readFileSync(`${KATEX}/dist/katex.min.css`, "utf8").replace(
    /,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g,
    "",
  );
  writeFileSync(`${VENDOR}/fonts.css`, [katex, ...faces, standInFace(400, 114), standInFace(600, 111)].join("\n"));
  cpSync(`${KATEX}/LICENSE`, `${VENDOR}/fonts/KaTeX-LICENSE.txt`);
  cpSync(`${TEXT_FACE}/LICENSE`, `${VENDOR}/fonts/source-serif-4-LICENSE.txt`);
  for (const path of new Set(catalogue.flatMap(({figure}) => figure.source)))
    cpSync(`src/${path}`, `${VENDOR}/source/${path}.txt`);
}
