import data from "../../../../data/weights.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {circle, label, line, path, point} from "../../../drawing/marks.js";
import type {Curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {WINDOW} from "../layout.js";

interface State {
  /** w₂ and w₃. */
  weights: readonly number[];
}

const POINTS = data.reconstructed.sixPoints;
const RADIUS = 0.12;
const ANSWER = [2.5, 0.5];

function threaded({weights}: State): Curve {
  return uniformCubic({points: POINTS, weights: [1, 1, ...weights, 1, 1]});
}

const RINGS = [
  {name: "A", center: curvePoint(threaded({weights: ANSWER}), 0.9)},
  {name: "B", center: curvePoint(threaded({weights: ANSWER}), 2.1)},
];

function misses(state: State): number[] {
  const c = threaded(state);
  return RINGS.map(({center}) => Math.max(0, nearestPoint(c, center).distance - RADIUS));
}

export const threadRings = defineFigure<State>({
  id: "weights-rings",
  title: t`Thread the rings`,
  caption: t`A curve whose control points are fixed, and two rings that it should pass through.`,
  source: ["geometry/weights/uniform-cubic.ts", "geometry/nearest.ts"],
  state: {weights: [1, 1]},
  controls: () => [weightSlider("weights.0", 2), weightSlider("weights.1", 3)],
  goal: {
    check(state) {
      const [a, b] = misses(state);
      const [byA, byB] = [a, b].map((gap) => fixed(Math.max(gap, 0.01)));
      if (a === 0 && b === 0) return {solved: true, feedback: t`The curve passes through A and passes through B.`};
      if (a === 0) return {solved: false, feedback: t`The curve passes through A and misses B by ${byB}.`};
      if (b === 0) return {solved: false, feedback: t`The curve misses A by ${byA} and passes through B.`};
      return {solved: false, feedback: t`The curve misses A by ${byA} and misses B by ${byB}.`};
    },
    solution: () => ({weights: ANSWER}),
  },
  scene(state) {
    const gaps = misses(state);
    const rings = RINGS.map(({name, center}, i) => {
      const tone = gaps[i] === 0 ? "green" : "red";
      return [circle(center, RADIUS, {tone, width: 2}), label(center, `\\mathrm{${name}}`, {tone, gap: 12})];
    });
    const corners = POINTS.map((at, i) => point(at, {label: `d_{${i}}`, tone: "ink"}));
    return {panels: [{...WINDOW, marks: [line(POINTS), corners, path(threaded(state)), rings]}]};
  },
});

export const threadRingsExercise: FigureExercise = {
  kind: "figure",
  id: "weights-rings",
  title: t`Thread the rings`,
  figure: threadRings,
  question: text`Make the curve pass through both rings by changing two weights. The control points are fixed.`,
  hint: text`Ring A lies between the curve and $d_2$. Ring B lies on the side of the curve away from $d_3$. Each weight affects the curve near both rings, so go back and forth.`,
  solution: text`The curve must be pulled towards $d_2$ and pushed away from $d_3$, so $w_2$ rises and $w_3$ falls. Set $w_3$ for ring B, then $w_2$ for ring A, and repeat. The rings’ centres lie on the curve with $w_2 = ${ANSWER[0]}$ and $w_3 = ${ANSWER[1]}$.`,
};
