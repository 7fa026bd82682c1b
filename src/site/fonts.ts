// The fonts of every first screen travel inside the stylesheet. Fetched apart, even if asked for early, they can come
// after the first paint, and then the lines break anew and the figures jump. Only the usual characters go there:
// a browser fetches the whole font when a page has another.

import {readFileSync} from "node:fs";
import {basename} from "node:path";
import opentype from "opentype.js";
import subsetFont from "subset-font";
import {ACCENTS, SYMBOLS} from "../drawing/tex-symbols.js";
import {unicodeRange} from "../drawing/unicode-range.js";

export const KATEX = "node_modules/katex";
export const TEXT_FACE = "node_modules/@fontsource/source-serif-4";

const ASCII = String.fromCharCode(...Array.from({length: 95}, (_, i) => 32 + i));
/** The signs that only code uses are set in another font. */
const TEXT_CHARACTERS = `${ASCII.replace(/[#$@\\^_`{|}~]/g, "")}\u00a0§°±²·¹¼½¾×÷Üäéöü–—‘’“”•…′″‹›−↑`;
/** What labels may use, and what the chapters' formulas add. KaTeX strikes a relation through with U+E020. */
const MATH_CHARACTERS = `${ASCII}\u00a0${[...SYMBOLS.values(), ...ACCENTS.values()].join("")}°÷−–—‘’“”⇒⟹∝√∑∏⎧⎨⎩\ue020`;
/** The OpenType features that browsers apply unasked. */
const DEFAULT_FEATURES = ["ccmp", "locl", "liga", "kern", "mark", "mkmk"];
/** Hints would add 6 kB to the math fonts, and the text font has none. */
const SMALL_WOFF2 = {targetFormat: "woff2", keepFeatures: DEFAULT_FEATURES, noHinting: true} as const;
const WHOLE_TRUETYPE = {targetFormat: "truetype", keepAllGlyphs: true} as const;

const TEXT_FONTS = [
  {weight: 400, style: "normal"},
  {weight: 400, style: "italic"},
  {weight: 600, style: "normal"},
].map(({weight, style}) => ({
  descriptors: `font-display:swap;font-family:"Source Serif 4";font-weight:${weight};font-style:${style};`,
  path: `${TEXT_FACE}/files/source-serif-4-latin-${weight}-${style}.woff2`,
}));

/** The stylesheet expects these in `fonts/`, with KaTeX's. */
export const TEXT_FONT_FILES = TEXT_FONTS.map(({path}) => path);

async function codePoints(font: Buffer): Promise<number[]> {
  const trueType = await subsetFont(font, "", WHOLE_TRUETYPE);
  return Object.keys(opentype.parse(new Uint8Array(trueType).buffer).tables.cmap.glyphIndexMap).map(Number);
}

/** Two rules for one font: these characters embedded, and the font's others by address. */
async function splitFace(descriptors: string, path: string, characters: string): Promise<string> {
  const font = readFileSync(path);
  const subset = await subsetFont(font, characters, SMALL_WOFF2);
  const codes = await codePoints(font);
  const rule = (address: string, embedded: boolean): string => {
    const range = codes.filter((code) => characters.includes(String.fromCodePoint(code)) === embedded);
    return range.length > 0 ? `@font-face{${descriptors}src:url(${address});unicode-range:${unicodeRange(range)}}` : "";
  };
  return rule(`fonts/${basename(path)}`, false) + rule(`data:font/woff2;base64,${subset.toString("base64")}`, true);
}

/** KaTeX's stylesheet, and the rules for the text font. */
export async function fontStyles(): Promise<string> {
  let css = readFileSync(`${KATEX}/dist/katex.min.css`, "utf8").replace(
    /,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g,
    "",
  );
  const mainFaces =
    /@font-face\{([^}]*)src:url\((fonts\/KaTeX_(?:Main-Regular|Math-Italic|Size\d-Regular)\.woff2)\)[^}]*\}/g;
  for (const [rule, descriptors, path] of [...css.matchAll(mainFaces)]) {
    // Formulas set digits and Greek capitals upright.
    const characters = path.includes("Italic") ? MATH_CHARACTERS.replace(/[\dΑ-Ω]/g, "") : MATH_CHARACTERS;
    css = css.replace(rule, await splitFace(descriptors, `${KATEX}/dist/${path}`, characters));
  }
  for (const {descriptors, path} of TEXT_FONTS) css += await splitFace(descriptors, path, TEXT_CHARACTERS);
  return css;
}
