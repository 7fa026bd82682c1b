import {readFileSync} from "node:fs";
import {createMarkdownIt} from "@observablehq/framework/dist/markdown.js";

export interface CodeBlock {
  /** The heading that it stands under. */
  readonly heading: string;
  readonly language: string;
  readonly code: string;
}

const parse = (page: string) => createMarkdownIt().parse(readFileSync(page, "utf8"), {});

/** A Markdown file's fenced blocks. */
export function codeBlocks(page: string): CodeBlock[] {
  let heading = "";
  return parse(page).flatMap(({type, info, content}, i, tokens) => {
    if (type === "heading_open") heading = tokens[i + 1].content;
    return type === "fence" ? {heading, language: info.split(" ")[0], code: content} : [];
  });
}

/** The code within a Markdown file's sentences and tables. */
export function inlineCode(page: string): string[] {
  return parse(page)
    .flatMap(({children}) => children ?? [])
    .flatMap(({type, content}) => (type === "code_inline" ? content : []));
}
