import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, handle, line, path} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {rbAsBezier, rbWeights} from "../../../geometry/rb/rb-curve.js";
import {standardK} from "../../../geometry/rb/reparametrise.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";
import {GUIDE} from "../graphs.js";
import {ARCH, ARCH_WINDOW} from "../layout.js";

const state = {points: ARCH, weights: [1, 6, 2, 8], k: 0};
/** Weights stay within this many doublings of 1, so that the standard form's k is always on the slider. */
const DOUBLINGS = 3;

export const toStandardForm = defineFigure({
  id: "rb-curves-standard",
  title: t`Standard form`,
  caption: t`The new weights $\\hat w_i = (1+k)^i w_i$ on a logarithmic scale, and their curve. The dashed line joins the original weights $w_i$. Changing $k$ tilts the graph about its first point; in standard form its ends are level.`,
  source: ["geometry/rb/reparametrise.ts"],
  state,
  controls: ({points, weights}) => [
    {...K_SLIDER, min: -0.75, max: 1},
    {kind: "button", text: t`Standard form`, apply: () => ({k: standardK(bezier(points, weights))})},
  ],
  shapes: (now) => [rbAsBezier(now)],
  scene(now) {
    const scaled = rbWeights(now);
    const [before, after] = [now.weights, scaled].map((row) => row.map((weight, i) => [i, Math.log2(weight)]));
    const handles = after.slice(1).map((at) => {
      const [i, height] = at;
      const set = (to: number) => {
        const doublings = clamp(before[i][1] + to - height, -DOUBLINGS, DOUBLINGS);
        return {weights: replaced(now.weights, i, 2 ** doublings)};
      };
      return handle<typeof state>({
        id: `weight-${i}`,
        label: `\\hat w_${i}`,
        at,
        tone: "orange",
        move: ([, y]) => set(y),
        step: (direction) => set(height + direction / 10),
      });
    });
    const marks = [
      line(
        [
          [0, 0],
          [3.4, 0],
        ],
        GUIDE,
      ),
      line(before, BEFORE),
      line(after, {tone: "orange", width: 2}),
      dots([after[0]], {tone: "orange"}),
      handles,
    ];
    return {
      panels: [
        {x: [0, 3.4], y: [-4, 6.5], aspect: 1.2, axes: {x: "i", y: "\\text{log}_2 \\, \\hat w_i"}, marks},
        {...ARCH_WINDOW, marks: [path(rbAsBezier(now)), equalStepDots(now), controlPolygon(now, "d")]},
      ],
      readouts: [
        {text: t`weights $\\hat w_i$`, value: scaled.map((weight) => brief(weight)).join(", "), tone: "orange"},
      ],
    };
  },
});
