import {ShapeError} from "../../geometry/error.js";
import type {Metadata} from "../../geometry/metadata.js";
import {isUnitName} from "../../geometry/units.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {parseDecimal} from "../decode-text.js";
import {quote, within} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import type {Shape} from "../shape.js";
import {curveWithDefaults, inRows, surfaceWithDefaults} from "../spline-defaults.js";
import {readCells, type Table} from "./cells.js";
import type {Field} from "./header.js";
import {isNet, readNet} from "./net.js";
import {plainRows} from "./notation.js";
import {checkTableSize} from "./size.js";
import {type Dialect, weightedPoint} from "./weighted.js";

/** The rows of each shape, by its label in the column `shape`. An empty cell continues the shape above. */
function groupRows({lines, columns}: Table): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  let label = "";
  for (const row of lines.keys()) {
    label = columns.get("shape")?.[row] || label;
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)?.push(row);
  }
  return groups;
}

/** An aerofoil in Lednicer's layout starts with the counts of its two sides. Each runs back from the same nose. */
function aerofoilSides({headed, columns, lines, number}: Table): Map<string, number[]> | undefined {
  if (headed || columns.size !== 2) return undefined;
  const [upper, lower] = [number("x", 0), number("y", 0)];
  if (!Number.isInteger(upper) || Math.min(upper, lower) < 2 || 1 + upper + lower !== lines.length) return undefined;
  const rows = [...lines.keys()].slice(1);
  if (number("x", 1) !== number("x", 1 + upper) || rows.some((row) => Math.abs(number("x", row)) > 1.01))
    return undefined;
  return new Map(Object.entries({upper: rows.slice(0, upper), lower: rows.slice(upper)}));
}

/** Rows in the order of a net, v varying fastest, and the length of the net's rows. */
function netOrder({number, lines}: Table, rows: readonly number[]): [number[], number] {
  const places = rows.map((row) => ({row, i: number("i", row), j: number("j", row)}));
  places.sort((a, b) => a.i - b.i || a.j - b.j);
  const twin = places.find(({i, j}, k) => i === places[k - 1]?.i && j === places[k - 1].j);
  if (twin)
    throw new ShapeError(t`line ${lines[twin.row]}: a second point has i = ${twin.i} and j = ${twin.j}`, {
      code: "invalid-data",
    });
  const [height, width] = (["i", "j"] as const).map((index) => new Set(places.map((place) => place[index])).size);
  if (height * width !== rows.length) {
    throw new ShapeError(t`i and j make a net of ${height} by ${width}, but there are ${rows.length} points`, {
      code: "invalid-data",
    });
  }
  return [places.map(({row}) => row), width];
}

