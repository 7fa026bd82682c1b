import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, label, line, lines, path, pointHandles} from "../../../drawing/marks.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {deCasteljau} from "../../../geometry/de-casteljau.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import type {CurveState} from "../curve-state.js";

const INNER_NAMES = [
  ["d_0^{(1)}", "d_0^{(2)}"],
  ["d_1^{(2)}", "d_2^{(1)}"],
];

/** The control points of the two parts: the first point of each level of de Casteljau's algorithm, and the last. */
function split(points: readonly Vec[], u: number): Vec[][] {
  const levels = deCasteljau(bezier(points), u).map((level) => level.points);
  return [levels.map((level) => level[0]), levels.map((level) => level[level.length - 1]).toReversed()];
}

/** The control polygons after a split at u, and then some splits of every part at its middle. */
export function subdivide(points: readonly Vec[], u: number, times: number): Vec[][] {
  return times === 1 ? split(points, u) : subdivide(points, u, times - 1).flatMap((part) => split(part, 0.5));
}

export const subdivision = defineFigure<CurveState & {times: number}>({
  id: "foundations-subdivision",
  title: t`Splitting a Bézier curve`,
  caption: t`The cubic is split at $P$. Each part is drawn as a Bézier curve in its own right, from the control polygon of its colour, and together they are the whole curve.`,
  source: ["geometry/de-casteljau.ts"],
  state: {points: data.polygons[3], u: 0.45, times: 1},
  controls: () => [
    U_SLIDER,
    {
      kind: "choice",
      key: "times",
      text: t`parts`,
      options: [1, 2, 3].map((value) => ({value, text: String(2 ** value)})),
    },
  ],
  shapes: ({points, u, times}) => subdivide(points, u, times).map((part) => bezier(part)),
  scene(state) {
    const {points, u, times} = state;
    const whole = bezier(points);
    const parts = subdivide(points, u, times).map((part, i) => {
      const tone = i % 2 === 0 ? "purple" : "teal";
      // Many short polygons lie close to the curve, and a bold curve would hide them.
      const curveStyle = times === 1 ? {width: 3} : {width: 7, opacity: 0.2};
      return [
        path(bezier(part), {tone, ...curveStyle}),
        line(part, {tone, width: 1.5}),
        dots(part, {tone, size: times === 1 ? 4.5 : 3}),
        times === 1 && INNER_NAMES[i].map((name, j) => label(part[j + 1], name, {tone})),
      ];
    });
    const marks = [
      lines(
        deCasteljau(whole, u).map((level) => level.points),
        {dash: "dotted"},
      ),
      parts,
      pointHandles(state, "d"),
      curveHandle(whole, u, [0, 1], "P"),
    ];
    return {panels: [{x: [0, 10], y: [0, 5.6], marks}]};
  },
});
