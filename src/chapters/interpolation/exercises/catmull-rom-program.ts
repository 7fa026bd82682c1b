import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path, point, pointHandles} from "../../../drawing/marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {type DataPoints, WINDOW} from "../data-marks.js";
import {catmullRom} from "../hermite.js";

interface Input extends DataPoints {
  readonly u: number;
}

const POINTS = [
  [1, 1],
  [3, 5],
  [6, 2],
  [9, 4],
  [11, 1],
];

const figure = defineFigure<Input>({
  id: "interpolation-catmull-rom-program",
  title: t`Your Catmull–Rom spline`,
  caption: t`The true spline is solid. Once you run your function, its curve is dashed, and its point at $u$ is a ring.`,
  source: ["chapters/interpolation/hermite.ts"],
  state: {points: POINTS, u: 1.5},
  controls: ({points}) => [{...U_SLIDER, max: points.length - 1}],
  scene(state) {
    const spline = catmullRom(state.points);
    const marks = [
      path(spline),
      pointHandles(state, "q"),
      point(curvePoint(spline, state.u), {tone: "orange", label: "P"}),
    ];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

const HERMITE = code`
  // Eq. (4): from p with velocity v, to q with velocity w.
  function hermite(p, v, q, w, t) {
    const s = 1 - t;
    return p.map((_, c) =>
      s * s * ((1 + 2 * t) * p[c] + t * v[c]) +
      t * t * ((1 + 2 * s) * q[c] - s * w[c]));
  }
`;

export const catmullRomProgram = defineProgram({
  id: "interpolation-catmull-rom-program",
  title: t`Program a Catmull–Rom spline`,
  question: text`Complete \`catmullRomPoint(points, u)\`, which returns the point \`[x, y]\` of the spline that reaches \`points[i]\` at $u = i$. Use Eq. (5) for the velocities, with $q_1 - q_0$ at the start and $q_n - q_{n-1}$ at the end. It must work for every $u$ from 0 to $n$.`,
  hint: text`The whole part of $u$ says which piece to use, and the rest is $t$. Take care at $u = n$, where no piece starts.`,
  solution: text`At an end, the point itself stands in for its missing neighbour, and the two are then only one step apart. The parameter $u = n$ belongs to the last piece, with $t = 1$.`,
  functionName: "catmullRomPoint",
  parameters: ["points", "u"],
  starter: code`
    function catmullRomPoint(points, u) {
      // Find the piece, its two velocities, and t.
      return points[0];
    }

    ${HERMITE}
  `,
  model: code`
    function catmullRomPoint(points, u) {
      const n = points.length - 1;
      function velocity(j) {
        const a = Math.max(j - 1, 0);
        const b = Math.min(j + 1, n);
        return points[b].map((x, c) => (x - points[a][c]) / (b - a));
      }
      const i = Math.min(Math.floor(u), n - 1);
      const [v, w] = [velocity(i), velocity(i + 1)];
      return hermite(points[i], v, points[i + 1], w, u - i);
    }

    ${HERMITE}
  `,
  expected: ({points, u}: Input) => curvePoint(catmullRom(points), u),
  cases: (random) => [
    ...[0, 2, 4].map((u) => ({points: POINTS, u})),
    {points: [POINTS[0], POINTS[1], POINTS[1], POINTS[3]], u: 1.25},
    ...[1, 2, 3, 5].flatMap((n) =>
      [0.25, n / 2 + 0.25, n - 0.25].map((u) => ({
        points: linspace(1, 11, n + 1).map((x) => [Math.round(x), roundRandom(random, 1, 5)]),
        u,
      })),
    ),
  ],
  mistakes: [
    {
      change: [" / (b - a)", ""],
      hint: t`Your inner velocities are twice too long. The two neighbours are two steps apart.`,
    },
    {
      change: ["/ (b - a)", "/ 2"],
      hint: t`Your end velocities are half as long as they should be. There the chord spans only one step.`,
    },
    {
      change: ["w, u - i)", "w, u)"],
      hint: t`Only your first piece is right. Each piece has its own parameter $t = u - i$, from 0 to 1.`,
    },
    {
      change: ["Math.min(Math.floor(u), n - 1)", "Math.floor(u)"],
      hint: t`At $u = n$ you look for a piece after the last point. Use the last piece, with $t = 1$.`,
    },
  ],
  figure,
  overlay: ({points, u}, yours) => [
    yourLine(linspace(0, points.length - 1, 81).map((at) => yours({points, u: at}))),
    yourPoints([yours({points, u})]),
  ],
});
