import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {buildSync} from "esbuild";
import {catalogue} from "../chapters/catalogue.js";
import {FONT_FILES} from "../drawing/outline-text.js";
import {copyFallbackFonts} from "./i18n/edition-font.js";

export const VENDOR = "docs/vendor";
const KATEX = "node_modules/katex";
const QUICKJS = "node_modules/@jitl/quickjs-wasmfile-release-sync";
const TEXT_FACE = "node_modules/@fontsource/source-serif-4";

/**
 * The fonts of every first screen travel inside the stylesheet. Fetched apart, even if asked for early, they can come
 * after the first paint, and then the lines break anew and the figures jump.
 */
function embedded(path: string): string {
  return `url(data:font/woff2;base64,${readFileSync(path, "base64")})`;
}

function textFace(weight: number, style: string): string {
  const source = embedded(`${TEXT_FACE}/files/source-serif-4-latin-${weight}-${style}.woff2`);
  return `@font-face{font-family:"Source Serif 4";font-weight:${weight};font-style:${style};src:${source}}`;
}

function mathStyles(): string {
  return readFileSync(`${KATEX}/dist/katex.min.css`, "utf8")
    .replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "")
    .replace(/url\((fonts\/KaTeX_(?:Main-Regular|Math-Italic)\.woff2)\)/g, (_, path) =>
      embedded(`${KATEX}/dist/${path}`),
    );
}

/** The worker that runs readers' programs, with its interpreter. */
function gatherSandbox(): void {
  buildSync({
    entryPoints: ["src/ui/sandbox/worker.ts"],
    outfile: `${VENDOR}/sandbox/worker.js`,
    bundle: true,
    minify: true,
    target: "es2022",
    // QuickJS's loader looks for its own address.
    define: {"import.meta.url": "location.href"},
  });
  cpSync(`${QUICKJS}/dist/emscripten-module.wasm`, `${VENDOR}/sandbox/quickjs.wasm`);
  cpSync(`${QUICKJS}/LICENSE`, `${VENDOR}/sandbox/QuickJS-LICENSE.txt`);
  cpSync("node_modules/sucrase/LICENSE", `${VENDOR}/sandbox/Sucrase-LICENSE.txt`);
}

/** Gathers what the pages fetch by name: fonts, their stylesheet, the sandbox, and the source that figures show. */
export function copyStaticAssets(): void {
  rmSync(VENDOR, {recursive: true, force: true});
  for (const file of readdirSync(`${KATEX}/dist/fonts`)) {
    if (file.endsWith(".woff2") || Object.values(FONT_FILES).includes(file))
      cpSync(`${KATEX}/dist/fonts/${file}`, `${VENDOR}/fonts/${file}`);
  }
  const faces = [textFace(400, "normal"), textFace(400, "italic"), textFace(600, "normal")];
  writeFileSync(`${VENDOR}/fonts.css`, [mathStyles(), ...faces].join("\n"));
  cpSync(`${KATEX}/LICENSE`, `${VENDOR}/fonts/KaTeX-LICENSE.txt`);
  cpSync(`${TEXT_FACE}/LICENSE`, `${VENDOR}/fonts/source-serif-4-LICENSE.txt`);
  copyFallbackFonts(`${VENDOR}/fonts`);
  gatherSandbox();
  for (const path of new Set(catalogue.flatMap(({figure}) => figure.source)))
    cpSync(`src/${path}`, `${VENDOR}/source/${path}.txt`);
}
