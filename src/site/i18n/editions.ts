// An edition is the site in another language. Each is a folder of data/locales/, with its catalogues and its settings.

import {readdirSync, readFileSync} from "node:fs";
import {CHAPTER_TITLES} from "../../chapters/course.js";

export const LOCALES = "data/locales";

export interface Edition {
  /** Its folder, in data/locales/ and in the built site. */
  readonly id: string;
  /** For `lang` and `hreflang`. */
  readonly lang: string;
  /** The language's name for itself. */
  readonly name: string;
  /** By a glossary entry's id: what a sentence may say in place of the whole term. */
  readonly termForms?: Readonly<Record<string, readonly string[]>>;
  /** Patterns that no translation may match. */
  readonly styleRules?: readonly {readonly pattern: string; readonly advice: string}[];
}

export const ENGLISH: Edition = {id: "", lang: "en", name: "English"};

export const EDITIONS: readonly Edition[] = readdirSync(LOCALES, {withFileTypes: true})
  .filter((entry) => entry.isDirectory())
  .map(({name: id}) => ({id, ...JSON.parse(readFileSync(`${LOCALES}/${id}/edition.json`, "utf8"))}));

/** The edition that this process builds or serves. */
export const EDITION = EDITIONS.find(({id}) => id === process.env.CAGD_EDITION) ?? ENGLISH;

/** The pages that every edition has, each with its catalogue. Any other page is in English only. */
export const TRANSLATED_PAGES: ReadonlyMap<string, string> = new Map([
  ...[...CHAPTER_TITLES.keys()].map((page): [string, string] => [page, page]),
  ...Object.entries({
    site: ["index", "figures", "errata", "scratchpad", "marking", "book"],
    glossary: ["glossary"],
    lectures: ["teaching", "lecture"],
    workbench: ["workbench"],
    manual: ["reference/figures", "reference/exercises", "reference/workbench", "reference/lectures"],
  }).flatMap(([catalogue, pages]) => pages.map((page): [string, string] => [page, catalogue])),
]);
