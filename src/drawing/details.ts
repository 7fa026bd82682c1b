// What a chapter shows beside a figure, and a lecture too: a formula and a chart that follow its state.

import type * as Plot from "@observablehq/plot";
import type {AnyFigure} from "./figure.js";

/** A chart's options. It is given Plot, which is loaded only when a chart is drawn. */
export type ChartSpec = (plot: typeof Plot, width: number) => Plot.PlotOptions;

export type Chart = readonly [description: string, spec: ChartSpec];

export type StateOf<Figure extends AnyFigure> = Figure["state"];

export interface Details {
  readonly figure: AnyFigure;
  /** TeX for a displayed formula. */
  formula?(state: object): string;
  chart?(state: object): Chart;
}
