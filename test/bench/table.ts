/**
 * What a benchmark reports. Each `NAME.bench.ts` has a default export: a function that returns a list of these, or a
 * list of such functions, each of which gets a process of its own.
 */
export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  /** Keep numbers as numbers, with the unit in the column's name. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** Printed, but not saved in the manual. */
  readonly printOnly?: boolean;
  /** One line for each target that was missed. Any makes the run fail. */
  readonly missed?: readonly string[];
}

/** Makes one table of those that have the same title. */
export function mergeTables(tables: readonly Table[]): Table[] {
  return [...new Set(tables.map(({title}) => title))].map((title) => {
    const parts = tables.filter((table) => table.title === title);
    return {...parts[0], rows: parts.flatMap(({rows}) => rows), missed: parts.flatMap(({missed = []}) => missed)};
  });
}

export function rounded(cell: string | number): string | number {
  return typeof cell === "number" && !Number.isInteger(cell) ? Number(cell.toPrecision(3)) : cell;
}

export function formatTable({title, columns, rows, missed = []}: Table): string {
  const lines = [columns, ...rows].map((row) => row.map((cell) => String(rounded(cell))));
  const widths = columns.map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  const pad = (cell: string, j: number) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]));
  const body = lines.map((line) => `  ${line.map(pad).join("  ")}`);
  return [title, ...body, ...missed.map((line) => `  MISSED: ${line}`), ""].join("\n");
}
