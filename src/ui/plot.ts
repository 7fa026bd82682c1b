import * as Plot from "@observablehq/plot";
import {type Axes, MarkLayer, silence} from "./mark-layer.js";

export type ChartSpec = (plot: typeof Plot, width: number) => Plot.PlotOptions;

const STYLE = {
  height: 230,
  grid: true,
  className: "chart",
  marginLeft: 48,
  marginTop: 28,
  marginBottom: 40,
  marginRight: 22,
};

/** For each holder, its marks and all the options, but for the domains, that its axes were drawn with. */
const shown = new WeakMap<Element, {layer: MarkLayer; settings: string}>();

function settingsOf({x, y, ...rest}: Plot.PlotOptions, width: number): string {
  return JSON.stringify([width, {...rest, marks: null}, {...x, domain: null}, {...y, domain: null}]);
}

/** A scale that follows its data ends on round numbers. */
function rounded(scale: Plot.ScaleOptions = {}, domain?: readonly number[]): Plot.ScaleOptions {
  const nice = !scale.domain && scale.type !== "log";
  return {nice, ...scale, ...(domain && {domain, nice: false})};
}

function render(holder: Element, description: string, wanted: Plot.PlotOptions, width: number, axes?: Axes): void {
  const layer = new MarkLayer();
  const scales = {x: rounded(wanted.x, axes?.x), y: rounded(wanted.y, axes?.y)};
  const chart = Plot.plot({document, width, ...STYLE, ...wanted, ...scales, marks: [layer.anchor, wanted.marks]});
  for (const style of chart.querySelectorAll("style")) style.remove();
  for (const part of chart.querySelectorAll("[aria-label]")) silence(part);
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", description);
  holder.replaceChildren(chart);
  shown.set(holder, {layer, settings: settingsOf(wanted, width)});
}

/** Draws a Plot chart in the site's style in a holder. */
export function drawChart(holder: Element, description: string, spec: ChartSpec, width: number): void {
  render(holder, description, spec(Plot, width), width);
}

/** Redraws a chart's marks, and keeps its axes unless the marks have outgrown them. */
export function draftChart(holder: Element, description: string, spec: ChartSpec, width: number): void {
  const wanted = spec(Plot, width);
  const last = shown.get(holder);
  const outcome = last?.settings === settingsOf(wanted, width) && last.layer.update(wanted);
  if (outcome !== true) render(holder, description, wanted, width, outcome || undefined);
}
