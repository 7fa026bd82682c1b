import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {point, pointHandles, trace} from "../../../drawing/marks.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {type DataPoints, WINDOW} from "../data-marks.js";
import {lagrangePoint} from "../lagrange.js";

interface Input extends DataPoints {
  readonly parameters: readonly number[];
  readonly u: number;
}

const START = {
  points: [
    [1, 1],
    [3, 4],
    [8, 2],
    [11, 5],
  ],
  parameters: [0, 0.25, 0.7, 1],
  u: 0.5,
};

const figure = defineFigure<Input>({
  id: "interpolation-lagrange-program",
  title: t`Your Lagrange curve`,
  caption: t`The true curve is solid. Once you run your function, its curve is dashed, and its point at $u$ is a ring.`,
  source: ["chapters/interpolation/lagrange.ts"],
  state: START,
  controls: () => [U_SLIDER],
  scene(state) {
    const at = (u: number) => lagrangePoint(state.points, state.parameters, u);
    const marks = [trace(at, [0, 1]), pointHandles(state, "q"), point(at(state.u), {tone: "orange", label: "P"})];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

export const lagrangeProgram = defineProgram({
  id: "interpolation-lagrange-program",
  title: t`Program Lagrange’s formula`,
  question: text`Complete \`lagrangePoint(points, parameters, u)\`, using Eqs. (1) and (2). It returns the point \`[x, y]\` at $u$ of the polynomial curve that reaches \`points[i]\` at \`parameters[i]\`. The parameters need not be evenly spaced.`,
  hint: text`For each $i$, start a product at 1. Multiply it by one fraction for each $j$ other than $i$.`,
  solution: text`The inner loop makes $L_i(u)$, and the outer one adds up Eq. (1). It takes $n(n + 1)$ fractions for each point of the curve, where a spline takes a fixed amount of work.`,
  functionName: "lagrangePoint",
  parameters: ["points", "parameters", "u"],
  starter: code`
    function lagrangePoint(points, parameters, u) {
      let x = 0, y = 0;
      // Add each point, times its Lagrange polynomial.
      return [x, y];
    }
  `,
  model: code`
    function lagrangePoint(points, parameters, u) {
      let x = 0, y = 0;
      for (let i = 0; i < points.length; i++) {
        let share = 1;
        for (let j = 0; j < points.length; j++) {
          if (j === i) continue;
          const step = parameters[i] - parameters[j];
          share *= (u - parameters[j]) / step;
        }
        x += share * points[i][0];
        y += share * points[i][1];
      }
      return [x, y];
    }
  `,
  expected: ({points, parameters, u}: Input) => lagrangePoint(points, parameters, u),
  cases: (random) => [
    ...[0, 0.25, 1].map((u) => ({...START, u})),
    ...[
      [0, 1],
      [0, 0.4, 1],
      [0, 0.3, 0.8, 1],
      [0, 0.2, 0.5, 0.7, 1],
    ].flatMap((parameters) =>
      [0.1, 0.6, 0.9].map((u) => ({
        points: parameters.map((at) => [1 + Math.round(10 * at), roundRandom(random, 2, 4)]),
        parameters,
        u,
      })),
    ),
  ],
  mistakes: [
    {
      change: ["parameters[i] - parameters[j]", "parameters[j] - parameters[i]"],
      hint: t`Each fraction has the wrong sign. It must be 1 at $u = u_i$, so its denominator is $u_i - u_j$.`,
    },
    {
      change: ["continue", "break"],
      hint: t`Your product stops at $j = i$. It needs the factors after $i$ as well as those before.`,
    },
    {
      change: ["share *=", "share ="],
      hint: t`You keep only the last fraction. Multiply them all together.`,
    },
    {
      change: ["let i = 0; i < points.length", "let i = 0; i < points.length - 1"],
      hint: t`The last point is left out. The sum runs from 0 to $n$, which is $n + 1$ terms.`,
    },
  ],
  figure,
  overlay: ({points, parameters, u}, yours) => [
    yourLine(linspace(0, 1, 61).map((at) => yours({points, parameters, u: at}))),
    yourPoints([yours({points, parameters, u})]),
  ],
});
