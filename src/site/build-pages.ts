// Builds one language's pages into dist/: those named as arguments, or else all.

import {cpSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {availableParallelism} from "node:os";
import {build, FileBuildEffects} from "@observablehq/framework/dist/build.js";
import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import esbuild from "esbuild";
import spec from "../../observablehq.config.js";
import {bundleOptions, clearBundle} from "./bundle.js";
import {readCatalogues} from "./i18n/catalogue.js";
import {EDITION, ENGLISH} from "./i18n/editions.js";
import {addLanguageLinks} from "./i18n/language-links.js";
import {pageFont} from "./i18n/page-font.js";
import {bundleLecturePlayer} from "./lecture-player.js";
import {CACHE, fillPackageCache} from "./package-cache.js";
import {prerender} from "./prerender/index.js";
import {writeSearchFile} from "./search/index-file.js";
import {wrapSections} from "./sections.js";
import {copyStaticAssets, VENDOR} from "./static-assets.js";
import {addStillNotices} from "./still-notices.js";
import {fixAccessibility, fixStyles} from "./template-fixes.js";

const only = process.argv.slice(2);
await fillPackageCache();
await copyStaticAssets();
await bundleLecturePlayer();
clearBundle();
await esbuild.build(bundleOptions());

const config = normalizeConfig(spec);
if (only.length > 0) {
  config.paths = async function* () {
    yield* only.map((page) => `/${page}`);
  };
}
const quiet = {logger: {log() {}, warn() {}}, output: {write() {}}};
await build({config}, new FileBuildEffects(config.output, CACHE, quiet));

// Framework moves the stylesheet without the files that lie beside it.
cpSync(VENDOR, `${config.output}/_file/vendor`, {recursive: true, filter: (path) => !path.endsWith(".css")});
writeFileSync(`${config.output}/.nojekyll`, "");
const built = (extension: string): string[] =>
  readdirSync(config.output, {recursive: true, encoding: "utf8"})
    .filter((file) => file.endsWith(extension))
    .map((file) => `${config.output}/${file}`);
for (const sheet of built(".css")) writeFileSync(sheet, fixStyles(readFileSync(sheet, "utf8")));

const pages = built(".html");
const translations =
  EDITION === ENGLISH ? [] : [...readCatalogues(EDITION).values()].flatMap((entries) => [...entries.values()]);
const addFont = await pageFont(EDITION.id, config.output, translations.map(({msgstr}) => msgstr[0]).join(""));
const waiting = [...pages];
async function finishPages(): Promise<void> {
  for (let file = waiting.pop(); file; file = waiting.pop()) {
    const page = file.slice(config.output.length + 1, -".html".length).replaceAll("\\", "/");
    const html = addStillNotices(fixAccessibility(readFileSync(file, "utf8")));
    writeFileSync(file, wrapSections(addLanguageLinks(html, page)));
    const filled = await prerender(file);
    for (const warning of filled.warnings) console.warn(`Warning: ${file}: ${warning}`);
    writeFileSync(file, await addFont(filled.html, file));
  }
}
await Promise.all(Array.from({length: availableParallelism()}, finishPages));
writeSearchFile(config.output);
console.error(`Built ${pages.length} pages into ${config.output}/${EDITION.id}`);
