import {ShapeError} from "../../geometry/error.js";
import type {ReadContext} from "../context.js";
import {quote} from "../messages.js";
import {type Field, fieldOf} from "./header.js";
import {isNumeric} from "./numbers.js";
import {findSeparator, type Row, sampleRows} from "./rows.js";

export interface Layout {
  readonly separator: string;
  /** The index of each field's column. */
  readonly columns: ReadonlyMap<Field, number>;
  /** The most cells that a row may have. */
  readonly width: number;
  /** The line on which the points start. */
  readonly start: number;
  readonly headed: boolean;
}

/** What programs write for a number that is missing. A row of these is damaged data, and not a title or units. */
const MISSING = /^([-+]?(nan|inf|infinity|∞)|n\/?a|null|none|#.*)$/i;

const numbersIn = ({cells}: Row): number => cells.filter(isNumeric).length;

function isHeader({cells}: Row): boolean {
  const fields = cells.map(fieldOf);
  return fields.includes("x") && fields.includes("y");
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

function headedLayout(separator: string, header: Row, below: readonly Row[], context: ReadContext): Layout {
  // Between spaces, the unit in "x (mm)" is a cell, but no column.
  const names = header.cells.filter((cell) => separator !== " " || !/^[([].*[)\]]$/.test(cell));
  const columns = new Map<Field, number>();
  for (const [index, name] of names.entries()) {
    const field = fieldOf(name);
    if (field && columns.has(field)) throw new ShapeError(`line ${header.line}: two columns are named ${field}`);
    if (field) columns.set(field, index);
    else if (name !== "") context.note(`skipped the column ${quote(name)}`);
  }
  const [next] = below;
  const isUnits = next?.cells.every((cell) => !/\d/.test(cell) && !MISSING.test(cell));
  if (isUnits) context.note(`skipped line ${next.line}, which holds no numbers`);
  return {separator, columns, width: names.length, start: (isUnits ? next : header).line + 1, headed: true};
}

/** Whether a row above the first whole point is itself a point, with a fault that must be reported. */
function isDamagedPoint(row: Row, count: number, separator: string): boolean {
  const numbers = row.cells.filter((cell) => isNumeric(cell) || MISSING.test(cell)).length;
  // "NACA 2412" is a title, and a lone whole number is the count of points.
  const isTitle = separator === " " ? /^\p{L}/u.test(row.cells[0]) && !MISSING.test(row.cells[0]) : false;
  if (numbers === 1 && (isTitle || (row.cells.length === 1 && /^\d+$/.test(row.cells[0])))) return false;
  return numbers >= count - 1 || row.cells.filter((cell) => /^\W*\d/.test(cell)).length >= Math.max(2, count - 1);
}

function bareLayout(separator: string, rows: readonly Row[]): Layout {
  const points = rows.filter((row) => numbersIn(row) > 1);
  if (points.length === 0) throw new ShapeError("found no points: a row needs at least two numbers, x and y");
  const count = commonest(points.map(numbersIn));
  const model = points.find((row) => numbersIn(row) === count) as Row;
  const above = rows.filter((row) => row.line < model.line);
  const start = (above.find((row) => isDamagedPoint(row, count, separator)) ?? model).line;
  const title = above.findLast((row) => row.line < start);
  if (title && title.cells.length === model.cells.length && title.cells.every((cell) => !cell.includes(" "))) {
    if (separator !== " " || title.cells.some((cell) => fieldOf(cell) && fieldOf(cell) !== "shape")) {
      const names = quote(title.cells.join(", "));
      throw new ShapeError(
        `line ${title.line}: the header ${names} must name the columns x and y, and may name z and w`,
      );
    }
  }
  if (count > 4) {
    throw new ShapeError(`line ${model.line} has ${count} numbers: add a header that names the columns x, y, z and w`);
  }
  // Labels such as P0 may come before the numbers and after them, but a gap among the numbers is a missing one.
  const first = model.cells.findIndex(isNumeric);
  const labelled = points.every(
    (row) => !isNumeric(row.cells[first - 1] ?? "") && !MISSING.test(row.cells[first - 1] ?? ""),
  );
  const columns = new Map(
    (["x", "y", "z", "w"] as const).slice(0, count).map((field, i) => [field, (labelled ? first : 0) + i]),
  );
  return {separator, columns, width: model.cells.length, start, headed: false};
}

/** Finds the separator, the header if there is one, and the first point, from the start of a table. */
export function findLayout(text: string, context: ReadContext): Layout {
  const separator = findSeparator(text, isHeader);
  const rows = sampleRows(text, separator);
  const data = rows.filter((row) => !row.comment);
  // A title may mention x and y too, so the header is the last such row above the points.
  const firstNamed = rows.find(isHeader);
  const firstPoint = firstNamed && data.find((row) => row.line > firstNamed.line && numbersIn(row) > 1);
  const header = rows.findLast((row) => row.line < (firstPoint?.line ?? Number.POSITIVE_INFINITY) && isHeader(row));
  const isProse = (row: Row): boolean =>
    separator === " " &&
    row.cells.filter((cell) => /^[^([]/.test(cell)).length > (firstPoint?.cells.length ?? 0) &&
    row.cells.some((cell) => !fieldOf(cell) && /^\p{L}/u.test(cell));
  const headed = header && !isProse(header) && (firstPoint || !header.comment);
  const layout = headed
    ? headedLayout(
        separator,
        header,
        data.filter((row) => row.line > header.line),
        context,
      )
    : bareLayout(separator, data);
  const skipped = data.filter((row) => row.line < (headed ? header.line : layout.start));
  const stray = headed && skipped.find((row) => row.cells.length > 1 && numbersIn(row) === row.cells.length);
  if (stray)
    throw new ShapeError(`line ${stray.line} holds a point, but the header comes later, on line ${header.line}`);
  if (skipped.length > 0) {
    const [first, last] = [skipped[0].line, skipped[skipped.length - 1].line];
    context.note(`skipped ${first === last ? `line ${first}` : `lines ${first} to ${last}`}, above the table`);
  }
  return layout;
}
