import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {circle, dots, line, path} from "../../../drawing/marks.js";
import type {Marks, Stroke} from "../../../drawing/scene.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import type {Curve} from "../../../geometry/curve.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {construct, offsetPoint, type Station} from "../../../geometry/offset/pointwise.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type CurvatureSample, curvatureCrossings, curvatureSamples} from "../curvature-samples.js";
import {curveOf, EXAMPLES, WINDOW} from "../examples.js";
import {distanceHandle, OFFSET_STYLE, offsetPolyline} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State extends WeightedPoints {
  r: number;
}

const DISTANCE_RANGE = [0.3, 3];
const EVOLUTE: Stroke = {tone: "teal", width: 1.5, dash: "dashed"};
/** Centres farther off than this are out of the picture, and the evolute breaks there. */
const FARTHEST = 40;

/** The curvature along a curve, and the places beside the cusps of its offset. */
export function findCusps(state: State): {along: CurvatureSample[]; cusps: Station[]} {
  const c = curveOf(state);
  const along = curvatureSamples(c);
  return {along, cusps: curvatureCrossings(c, along, 1 / state.r)};
}

/** The offset, drawn through its cusps, each of which gets a red diamond. */
export function cuspedOffset({along, cusps}: ReturnType<typeof findCusps>, r: number): Marks {
  const ordered = [...along, ...cusps].sort((a, b) => a.u - b.u);
  return [
    line(offsetPolyline(ordered, r), OFFSET_STYLE),
    dots(offsetPolyline(cusps, r), {tone: "red", shape: "diamond"}),
  ];
}

function centreOfCurvature(bend: CurvatureSample): Vec {
  return offsetPoint(bend, Math.abs(bend.curvature) * FARTHEST > 1 ? 1 / bend.curvature : Number.NaN);
}

function cutterCircle(c: Curve, r: number): Marks<State> {
  const middle = construct(c, 0.5);
  const tip = offsetPoint(middle, r);
  return [
    circle(tip, r, {tone: "orange", width: 1, fill: "orange", fillOpacity: 0.06}),
    line([middle.point, tip], {tone: "orange", dash: "dotted"}),
    distanceHandle(middle, r, DISTANCE_RANGE),
  ];
}

export const cusps = defineFigure<State>({
  id: "offsets-cusps",
  title: t`Cusps lie on the evolute`,
  caption: t`An offset on the inside of a bend, with the circle of radius $r$ about one of its points. Once $r$ exceeds the least radius of curvature, the offset has two cusps, both on the dashed evolute.`,
  source: ["geometry/offset/pointwise.ts", "geometry/curvature.ts"],
  state: {...EXAMPLES.valley, r: 2.2},
  controls: () => [{...distanceSlider(DISTANCE_RANGE), play: 6}],
  shapes: (state) => [curveOf(state)],
  scene(state) {
    const c = curveOf(state);
    const found = findCusps(state);
    const sharpest = Math.max(0, ...found.along.map(({curvature}) => curvature));
    const marks = [
      line(found.along.map(centreOfCurvature), EVOLUTE),
      path(c),
      cuspedOffset(found, state.r),
      cutterCircle(c, state.r),
      controlPolygon(state),
    ];
    const legend = [
      {...OFFSET_STYLE, text: t`offset`},
      {...EVOLUTE, text: t`evolute`},
    ];
    return {
      panels: [{...WINDOW, legend, marks}],
      readouts: [
        {text: t`least radius of curvature, turning left`, value: fixed(1 / sharpest), tone: "teal"},
        {text: t`cusps`, value: String(found.cusps.length), tone: "red"},
      ],
    };
  },
});
