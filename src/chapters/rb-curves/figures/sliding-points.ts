import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {dots, handle, label, line, lines, path} from "../../../drawing/marks.js";
import type {HandleMark, Marks} from "../../../drawing/scene.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {mobiusThrough} from "../../../geometry/rb/mobius.js";
import {type RbCurve, rbAsBezier, rbPoint, rbWeights} from "../../../geometry/rb/rb-curve.js";
import {clamp, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";
import {WINDOW} from "../layout.js";
import {EXAMPLE_K, EXAMPLE_POINTS} from "../paper-examples.js";

/** A ruler for u under the curve, with a line from each tick to its point. */
function parameterRuler(rb: RbCurve): Marks {
  const tick = (u: number) => [5 * u, 0.2];
  const steps = linspace(0, 1, 11);
  const tickToPoint = (u: number) => [tick(u), rbPoint(rb, u)];
  return [
    lines(steps.map(tickToPoint), {tone: "orange", opacity: 0.35}),
    line(tickToPoint(0.5), {tone: "orange", width: 1.5}),
    line([tick(0), tick(1)], {tone: "orange", width: 1.5}),
    dots(steps.map(tick), {tone: "orange", size: 2.5}),
    ["0", "1/2", "1"].map((text, i) => label(tick(i / 2), `u = ${text}`, {tone: "orange", side: "s"})),
  ];
}

/** The point at u = ½. Dragging it along the curve solves for k. */
function halfwayHandle(rb: RbCurve): HandleMark<{k: number}> {
  const set = (k: number) => ({k: clamp(k, K_SLIDER.min, K_SLIDER.max)});
  return handle({
    id: "halfway",
    name: t`the point at u = one half`,
    label: "P(1/2)",
    size: 7,
    at: rbPoint(rb, 0.5),
    tone: "orange",
    move: (to) => set(mobiusThrough(0.5, nearestPoint(bezier(rb.points), to).u)),
    step: (direction) => set(rb.k + direction / 20),
  });
}

export const slidingPoints = defineFigure({
  id: "rb-curves-slide",
  title: t`One number for all the weights`,
  caption: t`A cubic RB curve. Thin lines join equal steps of the parameter $u$ to their points on the curve. The wide grey band is the curve for $k = 0$, when all weights are 1.`,
  source: ["geometry/rb/rb-curve.ts", "geometry/rb/mobius.ts"],
  state: {points: EXAMPLE_POINTS, k: EXAMPLE_K},
  controls: () => [{...K_SLIDER, play: 8}],
  shapes: (state) => [rbAsBezier(state)],
  scene: (state) => ({
    panels: [
      {
        ...WINDOW,
        y: [-0.25, 3.55],
        marks: [
          path(rbAsBezier({...state, k: 0}), {tone: "faint", width: 11}),
          parameterRuler(state),
          path(rbAsBezier(state)),
          equalStepDots(state),
          controlPolygon(state, "d"),
          halfwayHandle(state),
        ],
      },
    ],
    readouts: [
      {
        text: t`weights`,
        value: rbWeights(state)
          .map((weight) => fixed(weight))
          .join(", "),
      },
      {text: "$P(1/2)$", value: coordinates(rbPoint(state, 0.5)), tone: "orange"},
    ],
  }),
});
