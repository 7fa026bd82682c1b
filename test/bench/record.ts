// Writes results into the manual's page on performance, each between the two comments that name its benchmark.

import {readFileSync, writeFileSync} from "node:fs";
import {rounded, type Table} from "./table.js";

const PAGE = new URL("../../docs/reference/performance.md", import.meta.url);

function markdownTable({title, columns, rows, recorded = rows.length}: Table): string {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const alignments = rows[0].map((cell) => (typeof cell === "number" ? "--:" : "---"));
  const body = [columns, alignments, ...rows.slice(0, recorded).map((row) => row.map(rounded))].map(line).join("\n");
  const heading = recorded < rows.length ? `${title}: ${recorded} of ${rows.length}` : title;
  return `**${heading}**\n\n${body}`;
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
  const shown = tables.filter(({recorded}) => recorded !== 0);
  if (shown.length === 0) return;
  replaceBlock("machine", `Measured on ${machine}.`);
  replaceBlock(name, shown.map(markdownTable).join("\n\n"));
}
