// Translates a page's Markdown in place, a paragraph, heading, list item or table cell at a time. All else is kept.

import {createMarkdownIt} from "@observablehq/framework/dist/markdown.js";
import {parseExpressionAt} from "acorn";
import type {Token} from "markdown-it";
import {addHeadingIds} from "../heading-ids.js";
import {addMath} from "../math.js";
import {hasWords, TEXT_IN_FORMULA, type Translate, withExpressions, withPlaceholders} from "./message.js";
import {translateCode, translateComments} from "./translate-code.js";

const md = createMarkdownIt({typographer: true}).use(addMath).use(addHeadingIds);
// This rule of Framework's would split a block of HTML at its cells, and forget where it stands.
md.core.ruler.disable("placeholder");

const FRONT_MATTER = /^---\n.*?\n---\n/s;
const TEXT_ELEMENT = /(<(p|h[1-6]|summary|figcaption|li|td|th)\b[^>]*>)(.*?)(?=<\/\2>)/gs;
const SHOWN_CELL = /\s(editable|echo)\b/;

/** A translator sees a placeholder for each inline cell, and no code. */
function translateProse(prose: string, translate: Translate): string {
  const pieces: string[] = [];
  const cells: string[] = [];
  let done = 0;
  for (const {0: found, index} of prose.matchAll(/`[^`]*`|(?<!\\)\$\{/g)) {
    if (found !== "${" || index < done) continue;
    const end = prose.indexOf(
      "}",
      parseExpressionAt(prose, index + 2, {
        ecmaVersion: "latest",
        allowAwaitOutsideFunction: true,
        preserveParens: true,
      }).end,
    );
    pieces.push(prose.slice(done, index));
    cells.push(prose.slice(index + 2, end));
    done = end + 1;
  }
  const english = withPlaceholders([...pieces, prose.slice(done)]).replace(/\s*\n\s*/g, " ");
  const message = hasWords(english) ? translate(english, "markdown").replace(/\s*\n\s*/g, " ") : english;
  return withExpressions(
    message,
    cells.map((cell) => translateCode(cell, translate)),
  );
}

/** A token's text as the source has it, and what replaces it. */
function replacement(
  token: Token,
  before: Token | undefined,
  source: string,
  translate: Translate,
): [string, string] | undefined {
  const {type, content, info} = token;
  if (type === "fence" && /^[jt]s\b/.test(info)) {
    const code = translateCode(content, translate);
    return [content, SHOWN_CELL.test(info) ? translateComments(code, translate) : code];
  }
  if (type === "math_block")
    return [
      source,
      source.replace(TEXT_IN_FORMULA, (words) => words.replace(/\S.*\S/, (trimmed) => translate(trimmed, "text"))),
    ];
  if (type === "html_block")
    return [source, source.replace(TEXT_ELEMENT, (_, open, __, inner) => open + translateProse(inner, translate))];
  if (type !== "inline" || content.startsWith("::")) return undefined;
  if (before?.type === "heading_open")
    return [source, `${before.markup} ${translateProse(content, translate)} {#${before.attrGet("id")}}\n`];
  const escaped = (text: string): string =>
    /^t[hd]_open$/.test(before?.type ?? "") ? text.replaceAll("|", "\\|") : text;
  return [escaped(content), escaped(translateProse(content, translate))];
}

export function translatePage(page: string, translate: Translate): string {
  const frontMatter = FRONT_MATTER.exec(page)?.[0] ?? "";
  const body = page.slice(frontMatter.length);
  const lineStarts = [0, ...[...body.matchAll(/\n/g)].map(({index}) => index + 1), body.length];
  const tokens = md.parse(body, {});
  let [result, done, blockStart] = [frontMatter, 0, 0];
  for (const [i, token] of tokens.entries()) {
    const [start, end] = token.map?.map((line) => lineStarts[line]) ?? [blockStart, blockStart];
    blockStart = start;
    const [english, translated] = replacement(token, tokens[i - 1], body.slice(start, end), translate) ?? [];
    if (!english || english === translated) continue;
    // In a list or a quotation, the source has an indent or a marker before each line that the token leaves out.
    const pattern = new RegExp(english.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\n(?=.)/g, "\n[ >]*"), "g");
    pattern.lastIndex = Math.max(done, blockStart);
    const found = pattern.exec(body);
    if (!found) throw new Error(`cannot find this text in its page: ${english}`);
    result += body.slice(done, found.index) + translated;
    done = pattern.lastIndex;
  }
  return result + body.slice(done);
}
