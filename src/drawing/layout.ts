import {typeset} from "./label.js";
import {type Frame, type Projection, projection} from "./projection.js";
import type {Panel, Scene} from "./scene.js";

/** The width of a figure in the page's column, and of its downloads. */
export const FULL_WIDTH = 720;
/** In pixels: a legend's type, a step below a title's 16; its sample of line, long enough for two dashes; and a row's height. */
export const LEGEND_SIZE = 15;
export const LEGEND_SWATCH = 30;
export const LINE_HEIGHT = 22;

/** Below this width, panels stack: two side by side would each be narrower than a small phone's one. */
export const NARROW = 540;
/** Keeps a picture, its controls and a formula on one laptop screen. */
const TALLEST = 440;
/** Two rows of this height still fit that screen. */
const TALLEST_OF_SEVERAL = 330;
/** The gap between panels. */
const GUTTER = 14;
/** Room for a number of five characters on the left, and for one line of type on the other sides. */
const AXIS_MARGIN = {left: 42, right: 26, top: 26, bottom: 26};
const NO_MARGIN = {left: 0, right: 0, top: 0, bottom: 0};

export interface PlacedPanel<State> {
  readonly panel: Panel<State>;
  /** All its pixels, title and legend included. */
  readonly cell: Frame;
  /** The pixels that it may draw on, which can be wider than its window. */
  readonly area: Frame;
  readonly projection: Projection;
  /** Where each entry of the legend starts. */
  readonly legend: readonly (readonly [number, number])[];
}

export interface Layout<State> {
  readonly width: number;
  readonly height: number;
  readonly panels: readonly PlacedPanel<State>[];
}

/** Legend entries in centred rows: each entry's x, and its row. */
function legendRows<State>({legend = []}: Panel<State>, width: number): [number, number][] {
  const rows: number[][] = [];
  const total = (row: number[]): number => row.reduce((sum, entry) => sum + entry, 0);
  for (const {text} of legend) {
    const entry = LEGEND_SWATCH + typeset(text).width * LEGEND_SIZE + 16;
    const last = rows.at(-1);
    if (last && total(last) + entry <= width) last.push(entry);
    else rows.push([entry]);
  }
  return rows.flatMap((row, r) =>
    row.map((_, i): [number, number] => [Math.max(0, (width - total(row)) / 2 + 8) + total(row.slice(0, i)), r]),
  );
}

function place<State>(
  panel: Panel<State>,
  left: number,
  top: number,
  width: number,
  tallest: number,
): PlacedPanel<State> {
  const entries = legendRows(panel, width);
  const titleRows = panel.title ? 1 : 0;
  const headerRows = titleRows + (entries.at(-1)?.[1] ?? -1) + 1;
  const header = headerRows && headerRows * LINE_HEIGHT + 6;
  const margin = panel.axes ? AXIS_MARGIN : NO_MARGIN;
  const room = width - margin.left - margin.right;
  const aspect = panel.aspect ?? (panel.x[1] - panel.x[0]) / (panel.y[1] - panel.y[0]);
  const height = Math.min(room / aspect, tallest - margin.top - margin.bottom);
  const frame = {
    left: left + margin.left + (room - height * aspect) / 2,
    top: top + header + margin.top,
    width: height * aspect,
    height,
  };
  const area = {left, top: top + header, width, height: height + margin.top + margin.bottom};
  return {
    panel,
    cell: {left, top, width, height: header + area.height},
    area,
    projection: projection(panel, frame),
    legend: entries.map(([x, row]) => [left + x, top + 4 + (titleRows + row + 0.5) * LINE_HEIGHT]),
  };
}

/** Gives each panel its pixels, in a picture `width` wide. */
export function layOut<State>(scene: Scene<State>, width: number): Layout<State> {
  const {panels, columns = panels.length} = scene;
  const across = width < NARROW ? 1 : columns;
  const cellWidth = (width - GUTTER * (across - 1)) / across;
  const tallest = scene.tallest ?? (panels.length > across ? TALLEST_OF_SEVERAL : TALLEST);
  const placed: PlacedPanel<State>[] = [];
  let top = 0;
  for (let first = 0; first < panels.length; first += across) {
    const inRow = panels.slice(first, first + across);
    const indent = ((across - inRow.length) * (cellWidth + GUTTER)) / 2;
    const row = inRow.map((panel, i) => place(panel, indent + i * (cellWidth + GUTTER), top, cellWidth, tallest));
    placed.push(...row);
    top += Math.max(...row.map(({cell}) => cell.height)) + GUTTER;
  }
  return {width, height: Math.ceil(top - GUTTER), panels: placed};
}

export function contains({left, top, width, height}: Frame, x: number, y: number): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
