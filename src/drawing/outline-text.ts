import opentype from "opentype.js";
import type {Face} from "./label.js";
import {node, pixels, type SvgNode} from "./svg-node.js";
import {BASELINE, type TextWriter} from "./text-node.js";
import {rangeTest} from "./unicode-range.js";

/** KaTeX's font files that labels are set in. */
export const FONT_FILES: Record<Face, string> = {
  roman: "KaTeX_Main-Regular.ttf",
  italic: "KaTeX_Math-Italic.ttf",
  bold: "KaTeX_Main-Bold.ttf",
};

/** Lists the font files for other characters, each with its `unicode-range`. */
export const FALLBACK_INDEX = "fallbacks.json";

export type ReadFont = (file: string) => Promise<ArrayBuffer>;

const ANCHOR_FRACTION = {start: 0, middle: 0.5, end: 1};

function fontFor(character: string, fonts: readonly opentype.Font[]): opentype.Font | undefined {
  return fonts.find((font) => font.charToGlyphIndex(character) > 0);
}

/** Writes the glyphs that the fonts have as outlines, and adds the other characters to `missing`. */
function outlineWriter(
  faces: Record<Face, opentype.Font>,
  fallbacks: readonly opentype.Font[],
  missing: Set<string>,
): TextWriter {
  return ({runs}, x, y, {size, color, anchor = "start"}) => {
    let advance = 0;
    let outline = "";
    const boxes: SvgNode[] = [];
    for (const run of runs) {
      advance += run.kern * size;
      const [runSize, baseline] = [run.size * size, -run.rise * size];
      for (const character of run.text.replace(/\s/g, (space) => (space === "\u3000" ? "    " : " "))) {
        const font = fontFor(character, [faces[run.face], faces.roman, faces.italic, ...fallbacks]);
        if (font) outline += font.charToGlyph(character).getPath(advance, baseline, runSize).toPathData(2);
        else {
          missing.add(character);
          const [left, top, side] = [advance + 0.15 * runSize, baseline - 0.7 * runSize, 0.7 * runSize].map(pixels);
          boxes.push(node("rect", {x: left, y: top, width: side, height: side, stroke: color}));
        }
        advance += font ? font.getAdvanceWidth(character, runSize) : runSize;
      }
    }
    const place = {
      transform: `translate(${pixels(x - ANCHOR_FRACTION[anchor] * advance)},${pixels(y + BASELINE * size)})`,
      "aria-label": runs.map((run) => run.text).join(""),
    };
    return node("g", place, [node("path", {d: outline, fill: color}), ...boxes]);
  };
}

/**
 * Draws a picture with its text as glyph outlines, so that it needs no fonts. A fallback font is read only if the
 * picture needs it. Characters that no font has are drawn as boxes, and listed.
 */
export async function withOutlines<Picture>(
  draw: (write: TextWriter) => Picture,
  readFont: ReadFont,
): Promise<{picture: Picture; missing: string[]}> {
  const load = async (file: string): Promise<opentype.Font> => opentype.parse(await readFont(file));
  const [roman, italic, bold] = await Promise.all([FONT_FILES.roman, FONT_FILES.italic, FONT_FILES.bold].map(load));
  const drawWith = (fallbacks: readonly opentype.Font[]) => {
    const missing = new Set<string>();
    return {picture: draw(outlineWriter({roman, italic, bold}, fallbacks, missing)), missing: [...missing]};
  };
  const first = drawWith([]);
  if (first.missing.length === 0) return first;
  const index: Record<string, string> = JSON.parse(new TextDecoder().decode(await readFont(FALLBACK_INDEX)));
  const needed = Object.keys(index).filter((file) => first.missing.some(rangeTest(index[file])));
  return drawWith(await Promise.all(needed.map(load)));
}
