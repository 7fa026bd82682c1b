import {cpSync, existsSync, mkdirSync, readFileSync, writeFileSync} from "node:fs";
import {basename} from "node:path";
import {FALLBACK_INDEX} from "../../drawing/outline-text.js";
import {EDITIONS, LOCALES} from "./editions.js";

/** What `data/locales/CODE/font.json` holds. An edition whose letters the site's own fonts have needs none. */
export interface EditionFont {
  /** A Fontsource package. */
  readonly package: string;
  /** The name of its one file that has the whole script. */
  readonly subset: string;
  /** The characters that are set in it, as in CSS. */
  readonly unicodeRange: string;
  /** Readers' own fonts that suit controls and captions better, if they have one. */
  readonly systemSans?: readonly string[];
}

export function editionFont(locale: string): EditionFont | undefined {
  const path = `${LOCALES}/${locale}/font.json`;
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** The path of one of the package's files, in regular weight. */
export function fontFile(font: EditionFont, subset: string, format: "woff" | "woff2"): string {
  return `node_modules/${font.package}/files/${basename(font.package)}-${subset}-400-normal.${format}`;
}

/**
 * Copies every edition's font, in its package's slices, with an index of their characters. A downloaded figure takes
 * its outlines from them. Each edition has them all, because a reader may type in any language.
 */
export function copyFallbackFonts(folder: string): void {
  const index: Record<string, string> = {};
  mkdirSync(folder, {recursive: true});
  for (const font of EDITIONS.flatMap(({id}) => editionFont(id) ?? [])) {
    const ranges: Record<string, string> = JSON.parse(
      readFileSync(`node_modules/${font.package}/unicode.json`, "utf8"),
    );
    for (const [slice, range] of Object.entries(ranges)) {
      // opentype.js does not read WOFF2.
      const path = fontFile(font, slice.replace(/[[\]]/g, ""), "woff");
      cpSync(path, `${folder}/${basename(path)}`);
      index[basename(path)] = range;
    }
    cpSync(`node_modules/${font.package}/LICENSE`, `${folder}/${basename(font.package)}-LICENSE.txt`);
  }
  writeFileSync(`${folder}/${FALLBACK_INDEX}`, JSON.stringify(index));
}
