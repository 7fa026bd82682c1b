import data from "../../../../data/de-boor.json" with {type: "json"};
import {degreeSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, handle, line, path, point} from "../../../drawing/marks.js";
import {beforeAndAfter} from "../../../drawing/shapes/curve-marks.js";
import {curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {support} from "../../../geometry/design/pull-point.js";
import {subcurve} from "../../../geometry/refine.js";
import {add, distance, linspace, norm, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {moveArrow} from "../control-point-moves.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

interface Move {
  readonly degree: number;
  readonly index: number;
  readonly delta: Vec;
}

/** The curve before and after the move, and how far each of its points went. */
export function curvePointMove({degree, index, delta}: Move) {
  const before = curve({degree, points: data.wave});
  const after = curve({degree, points: data.wave.map((vertex, i) => (i === index ? add(vertex, delta) : vertex))});
  const range = support(degree, before.knots, index);
  const profile = linspace(...range, 121).map((u) => ({
    u,
    moved: distance(curvePoint(before, u), curvePoint(after, u)),
  }));
  const peak = profile.reduce((a, b) => (b.moved > a.moved ? b : a));
  return {before, after, range, profile, peak, length: norm(delta)};
}

export const moveCurvePoint = defineFigure<Move>({
  id: "zhao-5",
  title: t`Moving one control point`,
  caption: t`The control point $B$ moves to $B'$. The curve changes only between the two orange rings; its old shape is dashed.`,
  paper: {number: 5, data: "reconstructed"},
  source: ["geometry/design/pull-point.ts", "geometry/basis.ts"],
  state: {degree: 3, index: 5, delta: [0.5, 2.4]},
  controls: () => [
    {
      kind: "slider",
      key: "index",
      text: t`index $i$ of $B$`,
      min: 0,
      max: data.wave.length - 1,
      step: 1,
      also: () => ({delta: [0, 2.4]}),
    },
    degreeSlider(7),
  ],
  shapes: (state) => [curvePointMove(state).after],
  scene(state) {
    const {before, after, range, peak, length} = curvePointMove(state);
    const [from, to] = [before, after].map(({points}) => points[state.index]);
    const marks = [
      line(before.points.slice(Math.max(0, state.index - 1), state.index + 2), {dash: "dotted"}),
      line(after.points),
      dots(after.points.toSpliced(state.index, 1), {shape: "cross"}),
      beforeAndAfter(before, after),
      path(subcurve(after, ...range), {tone: "orange", width: 4}),
      dots(
        range.map((u) => curvePoint(after, u)),
        {tone: "orange", shape: "ring", size: 5},
      ),
      moveArrow(from, to),
      point(from, {tone: "grey", shape: "cross", label: "B"}),
      handle<Move>({id: "moved", at: to, label: "B'", tone: "orange", move: (at) => ({delta: subtract(at, from)})}),
    ];
    return {
      panels: [{...POLYGON_WINDOW, y: [0.2, 5.2], marks}],
      readouts: [
        {text: t`$B$ moved`, value: fixed(length)},
        {text: t`the curve moved at most`, value: fixed(peak.moved), tone: "orange"},
        {text: t`support`, value: t`${fixed(range[0])} to ${fixed(range[1])}`},
      ],
    };
  },
});
