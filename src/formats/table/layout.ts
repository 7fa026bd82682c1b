import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {quote} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import {FIELDS, type Field, fieldOf} from "./header.js";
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

/** A number, or an attempt at one, as against a label such as "P1" or "1:". */
const looksNumeric = (cell: string): boolean =>
  MISSING.test(cell) || (/^[^\p{L}\d]{0,3}\d/u.test(cell) && !/^\d+[:)]$/.test(cell));

const numbersIn = ({cells}: Row): number => cells.filter(isNumeric).length;

function isHeader({cells}: Row): boolean {
  const fields = cells.map(fieldOf);
  return fields.includes("x") && fields.includes("y");
}

/** Between spaces, the unit in "x (mm)" is a cell, but no column. */
function namesIn({cells}: Row, separator: string): string[] {
  return cells.filter((cell) => separator !== " " || !/^[([].*[)\]]$/.test(cell));
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

function headedLayout(separator: string, header: Row, below: readonly Row[], context: ReadContext): Layout {
  const names = namesIn(header, separator);
  const columns = new Map<Field, number>();
  for (const [index, name] of names.entries()) {
    const field = fieldOf(name);
    if (field && columns.has(field))
      throw new ShapeError(t`line ${header.line}: two columns are named ${field}`, {code: "invalid-data"});
    if (field) columns.set(field, index);
    else if (name !== "") context.note(t`skipped the column ${quote(name)}`);
    else if (below.some(({cells}) => cells[index])) context.note(t`skipped column ${index + 1}, which has no name`);
  }
  const [next] = below;
  const isUnits = next?.cells.every((cell) => !/\d/.test(cell) && !MISSING.test(cell));
  if (isUnits) context.note(t`skipped line ${next.line}, which holds no numbers`);
  return {separator, columns, width: names.length, start: (isUnits ? next : header).line + 1, headed: true};
}

/** Whether a row above the first whole point is itself a point, with a fault that must be reported. */
function isDamagedPoint(row: Row, model: Row, separator: string): boolean {
  const count = numbersIn(model);
  const numbers = row.cells.filter((cell) => isNumeric(cell) || MISSING.test(cell)).length;
  // "NACA 2412" is a title, and a lone whole number is the count of points.
  const isTitle = separator === " " && !looksNumeric(row.cells[0]);
  if (isTitle && looksNumeric(model.cells[0]) && row.cells.length > model.cells.length) return false;
  if (numbers === 1 && (isTitle || (row.cells.length === 1 && /^\d+$/.test(row.cells[0])))) return false;
  return numbers >= count - 1 || row.cells.filter(looksNumeric).length >= Math.max(2, count - 1);
}

function bareLayout(separator: string, rows: readonly Row[]): Layout {
  const points = rows.filter((row) => numbersIn(row) > 1);
  if (points.length === 0)
    throw new ShapeError(t`found no points: a row needs at least two numbers, x and y`, {code: "no-shapes"});
  const count = commonest(points.map(numbersIn));
  const whole = points.filter((row) => numbersIn(row) === count);
  const width = commonest(whole.map(({cells}) => cells.length));
  // Between spaces, a title such as "Curve 1 of 2" has as many numbers as a point, but more cells.
  const model = whole.find(({cells}) => separator !== " " || cells.length === width) as Row;
  const sideways = points.filter(({cells}) => fieldOf(cells[0]));
  if (isHeader({...model, cells: sideways.map(({cells}) => cells[0])})) {
    throw new ShapeError(
      t`line ${sideways[0].line}: x and y are rows here: transpose the table, so that each point is a row`,
      {code: "invalid-data"},
    );
  }
  const above = rows.filter((row) => row.line < model.line);
  const start = (above.find((row) => isDamagedPoint(row, model, separator)) ?? model).line;
  const title = above.findLast((row) => row.line < start);
  if (title && title.cells.length === model.cells.length && title.cells.every((cell) => !cell.includes(" "))) {
    if (separator !== " " || title.cells.some((cell) => fieldOf(cell) && fieldOf(cell) !== "shape")) {
      const names = quote(title.cells.join(", "));
      throw new ShapeError(
        t`line ${title.line}: the header ${names} must name the columns x and y, and may name z and w`,
        {code: "invalid-data"},
      );
    }
  }
  // Labels such as P0 may come before the numbers and after them, but a gap among the numbers is a missing one.
  const holdsNumber = (column: number): boolean => points.some(({cells}) => looksNumeric(cells[column] ?? ""));
  const used = [...model.cells.keys()].filter(holdsNumber);
  const stuck = model.cells[used[0] - 1];
  if (/[:=(] *[-+]?[\d.]+$/.test(stuck ?? "")) {
    throw new ShapeError(
      t`line ${model.line}: ${quote(stuck)} holds both a label and a number: part them as the numbers are parted`,
      {code: "invalid-data"},
    );
  }
  if (used.length > 4) {
    throw new ShapeError(
      t`line ${model.line} has ${used.length} numbers: add a header that names the columns x, y, z and w`,
      {code: "invalid-data"},
    );
  }
  const columns = new Map(used.map((_, i) => [FIELDS[i], used[0] + i]));
  return {separator, columns, width: model.cells.length, start, headed: false};
}

/** The row that names the columns. A title may mention x and y too, so it is the last such row above the points. */
function findHeader(rows: readonly Row[], separator: string): Row | undefined {
  const first = rows.find(isHeader);
  const point = first && rows.find((row) => !row.comment && row.line > first.line && numbersIn(row) > 1);
  if (!point) return first?.comment ? undefined : first;
  const header = rows.findLast((row) => row.line < point.line && isHeader(row)) as Row;
  const names = namesIn(header, separator);
  // Between spaces, a sentence has cells too, but more of them than a point has.
  const isSentence = separator === " " && names.length > point.cells.length && !names.every(fieldOf);
  return isSentence ? undefined : header;
}

/** Finds the separator, the header if there is one, and the first point, from the start of a table. */
export function findLayout(text: string, context: ReadContext): Layout {
  const separator = findSeparator(text, isHeader);
  const rows = sampleRows(text, separator);
  const data = rows.filter((row) => !row.comment);
  const header = findHeader(rows, separator);
  const below = data.filter((row) => row.line > (header?.line ?? 0));
  const layout = header ? headedLayout(separator, header, below, context) : bareLayout(separator, below);
  const skipped = data.filter((row) => row.line < (header?.line ?? layout.start));
  const stray = header && skipped.find((row) => row.cells.length > 1 && numbersIn(row) === row.cells.length);
  if (stray)
    throw new ShapeError(t`line ${stray.line} holds a point, but the header comes later, on line ${header.line}`, {
      code: "invalid-data",
    });
  if (skipped.length > 0) {
    const [first, last] = [skipped[0].line, skipped[skipped.length - 1].line];
    context.note(
      first === last
        ? t`skipped line ${first}, above the table`
        : t`skipped lines ${first} to ${last}, above the table`,
    );
  }
  return layout;
}
