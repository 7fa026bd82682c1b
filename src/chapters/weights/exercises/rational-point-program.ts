import {U_SLIDER, weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle, joints} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {linspace} from "../../../geometry/vector.js";
import {uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {WINDOW} from "../layout.js";

interface Input extends WeightedPoints {
  u: number;
}

const START: Input = {
  points: [
    [1, 1],
    [2, 5],
    [5, 1],
    [7, 5],
    [9, 1],
  ],
  weights: [1, 3, 1, 2, 1],
  u: 0.6,
};

const segmentCount = ({points}: WeightedPoints): number => points.length - 3;

const figure = defineFigure<Input>({
  id: "weights-point-program",
  title: t`Your rational B-spline`,
  caption: t`The true curve is solid, with a diamond where two segments meet. Once you run your function, its curve is dashed, and its point at $u$ is a ring.`,
  source: ["geometry/weights/uniform-cubic.ts"],
  state: START,
  controls: (state) => [
    {...U_SLIDER, max: segmentCount(state)},
    ...state.weights.map((_, i) => weightSlider(`weights.${i}`, i)),
  ],
  scene(state) {
    const c = uniformCubic(state);
    const marks = [
      path(c),
      joints(c),
      controlPolygon(state, "d"),
      curveHandle(c, state.u, [0, segmentCount(state)], "P"),
    ];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

const BASIS = code`
  // The four basis functions of a segment, for t from 0 to 1.
  function segmentBasis(t) {
    const s = 1 - t;
    return [
      s ** 3 / 6,
      (3 * t ** 3 - 6 * t ** 2 + 4) / 6,
      (3 * s ** 3 - 6 * s ** 2 + 4) / 6,
      t ** 3 / 6,
    ];
  }
`;

export const rationalPointProgram = defineProgram({
  id: "weights-point-program",
  title: t`Program a rational point`,
  question: text`Complete \`rationalPoint(points, weights, u)\`, which returns the point $P(u)$ of a uniform rational cubic B-spline. Each control point is an array \`[x, y]\`, and so is the result. Segment 0 uses $d_0, \dots, d_3$ and covers $u$ from 0 to 1. Segment 1 uses $d_1, \dots, d_4$ and covers $u$ from 1 to 2, and so on. The curve ends at \`u = points.length - 3\`, and your function must work there too.`,
  hint: text`Find the segment first, and how far along it $u$ is. Then use Eq. (1) on its four control points: add up each mass times its point, and divide by the total mass.`,
  solution: text`The whole part of $u$ gives the segment, and the rest is the parameter $t$ along it. The curve’s very end is the exception: it is $t = 1$ on the last segment, since no segment starts there.`,
  functionName: "rationalPoint",
  parameters: ["points", "weights", "u"],
  starter: code`
    function rationalPoint(points, weights, u) {
      // Find the segment, put a mass on each of its four
      // control points, and return their centre of mass.
      return points[1];
    }

    ${BASIS}
  `,
  model: code`
    function rationalPoint(points, weights, u) {
      const first = Math.min(Math.floor(u), points.length - 4);
      const basis = segmentBasis(u - first);
      let [x, y, total] = [0, 0, 0];
      for (let j = 0; j < 4; j++) {
        const mass = weights[first + j] * basis[j];
        x += mass * points[first + j][0];
        y += mass * points[first + j][1];
        total += mass;
      }
      return [x / total, y / total];
    }

    ${BASIS}
  `,
  expected: (input: Input) => curvePoint(uniformCubic(input), input.u),
  cases: (random) => [
    ...[0, 1, 2].map((u) => ({...START, u})),
    {...START, weights: [2, 2, 2, 2, 2]},
    {...START, points: START.points.with(2, START.points[1])},
    ...[4, 5, 6].flatMap((count) =>
      [0.25, 0.5, 0.75, 1].map((fraction) => ({
        points: linspace(1, 9, count).map((x) => [Math.round(x), roundRandom(random, 1, 5)]),
        weights: Array.from({length: count}, () => roundRandom(random, 1, 5)),
        u: fraction * (count - 3),
      })),
    ),
  ],
  mistakes: [
    {
      change: ["weights[first + j] * basis[j]", "basis[j]"],
      hint: t`That is the curve with equal weights. Each mass is a basis function times a weight.`,
    },
    {
      change: ["[x / total, y / total]", "[x, y]"],
      hint: t`Divide by the total mass. The basis functions add up to 1, but the masses do not.`,
    },
    {
      change: ["weights[first + j]", "weights[j]"],
      hint: t`Every segment is using the first four weights. A weight has the same index as its control point.`,
    },
    {
      change: ["segmentBasis(u - first)", "segmentBasis(u)"],
      hint: t`Only the first segment is right. \`segmentBasis\` needs the parameter along the segment, from 0 to 1.`,
    },
    {
      change: ["Math.min(Math.floor(u), points.length - 4)", "Math.floor(u)"],
      hint: t`Only the curve’s very end fails. No segment starts there, so use the end of the last one.`,
    },
  ],
  figure,
  overlay: (state, yours) => [
    yourLine(linspace(0, segmentCount(state), 73).map((u) => yours({...state, u}))),
    yourPoints([yours(state)]),
  ],
});
