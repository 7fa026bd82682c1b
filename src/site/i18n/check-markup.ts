import MarkdownIt from "markdown-it";
import {FORMULA, PLACEHOLDER, TEXT_IN_FORMULA} from "./message.js";

const CODE = /`[^`]+`/g;
const LINK_TARGET = /(?<=\]\()[^)\s]+(?=\))/g;
const HTML_TAG = /<\/?[a-z][a-z0-9]*(?: [a-z-]+="[^"]*")*>/g;

const md = new MarkdownIt({html: true});
const all =
  (pattern: RegExp) =>
  (text: string): string[] =>
    text.match(pattern) ?? [];

/** What a translation must carry over as it is. It may repeat one, or say once what the English says twice. */
const KEPT: Record<string, (text: string) => string[]> = {
  placeholder: all(PLACEHOLDER),
  formula: (text) => all(FORMULA)(text.replace(CODE, "")).map((tex) => tex.replace(TEXT_IN_FORMULA, "")),
  link: all(LINK_TARGET),
  code: all(CODE),
  tag: all(HTML_TAG),
};

/** Markdown leaves stars that stand between a letter and punctuation as they are, and a language without spaces meets that often. */
function markupCounts(text: string): string {
  const html = md.renderInline(text.replace(CODE, "`x`").replace(FORMULA, () => "$x$"));
  return String([/<strong>/g, /\*\*/g, /<a /g].map((pattern) => all(pattern)(html).length));
}

/** How a translation's formulas, placeholders, links and markup differ from those of the English. */
export function markupProblems(english: string, translation: string): string[] {
  const problems = Object.entries(KEPT).flatMap(([name, find]) => {
    const [wanted, found] = [new Set(find(english)), new Set(find(translation))];
    return [
      ...[...wanted].filter((each) => !found.has(each)).map((each) => `the ${name} ${each} is missing`),
      ...[...found].filter((each) => !wanted.has(each)).map((each) => `the ${name} ${each} is not in the English`),
    ];
  });
  if (markupCounts(english) !== markupCounts(translation))
    problems.push("its bold text or links come out differently; keep punctuation outside the stars");
  if (all(/\$/g)(english + translation).length % 2 === 1) problems.push("a dollar sign has no partner");
  return problems;
}

/** The words alone, with `stand` in place of each formula and piece of code. */
export function proseOf(message: string, stand: string): string {
  return message
    .replace(CODE, stand)
    .replace(FORMULA, stand)
    .replace(/\[\]\([^)]*\)|\]\([^)]*\)|\[(?=[^\]]*\]\()|\*+/g, "")
    .replace(HTML_TAG, "");
}
