import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, line, path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {knotDomain} from "../../../geometry/knots.js";
import {insertKnot} from "../../../geometry/refine.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {CUBIC, curveOf, listed, randomSplines, SPLINE_WINDOW, type Spline} from "./program-curves.js";

interface Input extends Spline {
  readonly u: number;
}

/** The slider's step, and how far it keeps from the ends, where a clamped curve has no room for another knot. */
const STEP = 0.05;

const figure = defineFigure<Input>({
  id: "de-boor-insertion-program",
  title: t`Your knot insertion`,
  caption: t`The green polygon is the true one after the knot $u$ is inserted. Once you run your function, its polygon is dashed, and its points are rings.`,
  source: ["geometry/refine.ts"],
  state: {...CUBIC, u: 2},
  controls({k, knots}) {
    const [first, last] = knotDomain(k, knots);
    return [{...U_SLIDER, text: t`new knot $u$`, min: first + STEP, max: last - STEP, step: STEP}];
  },
  scene(state) {
    const c = curveOf(state);
    const refined = insertKnot(c, state.u);
    const marks = [
      path(c),
      controlPolygon(state, "d"),
      line(refined.points, {tone: "green", width: 1.5}),
      dots(refined.points, {tone: "green", shape: "square", size: 4.5}),
    ];
    return {
      panels: [{...SPLINE_WINDOW, marks}],
      readouts: [
        {text: t`degree $k$`, value: String(state.k)},
        {text: t`knots before`, value: listed(state.knots)},
      ],
    };
  },
});

export const knotInsertionProgram = defineProgram({
  id: "de-boor-insertion-program",
  title: t`Program knot insertion`,
  question: text`Complete \`boehm(k, knots, points, u)\`, which returns all the control points of the same curve after the knot $u$ is inserted once. There is one more of them than before. The new knot lies strictly inside the domain, and may equal an old knot. Leave \`points\` as you found it.`,
  hint: text`With $u$ in span $i$, the list has three parts: the old points $d_0, \dots, d_{i-k}$, then the $k$ points of level 1, and then the old points $d_i, \dots, d_n$.`,
  solution: text`The middle part is Eqs. (1) and (2) with $r = 1$. Its $k$ points replace the $k - 1$ old ones between $d_{i-k}$ and $d_i$. A knot that is there already needs no special care: its ratio is 0, so that step copies an old point.`,
  functionName: "boehm",
  parameters: ["k", "knots", "points", "u"],
  starter: code`
    function boehm(k, knots, points, u) {
      // Find the span in which u lies, make level 1,
      // and put its points in place of the corners that they cut.
      return [...points];
    }
  `,
  model: code`
    function boehm(k, knots, points, u) {
      const i = knots.findLastIndex((knot) => knot <= u);
      const level = [];
      for (let j = i - k + 1; j <= i; j++) {
        const alpha = (u - knots[j]) / (knots[j + k] - knots[j]);
        const [p, q] = [points[j - 1], points[j]];
        level.push(p.map((x, c) => (1 - alpha) * x + alpha * q[c]));
      }
      const before = points.slice(0, i - k + 1);
      const after = points.slice(i);
      return [...before, ...level, ...after];
    }
  `,
  expected: (input: Input) => insertKnot(curveOf(input), input.u).points,
  anyLength: true,
  cases: (random) =>
    randomSplines(random).flatMap((spline) => {
      const [first, last] = knotDomain(spline.k, spline.knots);
      // At degree 1, a second copy of a knot would let the curve come apart.
      const onKnot = spline.k > 1 ? [first + 1] : [];
      return [first + 0.25, ...onKnot, last - 0.5].map((u) => ({...spline, u}));
    }),
  mistakes: [
    {
      change: ["points.slice(i)", "points.slice(i + 1)"],
      hint: t`You lose $d_i$. It ends the last leg that is cut, so it stays, and the list grows by one.`,
    },
    {
      change: ["slice(0, i - k + 1)", "slice(0, i - k)"],
      hint: t`You lose $d_{i-k}$. It begins the first leg that is cut, so it stays. \`slice\` stops before its second index.`,
    },
    {
      change: ["[...before, ...level, ...after]", "level"],
      hint: t`Those are only the new points. Return the unchanged ones before and after them too.`,
    },
    {
      change: ["knots[j + k]", "knots[j + k + 1]"],
      hint: t`An index is off by one. At level 1, the interval of a ratio runs from $u_j$ to $u_{j+k}$.`,
    },
    {
      change: ["(u - knots[j]) / (knots[j + k] - knots[j])", "(u - knots[i]) / (knots[i + 1] - knots[i])"],
      hint: t`You cut every leg in the same ratio. Each leg has its own interval, from $u_j$ to $u_{j+k}$.`,
    },
    {
      change: ["[points[j - 1], points[j]]", "[points[j], points[j - 1]]"],
      hint: t`The two factors have changed places. The earlier point, $d_{j-1}$, has $1 - \\alpha$.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const points = yours(state) ?? [];
    return [yourLine(points), yourPoints(points)];
  },
});
