import {weightSlider} from "../../../drawing/controls.js";
import {type Control, defineFigure, type Figure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, path, pointHandles} from "../../../drawing/marks.js";
import type {Scene, Stroke} from "../../../drawing/scene.js";
import {elevateDegree} from "../../../geometry/elevate.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {construct, offsetPoint, stations} from "../../../geometry/offset/pointwise.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {curveOf, EXAMPLES, WINDOW} from "../examples.js";
import {offsetPolyline} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State extends WeightedPoints {
  r: number;
  /** The control point whose weight the slider edits. */
  chosen: number;
  normals: boolean;
}

const STEPS = [1 / 3, 2 / 3, 1];
const LEFT: Stroke = {tone: "purple", width: 1.5};
const RIGHT: Stroke = {...LEFT, dash: "dashed"};

function controls({chosen}: State): Control<State>[] {
  return [
    distanceSlider([0.1, 2]),
    weightSlider(`weights.${chosen}`, chosen),
    {kind: "toggle", key: "normals", text: t`normals`, tone: "teal"},
  ];
}

function scene(state: State): Scene<State> {
  const c = curveOf(state);
  const along = stations(c);
  const side = (r: number) => STEPS.map((fraction) => offsetPolyline(along, fraction * r));
  const normal = (u: number) => [-state.r, state.r].map((r) => offsetPoint(construct(c, u), r));
  const marks = [
    state.normals && lines(linspace(0, 1, 25).map(normal), {tone: "teal", width: 1, opacity: 0.6}),
    lines(side(state.r), LEFT),
    lines(side(-state.r), RIGHT),
    path(c),
    line(state.points),
    pointHandles(state, "d", (i) => ({select: () => ({chosen: i}), tone: i === state.chosen ? "orange" : "ink"})),
  ];
  const legend = [
    {...LEFT, text: t`left, $r > 0$`},
    {...RIGHT, text: t`right, $r < 0$`},
  ];
  return {
    panels: [{...WINDOW, legend, marks}],
    readouts: [{text: t`weights`, value: state.weights.map((weight) => fixed(weight)).join(", ")}],
    message: along.length === 0 ? t`The control points coincide, and a point has no normal.` : undefined,
  };
}

/** A higher degree keeps the shape. A lower one keeps some of the control points. */
function withDegree(state: State & {degree: number}): Partial<State> {
  const c = curveOf(state);
  const chosen = Math.min(state.chosen, state.degree);
  if (state.degree > c.degree) {
    const {points, weights} = elevateDegree(c, state.degree - c.degree);
    return {points, weights, chosen};
  }
  const kept = linspace(0, c.degree, state.degree + 1).map(Math.round);
  return {points: kept.map((i) => c.points[i]), weights: kept.map((i) => c.weights[i]), chosen};
}

const shared: Pick<Figure<State>, "source" | "shapes"> = {
  source: ["geometry/offset/pointwise.ts"],
  shapes: (state) => [curveOf(state)],
};

export const cubicFamily = defineFigure<State>({
  ...shared,
  id: "fang-1",
  title: t`Offsets of a rational cubic`,
  caption: t`A rational cubic Bézier curve with three offsets on each side, the farthest at the distance $r$.`,
  paper: {number: 1, data: "reconstructed"},
  state: {...EXAMPLES.cubic, r: 1, chosen: 2, normals: true},
  controls,
  scene,
});

export const quinticFamily = defineFigure<State & {degree: number}>({
  ...shared,
  id: "fang-2",
  title: t`Offsets of a rational quintic`,
  caption: t`A rational Bézier curve, of degree five at first, with three offsets on each side. Each offset passes from the outside of one bend to the inside of the next.`,
  paper: {number: 2, data: "reconstructed"},
  state: {...EXAMPLES.quintic, degree: 5, r: 0.6, chosen: 2, normals: false},
  controls: (state) => [
    {kind: "slider", key: "degree", text: t`degree $n$`, min: 2, max: 9, step: 1, also: withDegree},
    ...controls(state),
  ],
  scene,
});
