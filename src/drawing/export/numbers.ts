// The numbers behind a figure, as one table with a row for each value or point.

import type {Curve} from "../../geometry/curve.js";
import {flatten} from "../../geometry/flatten.js";
import type {Surface} from "../../geometry/surface.js";
import {extent, type Vec} from "../../geometry/vector.js";
import type {AnyFigure} from "../figure.js";
import {plainText} from "../label.js";
import {flattenMarks} from "../marks.js";
import type {CurvesMark, LinesMark, Mark, Panel, Scene} from "../scene.js";

const COLUMNS = ["kind", "panel", "item", "name", "colour", "i", "j", "x", "y", "z", "weight", "value"] as const;
/** How far the polyline through a curve's samples may stray, against the curve's size. */
const SAMPLE_TOLERANCE = 1e-4;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

function at([x, y, z]: Vec): Row {
  return {x, y, z};
}

function settingRows(value: unknown, name: string): Row[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== "object")
    return [{kind: "setting", name, value: typeof value === "number" ? value : String(value)}];
  return Object.entries(value).flatMap(([key, inner]) => settingRows(inner, name ? `${name}.${key}` : key));
}

function curveRows(c: Curve): Row[] {
  const {points, parameters} = flatten(c, SAMPLE_TOLERANCE * (extent(c.points) || 1));
  return [
    {kind: "degree", value: c.degree},
    ...c.points.map((point, i) => ({kind: "control point", i, ...at(point), weight: c.weights[i]})),
    ...c.knots.map((value, i) => ({kind: "knot", i, value})),
    ...points.map((point, i) => ({kind: "curve point", i, ...at(point), value: parameters[i]})),
  ];
}

function surfaceRows({degree, points, weights, knots}: Surface): Row[] {
  return [
    ...["u", "v"].flatMap((direction, d) => [
      {kind: `degree ${direction}`, value: degree[d]},
      ...knots[d].map((value, i) => ({kind: `knot ${direction}`, i, value})),
    ]),
    ...points.flatMap((row, i) =>
      row.map((point, j) => ({kind: "net point", i, j, ...at(point), weight: weights[i][j]})),
    ),
  ];
}

/** A stroke's colour, and the legend's name for it if just one entry looks like it. */
function strokeNames<State>(mark: LinesMark | CurvesMark, {legend = []}: Panel<State>): Row {
  const colour = mark.tone ?? (mark.kind === "curves" ? "blue" : "grey");
  const entries = legend.filter(({tone = "grey", dash, fill}) => !fill && tone === colour && dash === mark.dash);
  return {colour, name: entries.length === 1 ? plainText(entries[0].text) : undefined};
}

/** The rows of each thing in a mark: a curve, a polyline or a set of points. */
function markItems<State>(mark: Mark<State>, panel: Panel<State>): Row[][] {
  const listed = (kind: string, points: readonly Vec[], shared: Row): Row[] =>
    points.map((point, i) => ({kind, i, ...at(point), ...shared}));
  switch (mark.kind) {
    case "curves":
      return mark.curves.map((c) => curveRows(c).map((row) => ({...row, ...strokeNames(mark, panel)})));
    case "lines":
      return mark.runs.map((run) => listed("line point", run, strokeNames(mark, panel)));
    case "dots":
    case "pick":
      return [listed("point", mark.points, {colour: mark.tone})];
    case "handle":
    case "label": {
      const name = mark.label ? plainText(`$${mark.label}$`) : mark.kind === "handle" ? mark.id : "";
      return [[{kind: mark.kind, name, colour: mark.tone, ...at(mark.at)}]];
    }
    case "box":
      return [[{kind: "label", name: plainText(mark.text.join(" ")), colour: mark.tone, ...at(mark.at)}]];
    case "mesh": {
      if (mark.finish === "shadow") return [];
      const {positions} = mark.mesh;
      const vertices = Array.from({length: positions.length / 3}, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);
      const lines = (mark.lines ?? []).flatMap((line) => markItems(line, panel));
      return [listed("surface point", vertices, {colour: mark.tone}), ...lines];
    }
  }
}

/** A readout that is one number, as that number, to the digits shown. */
function readoutValue(shown: string): string | number {
  const text = plainText(shown);
  return /^[−-]?\d+(\.\d+)?$/.test(text) ? Number(text.replace("−", "-")) : text;
}

/** Text is quoted, and an apostrophe keeps a spreadsheet from running it as a formula. */
function cell(value: string | number | undefined): string {
  if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
  const text = value.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return `"${text.replace(/^(?=[-=+@'＝＋－＠])/, "'").replaceAll('"', '""')}"`;
}

/** A figure's settings, its readouts and all that it draws, in its own coordinates, as CSV. */
export function figureCsv<State>(figure: AnyFigure, state: State, scene: Scene<State>): string {
  // A scene has only a surface's mesh, so its net comes from the figure's shapes.
  const surfaces = ((figure.shapes?.(state) ?? []) as (Curve | Surface)[]).filter((shape) => shape.type === "surface");
  const items = [
    ...surfaces.map(surfaceRows),
    ...scene.panels.flatMap((panel, p) =>
      flattenMarks(panel.marks)
        .flatMap((mark) => markItems(mark, panel))
        .map((rows) => rows.map((row) => ({...row, panel: p + 1}))),
    ),
  ].filter((rows) => rows.length > 0);
  const rows: Row[] = [
    ...settingRows(state, ""),
    ...(scene.readouts ?? []).map(({text, value}) => ({
      kind: "readout",
      name: plainText(text),
      value: readoutValue(value),
    })),
    ...items.flatMap((rows, i) => rows.map((row) => ({...row, item: i + 1}))),
  ];
  const lines = [COLUMNS.join(","), ...rows.map((row) => COLUMNS.map((column) => cell(row[column])).join(","))];
  // Without the byte order mark, Excel misreads all but ASCII.
  return `\ufeff${lines.join("\r\n")}\r\n`;
}
