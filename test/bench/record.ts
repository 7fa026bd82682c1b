// Writes results into the manual's page on performance, each between the two comments that name its benchmark.

import {readFileSync, writeFileSync} from "node:fs";
import {rounded, type Table} from "./table.js";

const PAGE = new URL("../../docs/reference/performance.md", import.meta.url);

function markdownTable({columns, rows}: Table): string {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const alignments = rows[0].map((cell) => (typeof cell === "number" ? "--:" : "---"));
  return [columns, alignments, ...rows.map((row) => row.map(rounded))].map(line).join("\n");
}

function replaceBlock(name: string, text: string): void {
  const block = new RegExp(`(<!-- ${name} -->).*?(<!-- end -->)`, "s");
  const page = readFileSync(PAGE, "utf8");
  if (!block.test(page)) throw new Error(`performance.md has no place marked <!-- ${name} -->`);
  writeFileSync(
    PAGE,
    page.replace(block, (_, start, end) => start + text + end),
  );
}

export function record(name: string, tables: Table[], machine: string): void {
  const shown = tables.filter(({printOnly}) => !printOnly);
  if (shown.length === 0) return;
  replaceBlock("machine", machine);
  replaceBlock(name, `\n${shown.map(markdownTable).join("\n\n")}\n`);
}
