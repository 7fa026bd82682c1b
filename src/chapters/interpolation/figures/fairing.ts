import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, path} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {distance} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../data-marks.js";
import {countInflections, smoothingSpline} from "../fairing.js";
import {measure} from "../noisy-data.js";

const ROOF = measure((u) => [0.8 + 10.4 * u, 1.4 + 9 * u * (1 - u)], 19, 0.04, 2);

export const fairing = defineFigure({
  id: "interpolation-fairing",
  title: t`Fairing a measured roof`,
  caption: t`The smoothing spline of nineteen slightly noisy points, with its curvature comb.`,
  source: ["chapters/interpolation/fairing.ts"],
  state: {lambda: 0.001},
  controls: () => [
    {kind: "slider", key: "lambda", text: t`stiffness $\\lambda$`, min: 0.001, max: 1000, log: true, play: 8},
  ],
  shapes: ({lambda}) => [smoothingSpline(ROOF, lambda)],
  scene({lambda}) {
    const c = smoothingSpline(ROOF, lambda);
    const errors = ROOF.map((q, i) => distance(q, curvePoint(c, i)));
    return {
      panels: [{...WINDOW, y: [0.8, 5.4], marks: [comb(c, 2.2), path(c), dots(ROOF, {tone: "ink", size: 3})]}],
      readouts: [
        {text: t`inflections`, value: String(countInflections(c)), tone: "teal"},
        {text: t`largest error`, value: fixed(Math.max(...errors), 3)},
      ],
    };
  },
});
