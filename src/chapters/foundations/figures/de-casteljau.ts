import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {dots, label, line, lines, path, pointHandles} from "../../../drawing/marks.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {deCasteljau} from "../../../geometry/de-casteljau.js";
import {t} from "../../../i18n/t.js";
import type {CurveState} from "../curve-state.js";

const POLYGONS: Record<number, CurveState["points"]> = data.polygons;
/** Up to this degree there is room to name every intermediate point. */
const NAMED_DEGREE = 3;

interface State extends CurveState {
  degree: number;
  /** How many levels are still to be worked out. Counted from the end, so that 0 is the whole construction at any degree. */
  levelsLeft: number;
}

export const casteljau = defineFigure<State>({
  id: "foundations-casteljau",
  title: t`De Casteljau’s algorithm`,
  caption: t`Each level divides every leg of the level before at the fraction $u$, and so has one point fewer. The last point is on the curve, and the last leg is its tangent.`,
  source: ["geometry/de-casteljau.ts"],
  state: {degree: 3, points: POLYGONS[3], u: 0.45, levelsLeft: 0},
  controls: ({degree, levelsLeft}) => [
    U_SLIDER,
    {
      kind: "choice",
      key: "degree",
      text: t`degree $n$`,
      options: [1, 2, 3, 4, 5].map((value) => ({value, text: String(value)})),
      also: ({degree}) => ({points: POLYGONS[degree], levelsLeft: 0}),
    },
    {
      kind: "slider",
      key: "levelsLeft",
      text: t`levels`,
      min: 0,
      max: degree,
      step: 1,
      derived: {get: () => degree - levelsLeft, set: (done: number) => ({levelsLeft: degree - done})},
    },
  ],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const c = bezier(state.points);
    const levels = deCasteljau(c, state.u).map(({points}) => points);
    const done = levels.slice(1, levels.length - state.levelsLeft);
    const inner = done.slice(0, c.degree - 1);
    const solved = state.levelsLeft === 0;
    const marks = [
      line(state.points),
      solved && path(c),
      lines(inner.slice(0, -1), {tone: "green", width: 1.25}),
      lines(inner.slice(-1), {tone: "green", width: 2.5}),
      dots(inner.flat(), {tone: "green"}),
      c.degree <= NAMED_DEGREE &&
        inner.map((points, r) => points.map((at, i) => label(at, `d_{${i}}^{(${r + 1})}`, {tone: "green"}))),
      pointHandles(state, "d"),
      solved && curveHandle(c, state.u, [0, 1], "P"),
    ];
    return {
      panels: [{x: [0, 10], y: [0, 5.6], marks}],
      readouts: [
        {text: t`interpolations`, value: String(done.flat().length), tone: "green"},
        {text: "$P$", value: solved ? coordinates(levels[c.degree][0]) : "?", tone: "orange"},
      ],
    };
  },
});
