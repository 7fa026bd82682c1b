// Polylines are most of a built page's weight. Short steps from point to point compress to half of what places do.

import {simplified} from "../../drawing/mesh/path-data.js";

/** In pixels. With the rounding to tenths, no line moves by more than an eighth of a pixel. */
const TOLERANCE = 0.05;

const POINT = String.raw`-?[\d.]+,-?[\d.]+`;
/** A move and the straight lines after it, in absolute coordinates, as our figures and Plot write them. */
const POLYLINE = new RegExp(`M(${POINT}(?:[ L]${POINT})*)(?=[MmLZzCAHVhva]|$)`, "g");

function pixelText(tenths: number): string {
  return String(tenths / 10).replace(/^(-?)0\./, "$1.");
}

/** The same path, with each polyline in relative coordinates. Places are rounded, not steps, so errors do not add up. */
export function compactPath(data: string): string {
  return data.replace(POLYLINE, (_, run: string) => {
    const points = run.split(/[ L]/).map((point) => point.split(",").map(Number));
    const kept = points.length > 2 ? simplified(points, TOLERANCE) : points;
    const tenths = kept.map((point) => point.map((value) => Math.round(10 * value)));
    const steps = tenths.slice(1).flatMap(([x, y], i) => [x - tenths[i][0], y - tenths[i][1]]);
    const lines = steps.length > 0 ? `l${steps.map(pixelText).join(" ").replaceAll(" -", "-")}` : "";
    return `M${tenths[0].map(pixelText)}${lines}`;
  });
}

/** Compacts the paths of figures and charts, whose units are pixels. A path with markers needs all of its points. */
export function compactPaths(root: Element): void {
  for (const path of root.querySelectorAll("svg.picture path[d], svg.chart path[d]:not([marker-mid])"))
    path.setAttribute("d", compactPath(path.getAttribute("d") as string));
}
