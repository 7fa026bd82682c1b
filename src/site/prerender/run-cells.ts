// Runs one built page with Framework's own client and runtime, and sends what each cell shows to the parent process.

import {dirname} from "node:path";
import {pathToFileURL} from "node:url";
import {compactPaths} from "./compact-paths.js";
import {moveMeshesToImages} from "./mesh-images.js";
import {simulateBrowser} from "./simulated-browser.js";

/** Without `html`, the cell is left to the browser. */
export interface CellResult {
  readonly html?: string;
  readonly warning?: string;
}

/** A cell, as Framework compiles it. */
interface Cell {
  readonly id: string;
  readonly inputs?: readonly string[];
  body(...inputs: unknown[]): unknown;
}

/** A cell that uses one of these makes a generator that waits for the reader, so its first value is worth showing. */
const WAITS_FOR_READER = ["view", "Generators", "Mutable"];
/** How long to wait after the last cell finished, for one that awaits something that may never come. */
const PATIENCE_MS = 10_000;
const POLL_MS = 20;

const isGenerator = (value: unknown): boolean => /Generator\]$/.test(Object.prototype.toString.call(value));

/** The same cell, but it refuses to animate, and reports when it has run. */
function watched(cell: Cell, finished: Set<string>): Cell {
  const {id, inputs = []} = cell;
  return {
    ...cell,
    async body(...values) {
      if (inputs.includes("now")) throw new Error("it reads the clock");
      const outputs = await cell.body(...values);
      if (Object.values(outputs ?? {}).some(isGenerator) && !inputs.some((name) => WAITS_FOR_READER.includes(name)))
        throw new Error("it is a generator");
      finished.add(id);
      return outputs;
    },
  };
}

/** Puts an element round each cell's place, which Framework marks with a comment. It will hold what the cell shows. */
function wrapPlaces(): Map<string, Element> {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_COMMENT);
  const comments: Comment[] = [];
  while (walker.nextNode()) comments.push(walker.currentNode as Comment);
  const holders = new Map<string, Element>();
  for (const comment of comments.filter(({data}) => /^:[\w-]+:$/.test(data))) {
    const holder = document.createElement("span");
    const loading = comment.previousSibling?.nodeName === "OBSERVABLEHQ-LOADING";
    if (loading) comment.previousSibling.remove();
    // Inside SVG or a table, Framework leaves out its loading element, and we can put none there either.
    holder.toggleAttribute("data-fillable", loading || comment.parentElement?.matches(".observablehq--block"));
    comment.replaceWith(holder);
    holder.append(comment);
    holders.set(comment.data.slice(1, -1), holder);
  }
  return holders;
}

function htmlOf(holder: Element): string {
  // HTML keeps a control's attributes, and not its present value.
  for (const input of holder.querySelectorAll("input")) {
    if (input.value !== input.defaultValue) input.defaultValue = input.value;
    input.defaultChecked = input.checked;
  }
  compactPaths(holder);
  moveMeshesToImages(holder, dirname(pageFile));
  return holder.innerHTML.replace(/<!--:[\w-]+:-->$/, "");
}

/** The HTML parser ends a paragraph at a block, which would then lie outside the wrapper that Framework drops. */
function survivesParsing(holder: Element, html: string): boolean {
  if (!holder.closest("p") || !html.includes("<")) return true;
  return Object.assign(document.createElement("div"), {innerHTML: `<p>${html}</p>`}).childNodes.length === 1;
}

function resultOf(cell: Cell, holder: Element, finished: boolean): CellResult {
  const error = holder.querySelector(".observablehq--error")?.textContent;
  const reason = error ?? (holder.querySelector("canvas") ? "it shows a canvas" : !finished && "it did not finish");
  const code = String(cell.body)
    .replace(/^.*\n(display\(await\(\n)?/, "")
    .split("\n")[0]
    .slice(0, 60);
  if (reason) return {warning: `the cell "${code}" is left to the browser (${reason})`};
  const html = htmlOf(holder);
  const fault = holder.querySelector(".katex-error")?.getAttribute("title") ?? /.{0,40}NaN.{0,20}/.exec(html)?.[0];
  const fits = holder.hasAttribute("data-fillable") && survivesParsing(holder, html);
  return {html: fits ? html : undefined, warning: fault && `the cell "${code}" shows a fault: ${fault}`};
}

const [pageFile, scriptFile] = process.argv.slice(2);
await simulateBrowser(pageFile);
// Framework shows each error in its cell, where we read it.
console.error = () => {};

const holders = wrapPlaces();
const page: {cells: Cell[]; define(cell: Cell): void} = await import(pathToFileURL(scriptFile).href);
// An error in a cell's timer is the browser's to report.
process.on("uncaughtException", () => {});
const finished = new Set<string>();
for (const cell of page.cells) page.define(watched(cell, finished));

const holderOf = ({id}: Cell): Element => holders.get(id) as Element;
/** A chart or a live formula is drawn after its cell has run, once its library has loaded. */
const isDone = (cell: Cell): boolean => finished.has(cell.id) && !holderOf(cell).querySelector(".cell-content:empty");
let pending = page.cells;
for (let idle = 0; pending.length > 0 && idle < PATIENCE_MS; ) {
  await new Promise((wake) => setTimeout(wake, POLL_MS));
  const still = pending.filter((cell) => !isDone(cell) && !holderOf(cell).querySelector(".observablehq--error"));
  [idle, pending] = [still.length < pending.length ? 0 : idle + POLL_MS, still];
}

const results = page.cells.map((cell) => [cell.id, resultOf(cell, holderOf(cell), isDone(cell))]);
process.send?.(Object.fromEntries(results), () => process.exit());
