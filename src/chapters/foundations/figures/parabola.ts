import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {line, lines, path, point, pointHandles} from "../../../drawing/marks.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {lerp, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import type {CurveState} from "../curve-state.js";

export const parabola = defineFigure<CurveState>({
  id: "foundations-threads",
  title: t`A curve from straight lines`,
  caption: t`$a$ and $b$ lie the same fraction $u$ of the way along the two legs, and $P$ lies that fraction of the way from $a$ to $b$. The faint lines join $a$ to $b$ for other values of $u$.`,
  source: ["geometry/de-casteljau.ts"],
  state: {
    points: [
      [1, 0.5],
      [4, 4.5],
      [9, 1],
    ],
    u: 0.4,
  },
  controls: () => [U_SLIDER],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const {points, u} = state;
    const tangentAt = (t: number) => [lerp(points[0], points[1], t), lerp(points[1], points[2], t)];
    const [a, b] = tangentAt(u);
    const arc = bezier(points);
    const marks = [
      lines(linspace(0, 1, 21).slice(1, -1).map(tangentAt), {tone: "green", width: 1, opacity: 0.22}),
      line(points),
      path(arc),
      line([a, b], {tone: "green", width: 2}),
      point(a, {label: "a", tone: "green"}),
      point(b, {label: "b", tone: "green"}),
      pointHandles(state, "d"),
      curveHandle(arc, u, [0, 1], "P"),
    ];
    return {
      panels: [{x: [0, 10], y: [0, 5], marks}],
      readouts: [
        {text: "$u$", value: fixed(u), tone: "orange"},
        {text: "$P$", value: coordinates(lerp(a, b, u)), tone: "orange"},
      ],
    };
  },
});
