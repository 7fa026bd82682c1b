import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {quote} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import type {Field} from "./header.js";
import {findLayout} from "./layout.js";
import {isNumeric, MarkEvidence, parseCell} from "./numbers.js";
import {forEachRow} from "./rows.js";

/** A table's points, column by column. Rows are counted from 0, without the empty ones. */
export interface Table {
  readonly headed: boolean;
  /** The line in the file of each row. */
  readonly lines: readonly number[];
  readonly columns: ReadonlyMap<Field, readonly string[]>;
  /** A number in a row: its cell in a column, or a part of that cell. */
  readonly number: (field: Field, row: number, text?: string) => number;
}

export function readCells(text: string, context: ReadContext): Table {
  const layout = findLayout(text, context);
  const places = [...layout.columns].map(([field, index]) => ({field, index, cells: [] as string[]}));
  const last = Math.max(...layout.columns.values());
  const lines: number[] = [];
  const evidence = new MarkEvidence();
  forEachRow(text, layout.separator, ({line, cells, comment, share}) => {
    context.advance(share);
    if (comment || line < layout.start) return;
    // A rule, as under the header of a Markdown table.
    if (lines.length === 0 && cells.every((cell) => /^(:?[-=]{2,}:?)?$/.test(cell))) return;
    if (cells.length > layout.width || (!layout.headed && cells.slice(last + 1).some(isNumeric))) {
      throw new ShapeError(
        layout.headed
          ? t`line ${line} has ${cells.length} cells, but the header has ${layout.width}`
          : t`line ${line} has ${cells.length} cells, but the other rows have ${last + 1}`,
        {code: "invalid-data"},
      );
    }
    if (layout.separator === " " && cells.length < layout.width) {
      throw new ShapeError(t`line ${line} has ${cells.length} of the ${layout.width} cells that a row needs`, {
        code: "invalid-data",
      });
    }
    context.count(1);
    lines.push(line);
    for (const place of places) {
      const cell = cells[place.index] ?? "";
      place.cells.push(cell);
      if (cell !== "" && "xyzw".includes(place.field)) evidence.add(cell, line);
    }
  });
  if (lines.length === 0) throw new ShapeError(t`the table has a header but no points`, {code: "no-shapes"});
  const mark = evidence.mark(layout.separator);
  const columns = new Map(places.map(({field, cells}) => [field, cells]));
  const number = (field: Field, row: number, cell = columns.get(field)?.[row] ?? ""): number => {
    const value = parseCell(cell, mark);
    if (Number.isFinite(value)) return value;
    throw new ShapeError(
      cell === ""
        ? t`line ${lines[row]}: ${field} is missing`
        : t`line ${lines[row]}: ${field} must be a number, but is ${quote(cell)}`,
      {code: "invalid-data"},
    );
  };
  return {headed: layout.headed, lines, columns, number};
}
