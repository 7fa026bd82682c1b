import katexPlugin from "@vscode/markdown-it-katex";
import katex from "katex";
import type MarkdownIt from "markdown-it";
import {texOptions} from "../drawing/tex-options.js";
import {claimNote, errata} from "./directives/claims.js";
import {figureAddress} from "./directives/figure-link.js";
import {citation, gallery} from "./directives/papers.js";

type Directive = (argument: string, markdown: (text: string) => string) => string;

/** What a line such as `::claim chen-collinear` stands for. */
const DIRECTIVES: Record<string, Directive> = {
  claim: claimNote,
  errata: (_, markdown) => errata(markdown),
  paper: citation,
  figures: (_, markdown) => gallery(markdown),
};

/** An inline formula of up to this many symbols fits a phone's line. */
const SHORT_FORMULA = 16;

/** Braces keep a short formula from breaking across two lines. */
function keptWhole(tex: string): string {
  const symbols = tex.replace(/\\[a-zA-Z]+/g, "x").replace(/[\s{}^_\\]/g, "");
  return symbols.length <= SHORT_FORMULA ? `{${tex}}` : tex;
}

/** Sets $…$ and $$…$$ at build time. A dollar sign before a brace is left to Framework, as the start of a cell. */
function addMath(md: MarkdownIt): void {
  const {ruler} = md.inline;
  const after = ruler.after.bind(ruler);
  ruler.after = (anchor, name, rule, options) =>
    after(anchor, name, (state, silent) => !state.src.startsWith("${", state.pos) && rule(state, silent), options);
  // The plugin is typed against the CommonJS copy of the same types.
  md.use(katexPlugin.default as unknown as (md: MarkdownIt) => void);
  ruler.after = after;
  const render = (displayMode: boolean) => (tokens: {content: string}[], i: number) =>
    katex.renderToString(displayMode ? tokens[i].content : keptWhole(tokens[i].content), {
      ...texOptions(),
      displayMode,
    });
  md.renderer.rules.math_inline = render(false);
  md.renderer.rules.math_block = md.renderer.rules.math_inline_block = render(true);
}

function addDirectives(md: MarkdownIt): void {
  md.block.ruler.before("paragraph", "directive", (state, line, _, silent) => {
    const match = /^::(\w+) *(.*)$/.exec(state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]));
    if (!match) return false;
    if (!silent) Object.assign(state.push("directive", "", 0), {info: match[1], content: match[2].trim()});
    state.line = line + 1;
    return true;
  });
  md.renderer.rules.directive = (tokens, i, _, context) => {
    const {info, content} = tokens[i];
    if (!Object.hasOwn(DIRECTIVES, info)) throw new Error(`there is no directive ::${info}`);
    return `${DIRECTIVES[info](content, (text) => md.render(text, context))}\n`;
  };
}

/** The site's additions to Framework's Markdown. */
export function extendMarkdown(md: MarkdownIt): MarkdownIt {
  addMath(md);
  addDirectives(md);
  const normalizeLink = md.normalizeLink;
  md.normalizeLink = (url) => normalizeLink(url.startsWith("figure:") ? figureAddress(url) : url);
  // A wide table scrolls in a box of its own, not with the page.
  md.renderer.rules.table_open = () => '<div class="table-box"><table>\n';
  md.renderer.rules.table_close = () => "</table></div>\n";
  return md;
}
