import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle, joints} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {knotDomain} from "../../../geometry/knots.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {CUBIC, curveOf, listed, randomSplines, SPLINE_WINDOW, type Spline} from "./program-curves.js";

interface Input extends Spline {
  readonly weights: readonly number[];
  readonly u: number;
}

const figure = defineFigure<Input>({
  id: "de-boor-nurbs-program",
  title: t`Your NURBS curve`,
  caption: t`The true curve is solid. Once you run your function, its curve is dashed, and its point at $u$ is a ring.`,
  source: ["geometry/de-boor.ts"],
  state: {...CUBIC, weights: [1, 1, 3, 1, 1, 1], u: 2},
  controls({k, knots}) {
    const [min, max] = knotDomain(k, knots);
    return [
      {...U_SLIDER, min, max},
      {kind: "slider", key: "weights.2", text: t`weight $w_2$`, min: 0.2, max: 5, log: true},
    ];
  },
  scene(state) {
    const c = curveOf(state);
    const moving = curveHandle(c, state.u, knotDomain(c.degree, c.knots), "P");
    return {
      panels: [{...SPLINE_WINDOW, marks: [path(c), joints(c), controlPolygon(state, "d"), moving]}],
      readouts: [
        {text: t`degree $k$`, value: String(state.k)},
        {text: t`knots`, value: listed(state.knots)},
        {text: t`weights`, value: listed(state.weights)},
      ],
    };
  },
});

export const deBoorProgram = defineProgram({
  id: "de-boor-nurbs-program",
  title: t`Program de Boor’s algorithm, with weights`,
  question: text`
    Complete \`nurbsPoint(k, knots, points, weights, u)\`, which returns the point \`[x, y]\` of a NURBS curve: a B-spline whose control points have weights. Follow [the recipe for rational curves](./foundations#homogeneous). Lift each control point to $(w_j x_j,\; w_j y_j,\; w_j)$, run Eqs. (1) and (2) on the lifted points, and divide by the last coordinate.

    Write the search for the span too. The knots may repeat, and need not be clamped. The parameter may lie anywhere in the domain, from $u_k$ to $u_{n+1}$, ends included.
  `,
  hint: text`Start the search at $i = k$, and move on while $u_{i+1} \le u$, but never past $i = n$. Only $d_{i-k}, \dots, d_i$ need lifting. Divide once, at the very end.`,
  solution: text`The search steps over repeated knots, and stops at $i = n$ so that the end of the domain belongs to the last span. The levels are those of the chapter’s ten lines, on three coordinates in place of two. Only $k + 1$ control points are ever read, however long the curve is.`,
  functionName: "nurbsPoint",
  parameters: ["k", "knots", "points", "weights", "u"],
  starter: code`
    function nurbsPoint(k, knots, points, weights, u) {
      const n = points.length - 1;
      // 1. Find the span i, from k to n, in which u lies.
      let i = k;
      // 2. Lift the control points i - k to i.
      // 3. Make the levels 1 to k.
      // 4. Divide by the last coordinate.
      return points[i];
    }
  `,
  model: code`
    function nurbsPoint(k, knots, points, weights, u) {
      const n = points.length - 1;
      let i = k;
      while (i < n && knots[i + 1] <= u) i++;
      const d = [];
      for (let j = i - k; j <= i; j++) {
        const w = weights[j];
        d[j] = [w * points[j][0], w * points[j][1], w];
      }
      for (let r = 1; r <= k; r++) {
        for (let j = i; j >= i - k + r; j--) {
          const width = knots[j + k + 1 - r] - knots[j];
          const alpha = (u - knots[j]) / width;
          const [p, q] = [d[j - 1], d[j]];
          d[j] = p.map((x, c) => (1 - alpha) * x + alpha * q[c]);
        }
      }
      const [x, y, w] = d[i];
      return [x / w, y / w];
    }
  `,
  expected: (input: Input) => curvePoint(curveOf(input), input.u),
  cases: (random) =>
    randomSplines(random).flatMap((spline) => {
      const [first, last] = knotDomain(spline.k, spline.knots);
      const equal = spline.points.map(() => 1);
      const unequal = spline.points.map((_, i) => (i % 2 ? roundRandom(random, 3, 4) : roundRandom(random, 1, 2)));
      return [
        {...spline, weights: equal, u: first + 0.5},
        ...[first, first + 0.5, first + 1, last - 0.25, last].map((u) => ({...spline, weights: unequal, u})),
      ];
    }),
  mistakes: [
    {
      change: ["const w = weights[j]", "const w = 1"],
      hint: t`That is the curve with equal weights. Lift each control point by its weight before the first level.`,
    },
    {
      change: ["w * points", "points"],
      hint: t`Lifting multiplies $x$ and $y$ by the weight too. It does not only add the weight as a third coordinate.`,
    },
    {
      change: ["[x / w, y / w]", "[x, y]"],
      hint: t`Your point is still lifted. Divide $x$ and $y$ by the last coordinate.`,
    },
    {
      change: ["i < n && ", ""],
      hint: t`Only the end of the domain is wrong: there your search runs past the last span. Stop it at $i = n$.`,
    },
    {
      change: ["knots[j + k + 1 - r]", "knots[j + k]"],
      hint: t`Level 1 is right, and the later ones are not. The interval of a ratio ends at $u_{j+k+1-r}$, which is one knot earlier at each level.`,
    },
    {
      change: ["knots[j + k + 1 - r]", "knots[j + k + 2 - r]"],
      hint: t`An index is off by one. With levels counted from 1, the interval of a ratio ends at $u_{j+k+1-r}$.`,
    },
    {
      change: ["let j = i; j >= i - k + r; j--", "let j = i - k + r; j <= i; j++"],
      hint: t`You overwrite \`d[j - 1]\` while the next point still needs its old value. Run through $j$ backwards, or put each level in a new array.`,
    },
    {
      change: ["[d[j - 1], d[j]]", "[d[j], d[j - 1]]"],
      hint: t`The two factors have changed places. The earlier point, $d_{j-1}$, has $1 - \\alpha$.`,
    },
  ],
  figure,
  overlay: (state, yours) => [
    yourLine(linspace(...knotDomain(state.k, state.knots), 97).map((u) => yours({...state, u}))),
    yourPoints([yours(state)]),
  ],
});
