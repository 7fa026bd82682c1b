// An edition is built by the ordinary build, run in a copy of the project whose text has been translated. So no other
// code needs to know about languages, and a page loads only its own text, in its own language.

import {type ChildProcess, fork} from "node:child_process";
import {existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {dirname, resolve} from "node:path";
import {isFuzzy, readCatalogues} from "./catalogue.js";
import {markupProblems} from "./check-markup.js";
import type {Edition} from "./editions.js";
import {readText} from "./extract.js";
import {siteFiles, translatorOf} from "./translate-file.js";

export const copyFolder = ({id}: Edition): string => `.editions/${id}`;

/** Writes the files that have changed. English stands in for a missing, stale or damaged translation; returns how often. */
export function writeTranslatedCopy(edition: Edition): number {
  const catalogues = readCatalogues(edition);
  const untranslated = new Set<string>();
  const folder = copyFolder(edition);
  const files = siteFiles().filter((path) => !path.endsWith(".md") || translatorOf(path));
  for (const path of files) {
    const translator = translatorOf(path);
    const text = translator?.rewrite(readText(path), (english) => {
      const entry = catalogues.get(translator.catalogue)?.get(english);
      if (entry?.msgstr[0] && !isFuzzy(entry) && markupProblems(english, entry.msgstr[0]).length === 0)
        return entry.msgstr[0];
      untranslated.add(english);
      return english;
    });
    const content = text === undefined ? readFileSync(path) : Buffer.from(text);
    const target = `${folder}/${path}`;
    mkdirSync(dirname(target), {recursive: true});
    if (!existsSync(target) || !content.equals(readFileSync(target))) writeFileSync(target, content);
  }
  for (const path of siteFiles(folder)) if (!files.includes(path)) rmSync(`${folder}/${path}`);
  for (const shared of ["node_modules", "lib"]) {
    rmSync(`${folder}/${shared}`, {force: true});
    symlinkSync(resolve(shared), `${folder}/${shared}`, "junction");
  }
  return untranslated.size;
}

/** Runs one of the project's scripts in the edition's copy. */
export function runInCopy(edition: Edition, script: string, args: readonly string[]): ChildProcess {
  return fork(script, args, {cwd: copyFolder(edition), env: {...process.env, CAGD_EDITION: edition.id}});
}
