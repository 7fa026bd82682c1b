import {U_SLIDER} from "../../../drawing/controls.js";
import {AXES, netEditor, netLines} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path, point} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {CAMERA, netPanel, wireframe} from "../../../drawing/shapes/net-panel.js";
import {isoparametricCurve} from "../../../geometry/design/isoparametric.js";
import {type SurfaceSpec, surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";

type Net = Required<Pick<SurfaceSpec, "degree" | "knots" | "points" | "weights">>;

interface Input extends Net {
  readonly u: number;
  readonly v: number;
}

const LINEAR = [0, 0, 1, 1];
const QUADRATIC = [0, 0, 0, 1, 1, 1];
const TWO_QUADRATICS = [0, 0, 0, 0.25, 1, 1, 1];
const DOUBLE_KNOT = [0, 0, 0, 0.5, 0.5, 1, 1, 1];
const CUBIC = [0, 0, 0, 0, 1, 1, 1, 1];

const TOP = 2;
const SAMPLES = linspace(0, 1, 33);

/** A net over a square, with as many points each way as these clamped knots need. */
function netOn(knots: readonly number[][], height: (i: number, j: number) => number, weight: typeof height): Net {
  const degree = knots.map((list) => list.lastIndexOf(0));
  const [xs, ys] = knots.map((list, d) => linspace(-3, 3, list.length - degree[d] - 1));
  const points = xs.map((x, i) => ys.map((y, j): Vec => [x, y, height(i, j)]));
  return {degree, knots, points, weights: xs.map((_, i) => ys.map((_, j) => weight(i, j)))};
}

const DOME = netOn(
  [QUADRATIC, CUBIC],
  (i, j) => Number(i === 1) + Number(j === 1 || j === 2),
  (i, j) => (i === 1 && j === 1 ? 3 : 1),
);

/** Its points are the corners of the box that holds every net here, so the view fits them all and stays still. */
const BOX = surface({
  degree: [1, 1],
  points: [-3, 3].map((x) => [-3, 3].flatMap((y) => [0, TOP].map((z) => [x, y, z]))),
});

const figure = defineFigure<Input & {readonly camera: Camera}>({
  id: "de-boor-surface-program",
  title: t`Your surface`,
  caption: t`The two thick blue curves are the true isoparametric curves through $S(u, v)$. Once you run your function, its two curves are dashed, and its point is a ring.`,
  source: ["geometry/surface-evaluate.ts"],
  state: {...DOME, u: 0.7, v: 0.35, camera: CAMERA},
  controls: () => [
    ...["u", "v"].map((key) => ({...U_SLIDER, key, text: `$${key}$`, play: undefined})),
    {kind: "slider", key: "weights.1.1", text: t`weight $w_{1,1}$`, min: 0.2, max: 5, log: true},
  ],
  scene(state) {
    const {degree, knots, points, weights, u, v, camera} = state;
    const s = surface({degree, knots, points, weights});
    const marks = [
      wireframe(s, {opacity: 0.3, width: 1}),
      netLines(s, {opacity: 0.5}),
      path([u, v].map((at, held) => isoparametricCurve(s, held, at))),
      point(surfacePoint(s, u, v), {tone: "orange", size: 6, label: "S"}),
      netEditor<typeof state>(s, (edited) => ({points: edited.points}), {axis: AXES.z}),
    ];
    return {
      panels: [{...netPanel(BOX, camera), marks}],
      readouts: [{text: t`degrees $k$, $l$`, value: degree.join(", ")}],
    };
  },
});

const DE_BOOR = code`
  // A curve's point, with any number of coordinates.
  function deBoor(k, knots, points, u) {
    const end = knots[points.length];
    const i = knots.findLastIndex((t) => t <= u && t < end);
    const d = [...points];
    for (let r = 1; r <= k; r++)
      for (let j = i; j >= i - k + r; j--) {
        const a = (u - knots[j]) / (knots[j + k + 1 - r] - knots[j]);
        d[j] = d[j].map((x, c) => (1 - a) * d[j - 1][c] + a * x);
      }
    return d[i];
  }
`;

export const surfacePointProgram = defineProgram({
  id: "de-boor-surface-program",
  title: t`Program a surface point`,
  question: text`Complete \`surfacePoint(degree, knots, points, weights, u, v)\`, which returns the point \`[x, y, z]\` of a NURBS surface. The control point $d_{i,j}$ is \`points[i][j]\`, and its weight is \`weights[i][j]\`. Both \`degree\` and \`knots\` are pairs, with the entry for $u$ first. Use the two stages of Eq. (5), on points lifted as in exercise 7. De Boor’s algorithm for a curve is given.`,
  hint: text`A lifted point has four coordinates, $(wx, wy, wz, w)$. Each row \`points[i]\` is a control polygon in $v$. Keep the points lifted through both stages.`,
  solution: text`Lift the net, run the algorithm along each row at $v$, run it once more on the results at $u$, and only then divide. The fourth coordinate of each $c_i$ is its weight in the second stage, which is why dividing between the stages gives a different surface.`,
  functionName: "surfacePoint",
  parameters: ["degree", "knots", "points", "weights", "u", "v"],
  starter: code`
    function surfacePoint(degree, knots, points, weights, u, v) {
      const [k, l] = degree;
      const [uKnots, vKnots] = knots;
      // Lift the net, run the two stages, and divide.
      return points[0][0];
    }

    ${DE_BOOR}
  `,
  model: code`
    function surfacePoint(degree, knots, points, weights, u, v) {
      const [k, l] = degree;
      const [uKnots, vKnots] = knots;
      const lifted = points.map((row, i) =>
        row.map(([x, y, z], j) => {
          const w = weights[i][j];
          return [w * x, w * y, w * z, w];
        }),
      );
      const c = lifted.map((row) => deBoor(l, vKnots, row, v));
      const [x, y, z, w] = deBoor(k, uKnots, c, u);
      return [x / w, y / w, z / w];
    }

    ${DE_BOOR}
  `,
  expected: ({degree, knots, points, weights, u, v}: Input) =>
    surfacePoint(surface({degree, knots, points, weights}), u, v),
  cases: (random) =>
    [
      [LINEAR, LINEAR],
      [LINEAR, QUADRATIC],
      [QUADRATIC, LINEAR],
      [QUADRATIC, QUADRATIC],
      [TWO_QUADRATICS, CUBIC],
      [QUADRATIC, DOUBLE_KNOT],
    ].flatMap((knots) => {
      const height = (): number => roundRandom(random, 0, TOP);
      const equal = netOn(knots, height, () => 1);
      const unequal = netOn(knots, height, (i, j) => 1 + ((2 * i + j) % 4));
      return [
        {...equal, u: 0.5, v: 0.2},
        {...unequal, u: 0.2, v: 0.5},
        {...unequal, u: 0.6, v: 1},
        {...unequal, u: 1, v: 0},
      ];
    }),
  mistakes: [
    {
      change: ["const w = weights[i][j]", "const w = 1"],
      hint: t`That is the surface with equal weights. Lift each control point by its weight before the first stage.`,
    },
    {
      change: ["deBoor(l, vKnots, row, v)", "deBoor(l, vKnots, row, v).map((x, _, lifted) => x / lifted[3])"],
      hint: t`You divide after the first stage, which throws away the weights of the $c_i$. Divide once, after the second.`,
    },
    {
      change: ["[x / w, y / w, z / w]", "[x, y, z]"],
      hint: t`Your point is still lifted. Divide $x$, $y$ and $z$ by the fourth coordinate.`,
    },
    {
      change: ["[w * x, w * y, w * z, w]", "[x, y, z, w]"],
      hint: t`Lifting multiplies $x$, $y$ and $z$ by the weight too. It does not only add a fourth coordinate.`,
    },
    {
      change: ["weights, u, v) {", "weights, v, u) {"],
      hint: t`Your $u$ and $v$ have changed places. A row, \`points[i]\`, is a control polygon in $v$.`,
    },
    {
      change: ["deBoor(l, vKnots,", "deBoor(k, uKnots,"],
      hint: t`Each direction has its own degree and knots. Along a row, use $l$ and the knots of $v$.`,
    },
  ],
  figure,
  overlay: (state, yours) => [
    yourLine(SAMPLES.map((u) => yours({...state, u}))),
    yourLine(SAMPLES.map((v) => yours({...state, v}))),
    yourPoints([yours(state)]),
  ],
});
