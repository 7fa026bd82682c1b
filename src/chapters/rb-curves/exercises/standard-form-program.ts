import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, path, point} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {standardForm} from "../../../geometry/rb/reparametrise.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {YOUR_STROKE, yourPoints} from "../../program-overlay.js";
import {equalStepDots} from "../equal-steps.js";

interface Input {
  weights: readonly number[];
}

const STEPS = 6;

/** A control point for each weight, evenly spaced round half an ellipse. */
function polygonFor(weights: readonly number[]): Vec[] {
  return linspace(Math.PI, 0, weights.length).map((angle) => [4 * Math.cos(angle), 3.5 * Math.sin(angle)]);
}

function standardWeights({weights}: Input): readonly number[] {
  return standardForm(bezier(polygonFor(weights), weights)).weights;
}

const figure = defineFigure<Input>({
  id: "rb-curves-standard-program",
  title: t`Your standard form`,
  caption: t`The solid curve has the sliders’ weights, and the dots mark equal steps of $u$ in its standard form. Once you run your function, the curve with your weights is dashed, and its equal steps are rings.`,
  source: ["geometry/rb/reparametrise.ts"],
  state: {weights: [2, 6, 1, 9]},
  controls: ({weights}) => weights.map((_, i) => weightSlider(`weights.${i}`, i)),
  scene(state) {
    const points = polygonFor(state.weights);
    const marks = [
      line(points),
      path(bezier(points, state.weights)),
      equalStepDots({points, weights: standardWeights(state), k: 0}, STEPS),
      points.map((at, i) => point(at, {label: `d_{${i}}`, tone: "ink"})),
    ];
    return {panels: [{x: [-4.8, 4.8], y: [-0.6, 4.1], marks}]};
  },
});

export const standardFormProgram = defineProgram({
  id: "rb-curves-standard-program",
  title: t`Program the standard form`,
  question: text`Complete \`standardWeights(weights)\`. It takes the positive weights of a rational Bézier curve of any degree, and returns the weights of its standard form: the same shape, with 1 at both ends. Return a new array, and leave \`weights\` as you found it.`,
  hint: text`The degree $n$ is one less than the number of weights. Find $1 + k$ from Eq. (9), multiply weight $i$ by its $i$th power, and divide by $w_0$.`,
  solution: text`The powers of $1 + k$ make the last weight equal to the first, and dividing by $w_0$ makes both 1. Neither step needs the control points.`,
  functionName: "standardWeights",
  parameters: ["weights"],
  starter: code`
    function standardWeights(weights) {
      const standard = [];
      // Equal weights have 1 at both ends, but the wrong shape.
      for (let i = 0; i < weights.length; i++) {
        standard.push(1);
      }
      return standard;
    }
  `,
  model: code`
    function standardWeights(weights) {
      const n = weights.length - 1;
      const first = weights[0];
      // This is 1 + k.
      const factor = (first / weights[n]) ** (1 / n);
      const standard = [];
      for (let i = 0; i <= n; i++) {
        standard[i] = (weights[i] * factor ** i) / first;
      }
      return standard;
    }
  `,
  expected: standardWeights,
  cases: (random) => [
    ...[
      [4, 1],
      [1, 3, 1],
      [2, 5, 2],
      [1, 6, 4],
      [1, 2, 4, 8],
      [10, 1, 1, 0.1],
    ].map((weights) => ({weights})),
    ...[3, 3, 4, 4, 4, 5, 5, 6, 6].map((length) => ({
      weights: Array.from({length}, () => roundRandom(random, 1, 9)),
    })),
  ],
  mistakes: [
    {
      change: [") / first;", ");"],
      hint: t`Your shape is right, and your end weights are equal. Now divide every weight by $w_0$ to make them 1.`,
    },
    {
      change: ["first / weights[n]", "weights[n] / first"],
      hint: t`Your factor is upside down, so it moves the end weights further apart. A large last weight needs $1 + k$ below 1.`,
    },
    {
      change: ["(1 / n)", "(1 / weights.length)"],
      hint: t`The root in Eq. (9) is the degree $n$, which is one less than the number of weights.`,
    },
    {
      change: ["(weights[i] * factor ** i) / first", "i === n ? 1 : weights[i] / first"],
      hint: t`Setting the last weight to 1 by itself changes the shape. Every weight needs its own power of $1 + k$.`,
    },
    {
      change: ["const standard = [];", "const standard = weights;"],
      hint: t`You are writing the new weights over the old ones. Put them in a new array.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const weights = yours(state);
    if (!weights?.every((weight) => weight > 0)) return [];
    const points = polygonFor(weights);
    return [
      path(bezier(points, weights), YOUR_STROKE),
      yourPoints(equalStepDots({points, weights, k: 0}, STEPS).points),
    ];
  },
});
