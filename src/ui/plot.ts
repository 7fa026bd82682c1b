import * as Plot from "@observablehq/plot";
import {morphChildren} from "./morph.js";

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
const NO_GUIDES = {axis: null, grid: false};

/** For each holder, all that its axes depend on, and whether that stayed the same the last time. */
const frames = new WeakMap<Element, {key: string; steady: boolean}>();

function render(options: Plot.PlotOptions): {chart: Element; key: string} {
  const chart = Plot.plot(options);
  for (const style of chart.querySelectorAll("style")) style.remove();
  // A screen reader hears the chart's description, not its thousand marks.
  for (const part of chart.querySelectorAll("[aria-label]")) {
    part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
    part.removeAttribute("aria-label");
  }
  return {chart, key: JSON.stringify([chart.scale("x")?.domain, chart.scale("y")?.domain])};
}

/** A scale that follows its data ends on round numbers, so that it seldom moves under a drag. */
function steadied(scale: Plot.ScaleOptions = {}): Plot.ScaleOptions {
  return scale.domain || scale.type === "log" ? scale : {nice: true, ...scale};
}

function marksOf(chart: Element): Element[] {
  return [...chart.children].filter((part) => !/^[xy]-(axis|grid)/.test(part.getAttribute("data-mark") ?? ""));
}

/** Draws a Plot chart in the site's style in a holder. Axes are most of the work, so they stay while the scales do. */
export function drawChart(holder: Element, description: string, spec: ChartSpec, width: number): void {
  const wanted = spec(Plot, width);
  const options = {document, width, ...STYLE, ...wanted, x: steadied(wanted.x), y: steadied(wanted.y)};
  const settings = JSON.stringify({...options, document: null, marks: null});
  const [last, shown] = [frames.get(holder), holder.firstElementChild];
  if (shown && last?.steady) {
    const {chart, key} = render({...options, x: {...options.x, ...NO_GUIDES}, y: {...options.y, ...NO_GUIDES}});
    if (settings + key === last.key) {
      morphChildren(shown, marksOf(shown), marksOf(chart));
      return;
    }
  }
  const {chart, key} = render(options);
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", description);
  morphChildren(holder, [...holder.childNodes], [chart]);
  frames.set(holder, {key: settings + key, steady: !last || last.key === settings + key});
}
