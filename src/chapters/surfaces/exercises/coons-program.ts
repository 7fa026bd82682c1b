import {defineFigure} from "../../../drawing/figure.js";
import {line, path, point, pointHandles} from "../../../drawing/marks.js";
import {UV_SLIDERS} from "../../../drawing/shapes/patch-marks.js";
import {coonsSurface} from "../../../geometry/construct/coons.js";
import {bezier} from "../../../geometry/curve.js";
import {memoize} from "../../../geometry/memoize.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {heldAt} from "../surface-marks.js";

interface State {
  /** Round the frame: a corner, the middle control point of a quadratic edge, the next corner, and so on. */
  points: readonly Vec[];
  u: number;
  v: number;
}

const FRAME = [
  [1, 1],
  [5, 2],
  [9, 0],
  [7, 3],
  [9, 5],
  [5, 6],
  [2, 5],
  [0, 3],
];
const QUARTERS = linspace(0, 1, 5);

const edgesOf = (points: readonly Vec[]) =>
  [0, 2, 4, 6].map((i) => bezier([points[i], points[i + 1], points[(i + 2) % 8]]));
const patchOf = memoize((points: readonly Vec[]) => coonsSurface(edgesOf(points)));

const figure = defineFigure<State>({
  id: "surfaces-coons-program",
  title: t`Your Coons patch`,
  caption: t`A flat Coons patch inside four parabolas. Once you run your function, its grid is dashed, and its point at $(u, v)$ is a ring.`,
  source: ["geometry/construct/coons.ts"],
  state: {points: FRAME, u: 0.4, v: 0.6},
  controls: () => UV_SLIDERS,
  scene(state) {
    const {points, u, v} = state;
    const s = patchOf(points);
    const marks = [
      line(points, {closed: true, dash: "dotted"}),
      (["u", "v"] as const).map((held) => heldAt(s, held, QUARTERS, {tone: "blue", width: 1}, 25)),
      path(edgesOf(points)),
      point(surfacePoint(s, u, v), {tone: "orange", size: 5.5, label: "S"}),
      pointHandles(state, "d"),
    ];
    return {panels: [{x: [-1.8, 11.2], y: [-1.6, 7.6], marks}]};
  },
});

const HELPERS = code`
  // The point a fraction t of the way from p to q.
  function lerp(p, q, t) {
    return p.map((x, c) => (1 - t) * x + t * q[c]);
  }

  // The four edges, each as a function of its parameter.
  function edges(d) {
    const edge = (a, b, c) => (t) =>
      lerp(lerp(d[a], d[b], t), lerp(d[b], d[c], t), t);
    return {
      P0: edge(0, 1, 2), P1: edge(6, 5, 4),
      Q0: edge(0, 7, 6), Q1: edge(2, 3, 4),
    };
  }
`;

export const coonsProgram = defineProgram({
  id: "surfaces-coons-program",
  title: t`Program a Coons patch`,
  question: text`Complete \`coonsPoint(points, u, v)\`, which returns the point $S(u, v)$ of a flat Coons patch as \`[x, y]\`. The first line turns the eight control points into the four edges, so that \`P0(u)\` is the point $P_0(u)$. Use only those four functions: your code will then work for edges of any kind.`,
  hint: text`Find the three points of Eq. (6) with \`lerp\`, and then combine them one coordinate at a time. The corners are \`P0(0)\`, \`P0(1)\`, \`P1(0)\` and \`P1(1)\`.`,
  solution: text`The edges $P_0$ and $P_1$ run along $u$, so the way from one to the other is measured by $v$. For $Q_0$ and $Q_1$ it is the other way round. Engineers use this same formula, under the name transfinite interpolation, to lay a grid over a curved region.`,
  functionName: "coonsPoint",
  parameters: ["points", "u", "v"],
  starter: code`
    function coonsPoint(points, u, v) {
      const {P0, P1, Q0, Q1} = edges(points);
      // Add two ruled surfaces, and subtract
      // the bilinear patch of the corners.
      return P0(u);
    }

    ${HELPERS}
  `,
  model: code`
    function coonsPoint(points, u, v) {
      const {P0, P1, Q0, Q1} = edges(points);
      const sp = lerp(P0(u), P1(u), v);
      const sq = lerp(Q0(v), Q1(v), u);
      const near = lerp(P0(0), P0(1), u);
      const far = lerp(P1(0), P1(1), u);
      const sb = lerp(near, far, v);
      return sp.map((_, c) => sp[c] + sq[c] - sb[c]);
    }

    ${HELPERS}
  `,
  expected: ({points, u, v}: State) => surfacePoint(patchOf(points), u, v),
  cases: (random) => [
    ...[
      [0, 0],
      [1, 1],
      [0.5, 0],
      [1, 0.5],
      [0.25, 1],
      [0, 0.75],
    ].map(([u, v]) => ({points: FRAME, u, v})),
    {points: FRAME.with(5, FRAME[4]).with(6, FRAME[4]), u: 0.25, v: 0.5},
    ...Array.from({length: 12}, () => ({
      points: FRAME.map((at) => at.map((x) => x + roundRandom(random, -1, 1))),
      u: roundRandom(random, 0.1, 0.9, 0.1),
      v: roundRandom(random, 0.1, 0.9, 0.1),
    })),
  ],
  mistakes: [
    {
      change: [" - sb[c]", ""],
      hint: t`You have the sum of the two ruled surfaces. It counts the corners twice, so subtract their bilinear patch.`,
    },
    {
      change: ["sp[c] + sq[c] - sb[c]", "(sp[c] + sq[c]) / 2"],
      hint: t`The mean of the two ruled surfaces goes only halfway from each chord to its edge. Add them, and subtract the bilinear patch.`,
    },
    {change: ["Q1(v), u)", "Q1(v), v)"], hint: t`The way across from $Q_0$ to $Q_1$ is measured by $u$.`},
    {
      change: ["lerp(near, far, v)", "lerp(near, far, u)"],
      hint: t`Your bilinear patch uses $u$ twice. Its last step goes along $v$.`,
    },
  ],
  figure,
  overlay: ({points, u, v}, yours) => [
    QUARTERS.map((held) => [
      yourLine(linspace(0, 1, 13).map((t) => yours({points, u: held, v: t}))),
      yourLine(linspace(0, 1, 13).map((t) => yours({points, u: t, v: held}))),
    ]),
    yourPoints([yours({points, u, v})]),
  ],
});
