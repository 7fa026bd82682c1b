import {U_SLIDER, weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, path, point} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {construct, offsetPoint, stations} from "../../../geometry/offset/pointwise.js";
import {linspace, norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {curveOf} from "../examples.js";
import {NO_NORMAL_MESSAGE, offsetPolyline} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State extends WeightedPoints {
  u: number;
  r: number;
}

const ARCH = {
  points: [
    [1, 0],
    [2, 4],
    [7, 4],
    [9, 0],
  ],
  weights: [1, 2, 0.5, 1],
};

const figure = defineFigure<State>({
  id: "offsets-point-program",
  title: t`Your offset`,
  caption: t`The true offset is the broad grey band. Once you run your function, its offset is dashed, and its point at $u$ is a ring.`,
  source: ["geometry/offset/pointwise.ts"],
  state: {...ARCH, u: 0.6, r: 1},
  controls: () => [U_SLIDER, distanceSlider([-1.5, 1.5]), weightSlider("weights.1", 1)],
  scene(state) {
    const c = curveOf(state);
    const at = construct(c, state.u);
    const regular = norm(at.normal) > 0;
    const tip = offsetPoint(at, state.r);
    const marks = [
      line(offsetPolyline(stations(c), state.r), {tone: "grey", width: 7, opacity: 0.4}),
      path(c),
      regular && [line([at.point, tip], {tone: "teal"}), point(tip, {tone: "purple", label: "P_r"})],
      curveHandle(c, state.u, [0, 1], "P"),
      controlPolygon(state, "d"),
    ];
    return {
      panels: [{x: [-0.8, 10.8], y: [-1.5, 5.3], grid: 1, marks}],
      message: regular ? undefined : NO_NORMAL_MESSAGE,
    };
  },
});

const HELPERS = code`
  // The point a fraction u of the way from p to q.
  function lerp(p, q, u) {
    return p.map((x, c) => (1 - u) * x + u * q[c]);
  }

  // From homogeneous coordinates back to the plane.
  function project([x, y, w]) {
    return [x / w, y / w];
  }
`;

export const offsetPointProgram = defineProgram({
  id: "offsets-point-program",
  title: t`Program an offset point`,
  question: text`Complete \`offsetPoint(points, weights, u, r)\`, which returns the point $P_r(u)$ for a rational Bézier curve of any degree. Each point is an array \`[x, y]\`. The chapter’s code divides at every level. Try the other way: cut corners on the homogeneous points $(w_i x_i,\ w_i y_i,\ w_i)$, and divide only when two are left.`,
  hint: text`Project the last two homogeneous points to get $a$ and $b$. For $P$, cut between them once more, and only then project. A quarter turn to the left takes $(x, y)$ to $(-y, x)$.`,
  solution: text`In homogeneous coordinates every leg is cut at the same fraction $u$, so there is no $\alpha$ to work out. The last two points project to the same $a$ and $b$ as in the chapter.`,
  functionName: "offsetPoint",
  parameters: ["points", "weights", "u", "r"],
  starter: code`
    function offsetPoint(points, weights, u, r) {
      // 1. Make the homogeneous points.
      // 2. Cut corners until two are left.
      // 3. Find P, and the last leg from a to b.
      // 4. Step r along the unit normal.
      return points[0];
    }

    ${HELPERS}
  `,
  model: code`
    function offsetPoint(points, weights, u, r) {
      let level = points.map(([x, y], i) => {
        const w = weights[i];
        return [w * x, w * y, w];
      });
      while (level.length > 2) {
        level = level.slice(1).map((q, i) => lerp(level[i], q, u));
      }
      const [a, b] = level.map(project);
      const P = project(lerp(level[0], level[1], u));
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const length = Math.hypot(dx, dy);
      const N = [-dy / length, dx / length];
      return [P[0] + r * N[0], P[1] + r * N[1]];
    }

    ${HELPERS}
  `,
  expected: (input: State) => offsetPoint(construct(input, input.u), input.r),
  cases: (random) => [
    ...[0, 1].map((u) => ({...ARCH, u, r: 1})),
    {...ARCH, u: 0.5, r: 0},
    {points: ARCH.points.with(2, ARCH.points[1]), weights: [1, 1, 1, 1], u: 0.5, r: -1},
    ...[1, 2, 3, 5].flatMap((degree) =>
      [0.25, 0.5, 0.6, 0.9].map((u, i) => {
        const points = linspace(1, 9, degree + 1).map((x) => [Math.round(x), roundRandom(random, 0, 4)]);
        return {points, weights: points.map(() => roundRandom(random, 1, 4)), u, r: [1, -1, 0.5, -0.5][i]};
      }),
    ),
  ],
  mistakes: [
    {
      change: ["[-dy / length, dx / length]", "[dy / length, -dx / length]"],
      hint: t`Your offset is on the wrong side. The leg runs from $a$ to $b$, and a left turn takes $(x, y)$ to $(−y, x)$.`,
    },
    {
      change: ["Math.hypot(dx, dy)", "1"],
      hint: t`Your step grows with the last leg. Divide by the leg’s length, so that $N$ has length 1.`,
    },
    {
      change: ["weights[i]", "1"],
      hint: t`That is the offset of the curve with all its weights equal. Use \`weights\`.`,
    },
    {
      change: ["[w * x, w * y, w]", "[x, y, w]"],
      hint: t`A homogeneous point is not just $(x, y, w)$. Multiply $x$ and $y$ by the weight too.`,
    },
    {
      change: ["project(lerp(level[0], level[1], u))", "lerp(a, b, u)"],
      hint: t`The weights count in the last cut too. Make that cut in homogeneous coordinates, and divide afterwards.`,
    },
    {
      change: ["level.map(project)", "level"],
      hint: t`Your point $P$ is right, but its normal is not. Project the last two points before you subtract them.`,
    },
  ],
  figure,
  overlay: (state, yours) => [
    yourLine(linspace(0, 1, 81).map((u) => yours({...state, u}))),
    yourPoints([yours(state)]),
  ],
});
