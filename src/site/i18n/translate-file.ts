// Which files hold text for readers, which catalogue has that text, and how each kind of file is translated.

import {readdirSync} from "node:fs";
import {CHAPTER_TITLES} from "../../chapters/course.js";
import {TRANSLATED_PAGES} from "./editions.js";
import {hasWords, type Translate} from "./message.js";
import {translateCode} from "./translate-code.js";
import {translatePage} from "./translate-page.js";

export interface FileTranslator {
  readonly catalogue: string;
  rewrite(text: string, translate: Translate): string;
}

/** What the build and the preview write inside docs/. */
export function isGenerated(path: string): boolean {
  return /^docs\/(lib|data|vendor|\.observablehq)(\/|$)/.test(path);
}

/** All that the site is built from. Pages come first, so that a catalogue begins in the order of reading. */
export function siteFiles(root = "."): string[] {
  const filesIn = (folder: string): string[] =>
    readdirSync(`${root}/${folder}`, {withFileTypes: true}).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return isGenerated(path) ? [] : entry.isDirectory() ? filesIn(path) : path;
    });
  return [
    ...["docs", "data", "src"].flatMap((folder) => filesIn(folder).sort()),
    "observablehq.config.ts",
    "package.json",
    "tsconfig.json",
  ];
}

function translateFields(...fields: string[]): FileTranslator["rewrite"] {
  return (json, translate) =>
    JSON.stringify(JSON.parse(json), (key, value) =>
      fields.includes(key) && typeof value === "string" && hasWords(value) ? translate(value, "text") : value,
    );
}

/** An edition's glossary keeps each English term beside its own. */
function translateGlossary(json: string, translate: Translate): string {
  const entries: Record<string, {term: string; definition: string}> = JSON.parse(json);
  for (const entry of Object.values(entries))
    Object.assign(entry, {translation: translate(entry.term, "text"), definition: translate(entry.definition, "text")});
  return JSON.stringify(entries);
}

/** Each paper keeps its English entry too, which BibTeX takes. */
function translateBibliography(json: string, translate: Translate): string {
  const translated = translateFields("chapter", "short", "authors", "title", "date", "details")(json, translate);
  const papers = JSON.parse(translated);
  for (const [key, english] of Object.entries(JSON.parse(json))) papers[key].english = english;
  return JSON.stringify(papers);
}

function catalogueOfCode(path: string): string {
  const [, layer, folder] = path.split("/");
  if (layer === "chapters" && CHAPTER_TITLES.has(folder)) return folder;
  if (layer === "geometry" || layer === "formats") return "errors";
  if (layer === "workbench") return "workbench";
  return /lecture/.test(path) ? "lectures" : "site";
}

/** Undefined for a file that has no text to translate. */
export function translatorOf(path: string): FileTranslator | undefined {
  const page = TRANSLATED_PAGES.get(/^docs\/(.*)\.md$/.exec(path)?.[1] ?? "");
  if (page) return {catalogue: page, rewrite: translatePage};
  if (path === "data/glossary.json") return {catalogue: "glossary", rewrite: translateGlossary};
  if (path === "data/bibliography.json") return {catalogue: "site", rewrite: translateBibliography};
  if (path.startsWith("data/lectures/"))
    return {
      catalogue: "lectures",
      rewrite: translateFields("title", "goals", "prerequisites", "homework", "question", "answer", "note"),
    };
  if (/^(src\/(?!cli\/).*|observablehq\.config)\.ts$/.test(path))
    return {catalogue: catalogueOfCode(path), rewrite: translateCode};
  return undefined;
}
