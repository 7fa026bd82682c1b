import {U_SLIDER, weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {arrow, dots, label, line, path} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {construct, offsetPoint, stations} from "../../../geometry/offset/pointwise.js";
import {lerp, norm, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {curveOf, EXAMPLES, WINDOW} from "../examples.js";
import {distanceHandle, levelPolygons, NO_NORMAL_MESSAGE, OFFSET_STYLE, offsetPolyline} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State {
  points: readonly Vec[];
  weights: readonly number[];
  u: number;
  r: number;
}

const DISTANCE_RANGE = [-2.5, 1.5];

export const construction = defineFigure<State>({
  id: "offsets-construction",
  title: t`From corner cutting to the offset`,
  caption: t`De Casteljau’s algorithm finds the point $P$ of a rational cubic. Its last leg, in bold green, is the tangent. A step of length $r$ at right angles to that leg reaches the offset $P_r$.`,
  source: ["geometry/offset/pointwise.ts", "geometry/de-casteljau.ts"],
  state: {...EXAMPLES.arch, u: 0.45, r: -1.3},
  controls: () => [
    U_SLIDER,
    distanceSlider(DISTANCE_RANGE),
    weightSlider("weights.1", 1),
    weightSlider("weights.2", 2),
  ],
  shapes: (state) => [curveOf(state)],
  scene(state) {
    const c = curveOf(state);
    const at = construct(c, state.u);
    const tip = offsetPoint(at, state.r);
    const regular = norm(at.normal) > 0;
    const levels = at.levels.map(({points}) => points);
    const marks = [
      line(offsetPolyline(stations(c), state.r), OFFSET_STYLE),
      path(c),
      levelPolygons(levels),
      dots(levels.slice(1, -1).flat(), {tone: "green", size: 3.5}),
      regular && state.r !== 0 && arrow(at.point, lerp(at.point, tip, 0.92), {tone: "teal"}),
      regular && Math.abs(state.r) > 0.7 && label(lerp(at.point, tip, 0.45), "rN", {tone: "teal"}),
      curveHandle(c, state.u, [0, 1], "P"),
      regular && distanceHandle(at, state.r, DISTANCE_RANGE),
      controlPolygon(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: "$P$", value: coordinates(at.point), tone: "orange"},
        {text: "$N$", value: regular ? coordinates(at.normal) : t`none`, tone: "teal"},
        {text: "$P_r$", value: regular ? coordinates(tip) : t`none`, tone: "purple"},
      ],
      message: regular ? undefined : NO_NORMAL_MESSAGE,
    };
  },
});
