import {defineFigure, replaced} from "../../../drawing/figure.js";
import {handle, line, lines, point} from "../../../drawing/marks.js";
import type {HandleMark} from "../../../drawing/scene.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {ShapeError} from "../../../geometry/error.js";
import {multiplicity} from "../../../geometry/knots.js";
import {clamp, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";

interface Input {
  i: number;
  k: number;
  knots: readonly number[];
  u: number;
}

/** The knots run from 0 to this. */
const END = 4;
/** Knots snap to quarters, so that a hand can make two of them equal, and the samples hit every corner. */
const STEP = 0.25;
const SAMPLES = linspace(0, END, 129);

function clamped(k: number, inner: readonly number[]): number[] {
  return [...new Array(k + 1).fill(0), ...inner, ...new Array(k + 1).fill(END)];
}

const innerKnots = (knots: readonly number[]): number[] => knots.filter((knot) => knot > 0 && knot < END);
const lastIndex = ({k, knots}: Pick<Input, "k" | "knots">): number => knots.length - k - 2;
const basis = ({i, k, knots, u}: Input): number => bsplineBasis(k, knots, u)[i];

function knotHandles({k, knots}: Input): HandleMark<Input>[] {
  const inner = innerKnots(knots);
  return inner.map((knot, j) => {
    const set = (u: number) => {
      const snapped = clamp(Math.round(u / STEP) * STEP, inner[j - 1] ?? STEP, inner[j + 1] ?? END - STEP);
      return {knots: clamped(k, replaced(inner, j, snapped))};
    };
    return handle<Input>({
      id: `knot-${j}`,
      name: t`the knot $u_{${k + 1 + j}}$`,
      // Equal knots stack up, so that each can still be grabbed.
      at: [knot, 0.13 * multiplicity(inner.slice(0, j), knot)],
      shape: "diamond",
      tone: "ink",
      move: ([x]) => set(x),
      step: (direction) => set(knot + direction * STEP),
      typed: {value: knot, set},
    });
  });
}

const figure = defineFigure<Input>({
  id: "foundations-cox-de-boor-program",
  title: t`Your basis function`,
  caption: t`The true $N_{i,k}$ is solid, among the others of its degree. Once you run your function, its graph is dashed, and its value at $u$ is a ring. The diamonds are the inner knots.`,
  source: ["geometry/basis.ts"],
  state: {i: 2, k: 2, knots: clamped(2, [1, 2, 3]), u: 1.25},
  controls: (state) => [
    {kind: "slider", key: "u", text: "$u$", min: 0, max: END, tone: "orange"},
    {kind: "slider", key: "i", text: t`index $i$`, min: 0, max: lastIndex(state), step: 1},
    {
      kind: "choice",
      key: "k",
      text: t`degree $k$`,
      options: [0, 1, 2, 3].map((value) => ({value, text: String(value)})),
      also({i, k}) {
        const knots = clamped(k, innerKnots(state.knots));
        return {knots, i: Math.min(i, lastIndex({k, knots}))};
      },
    },
  ],
  scene(state) {
    const {i, k, knots, u} = state;
    if (!(i in bsplineBasis(k, knots, u)))
      throw new ShapeError(t`these knots have no basis function with the index ${i}`, {code: "out-of-range"});
    const values = SAMPLES.map((at) => bsplineBasis(k, knots, at));
    const graphs = values[0].map((_, j) => SAMPLES.map((at, s) => [at, values[s][j]]));
    const marks = [
      lines(graphs, {opacity: 0.6}),
      line(graphs[i], {tone: "blue", width: 2.5}),
      point([u, basis(state)], {tone: "orange", label: `N_{${i},${k}}(u)`}),
      knotHandles(state),
    ];
    return {panels: [{x: [-0.1, END + 0.1], y: [-0.1, 1.25], aspect: 2.4, axes: {x: "u", y: "N_{i,k}(u)"}, marks}]};
  },
});

export const coxDeBoorProgram = defineProgram({
  id: "foundations-cox-de-boor-program",
  title: t`Program the Cox–de Boor recurrence`,
  question: text`
    Complete \`basis(i, k, knots, u)\`, which returns $N_{i,k}(u)$ by Eq. (7). The knots are clamped, and inner knots may repeat too.

    The very end needs a rule of its own. When $u$ is the last knot, no span has $u_i \le u < u_{i+1}$, and so every function would be 0. There, the switch that is on belongs to the last span whose length is not zero.
  `,
  hint: text`Let the function call itself twice, with \`k - 1\`. Work out each denominator first, and add its term only if it is not zero.`,
  solution: text`Degree 0 is the switch, with its rule for the last knot. Every other degree is Eq. (7). Where a denominator is zero, the function that it would multiply is zero everywhere, so nothing is lost by leaving that term out.`,
  functionName: "basis",
  parameters: ["i", "k", "knots", "u"],
  starter: code`
    function basis(i, k, knots, u) {
      if (k === 0) {
        // 1 on span i, and 0 elsewhere.
      }
      // A rising ramp times one function of degree k - 1,
      // plus a falling ramp times the next.
      return 0;
    }
  `,
  model: code`
    function basis(i, k, knots, u) {
      if (k === 0) {
        const [from, to] = [knots[i], knots[i + 1]];
        const atEnd = u === knots[knots.length - 1];
        if (atEnd) return from < u && to === u ? 1 : 0;
        return from <= u && u < to ? 1 : 0;
      }
      const rise = knots[i + k] - knots[i];
      const fall = knots[i + k + 1] - knots[i + 1];
      let sum = 0;
      if (rise > 0) {
        const ramp = (u - knots[i]) / rise;
        sum += ramp * basis(i, k - 1, knots, u);
      }
      if (fall > 0) {
        const ramp = (knots[i + k + 1] - u) / fall;
        sum += ramp * basis(i + 1, k - 1, knots, u);
      }
      return sum;
    }
  `,
  expected: basis,
  cases: (random) =>
    [0, 1, 2, 3].flatMap((k) =>
      [[2], [1, 1, 3], [0.5, 2, 2.75]].flatMap((inner) => {
        const knots = clamped(k, inner);
        const parameters = [0, inner[0], END, roundRandom(random, 0.1, 1.9, 0.2), roundRandom(random, 2.1, 3.9, 0.2)];
        return parameters.flatMap((u) => bsplineBasis(k, knots, u).map((_, i) => ({i, k, knots, u})));
      }),
    ),
  mistakes: [
    {
      change: ["if (atEnd)", "if (false)"],
      hint: t`Only the very end is wrong. When $u$ is the last knot, switch on the last span whose length is not zero.`,
    },
    {
      change: ["u < to", "u <= to"],
      hint: t`At a knot, two of your switches are on at once. A span includes its left end, and not its right.`,
    },
    {
      change: [" > 0)", " >= 0)"],
      hint: t`Equal knots make a denominator zero. Leave that term out: multiplying it by 0 does not get rid of a NaN.`,
    },
    {
      change: ["basis(i + 1,", "basis(i,"],
      hint: t`Both of your terms use the same function. The falling ramp multiplies the next one, $N_{i+1,k-1}$.`,
    },
    {
      change: ["knots[i + k + 1]", "knots[i + k]"],
      hint: t`An index is off by one. The falling ramp ends at $u_{i+k+1}$.`,
    },
    {
      change: ["(knots[i + k + 1] - u)", "(u - knots[i + 1])"],
      hint: t`Both of your ramps rise. The second must fall from 1 to 0.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const at = (u: number) => {
      const value = yours({...state, u});
      return value === undefined ? undefined : [u, value];
    };
    return [yourLine(SAMPLES.map(at)), yourPoints([at(state.u)])];
  },
});
