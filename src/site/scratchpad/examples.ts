import {t} from "../../i18n/t.js";

/** The cells of a new Scratchpad. */
export const EXAMPLES = [
  `const w = view(Inputs.range([0.1, 5], {value: 2, step: 0.1, label: "${t`weight`}"}));`,
  `const arch = bezier([[0, 0], [1, 3], [4, 3], [7, 0]], [1, w, 1, 1]);`,
  `draw(arch, [curvePoint(arch, 0.5)])`,
  `Plot.plot({
  width,
  height: 200,
  x: {label: "u"},
  y: {label: "${t`curvature`}", grid: true},
  marks: [Plot.line(d3.ticks(0, 1, 100).map((u) => [u, curvature(arch, u)]))],
})`,
];
