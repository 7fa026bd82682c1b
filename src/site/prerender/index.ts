// Writes what a built page's cells show into its HTML, so that a reader sees every figure, chart and number before any
// script has loaded, and with scripts off. A cell that cannot run without a browser is left as Framework wrote it.

import {fork} from "node:child_process";
import {once} from "node:events";
import {readFileSync, rmSync, writeFileSync} from "node:fs";
import type {CellResult} from "./run-cells.js";

/** Stops a cell that loops for ever. The slowest chapter takes a few seconds. */
const TIME_LIMIT_MS = 120_000;

/** Stands in the page at a cell that was not prerendered. */
export const LEFT_TO_BROWSER = "<!--left to the browser-->";

const PAGE_SCRIPT = /<script type="module">\s*import \{define\}(.*?)^<\/script>/ms;
const CELL_PLACE = /(?:<observablehq-loading><\/observablehq-loading>)?<!--:([\w-]+):-->/g;

/** Runs a page in a process of its own, because its scripts take over the globals, and may never stop. */
async function runPage(file: string, script: string): Promise<Record<string, CellResult> | undefined> {
  // The script lies beside its page, so that its imports resolve. It lists its cells, and leaves defining them to us.
  const scriptFile = `${file}.mjs`;
  const listing = "export const cells = []; const define = (cell) => cells.push(cell); export {define}";
  writeFileSync(scriptFile, listing + script);
  const child = fork(new URL("./run-cells.ts", import.meta.url), [file, scriptFile], {timeout: TIME_LIMIT_MS});
  let results: Record<string, CellResult> | undefined;
  child.on("message", (message: typeof results) => {
    results = message;
  });
  await once(child, "close");
  rmSync(scriptFile);
  return results;
}

/** A built page's HTML with its cells prerendered, and a warning for each cell that could not be. */
export async function prerender(file: string): Promise<{html: string; warnings: string[]}> {
  const html = readFileSync(file, "utf8");
  const warnings = [...html.matchAll(/observablehq--error"[^>]*>(SyntaxError[^<]*)/g)].map(([, message]) => message);
  const script = PAGE_SCRIPT.exec(html)?.[1];
  if (!script) return {html, warnings};
  const results = await runPage(file, script);
  if (!results) warnings.push("the cells did not finish, and are all left to the browser");
  const fill = (place: string, id: string): string => {
    const {html, warning} = results?.[id] ?? {};
    if (warning) warnings.push(warning);
    if (html === undefined) return LEFT_TO_BROWSER + place;
    // Framework drops this wrapper, and all that is in it, when the cell first shows something.
    return html ? `<observablehq-loading>${html}</observablehq-loading><!--:${id}:-->` : place;
  };
  return {html: html.replace(CELL_PLACE, fill), warnings};
}
