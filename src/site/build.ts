// Builds the site into dist/, with each edition in a folder of its own. With page names as arguments, such as "weights"
// or "zh/weights", it builds only those, which is quicker while writing.

import {type ChildProcess, fork} from "node:child_process";
import {once} from "node:events";
import {cpSync, existsSync, rmSync} from "node:fs";
import {EDITIONS, type Edition, TRANSLATED_PAGES} from "./i18n/editions.js";
import {copyFolder, runInCopy, writeTranslatedCopy} from "./i18n/translated-copy.js";

const BUILD_PAGES = "src/site/build-pages.ts";

const named = process.argv.slice(2);

function pagesOf({id}: Edition): string[] {
  const all = [...TRANSLATED_PAGES.keys()].filter((page) => existsSync(`docs/${page}.md`));
  if (named.length === 0) return all;
  const pages = named.flatMap((page) => (page.startsWith(`${id}/`) ? page.slice(id.length + 1) : []));
  const unknown = pages.find((page) => !all.includes(page));
  if (unknown !== undefined) throw new Error(`there is no page ${id}/${unknown}`);
  return pages;
}

async function succeeded(build: ChildProcess): Promise<boolean> {
  return (await once(build, "close"))[0] === 0;
}

function buildEdition(edition: Edition): Promise<boolean> {
  const untranslated = writeTranslatedCopy(edition);
  if (untranslated > 0)
    console.warn(`Warning: ${edition.id}/ shows ${untranslated} texts in English. "npm run translations" lists them.`);
  return succeeded(runInCopy(edition, BUILD_PAGES, pagesOf(edition)));
}

const editions = EDITIONS.filter((edition) => pagesOf(edition).length > 0);
const english = named.filter((page) => !editions.some(({id}) => page.startsWith(`${id}/`)));
const results = await Promise.all([
  (named.length > 0 && english.length === 0) || succeeded(fork(BUILD_PAGES, english)),
  ...editions.map(buildEdition),
]);
if (results.includes(false)) process.exit(1);
for (const edition of editions) {
  rmSync(`dist/${edition.id}`, {recursive: true, force: true});
  cpSync(`${copyFolder(edition)}/dist`, `dist/${edition.id}`, {recursive: true});
}
