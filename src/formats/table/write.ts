import Papa from "papaparse";
import {oneLine} from "../messages.js";
import type {Spline} from "../shape.js";
import {FIELDS, type Field} from "./header.js";

type Cells = Partial<Record<Field, string | number>>;

/** Brackets keep a spreadsheet from taking "-1 0 1" for a formula. */
const knotCell = (knots: readonly number[]): string => `[${knots.join(" ")}]`;

/** An apostrophe keeps a spreadsheet from running a name as a formula. Quotes also guard a semicolon, on which some split. */
function nameCell(name: string): string {
  const cell = oneLine(name)
    .trim()
    .replace(/^(?=[-=+@'＝＋－＠])/, "'");
  return Papa.unparse([[cell]], {quotes: cell.includes(";")});
}

/** What only a shape's first row holds. */
function heading(shape: Spline): Cells {
  const [degree, degree_v] = [shape.degree].flat();
  const [knots, knots_v] = (shape.type === "curve" ? [shape.knots] : shape.knots).map(knotCell);
  return {name: shape.name && nameCell(shape.name), degree, knots, degree_v, knots_v};
}

function shapeRows(shape: Spline, index: number): Cells[] {
  const rows: Cells[] =
    shape.type === "curve"
      ? shape.points.map(([x, y, z], i) => ({x, y, z, w: shape.weights[i], shape: index}))
      : shape.points.flatMap((row, i) =>
          row.map(([x, y, z], j) => ({x, y, z, w: shape.weights[i][j], i, j, shape: index})),
        );
  return rows.with(0, {...rows[0], ...heading(shape)});
}

/** A row for each control point. A shape's first row also has its name, degree and knots, so nothing is lost. */
export function writeCsv(shapes: readonly Spline[]): string {
  const tables = shapes.map(shapeRows);
  const fields = FIELDS.filter((field, i) => i < 2 || tables.some(([first]) => first[field] !== undefined));
  const line = (row: Cells): string => fields.map((field) => row[field]).join();
  return `${[fields.join(), ...tables.map((rows) => rows.map(line).join("\n"))].join("\n")}\n`;
}
