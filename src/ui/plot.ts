import * as Plot from "@observablehq/plot";
import type {ChartSpec} from "../drawing/details.js";
import {element} from "./dom.js";
import {replaceChanged} from "./replace-changed.js";

const STYLE = {
  height: 230,
  grid: true,
  className: "chart",
  marginLeft: 48,
  marginTop: 28,
  marginBottom: 40,
  marginRight: 22,
};

/** A scale that follows its data ends on round numbers. */
function rounded(scale: Plot.ScaleOptions = {}): Plot.ScaleOptions {
  return {nice: !scale.domain && scale.type !== "log", ...scale};
}

/** False for a mark with a tip or with drawing code of its own, which may hold on to the elements that it made. */
function isStatic(mark: Plot.Markish): boolean {
  if (Array.isArray(mark)) return mark.every(isStatic);
  return !mark || (typeof mark === "object" && !Object.hasOwn(mark, "render") && !("tip" in mark && mark.tip));
}

/** Draws a Plot chart in the site's style in an element. */
export function drawChart(holder: Element, description: string, spec: ChartSpec, width: number): void {
  const options = spec(Plot, width);
  const chart = Plot.plot({document, width, ...STYLE, ...options, x: rounded(options.x), y: rounded(options.y)});
  // The site's stylesheet has these rules. A new style element would restyle the whole page.
  for (const style of chart.querySelectorAll("style")) style.remove();
  // A screen reader hears the chart's description, and not the names of its thousand marks.
  for (const part of chart.querySelectorAll("[aria-label]")) {
    part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
    part.removeAttribute("aria-label");
  }
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", description);
  if (isStatic(options.marks)) replaceChanged(holder, element("div", {}, chart));
  else holder.replaceChildren(chart);
}
