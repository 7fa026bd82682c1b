// Serves the site from its source, and reloads a page when it or the code behind it changes.

import {watch} from "node:fs";
import {parseArgs} from "node:util";
import {preview} from "@observablehq/framework/dist/preview.js";
import esbuild from "esbuild";
import {bundleOptions, clearBundle, entryPoints} from "./bundle.js";
import {EDITION, ENGLISH} from "./i18n/editions.js";
import {serveEditions} from "./i18n/preview-editions.js";
import {bundleLecturePlayer} from "./lecture-player.js";
import {fillPackageCache} from "./package-cache.js";
import {serveSearchFile} from "./search/index-file.js";
import {copyStaticAssets} from "./static-assets.js";

async function watchSource(): Promise<esbuild.BuildContext> {
  const context = await esbuild.context({...bundleOptions(), minify: false});
  await context.rebuild();
  await context.watch();
  return context;
}

const {port} = parseArgs({options: {port: {type: "string"}}}).values;
await fillPackageCache();
await copyStaticAssets();
await bundleLecturePlayer();
clearBundle();
let bundler = await watchSource();

// A page that imports one more module needs one more entry point.
let entries = String(entryPoints());
watch("docs", async (_, file) => {
  if (!file?.endsWith(".md") || entries === String(entryPoints())) return;
  entries = String(entryPoints());
  await bundler.dispose();
  // esbuild has reported what is wrong, and the next edit tries again.
  bundler = await watchSource().catch(() => bundler);
});

const server = await preview({
  config: "observablehq.config.ts",
  hostname: "127.0.0.1",
  port: port ? Number(port) : undefined,
  verbose: EDITION === ENGLISH,
});
serveSearchFile(server._server);
serveEditions(server._server);
