// Writes results into the manual's page on performance, each between the two comments that name its benchmark.

import {readFileSync, writeFileSync} from "node:fs";
import * as Plot from "@observablehq/plot";
import {JSDOM} from "jsdom";
import {PALETTE} from "../../src/drawing/palette.js";
import {rounded, type Table} from "./table.js";

const PAGE = new URL("../../docs/reference/performance.md", import.meta.url);
const CHART = new URL("../../docs/reference/speed.svg", import.meta.url);

function markdownTable({title, columns, rows, missed = [], recorded = rows.length}: Table): string {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const alignments = rows[0].map((cell) => (typeof cell === "number" ? "--:" : "---"));
  const body = [columns, alignments, ...rows.slice(0, recorded).map((row) => row.map(rounded))].map(line).join("\n");
  const heading = recorded < rows.length ? `${title}: ${recorded} of ${rows.length}` : title;
  return [`**${heading}**`, body, ...missed.map((miss) => `Missed: ${miss}.`)].join("\n\n");
}

/** One group of bars for each race, from its columns: the library, and its nanoseconds a point. */
function speedChart(tables: Table[]): string {
  const bars = tables.flatMap(({title, rows}) =>
    rows.map(([library, ns], i) => ({work: title.split(":")[0], library, ns, ours: i === 0})),
  );
  const place = {x: "ns", y: "library", fy: "work"};
  const chart = Plot.plot({
    document: new JSDOM().window.document,
    width: 720,
    height: 420,
    marginLeft: 120,
    marginRight: 120,
    marginBottom: 44,
    style: {background: PALETTE.paper[0], color: PALETTE.ink[0], fontSize: "13px"},
    x: {label: "nanoseconds a point (shorter is faster)", grid: true, nice: true, insetRight: 30},
    y: {label: null, domain: bars.map(({library}) => library), tickSize: 0},
    fy: {label: null, domain: bars.map(({work}) => work), padding: 0.2},
    marks: [
      Plot.barX(bars, {...place, fill: ({ours}) => PALETTE[ours ? "blue" : "grey"][0]}),
      Plot.text(bars, {...place, text: ({ns}) => String(rounded(ns)), textAnchor: "start", dx: 4}),
    ],
  });
  chart.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${chart.outerHTML}\n`;
}

function replaceBlock(name: string, text: string): void {
  const block = new RegExp(`(<!-- ${name} -->).*?(<!-- end -->)`, "s");
  const page = readFileSync(PAGE, "utf8");
  if (!block.test(page)) throw new Error(`performance.md has no place marked <!-- ${name} -->`);
  writeFileSync(
    PAGE,
    page.replace(block, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
  );
}

export function record(name: string, tables: Table[], machine: string): void {
  replaceBlock("machine", `Measured on ${machine}.`);
  replaceBlock(name, tables.map(markdownTable).join("\n\n"));
  if (name === "evaluation") writeFileSync(CHART, speedChart(tables));
}
