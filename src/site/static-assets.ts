import {cpSync, readdirSync, rmSync, writeFileSync} from "node:fs";
import {basename} from "node:path";
import {buildSync} from "esbuild";
import {catalogue} from "../chapters/catalogue.js";
import {FONT_FILES} from "../drawing/outline-text.js";
import {fontStyles, KATEX, TEXT_FACE, TEXT_FONT_FILES} from "./fonts.js";
import {copyFallbackFonts} from "./i18n/edition-font.js";

export const VENDOR = "docs/vendor";
const QUICKJS = "node_modules/@jitl/quickjs-wasmfile-release-sync";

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
export async function copyStaticAssets(): Promise<void> {
  rmSync(VENDOR, {recursive: true, force: true});
  for (const file of readdirSync(`${KATEX}/dist/fonts`)) {
    if (file.endsWith(".woff2") || Object.values(FONT_FILES).includes(file))
      cpSync(`${KATEX}/dist/fonts/${file}`, `${VENDOR}/fonts/${file}`);
  }
  for (const path of TEXT_FONT_FILES) cpSync(path, `${VENDOR}/fonts/${basename(path)}`);
  writeFileSync(`${VENDOR}/fonts.css`, await fontStyles());
  cpSync(`${KATEX}/LICENSE`, `${VENDOR}/fonts/KaTeX-LICENSE.txt`);
  cpSync(`${TEXT_FACE}/LICENSE`, `${VENDOR}/fonts/source-serif-4-LICENSE.txt`);
  copyFallbackFonts(`${VENDOR}/fonts`);
  gatherSandbox();
  for (const path of new Set(catalogue.flatMap(({figure}) => figure.source)))
    cpSync(`src/${path}`, `${VENDOR}/source/${path}.txt`);
}
