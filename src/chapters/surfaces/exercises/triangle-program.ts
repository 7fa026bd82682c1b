import {defineFigure} from "../../../drawing/figure.js";
import {handle, lines, point} from "../../../drawing/marks.js";
import {type TriangleNet, trianglePoint} from "../../../geometry/bezier-triangle.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {type Barycentric, coordinateReadouts, domainMarks, netTriangles, triangleGrid} from "../triangle-marks.js";

interface State extends Barycentric {
  net: TriangleNet;
}

const QUADRATIC = [
  [[4, 7]],
  [
    [1, 5],
    [5, 4],
  ],
  [
    [0, 1],
    [4, 0],
    [8, 2],
  ],
];
const [HELD, ALONG] = [[0, 1 / 3, 2 / 3], linspace(0, 1, 17)];

const figure = defineFigure<State>({
  id: "surfaces-triangle-program",
  title: t`Your Bézier triangle`,
  caption: t`A flat Bézier triangle. Once you run your function, its grid is dashed, and its point for $p$ is a ring.`,
  source: ["geometry/bezier-triangle.ts"],
  state: {net: QUADRATIC, u: 0.5, v: 0.2},
  scene(state) {
    const {net, u, v} = state;
    const marks = [
      lines(netTriangles(net), {dash: "dotted"}),
      lines(
        triangleGrid((a, b) => trianglePoint(net, a, b), HELD, ALONG),
        {tone: "blue", width: 1.5},
      ),
      point(trianglePoint(net, u, v), {tone: "orange", size: 5.5, label: "S"}),
      net.map((row, i) =>
        row.map((at, j) =>
          handle<State>({
            id: `point-${i}-${j}`,
            name: t`point ${j} of row ${i}`,
            at,
            move: (to) => ({net: net.with(i, row.with(j, to))}),
          }),
        ),
      ),
    ];
    return {
      panels: [
        {title: t`The patch`, x: [-1.6, 9.6], y: [-1.6, 8.6], marks},
        {title: t`The parameters`, x: [-2.8, 2.8], y: [-0.8, 4.3], marks: domainMarks(state)},
      ],
      readouts: coordinateReadouts(state),
    };
  },
});

const MIX = code`
  // The point with the coordinates (u, v, w) in the triangle abc.
  function mix(a, b, c, u, v, w) {
    return a.map((_, k) => u * a[k] + v * b[k] + w * c[k]);
  }
`;

export const triangleProgram = defineProgram({
  id: "surfaces-triangle-program",
  title: t`Program a Bézier triangle`,
  question: text`Complete \`trianglePoint(net, u, v)\` for a Bézier triangle of any degree. The net comes in rows of 1, 2, 3… points, each \`[x, y]\`. The single point \`net[0][0]\` is the corner $u = 1$, and the last row runs from the corner $v = 1$ to the corner $w = 1$.`,
  hint: text`The upright triangle whose top is \`net[i][j]\` has \`net[i + 1][j]\` and \`net[i + 1][j + 1]\` below it. Every point but those of the last row is the top of one.`,
  solution: text`Each turn of the loop is one level of Eq. (9), and leaves a net with one row fewer. The triangles that point downwards are never used.`,
  functionName: "trianglePoint",
  parameters: ["net", "u", "v"],
  starter: code`
    function trianglePoint(net, u, v) {
      let level = net;
      // Replace each upright triangle by one point,
      // until only one point is left.
      return level[0][0];
    }

    ${MIX}
  `,
  model: code`
    function trianglePoint(net, u, v) {
      const w = 1 - u - v;
      let level = net;
      while (level.length > 1) {
        const old = level;
        level = old.slice(0, -1).map((row, i) =>
          row.map((top, j) =>
            mix(top, old[i + 1][j], old[i + 1][j + 1], u, v, w)));
      }
      return level[0][0];
    }

    ${MIX}
  `,
  expected: ({net, u, v}: State) => trianglePoint(net, u, v),
  cases: (random) => [
    ...[
      [1, 0],
      [0, 1],
      [0, 0],
      [0, 0.5],
      [0.5, 0.5],
    ].map(([u, v]) => ({net: QUADRATIC, u, v})),
    ...[1, 2, 3, 4].flatMap((n) =>
      [
        [0.5, 0.2],
        [0.2, 0.7],
        [0.25, 0.25],
      ].map(([u, v]) => ({
        net: linspace(0, n, n + 1).map((i) =>
          Array.from({length: i + 1}, (_, j) =>
            [4 + (4 * (2 * j - i)) / n, 7 - (7 * i) / n].map((x) => Math.round(x) + roundRandom(random, -1, 1)),
          ),
        ),
        u,
        v,
      })),
    ),
  ],
  mistakes: [
    {change: ["w = 1 - u - v", "w = 1 - u"], hint: t`The three coordinates must add up to 1, so $w = 1 - u - v$.`},
    {
      change: ["old[i + 1][j], old[i + 1][j + 1]", "old[i + 1][j + 1], old[i + 1][j]"],
      hint: t`You have swapped $v$ and $w$. The first of the two lower points goes with $v$.`,
    },
    {
      change: ["while (", "if ("],
      hint: t`You make only level 1. Repeat the step on the new net, until one point is left.`,
    },
  ],
  figure,
  overlay: ({net, u, v}, yours) => [
    triangleGrid((a, b) => yours({net, u: a, v: b}), HELD, ALONG).map(yourLine),
    yourPoints([yours({net, u, v})]),
  ],
});
