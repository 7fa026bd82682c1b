import type MarkdownIt from "markdown-it";

const EXPLICIT_ID = /\s*\{#([^\s}]+)\}$/;

/** `## Title {#id}` gives a heading an anchor that does not depend on its words, or on their language. */
export function addHeadingIds(md: MarkdownIt): void {
  md.core.ruler.before("inline", "heading_ids", ({tokens}) => {
    for (const [i, token] of tokens.entries()) {
      const found = token.type === "heading_open" && EXPLICIT_ID.exec(tokens[i + 1].content);
      if (!found) continue;
      token.attrSet("id", found[1]);
      tokens[i + 1].content = tokens[i + 1].content.slice(0, found.index);
    }
  });
}
