// A fence that opens with "js editable" is an ordinary Framework cell, shown with its code and an Edit button.

import {type ParsedCell, parseJavaScript} from "@observablehq/framework/dist/javascript/parse.js";
import type MarkdownIt from "markdown-it";
import Token from "markdown-it/lib/token.mjs";
import {t} from "../../i18n/t.js";
import {withoutMarks} from "../i18n/translate-code.js";

interface Cell {
  readonly id: string;
  node: ParsedCell;
}

/** What Framework gathers as it renders a page. */
interface PageContext {
  readonly path: string;
  readonly code?: Cell[];
}

const EDITABLE = /^js\s(.*\s)?editable(\s|$)/;
const DRAWING_LIBRARIES = ["d3", "Plot"];
/** A cell that uses one of these needs the runtime itself to run it. */
const REACTIVE = ["view", "invalidation", "visibility"];

/** Ends each page that has an editable cell. */
const SETUP = `import * as editableCells from "/lib/site/notebook.js";
editableCells.enableEditing(cellVariable, async () => ({...editableCells, ...(await import("cagd-notebooks"))}));`;

/**
 * The runtime gives a cell its own variable, and so the page's module, as the input "@variable". That is no JavaScript
 * name, so a cell writes `cellVariable`. Framework writes each input once as JSON and once as a parameter.
 */
const OWN_VARIABLE = {toJSON: () => "@variable", toString: () => "cellVariable"} as unknown as string;

const used = ({node}: Cell): string[] => node.references.map(({name}) => name);
const declared = ({node}: Cell): string[] => node.declarations?.map(({name}) => name) ?? [];

/** The editable cells that only draw, so that nothing else waits for them. */
function drawings(editable: readonly Cell[], all: readonly Cell[]): Cell[] {
  const candidates = editable.filter(
    (cell) =>
      used(cell).some((name) => DRAWING_LIBRARIES.includes(name)) &&
      !used(cell).some((name) => REACTIVE.includes(name)) &&
      !cell.node.async,
  );
  const defined = new Set(all.filter((cell) => !candidates.includes(cell)).flatMap(declared));
  const wanted = new Set(all.flatMap(used).filter((name) => !defined.has(name)));
  return candidates.filter((cell) => !declared(cell).some((name) => wanted.has(name)));
}

/** Framework preloads a library that a cell names. As parameters, `d3` and `Plot` are hidden from it. */
function drawLazily(cell: Cell, path: string): void {
  const {input, expression} = cell.node;
  const body = expression && !used(cell).includes("display") ? `display(${input}\n)` : input;
  cell.node = parseJavaScript(`editableCells.lazyDrawing((d3, Plot, display) => {{\n${body}\n}})`, {path});
}

export function addEditableCells(md: MarkdownIt): void {
  const {rules} = md.renderer;
  const fence = rules.fence as NonNullable<typeof rules.fence>;
  const renderFence = (info: string, content: string, context: PageContext): string =>
    fence([Object.assign(new Token("fence", "code", 0), {info, content})], 0, md.options, context, md.renderer);
  let editable: Cell[] = [];

  rules.fence = (tokens, i, options, context: PageContext, renderer) => {
    if (/^js\s.*\b(editable|echo)\b/.test(tokens[i].info)) tokens[i].content = withoutMarks(tokens[i].content);
    const {info, content} = tokens[i];
    if (!EDITABLE.test(info)) return fence(tokens, i, options, context, renderer);
    const count = context.code?.length ?? 0;
    const [output, code] = ["js", "js run=false"].map((flags) => renderFence(flags, content, context));
    const cell = context.code?.[count];
    // Without a cell, the output is Framework's report of a syntax error.
    if (!cell) return code + output;
    if (cell.node.imports.length + cell.node.files.length > 0)
      throw new Error(`${context.path}: move the imports and file attachments of an editable cell to another cell`);
    editable.push(cell);
    // Framework's id is a hash of the code. One given in the fence keeps readers' edits when the code is changed or translated.
    const key = md.utils.escapeHtml(`${context.path}#${/\sid=(\S+)/.exec(info)?.[1] ?? cell.id}`);
    const bar = `<div class="cell-bar"><button type="button">${t`Edit this code`}</button></div>`;
    return `<div class="editable-cell" data-editable="${key}">${code}${bar}${output}</div>\n`;
  };

  function finishPage(context: PageContext): string {
    const {code = [], path} = context;
    for (const cell of drawings(editable, code)) drawLazily(cell, path);
    const setup = editable.length > 0 ? renderFence("js", SETUP, context) : "";
    for (const reference of code.flatMap(({node}) => node.references))
      if (reference.name === "cellVariable") reference.name = OWN_VARIABLE;
    return setup;
  }

  // A directive renders Markdown of its own, in the middle of a page.
  const render = md.renderer.render.bind(md.renderer);
  let depth = 0;
  md.renderer.render = (tokens, options, context) => {
    if (depth++ === 0) editable = [];
    try {
      const html = render(tokens, options, context);
      return depth === 1 && context?.code ? html + finishPage(context) : html;
    } finally {
      depth--;
    }
  };
}
