// Builds the site into dist/. With page names as arguments it builds only those, which is quicker while writing.

import {cpSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {build, FileBuildEffects} from "@observablehq/framework/dist/build.js";
import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import esbuild from "esbuild";
import spec from "../../observablehq.config.js";
import {bundleOptions, clearBundle} from "./bundle.js";
import {CACHE, keepFrameworkOffline} from "./offline.js";
import {polish, polishStyles} from "./polish.js";
import {installDom, prerender} from "./prerender.js";
import {wrapSections} from "./sections.js";
import {gatherVendorFiles, VENDOR} from "./vendor.js";

const only = process.argv.slice(2);
keepFrameworkOffline();
gatherVendorFiles();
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
for (const sheet of built(".css")) writeFileSync(sheet, polishStyles(readFileSync(sheet, "utf8")));

installDom();
let current = "";
// Node would print the whole line of a minified bundle, and bury the message.
process.on("uncaughtException", (error) => {
  console.error(`A cell of ${current} fails: ${error.message}\n${error.stack?.replace(/data:\S+/g, "the page")}`);
  process.exit(1);
});
const pages = built(".html");
for (const page of pages) {
  current = page;
  writeFileSync(current, await prerender(wrapSections(polish(readFileSync(current, "utf8"))), current));
}
console.error(`Built ${pages.length} pages into ${config.output}/`);
