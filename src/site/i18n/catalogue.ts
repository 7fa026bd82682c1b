// Reads and writes an edition's gettext PO files.

import {existsSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {type GetTextTranslation, po} from "gettext-parser";
import {EDITION, type Edition, ENGLISH, LOCALES} from "./editions.js";

export type Entry = GetTextTranslation;

export const cataloguePath = (edition: Edition, name: string): string => `${LOCALES}/${edition.id}/${name}.po`;

function parse(path: string): ReturnType<typeof po.parse> {
  try {
    // Poedit may save with a byte order mark.
    return po.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""), {validation: true});
  } catch (error) {
    throw new Error(`${path} is not a valid PO file: ${(error as Error).message}`);
  }
}

/** Each of the edition's catalogues by name, with its entries by their English. */
export function readCatalogues(edition: Edition): Map<string, Map<string, Entry>> {
  const names = readdirSync(`${LOCALES}/${edition.id}`).flatMap((file) => /^(.*)\.po$/.exec(file)?.[1] ?? []);
  return new Map(
    names.map((name) => {
      const entries = Object.entries(parse(cataloguePath(edition, name)).translations[""] ?? {});
      return [name, new Map(entries.filter(([english]) => english !== ""))];
    }),
  );
}

export function writeCatalogue(edition: Edition, name: string, entries: readonly Entry[]): void {
  const path = cataloguePath(edition, name);
  const headers = {
    "Project-Id-Version": "CAGD Notebooks",
    Language: edition.lang.replace("-", "_"),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    ...(existsSync(path) ? parse(path).headers : {}),
  };
  const translations = {"": Object.fromEntries(entries.map((entry) => [entry.msgid, entry]))};
  writeFileSync(path, po.compile({charset: "utf-8", headers, translations}, {foldLength: 0}));
}

/** A fuzzy entry is the translation of an earlier English text. */
export function isFuzzy(entry: Entry): boolean {
  return /\bfuzzy\b/.test(entry.comments?.flag ?? "");
}

const ownCatalogues = EDITION === ENGLISH ? undefined : readCatalogues(EDITION);

/** The English behind a text of the edition that is being built, for what must be the same in all, such as an anchor. */
export function inEnglish(catalogue: string, text: string): string {
  return [...(ownCatalogues?.get(catalogue)?.values() ?? [])].find(({msgstr}) => msgstr[0] === text)?.msgid ?? text;
}
