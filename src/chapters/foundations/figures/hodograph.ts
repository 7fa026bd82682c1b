import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {arrow, label, line, path, point, pointHandles} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import type {Marks} from "../../../drawing/scene.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bezier, type Curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {addScaled, lerp, norm, scale, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import type {CurveState} from "../curve-state.js";

const ORIGIN = [0, 0];
const LEG_TONES: readonly Tone[] = ["teal", "gold", "red"];
/** A speed that the readout rounds to zero. */
const HALTED = 0.005;

/** The derivative of a Bézier curve of degree n: the Bézier curve on n times the legs of its control polygon. */
export function hodographOf(points: readonly Vec[]): Curve {
  const n = points.length - 1;
  return bezier(points.slice(1).map((to, i) => scale(subtract(to, points[i]), n)));
}

function curveMarks(state: CurveState, velocity: Vec): Marks<CurveState> {
  const {points, u} = state;
  const c = bezier(points);
  const at = curvePoint(c, u);
  const tip = addScaled(at, velocity, 1 / c.degree);
  return [
    LEG_TONES.map((tone, i) => [
      line([points[i], points[i + 1]], {tone, width: 1.5}),
      label(lerp(points[i], points[i + 1], 0.5), `\\Delta d_{${i}}`, {tone}),
    ]),
    path(c),
    norm(velocity) > HALTED && arrow(at, tip, {tone: "green", width: 2.5}),
    pointHandles(state, "d"),
    curveHandle(c, u, [0, 1], "P"),
  ];
}

function hodographMarks(derivative: Curve, velocity: Vec): Marks {
  return [
    line(derivative.points, {dash: "dotted"}),
    LEG_TONES.map((tone, i) => [
      arrow(ORIGIN, derivative.points[i], {tone, width: 1.5}),
      label(derivative.points[i], `3\\Delta d_{${i}}`, {tone}),
    ]),
    path(derivative, {tone: "purple"}),
    norm(velocity) > HALTED && arrow(ORIGIN, velocity, {tone: "green", width: 2.5}),
    label(velocity, "P'", {tone: "green"}),
    point(ORIGIN, {tone: "ink", size: 3, label: "O"}),
  ];
}

export const hodograph = defineFigure<CurveState>({
  id: "foundations-hodograph",
  title: t`The hodograph`,
  caption: t`A cubic, and the purple curve that the tip of its velocity $P'$ draws when the tail is held at $O$. The control points of the purple curve are the cubic’s three legs, tripled. The hodograph is drawn at a third of the scale, so its three arrows look just like the legs.`,
  source: ["chapters/foundations/figures/hodograph.ts"],
  state: {points: data.arch, u: 0.3},
  controls: () => [U_SLIDER, {kind: "button", text: t`Make a cusp`, apply: () => ({points: data.cusp, u: 0.5})}],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const derivative = hodographOf(state.points);
    const velocity = curvePoint(derivative, state.u);
    return {
      // The second window is three times the size of the first.
      panels: [
        {title: t`The curve $P(u)$`, x: [0, 8], y: [-0.8, 6.2], marks: curveMarks(state, velocity)},
        {
          title: t`Its hodograph $P'(u)$`,
          x: [-9.5, 14.5],
          y: [-10.5, 10.5],
          marks: hodographMarks(derivative, velocity),
        },
      ],
      readouts: [
        {text: t`velocity $P'$`, value: coordinates(velocity), tone: "green"},
        {text: t`speed`, value: fixed(norm(velocity)), tone: "green"},
      ],
    };
  },
});
