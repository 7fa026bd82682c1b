import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle, line, path, point} from "../../../drawing/marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {curveOf} from "../examples.js";
import {cuspedOffset, findCusps} from "../figures/cusps.js";

interface State {
  weights: readonly number[];
}

const [HALF_WIDTH, HEIGHT] = [3, 4];
const POINTS = [
  [-HALF_WIDTH, 0],
  [0, HEIGHT],
  [HALF_WIDTH, 0],
];
const R = -1.5;
const WEIGHTS = [0.5, 6] as const;
/** The curvature at the top is w₁ · height / half-width², and must not pass 1/|r|. */
const HEAVIEST = HALF_WIDTH ** 2 / (HEIGHT * -R);
/** An arch this much lower than the highest will do. */
const ALLOWED_SHORTFALL = 0.05;

const arch = ({weights}: State) => ({points: POINTS, weights, r: R});
const top = (state: State): number => curvePoint(curveOf(arch(state)), 0.5)[1];
const withWeight = (weight: number): State => ({weights: [1, clamp(weight, ...WEIGHTS), 1]});

export const highestArch = defineFigure<State>({
  id: "offsets-arch",
  title: t`The highest arch without a cusp`,
  caption: t`A quadratic arch on $(−3, 0)$, $(0, 4)$ and $(3, 0)$, with its offset 1.5 to the inside.`,
  source: ["geometry/offset/pointwise.ts", "geometry/curvature.ts"],
  state: withWeight(4),
  controls: () => [weightSlider("weights.1", 1, ...WEIGHTS)],
  goal: {
    check(state) {
      const sharpest = Math.max(...findCusps(arch(state)).along.map(({curvature}) => R * curvature));
      if (sharpest > 1 + 1e-9)
        return {solved: false, feedback: t`The offset has cusps: $r\\kappa$ reaches ${fixed(sharpest, 3)}.`};
      const spare = top(withWeight(HEAVIEST)) - top(state);
      return spare <= ALLOWED_SHORTFALL
        ? {solved: true, feedback: t`The arch is ${fixed(top(state))} high, and its offset does not fold.`}
        : {solved: false, feedback: t`No cusps, but the arch could be ${fixed(spare)} higher.`};
    },
    solution: () => withWeight(0.99 * HEAVIEST),
  },
  scene(state) {
    const marks = [
      line(POINTS),
      path(curveOf(arch(state))),
      cuspedOffset(findCusps(arch(state)), R),
      POINTS.map((at, i) => point(at, {label: `d_${i}`, tone: "ink"})),
      handle<State>({
        id: "top",
        name: t`the top of the arch`,
        at: [0, top(state)],
        tone: "orange",
        move: ([, y]) => withWeight(y < HEIGHT ? y / (HEIGHT - y) : WEIGHTS[1]),
        step: (direction) => withWeight(state.weights[1] * 1.03 ** direction),
      }),
    ];
    return {panels: [{x: [-4.6, 4.6], y: [-1.2, 4.4], marks}]};
  },
});

export const highestArchExercise: FigureExercise = {
  kind: "figure",
  id: "offsets-arch",
  title: t`The highest arch`,
  figure: highestArch,
  question: text`Make the arch as high as it can be, to within ${ALLOWED_SHORTFALL}, while its offset has no cusp. Only the weight $w_1$ may change. Then work out the exact limit.`,
  hint: text`The arch bends most at its top. Put $t = 2u - 1$, so that the top is at $t = 0$, and find the parabola that matches the arch for small $t$. The parabola $y = -c x^2$ has $|\kappa| = 2c$ at its top.`,
  solution: text`
    With $D = 1 + w_1 + (1 - w_1)\, t^2$, Eq. (2) gives $x = 6t / D$ and $y = 4 w_1 (1 - t^2) / D$. For small $t$, put $t \approx (1 + w_1)\, x / 6$ into $y$, and keep the terms up to $x^2$:

    $$
    y \approx \frac{4 w_1}{1 + w_1} - \frac{2 w_1}{9}\, x^2.
    $$

    So $|\kappa| = 4 w_1 / 9$ at the top, and $1.5\, |\kappa| \le 1$ needs $w_1 \le ${HEAVIEST}$. The arch is then ${top(withWeight(HEAVIEST))} high.
  `,
  boxes: [
    {
      label: t`The limit of $w_1$`,
      answer: HEAVIEST,
      mistakes: [{answer: 2 * HEAVIEST, hint: t`The curvature at the top of $y = −cx^2$ has the size $2c$, not $c$.`}],
    },
    {label: t`The height of that arch`, answer: top(withWeight(HEAVIEST))},
  ],
};
