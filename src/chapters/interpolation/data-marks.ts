// Marks that the chapter's figures share.

import {dots, pointHandles, trace} from "../../drawing/marks.js";
import type {HandleMark, Marks, Stroke} from "../../drawing/scene.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {rungePoint} from "./lagrange.js";

export interface DataPoints {
  readonly points: readonly Vec[];
}

export const WINDOW = {x: [0, 12], y: [0, 6]} as const;

/** The curve that the data were taken from. */
export const TRUTH: Stroke = {tone: "grey", width: 1.5, dash: "dashed"};

/** A handle for each data point, where labels would only get in the way of a comb. */
export function dataHandles<State extends DataPoints>(state: State): HandleMark<State>[] {
  return pointHandles(state, undefined, (i) => ({name: t`data point ${i}`}));
}

export const RUNGE_PANEL = {
  x: [-1, 1],
  y: [-1.2, 2.2],
  aspect: 1.9,
  axes: {x: "u", y: "y"},
  legend: [
    {...TRUTH, text: t`the bell`},
    {tone: "blue", width: 2.5, text: t`the curve through the dots`},
  ],
} as const;

/** Runge's function, its samples at some parameters, and a graph through those. */
export function rungeMarks(parameters: readonly number[], graph: (u: number) => Vec): Marks {
  return [
    trace(rungePoint, [-1, 1], TRUTH),
    trace(graph, [-1, 1], {}, 401),
    dots(parameters.map(rungePoint), {tone: "ink"}),
  ];
}
