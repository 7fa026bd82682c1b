import {defineFigure} from "../../../drawing/figure.js";
import {handle, line, path, point} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {ShapeError} from "../../../geometry/error.js";
import {lerp, type Vec} from "../../../geometry/vector.js";
import {conicArc} from "../../../geometry/weights/conic.js";
import {weightLine} from "../../../geometry/weights/weight-line.js";
import {weightThroughPoint} from "../../../geometry/weights/weight-through-point.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {YOUR_STROKE} from "../../program-overlay.js";
import {WINDOW} from "../layout.js";

interface Input {
  points: readonly Vec[];
  target: Vec;
}

const ARCH = [
  [1, 1],
  [5, 5],
  [9, 1],
];

function solve({points, target}: Input): {u: number; weight: number} {
  const answer = weightThroughPoint(conicArc({points, weight: 1}), 1, target);
  if (!answer)
    throw new ShapeError(t`the target must lie well inside the triangle of the control points`, {code: "out-of-range"});
  return answer;
}

const figure = defineFigure<Input>({
  id: "weights-target-program",
  title: t`Your weight for a target`,
  caption: t`The solid arch passes through the target $P$. Once you run your function, the arch with your weight is dashed.`,
  source: ["geometry/weights/weight-through-point.ts"],
  state: {points: ARCH, target: [4, 3.2]},
  scene(state) {
    const {points, target} = state;
    const {u, weight} = solve(state);
    const {m, d} = weightLine(conicArc({points, weight: 1}), 1, u);
    const marks = [
      line([points[0], points[2]], {...BEFORE, dash: "dotted"}),
      line([m, d], {tone: "green"}),
      path(conicArc({points, weight})),
      point(m, {label: "m", tone: "grey", side: "s"}),
      controlPolygon(state, "d"),
      handle<Input>({id: "p", at: target, label: "P", tone: "orange", move: (to) => ({target: to})}),
    ];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

const HELPERS = code`
  function distance(a, b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  // Where the line through a and b meets the line through c and d.
  function intersect(a, b, c, d) {
    const side = ([x, y]) =>
      (d[0] - c[0]) * (y - c[1]) - (d[1] - c[1]) * (x - c[0]);
    const t = side(a) / (side(a) - side(b));
    return a.map((x, i) => x + t * (b[i] - x));
  }
`;

export const targetWeightProgram = defineProgram({
  id: "weights-target-program",
  title: t`Program the weight that hits a target`,
  question: text`The arch of Eq. (10) has three control points, with the weights $1, w_1, 1$. Complete \`weightFor(points, target)\`, which returns the $w_1$ that takes the arch through \`target\`. Every point is an array \`[x, y]\`, and the target lies inside the triangle of the control points. Follow the steps of [the design tool](#a-design-tool): find $m$, then its parameter $u$, then the weight.`,
  hint: text`With $w_1 = 0$ the arch is the chord from $d_0$ to $d_2$, so $m$ lies on that chord. There it balances the masses $(1 - u)^2$ and $u^2$, and the lever gives $|m - d_0| / |d_2 - m| = u^2 / (1 - u)^2$. Solve that for $u$, and use the second line of Eq. (4).`,
  solution: text`The line from $d_1$ through the target meets the chord at $m$, and the lever along the chord gives $u$. At that $u$, the ends have the mass $\mu = (1 - u)^2 + u^2$, and $N_1 = 2u(1 - u)$. By Eq. (4), $\mu / N_1$ is the ratio at $n$, so we need not find $n$ itself. The weight is that ratio divided by the ratio at the target.`,
  functionName: "weightFor",
  parameters: ["points", "target"],
  starter: code`
    function weightFor(points, target) {
      const [d0, d1, d2] = points;
      // Find m, then u, then the cross-ratio.
      return 1;
    }

    ${HELPERS}
  `,
  model: code`
    function weightFor(points, target) {
      const [d0, d1, d2] = points;
      const m = intersect(d1, target, d0, d2);
      // This is u / (1 - u).
      const r = Math.sqrt(distance(m, d0) / distance(d2, m));
      const u = r / (1 + r);
      const mu = (1 - u) ** 2 + u ** 2;
      const ratioAtN = mu / (2 * u * (1 - u));
      const ratioAtP = distance(d1, target) / distance(target, m);
      return ratioAtN / ratioAtP;
    }

    ${HELPERS}
  `,
  expected: (input: Input) => solve(input).weight,
  cases: (random) => [
    // On the line of symmetry, and then close to the apex, the chord and each end.
    ...[
      [5, 2],
      [5, 4],
      [5, 4.9],
      [3, 1.1],
      [1.5, 1.2],
      [8.5, 1.2],
    ].map((target) => ({points: ARCH, target})),
    ...[0.2, 0.3, 0.6, 0.8].flatMap((along) =>
      [0.2, 0.4, 0.7].map((up) => {
        const points = [
          [1, roundRandom(random, 1, 2)],
          [roundRandom(random, 1, 9), 5],
          [9, roundRandom(random, 1, 3)],
        ];
        const target = lerp(lerp(points[0], points[2], along), points[1], up);
        return {points, target: target.map((x) => Number(x.toFixed(1)))};
      }),
    ),
  ],
  mistakes: [
    {
      change: ["r / (1 + r)", "0.5"],
      hint: t`That is right only when $m$ is the middle of the chord, where $u = 1/2$. Find $u$ from where $m$ lies.`,
    },
    {
      change: ["Math.sqrt(", "("],
      hint: t`The point $m$ is not a fraction $u$ of the way along the chord. Its masses are $(1 - u)^2$ and $u^2$, so you need a square root.`,
    },
    {
      change: ["ratioAtN / ratioAtP", "ratioAtN * ratioAtP"],
      hint: t`The ratio at the target is upside down. A target nearer to $d_1$ needs a larger weight.`,
    },
    {
      change: ["ratioAtN / ratioAtP", "ratioAtP / ratioAtN"],
      hint: t`That is 1 over the weight. Divide the ratio at $n$ by the ratio at the target.`,
    },
    {
      change: ["2 * u * (1 - u)", "u * (1 - u)"],
      hint: t`Your weight is double the right one. The basis function of $d_1$ is $2u(1 - u)$.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const weight = yours(state);
    // From −1 down, the arch runs off to infinity.
    return weight !== undefined && weight > -1 ? path(conicArc({...state, weight}), YOUR_STROKE) : [];
  },
});
