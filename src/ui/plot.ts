import * as Plot from "@observablehq/plot";

export type ChartSpec = (plot: typeof Plot, width: number) => Plot.PlotOptions;

/** A Plot chart in the site's style. A screen reader hears its description, not its thousand marks. */
export function drawChart(description: string, spec: ChartSpec, width: number): Element {
  const margins = {marginLeft: 48, marginTop: 28, marginBottom: 40, marginRight: 22};
  const chart = Plot.plot({
    document,
    width,
    height: 230,
    grid: true,
    className: "chart",
    ...margins,
    ...spec(Plot, width),
  });
  for (const style of chart.querySelectorAll("style")) style.remove();
  for (const part of chart.querySelectorAll("[aria-label]")) {
    part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
    part.removeAttribute("aria-label");
  }
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", description);
  return chart;
}
