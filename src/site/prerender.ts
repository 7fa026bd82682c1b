// Runs a built page's cells once, at build time, and writes what they show into its HTML.
// A reader sees every figure, chart and number before any script has loaded, and with scripts off.

import {dirname, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {JSDOM} from "jsdom";

interface Cell {
  readonly id: string;
  readonly mode?: "inline";
  readonly inputs?: readonly string[];
  readonly outputs?: readonly string[];
  body(...inputs: unknown[]): unknown;
}

const DOM_GLOBALS = [
  "document",
  "location",
  "customElements",
  "HTMLElement",
  "Element",
  "Node",
  "Comment",
  "Event",
] as const;

export function installDom(): void {
  const {window} = new JSDOM("<!DOCTYPE html>");
  Object.assign(globalThis, Object.fromEntries(DOM_GLOBALS.map((name) => [name, window[name]])));
}

/** The cells that a page's script defines, with their imports pointed at the built files. */
async function readCells(html: string, file: string): Promise<Cell[]> {
  const cells: Cell[] = [];
  const base = pathToFileURL(`${resolve(dirname(file))}/`);
  const script = (/^define\(.*?(?=^<\/script>)/ms.exec(html)?.[0] ?? "").replace(
    /import\("(\.[^"]+)"\)/g,
    (_, path) => `import("${new URL(path, base)}")`,
  );
  const module = await import(
    `data:text/javascript,${encodeURIComponent(`export default (define) => {
${script}
}`)}`
  );
  module.default((cell: Cell) => cells.push(cell));
  return cells;
}

/** Runs each cell after those that it depends on, and returns the HTML that each one shows. */
async function runCells(cells: readonly Cell[]): Promise<Map<string, string>> {
  const holders = new Map(cells.map(({id}) => [id, document.createElement("div")]));
  document.body.replaceChildren(...holders.values());
  const runs = new Map<Cell, Promise<unknown>>();
  const input = async (name: string, cell: Cell): Promise<unknown> => {
    const display = <Value>(value: Value): Value => {
      if (cell.mode !== "inline" && !(value instanceof Node))
        throw new Error(`a cell shows ${String(value)}, which is not an element`);
      holders.get(cell.id)?.append(value instanceof Node ? value : String(value));
      return value;
    };
    if (name === "display") return display;
    if (name === "view") return (element: {value: unknown}) => display(element).value;
    const sources = cells.filter(({outputs}) => outputs?.includes(name));
    if (sources.length !== 1) throw new Error(`${name} is defined ${sources.length} times`);
    return ((await run(sources[0])) as Record<string, unknown>)[name];
  };
  const run = (cell: Cell): Promise<unknown> => {
    const result =
      runs.get(cell) ??
      Promise.all((cell.inputs ?? []).map((name) => input(name, cell))).then((inputs) => cell.body(...inputs));
    runs.set(cell, result);
    return result;
  };
  const idle = cells.find(
    ({inputs = [], outputs}) => !outputs && !inputs.includes("display") && !inputs.includes("view"),
  );
  if (idle) throw new Error(`this cell neither shows nor defines anything (does it end in a semicolon?): ${idle.body}`);
  await Promise.all(cells.map(run));
  await settle();
  return new Map([...holders].map(([id, holder]) => [id, holder.innerHTML]));
}

/** Waits for charts and formulas, which first load their libraries. */
async function settle(): Promise<void> {
  while (document.querySelector(".cell-content:empty")) await new Promise((done) => setTimeout(done, 10));
}

/** A page's HTML with each cell's output in place. Framework drops the wrapper when the cell first runs. */
export async function prerender(html: string, file: string): Promise<string> {
  const outputs = await runCells(await readCells(html, file));
  const fault =
    document.querySelector(".katex-error")?.getAttribute("title") ??
    /.{0,60}(NaN|⚠).{0,30}/.exec(document.body.innerHTML)?.[0];
  if (fault) throw new Error(fault);
  // Framework leaves a cell that it cannot parse in the page, as text or as an error.
  const prose = html.slice(html.indexOf("<main")).replace(/<(pre|code|annotation)\b.*?<\/\1>/gs, "");
  const unparsed = /(\$|observablehq--error).{0,100}/.exec(prose)?.[0];
  if (unparsed) throw new Error(`this is neither a cell nor a formula: ${unparsed}`);
  return html.replace(/(?:<observablehq-loading><\/observablehq-loading>)?<!--:([\w-]+):-->/g, (whole, id) =>
    outputs.get(id) ? `<observablehq-loading>${outputs.get(id)}</observablehq-loading><!--:${id}:-->` : whole,
  );
}
