import {createRequire} from "node:module";
import katex from "katex";
import type MarkdownIt from "markdown-it";
import {texOptions} from "../drawing/tex-options.js";

/** An inline formula of up to this many symbols fits a phone's line. */
const SHORT_FORMULA = 16;

/** Braces keep a short formula from breaking across two lines. */
function keptWhole(tex: string): string {
  const symbols = tex.replace(/\\[a-zA-Z]+/g, "x").replace(/[\s{}^_\\]/g, "");
  return symbols.length <= SHORT_FORMULA ? `{${tex}}` : tex;
}

/**
 * Pandoc's rule, which tells a formula from a price: no space just inside either dollar sign, and no digit after the
 * second. A dollar sign before a brace starts one of Framework's cells.
 */
const FORMULA = /^\$(?![\s{])((?:\\.|[^$\\])+)(?<!\s)\$(?![\d{])/s;

/** Punctuation that may not begin a line. After a formula, a browser would let it. */
const CLOSING_MARKS = /^[,.;:?)，。、；：？！）]+/;

/** Sets $…$ and $$…$$ at build time. */
export function addMath(md: MarkdownIt): void {
  // The plugin is CommonJS, and Node and the test runner disagree on what importing that gives.
  md.use(createRequire(import.meta.url)("@vscode/markdown-it-katex").default);
  // Its own rule for inline formulas takes the start of a cell for one, and misses one that follows an HTML tag.
  md.inline.ruler.at("math_inline", (state, silent) => {
    const match = FORMULA.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    state.pos += match[0].length;
    const closing = CLOSING_MARKS.exec(state.src.slice(state.pos, state.posMax))?.[0] ?? "";
    if (!silent) Object.assign(state.push("math_inline", "math", 0), {content: match[1], info: closing});
    state.pos += closing.length;
    return true;
  });
  const render = (displayMode: boolean) => (tokens: {content: string}[], i: number) =>
    katex.renderToString(displayMode ? tokens[i].content : keptWhole(tokens[i].content), {
      ...texOptions(),
      displayMode,
    });
  md.renderer.rules.math_inline = (tokens, i) => {
    const [html, closing] = [render(false)(tokens, i), tokens[i].info];
    if (!closing) return html;
    if (keptWhole(tokens[i].content) !== tokens[i].content) return `<span class="unbroken">${html}${closing}</span>`;
    // A long formula must be free to break, so the stylesheet draws the mark inside its last part.
    return `<span class="long-formula" style="--mark:'${closing}'">${html}<span class="unseen">${closing}</span></span>`;
  };
  md.renderer.rules.math_block = md.renderer.rules.math_inline_block = render(true);
}
