import type MarkdownIt from "markdown-it";
import type {Token} from "markdown-it";
import {CHAPTER_TITLES} from "../../chapters/course.js";
import {escapeMarkup} from "../../drawing/svg-node.js";
import {findTerms} from "./find-terms.js";

/** Elements whose text gets no marks. A first use that is folded away would be one that most readers never meet. */
const UNMARKED = /^(a|h[1-6]|th|code|cite|button|details)$/;

/** How many unmarked elements a token opens, less those that it closes. */
function depthChange({type, tag, nesting, content}: Token): number {
  if (!type.startsWith("html_")) return UNMARKED.test(tag) ? nesting : 0;
  const tags = [...content.matchAll(/<(\/?)(\w+)/g)].filter(([, , name]) => UNMARKED.test(name));
  return tags.reduce((sum, [, slash]) => sum + (slash ? -1 : 1), 0);
}

/** Text as HTML, with a link on each term that is not yet in `seen`. */
function withLinks(text: string, bold: boolean, seen: Set<string>): string {
  let html = "";
  let done = 0;
  for (const {entry, start, end} of findTerms(text, bold)) {
    if (seen.has(entry.id)) continue;
    seen.add(entry.id);
    const link = `<a class="term" href="/glossary#${entry.id}" data-definition="${escapeMarkup(entry.definition)}">`;
    html += `${escapeMarkup(text.slice(done, start))}${link}${escapeMarkup(text.slice(start, end))}</a>`;
    done = end;
  }
  return html + escapeMarkup(text.slice(done));
}

function markFirstUses(blocks: readonly Token[]): void {
  const seen = new Set<string>();
  const tokens = blocks.flatMap((block) => (block.type === "inline" ? (block.children ?? []) : block));
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    // From here on, the words are those of books' titles and of the paper.
    if (token.attrGet("id") === "further-reading") return;
    depth += depthChange(token);
    if (depth > 0 || token.type !== "text") continue;
    token.content = withLinks(token.content, tokens[i - 1]?.type === "strong_open", seen);
    token.type = "html_inline";
  }
}

/** In a chapter, links each glossary term's first use to the glossary. `ui/definitions.ts` shows the definition in place. */
export function addGlossaryTerms(md: MarkdownIt): void {
  // A directive renders its own text later, with the page's context. The page's first uses are marked by then.
  const marked = new WeakSet<object>();
  md.core.ruler.push("glossary_terms", ({tokens, env: context}) => {
    if (!CHAPTER_TITLES.has(context.path?.slice(1)) || marked.has(context)) return;
    marked.add(context);
    markFirstUses(tokens);
  });
}
