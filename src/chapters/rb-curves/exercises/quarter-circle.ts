import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, path} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {evenSpeedK, speed, speedMoments, unevenness} from "../../../geometry/rb/speed.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {equalStepDots} from "../equal-steps.js";
import {speedPanel} from "../speed-panel.js";

const ARC = {
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  weights: [1, 2 * Math.SQRT2, 16],
};
const CURVE = bezier(ARC.points, ARC.weights);
const GOAL = 0.05;

export const quarterCircle = defineFigure({
  id: "rb-curves-circle",
  title: t`A steady quarter circle`,
  caption: t`A quarter circle with the weights 1, $2\\sqrt{2}$, 16, cut at equal steps of $u$, and its speed.`,
  source: ["geometry/rb/speed.ts"],
  state: {k: 0},
  controls: () => [{...K_SLIDER, max: 0.5}],
  scene({k}) {
    const steps = equalStepDots({...ARC, k});
    const spokes = [ARC.points[0], ...steps.points, ARC.points[2]].map((at) => [[0, 0], at]);
    const marks = [lines(spokes, {tone: "green"}), line(ARC.points), path(CURVE), steps];
    return {panels: [{x: [-0.2, 1.25], y: [-0.1, 1.1], marks}, speedPanel({...ARC, k}, Math.PI / 2)]};
  },
  goal: {
    check({k}) {
      const uneven = unevenness(speedMoments(CURVE), k);
      const solved = uneven < GOAL;
      const percent = fixed(100 * uneven, 1);
      const feedback = solved
        ? t`The unevenness is ${percent}%, about as low as any k can make it.`
        : t`The unevenness is ${percent}%; get below ${100 * GOAL}%.`;
      return {solved, feedback};
    },
    solution: () => ({k: evenSpeedK(CURVE)}),
  },
});

export const quarterCircleExercise: FigureExercise = {
  kind: "figure",
  id: "rb-curves-circle",
  title: t`A steady quarter circle`,
  figure: quarterCircle,
  question: text`This arc is exactly a quarter of a circle of radius 1, but its speed is very uneven. Bring its unevenness below ${100 * GOAL}%. Then find the product of its two end speeds, and use it to see why no $k$ makes the speed constant.`,
  hint: text`The arc is symmetric, so try for symmetric weights. A rational quadratic starts at the speed $2\,(w_1/w_0)\,|d_1 - d_0|$, and ends at the speed $2\,(w_1/w_2)\,|d_2 - d_1|$. What does $k$ do to their product?`,
  solution: text`
    The standard form has $1 + k = (1/16)^{1/2}$, so $k = -3/4$ and the weights become $1, \sqrt2/2, 1$. The unevenness is then ${fixed(100 * unevenness(speedMoments(CURVE), evenSpeedK(CURVE)), 1)}%.

    Both legs have length 1, so with these weights both end speeds are $\sqrt2$. Any other $k$ multiplies one of them by some factor and divides the other by it, so their product is always 2. A constant speed would equal the arc’s length, $\pi/2$, and make the product $\pi^2/4 \approx 2.47$.
  `,
  boxes: [
    {
      label: t`The product of the end speeds`,
      answer: speed(CURVE, 0) * speed(CURVE, 1),
      mistakes: [
        {answer: Math.PI ** 2 / 4, hint: t`That is what a constant speed would give. Find the true end speeds.`},
      ],
    },
  ],
};
