import {degreeSlider, K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, lines, point} from "../../../drawing/marks.js";
import {rbBasis} from "../../../geometry/rb/rb-curve.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {GUIDE, graph, graphPanel, graphRuns, parameterHandle} from "../graphs.js";

interface Input {
  i: number;
  n: number;
  k: number;
  u: number;
}

const MAX_DEGREE = 6;

/** Zero for an index above the degree, as in the chapter. */
const rbFunction = ({i, n, k, u}: Input): number => rbBasis(n, k, u)[i] ?? 0;

const figure = defineFigure<Input>({
  id: "rb-curves-function-program",
  title: t`Your RB function`,
  caption: t`The true $R_{i,n}$ is solid, and the others of its degree are grey. Once you run your function, its graph is dashed, and its value at $u$ is a ring.`,
  source: ["geometry/rb/rb-curve.ts"],
  state: {i: 1, n: 3, k: 1, u: 0.4},
  controls: () => [
    {kind: "slider", key: "i", text: t`index $i$`, min: 0, max: MAX_DEGREE, step: 1},
    degreeSlider(MAX_DEGREE, "n", t`degree $n$`),
    K_SLIDER,
  ],
  scene(state) {
    const top = [state.u, rbFunction(state)];
    const marks = [
      lines(
        graphRuns((u) => rbBasis(state.n, state.k, u)),
        {tone: "grey", width: 1},
      ),
      graph((u) => rbFunction({...state, u}), {tone: "blue", width: 2.5}),
      line([[state.u, 0], top], GUIDE),
      point(top, {tone: "orange"}),
      parameterHandle(state),
    ];
    return {panels: [graphPanel<Input>(`R_{${state.i},${state.n}}`, 2.2, marks)]};
  },
});

export const rbFunctionProgram = defineProgram({
  id: "rb-curves-function-program",
  title: t`Program an RB function`,
  question: text`Complete \`rbFunction(i, n, k, u)\`, which returns the number $R_{i,n}(u)$ for the given $k$. You may use Eq. (2), the Möbius map, or the recurrence of property 5. As in the [six properties](#six-properties), a function whose index is above its degree is zero. In JavaScript, $x^i$ is written \`x ** i\`.`,
  hint: text`Find $t = f(u)$ from Eq. (3), and return the Bernstein polynomial $B_{i,n}(t)$. Its binomial coefficient is the product $\frac{n}{1} \cdot \frac{n - 1}{2} \cdots$, with $i$ factors.`,
  solution: text`An RB function is a Bernstein polynomial at $t = f(u)$, so only one line needs $k$.`,
  functionName: "rbFunction",
  parameters: ["i", "n", "k", "u"],
  starter: code`
    function rbFunction(i, n, k, u) {
      // Replace this straight line with the RB function.
      return u;
    }
  `,
  model: code`
    function rbFunction(i, n, k, u) {
      if (i > n) return 0;
      const t = ((1 + k) * u) / (1 + k * u);
      let binomial = 1;
      for (let j = 1; j <= i; j++) {
        binomial *= (n + 1 - j) / j;
      }
      return binomial * t ** i * (1 - t) ** (n - i);
    }
  `,
  expected: rbFunction,
  cases: (random) => [
    ...[0, 1].flatMap((u) => [0, 2].map((i) => ({i, n: 2, k: 1, u}))),
    ...[0, -0.9].map((k) => ({i: 1, n: 3, k, u: 0.5})),
    ...[0.5, 1].map((u) => ({i: 3, n: 2, k: 1, u})),
    ...[1, 2, 3, 4, MAX_DEGREE].flatMap((n) =>
      [-0.5, 1, 3].map((k) => ({i: roundRandom(random, 0, n), n, k, u: roundRandom(random, 0.2, 0.8, 0.1)})),
    ),
  ],
  mistakes: [
    {
      change: ["((1 + k) * u) / (1 + k * u)", "u"],
      hint: t`That is the Bernstein polynomial at $u$, which is right only for $k = 0$. Take it at $t = f(u)$.`,
    },
    {
      change: ["return binomial * ", "return "],
      hint: t`The first and last functions are right, but the others are too low. They need the binomial coefficient.`,
    },
    {
      change: ["(n - i);", "(n - i) * (1 + k * u) ** n;"],
      hint: t`The denominator $(1 + ku)^n$ is missing, so your functions do not add up to 1.`,
    },
    {
      change: ["((1 + k) * u) / (1 + k * u)", "u / (1 + k - k * u)"],
      hint: t`Your function leans the wrong way, as if you had used the inverse of $f$. A positive $k$ moves the peaks to the left.`,
    },
    {
      change: ["t ** i * (1 - t) ** (n - i)", "t ** (n - i) * (1 - t) ** i"],
      hint: t`That is the function with the index $n - i$. The power $i$ belongs to $t$, and $n - i$ to $1 - t$.`,
    },
    {
      change: ["if (i > n) return 0;", ""],
      hint: t`Only an index above the degree fails. Return 0 for it before you work out any power.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const onGraph = (u: number) => {
      const value = yours({...state, u});
      return value === undefined ? undefined : [u, value];
    };
    return [yourLine(linspace(0, 1, 101).map(onGraph)), yourPoints([onGraph(state.u)])];
  },
});
