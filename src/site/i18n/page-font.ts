// A font with thousands of characters is too large for a first screen, so each page gets it in three parts:
// a subset with the characters in its HTML, small subsets that all pages share for what may be shown later,
// and the whole font for what a reader types. A browser fetches a part only when it needs one of its characters.

import {createHash} from "node:crypto";
import {mkdirSync, readFileSync, writeFileSync} from "node:fs";
import {dirname, join, relative} from "node:path";
import subsetFont from "subset-font";
import {rangeTest, unicodeRange} from "../../drawing/unicode-range.js";
import {editionFont, fontFile} from "./edition-font.js";

/** The stylesheets list this family, which an English page leaves undefined. */
const FAMILY = "Edition";
/** Under 9 kB: cheap to fetch for one character, and still mostly outlines. */
const SHARED_SUBSET_SIZE = 32;
/** Leaves the height of a line to the Latin font, so that nothing moves when this one arrives. */
const METRICS = "ascent-override:88%;descent-override:12%;line-gap-override:0%";
/** The first four planes of Unicode hold all its scripts. */
const CODE_POINTS = 0x40000;
const UNPACK = {targetFormat: "sfnt", keepAllGlyphs: true} as const;
/** With `halt`, a browser closes the gap between two full-width marks. */
const SUBSET_OPTIONS = {targetFormat: "woff2", keepFeatures: ["halt"], noHinting: true} as const;

/** The distinct characters of a text, the most frequent first. */
function byFrequency(text: string): string[] {
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([character]) => character);
}

/**
 * Readies an edition's font in `root`, its built folder. `laterText` is all that scripts may show on any of its pages.
 * The result takes a built page's HTML and its path, and returns the HTML with the font.
 */
export async function pageFont(
  locale: string,
  root: string,
  laterText: string,
): Promise<(html: string, path: string) => Promise<string>> {
  const font = editionFont(locale);
  if (!font) return async (html) => html;
  const inRange = rangeTest(font.unicodeRange);
  const folder = join(root, "_file", "fonts");
  mkdirSync(folder, {recursive: true});
  const save = (bytes: Uint8Array): string => {
    const path = join(folder, `${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}.woff2`);
    writeFileSync(path, bytes);
    return path;
  };
  // Unpacked once, and not again for each subset.
  const source = await subsetFont(readFileSync(fontFile(font, font.subset, "woff")), "", UNPACK);
  const subset = async (characters: readonly string[]) => ({
    characters,
    file: save(await subsetFont(source, characters.join(""), SUBSET_OPTIONS)),
  });
  const whole = save(readFileSync(fontFile(font, font.subset, "woff2")));
  const later = byFrequency(laterText).filter(inRange);
  const inShared = new Set(later);
  const others = Array.from({length: CODE_POINTS}, (_, code) => String.fromCodePoint(code)).filter(
    (each) => inRange(each) && !inShared.has(each),
  );
  const shared = await Promise.all(
    Array.from({length: Math.ceil(later.length / SHARED_SUBSET_SIZE)}, (_, i) =>
      subset(later.slice(i * SHARED_SUBSET_SIZE, (i + 1) * SHARED_SUBSET_SIZE)),
    ),
  );
  const sans = [...(font.systemSans ?? []).map((name) => JSON.stringify(name)), FAMILY].join(",");

  return async (html, path) => {
    const inPage = new Set([...new Set(html)].filter(inRange));
    const own = await subset([...inPage]);
    // No two parts may claim one character: Firefox would fetch both.
    const parts = [{file: whole, characters: others}, ...shared]
      .map(({file, characters}) => ({file, characters: characters.filter((each) => !inPage.has(each))}))
      .concat({file: own.file, characters: [...inPage]})
      .filter(({characters}) => characters.length > 0);
    const address = (file: string): string => relative(dirname(path), file).replaceAll("\\", "/");
    const face = (file: string, range: string): string =>
      `@font-face{font-family:${FAMILY};src:url(${address(file)});font-display:swap;${METRICS};unicode-range:${range}}`;
    const faces = parts.map((part) =>
      face(part.file, unicodeRange(part.characters.map((each) => each.codePointAt(0) ?? 0))),
    );
    return html.replace(/<\/head>|<body/, `<style>${faces.join("\n")}:root{--edition-sans:${sans}}</style>\n$&`);
  };
}
