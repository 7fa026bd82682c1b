import Papa from "papaparse";
import {oneLine} from "../messages.js";
import type {Spline} from "../shape.js";
import {FIELDS, type Field} from "./header.js";

type Cells = Partial<Record<Field, string | number>>;

/** Brackets keep a spreadsheet from taking "-1 0 1" for a formula. */
const knotCell = (knots: readonly number[]): string => `[${knots.join(" ")}]`;

function shapeRows(shape: Spline, index: number): Cells[] {
  const rows: Cells[] =
    shape.type === "curve"
      ? shape.points.map(([x, y, z], i) => ({x, y, z, w: shape.weights[i], shape: index}))
      : shape.points.flatMap((row, i) =>
          row.map(([x, y, z], j) => ({x, y, z, w: shape.weights[i][j], i, j, shape: index})),
        );
  // An apostrophe keeps a spreadsheet from running a name as a formula.
  const name =
    shape.name &&
    oneLine(shape.name)
      .trim()
      .replace(/^(?=[-=+@'＝＋－＠])/, "'");
  const [degree, degree_v] = [shape.degree].flat();
  const [knots, knots_v] = (shape.type === "curve" ? [shape.knots] : shape.knots).map(knotCell);
  rows[0] = {...rows[0], name, degree, knots, degree_v, knots_v};
  return rows;
}

/** A row for each control point. A shape's first row also has its name, degree and knots, so nothing is lost. */
export function writeCsv(shapes: readonly Spline[]): string {
  const rows = shapes.flatMap(shapeRows);
  const fields = FIELDS.filter((field, i) => i < 2 || rows.some((row) => row[field] !== undefined));
  const data = rows.map((row) => fields.map((field) => row[field]));
  // A semicolon or tab in a name is quoted too, for spreadsheets that split on those.
  return `${Papa.unparse({fields, data}, {newline: "\n", quotes: (cell) => typeof cell === "string" && /[;\t]/.test(cell)})}\n`;
}
