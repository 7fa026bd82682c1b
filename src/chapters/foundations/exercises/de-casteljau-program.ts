import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import type {CurveState} from "../curve-state.js";

const ARCH = [
  [1, 1],
  [2, 4],
  [7, 4],
  [9, 0],
];

const figure = defineFigure<CurveState>({
  id: "foundations-casteljau-program",
  title: t`Your Bézier curve`,
  caption: t`The true curve is solid. Once you run your function, its curve is dashed, and its point at $u$ is a ring.`,
  source: ["geometry/de-casteljau.ts"],
  state: {points: ARCH, u: 0.4},
  controls: () => [U_SLIDER],
  scene(state) {
    const c = bezier(state.points);
    const marks = [line(state.points), path(c), pointHandles(state, "d"), curveHandle(c, state.u, [0, 1], "P")];
    return {panels: [{x: [-0.8, 10.8], y: [-0.7, 4.7], grid: 1, marks}]};
  },
});

const LERP = code`
  // The point a fraction u of the way from p to q.
  function lerp(p, q, u) {
    return p.map((x, c) => (1 - u) * x + u * q[c]);
  }
`;

export const casteljauProgram = defineProgram({
  id: "foundations-casteljau-program",
  title: t`Program de Casteljau’s algorithm`,
  question: text`Complete \`bezierPoint(points, u)\`, which returns the point $P(u)$ of a Bézier curve of any degree. Each control point is an array \`[x, y]\`, and so is the result. The chapter’s version calls itself; try Eq. (1) with two loops instead. Leave \`points\` as you found it.`,
  hint: text`The outer loop runs once for each level. The inner one makes that level’s points, and there is one fewer of them than in the level before.`,
  solution: text`Each turn of the outer loop is one level of Eq. (1). It puts its points in a new array, so the control points never change. A curve of degree $n$ takes $n(n + 1)/2$ interpolations.`,
  functionName: "bezierPoint",
  parameters: ["points", "u"],
  starter: code`
    function bezierPoint(points, u) {
      let level = points;
      // Make each level from the one before,
      // until it has only one point.
      return level[0];
    }

    ${LERP}
  `,
  model: code`
    function bezierPoint(points, u) {
      let level = points;
      while (level.length > 1) {
        const next = [];
        for (let i = 0; i + 1 < level.length; i++) {
          next.push(lerp(level[i], level[i + 1], u));
        }
        level = next;
      }
      return level[0];
    }

    ${LERP}
  `,
  expected: ({points, u}: CurveState) => curvePoint(bezier(points), u),
  cases: (random) => [
    ...[0, 1].map((u) => ({points: ARCH, u})),
    {points: [ARCH[0], ARCH[1], ARCH[1], ARCH[3]], u: 0.5},
    ...[1, 2, 3, 4, 7].flatMap((degree) =>
      [0.25, 0.5, 0.6, 0.9].map((u) => ({
        points: linspace(1, 9, degree + 1).map((x) => [Math.round(x), roundRandom(random, 0, 4)]),
        u,
      })),
    ),
  ],
  mistakes: [
    {
      change: ["level[i], level[i + 1]", "level[i + 1], level[i]"],
      hint: t`Your curve runs backwards. The first point of each leg has the factor $1 - u$, and the second has $u$.`,
    },
    {
      change: ["level.length > 1", "level.length > 2"],
      hint: t`You stop one level early, with two points left. There are as many levels as legs.`,
    },
    {
      change: ["while (", "if ("],
      hint: t`You make only level 1. Repeat the step on the new points, until one is left.`,
    },
    {
      change: ["next.push(lerp(level[i], level[i + 1], u))", "next.push((level[i] = lerp(level[i], level[i + 1], u)))"],
      hint: t`Giving an array a second name does not copy it. \`[...points]\` makes a copy.`,
    },
  ],
  figure,
  overlay: ({points, u}, yours) => [
    yourLine(linspace(0, 1, 61).map((at) => yours({points, u: at}))),
    yourPoints([yours({points, u})]),
  ],
});