/** What a shape's first row says of it. Without the column `shape`, a name or a layer belongs to its point. */
function metadataIn({columns, lines}: Table, row: number, context: ReadContext): Metadata {
  const [name, layer] = (["name", "layer"] as const).map(
    (field) => (columns.has("shape") && columns.get(field)?.[row].replace(/^'/, "")) || undefined,
  );
  if (columns.has("layer") && !columns.has("shape")) context.note(t`skipped the column "layer"`);
  const cell = columns.get("unit")?.[row].toLowerCase() ?? "";
  // A whole number is more likely to count units than to measure one, unless the table describes shapes.
  const unit = isUnitName(cell) ? cell : (columns.has("shape") && Math.max(0, parseDecimal(cell))) || undefined;
  if (cell && !unit) context.note(t`skipped the unit ${quote(cell)} on line ${lines[row]}`);
  return {name, layer, unit};
}

function readShape(table: Table, rows: readonly number[], dialect: Dialect, context: ReadContext): Shape {
  const {columns, number, lines} = table;
  const filled = (field: Field): number[] =>
    columns.has(field) ? rows.filter((row) => columns.get(field)?.[row]) : [];
  const fields = (["x", "y", "z", "w"] as const).filter((field, i) => i < 2 || filled(field).length > 0);
  if (columns.has("w") && !fields.includes("w")) context.note(t`the column of weights is empty, so they are all 1`);
  const [order, width] = filled("i").length > 0 && filled("j").length > 0 ? netOrder(table, rows) : [rows, 0];
  const points: Vec[] = [];
  const weights: number[] = [];
  for (const row of order) {
    const numbers = fields.map((field) => number(field, row));
    const named = table.headed && dialect !== "cptw";
    const weight = named && fields.includes("w") ? (numbers.pop() as number) : 1;
    const pair = named ? ([numbers, weight] as const) : weightedPoint(numbers, dialect, lines[row]);
    points.push(pair[0]);
    weights.push(pair[1]);
  }
  const [degree, vDegree] = (["degree", "degree_v"] as const).map((field) => {
    const [first, ...others] = filled(field);
    const odd = others.find((row) => number(field, row) !== number(field, first));
    if (odd !== undefined)
      throw new ShapeError(t`line ${lines[odd]}: ${field} differs from that on line ${lines[first]}`, {
        code: "invalid-data",
      });
    return first === undefined ? undefined : number(field, first);
  });
  const [knots, vKnots] = (["knots", "knots_v"] as const).map((field) => {
    const words = (row: number): string[] => columns.get(field)?.[row].match(/[^\s[\]]+/g) ?? [];
    const all = filled(field).flatMap((row) => words(row).map((word) => number(field, row, word)));
    return all.length > 0 ? all : undefined;
  });
  const metadata = metadataIn(table, rows[0], context);
  if (width === 0) return curveWithDefaults({...metadata, degree, points, weights, knots}, context);
  return surfaceWithDefaults(
    {
      ...metadata,
      degree: degree === undefined ? undefined : [degree, vDegree ?? degree],
      points: inRows(points, width),
      weights: inRows(weights, width),
      knots: knots && [knots, vKnots ?? []],
    },
    context,
  );
}

/** The header of geomdl's CSV: dim 1, dim 2 and so on. */
const GEOMDL_HEADER = /^[ "]*dim 1[ \t",;]+dim 2(?:[ \t",;]+dim 3(?:[ \t",;]+dim 4)?)?[ \t",;]*$/im;
/** A line, not a comment, that names two of geomdl's columns. */
const GEOMDL_NAMES = /^(?!#).*\bdim [1-4]\b.*\bdim [1-4]\b/im;

export const ASSUMED_Z = t`no header names the three columns, so they are taken as x, y, z, with no weights`;

/** The table with the third of three unnamed columns as the weight, if that is asked for. Otherwise it notes the doubt. */
function settleThirdColumn(table: Table, dialect: Dialect, context: ReadContext): Table {
  if (table.headed || table.columns.size !== 3 || dialect === "cptw") return table;
  const meaning = context.take("thirdColumn");
  if (meaning === undefined && dialect === "table") {
    context.assumedZ = true;
    context.note(ASSUMED_Z);
  }
  if (meaning !== "weight") return table;
  const columns = new Map([...table.columns].map(([field, cells]) => [field === "z" ? "w" : field, cells]));
  return {...table, headed: true, columns, number: (field, row) => table.number(field === "w" ? "z" : field, row)};
}

/** The shapes in a table of control points, as a person or a spreadsheet saves it. */
export function readTable(raw: string, byExtension: Dialect, context: ReadContext): Shape[] {
  checkTableSize(raw);
  const header = GEOMDL_HEADER.exec(raw.slice(0, 4096))?.[0];
  const text = plainRows(header ? raw.replace(header, "") : raw);
  if (isNet(text, byExtension)) return [readNet(text, byExtension, context)];
  const cells = readCells(text, context);
  // Read as bare numbers, its points would be left multiplied by their weights, or have their axes swapped.
  if (!header && !cells.headed && GEOMDL_NAMES.test(raw.slice(0, 4096))) {
    throw new ShapeError(
      t`this is geomdl's CSV with columns added or moved: keep only dim 1, dim 2 and so on, in that order`,
      {code: "invalid-data"},
    );
  }
  // geomdl writes a rational shape's points multiplied by their weights, with the weight last.
  const hasWeights =
    cells.columns.size === 4 || (cells.columns.size === 3 && header && context.take("thirdColumn") === "weight");
  const dialect = header && hasWeights ? "cptw" : byExtension;
  if (header && hasWeights)
    context.note(t`this is geomdl's CSV, so the points are divided by their weights, in the last column`);
  const table = settleThirdColumn(cells, dialect, context);
  const sides = aerofoilSides(table);
  if (sides) context.note(t`took line ${table.lines[0]} for the counts of points on an aerofoil's two sides`);
  return [...(sides ?? groupRows(table))].map(([label, rows]) => {
    const read = (): Shape => readShape(table, rows, dialect, context);
    return label ? within(t`shape ${quote(label)}`, read) : read();
  });
}
