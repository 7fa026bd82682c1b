import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {construct, offsetPoint} from "../../../geometry/offset/pointwise.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourPoints} from "../../program-overlay.js";
import {cuspedOffset, findCusps} from "../figures/cusps.js";
import {distanceSlider} from "../sliders.js";

interface State {
  points: readonly Vec[];
  r: number;
}

const VALLEY = [
  [2, 5],
  [5, 0],
  [5, 0],
  [8, 5],
];
const PARABOLA = [
  [3, 5],
  [5, 0],
  [7, 5],
];
/** A tight left turn and a tight right turn, of which an offset can fold in only one. */
const ZIGZAG = [
  [2, 5],
  [3, 0],
  [5, 0],
  [5, 5],
  [7, 5],
  [8, 0],
];
/** The question promises that cusps are this far apart in u. */
const LEAST_GAP = 0.01;

const offsetOf = ({points, r}: State) => findCusps({points, weights: bezier(points).weights, r});
const cuspParameters = (state: State): number[] => offsetOf(state).cusps.map(({u}) => u);

function hasSeparateCusps(state: State): boolean {
  const us = cuspParameters(state);
  return us.every((u, i) => i === 0 || u - us[i - 1] > LEAST_GAP);
}

const figure = defineFigure<State>({
  id: "offsets-cusps-program",
  title: t`Your cusps`,
  caption: t`The true cusps of the purple offset are red diamonds. Once you run your function, a ring marks the offset’s point at each $u$ that it returns.`,
  source: ["geometry/offset/pointwise.ts", "geometry/curvature.ts"],
  state: {points: VALLEY.with(1, [4, 0]).with(2, [6, 0]), r: 2.8},
  controls: () => [distanceSlider([-3, 3])],
  scene(state) {
    const marks = [path(bezier(state.points)), cuspedOffset(offsetOf(state), state.r), controlPolygon(state, "d")];
    return {panels: [{x: [-1, 11], y: [-0.7, 6.5], grid: 1, marks}]};
  },
});

const HELPER = code`
  // The derivative of this order at u, as [x, y].
  // Order 1 gives P′, and order 2 gives P″.
  function derivative(points, u, order) {
    const degree = points.length - 1;
    if (order > degree) return [0, 0];
    const x = points.map((p) => p[0]);
    const y = points.map((p) => p[1]);
    for (let n = degree; n > 0; n--) {
      // First take hodographs, and then cut corners.
      const hodograph = degree - n < order;
      const s = hodograph ? -n : 1 - u;
      const t = hodograph ? n : u;
      for (let i = 0; i < n; i++) {
        x[i] = s * x[i] + t * x[i + 1];
        y[i] = s * y[i] + t * y[i + 1];
      }
    }
    return [x[0], y[0]];
  }
`;

export const cuspsProgram = defineProgram({
  id: "offsets-cusps-program",
  title: t`Program a search for cusps`,
  question: text`Complete \`findCusps(points, r)\`, for a Bézier curve without weights. It returns an array of every $u$ between 0 and 1 at which the offset has a cusp, in increasing order and correct to five decimal places. The curvature is $\kappa = (x' y'' - y' x'') / |P'|^3$, and the derivatives are written for you. You may assume that cusps are more than ${LEAST_GAP} apart in $u$. Trying every $u$ to five places would take too long.`,
  hint: text`By Eq. (7), the offset turns back where $1 - r\kappa$ changes sign. Walk along the curve in steps of ${LEAST_GAP}. When the sign differs at the two ends of a step, halve the step again and again, each time keeping the half in which the sign changes. That is called **bisection**.`,
  solution: text`The walk puts each cusp in a step of its own, and each halving gains one binary digit of it. Such a walk can miss two cusps that fall in the same step, as they do just after a swallowtail appears. To miss none, the library squares $r\kappa = 1$ into a polynomial equation, and finds all its roots.`,
  functionName: "findCusps",
  parameters: ["points", "r"],
  anyLength: true,
  // Five decimal places, with one to spare.
  tolerance: 1e-4,
  starter: code`
    function findCusps(points, r) {
      const cusps = [];
      // 1. Write a function that gives 1 − rκ at u.
      // 2. Find each step of u in which its sign changes.
      // 3. Narrow that step down, and keep its u.
      return cusps;
    }

    ${HELPER}
  `,
  model: code`
    function findCusps(points, r) {
      const backwards = (u) => {
        const [dx, dy] = derivative(points, u, 1);
        const [ddx, ddy] = derivative(points, u, 2);
        const kappa = (dx * ddy - dy * ddx) / Math.hypot(dx, dy) ** 3;
        return r * kappa > 1;
      };
      const cusps = [];
      for (let i = 0; i < 100; i++) {
        let [low, high] = [i / 100, (i + 1) / 100];
        if (backwards(low) === backwards(high)) continue;
        while (high - low > 1e-7) {
          const middle = (low + high) / 2;
          if (backwards(middle) === backwards(low)) low = middle;
          else high = middle;
        }
        cusps.push((low + high) / 2);
      }
      return cusps;
    }

    ${HELPER}
  `,
  expected: cuspParameters,
  cases: (random) =>
    [
      ...[0, 0.5, 2, -2].map((r) => ({points: PARABOLA, r})),
      ...[2, -2].map((r) => ({points: PARABOLA.toReversed(), r})),
      ...[1.5, -1.5].map((r) => ({points: ZIGZAG, r})),
      {points: [VALLEY[0], VALLEY[3]], r: 1},
      {points: VALLEY, r: 2},
      // Half of the parabola. Its offset starts by running backwards, and has only one cusp.
      {
        points: [
          [5, 1],
          [6, 1],
          [7, 4],
        ],
        r: 2,
      },
      ...[2, 3, -2.5, -3].map((r) => {
        const points = [
          [2, 3, 5],
          [4, 0, 1],
          [5, 0, 1],
          [7, 3, 5],
        ].map(([x, low, high]) => [x + roundRandom(random, 0, 1), roundRandom(random, low, high)]);
        return {points: r > 0 ? points : points.toReversed(), r};
      }),
    ].filter(hasSeparateCusps),
  mistakes: [
    {
      change: ["r * kappa > 1", "Math.abs(r * kappa) > 1"],
      hint: t`You also find cusps on the outside of a bend, where there are none. Keep the signs of $r$ and $\\kappa$.`,
    },
    {
      change: ["r * kappa > 1", "r * Math.abs(kappa) > 1"],
      hint: t`Your curvature has lost its sign. It is negative in a right turn, where a negative $r$ makes the cusps.`,
    },
    {
      change: ["dx * ddy - dy * ddx", "dy * ddx - dx * ddy"],
      hint: t`You find the cusps of the offset on the other side. A left turn has $\\kappa > 0$, and a cusp needs $r\\kappa = 1$.`,
    },
    {
      change: ["** 3", "** 2"],
      hint: t`The denominator of the curvature is the cube of the speed, not its square.`,
    },
    {
      change: ["backwards(low) === backwards(high)", "backwards(low) || !backwards(high)"],
      hint: t`You find where the offset starts to run backwards. It has another cusp where it turns forwards again.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const c = bezier(state.points);
    const onCurve = (yours(state) ?? []).filter((u) => u >= 0 && u <= 1);
    return yourPoints(onCurve.map((u) => offsetPoint(construct(c, u), state.r)));
  },
});
