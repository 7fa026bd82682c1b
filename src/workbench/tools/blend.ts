import {blendWeightSlider} from "../../drawing/blend-weight-slider.js";
import {turnSlider} from "../../drawing/controls.js";
import type {Control} from "../../drawing/figure.js";
import {type Blend, blend} from "../../geometry/blend/blend.js";
import {extent} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {jobButton, row} from "../panels/elements.js";
import {exportShapes} from "../panels/export.js";
import {type End, pipeTurn, turnedMajor, withPipe} from "../state/pipe-ends.js";
import {selectedShape, type WorkbenchState} from "../state/state.js";
import {type Controls, reshapeButton, shapeProperty, type Tool, weightProperty} from "./tool.js";

const CONTINUITIES = [1, 2].map((value) => ({value, text: `$G^${value}$`}));

function pipeControls(state: WorkbenchState, b: Blend, end: End): Controls {
  const name = end === "from" ? t`first pipe` : t`second pipe`;
  const {radii, major} = b[end];
  const max = 10 ** Math.ceil(Math.log10(extent(b.points)));
  const radius = (i: number, text: string): Control<WorkbenchState> => {
    const resized = (r: number): Blend =>
      withPipe(b, end, {major, radii: major ? (i === 0 ? [r, radii[1]] : [radii[0], r]) : [r, r]});
    const derived = shapeProperty(state, () => radii[i], resized);
    return {kind: "slider", key: `${end}.radii.${i}`, text, min: max / 1000, max, log: true, derived};
  };
  const turned = (turn: number): Blend => withPipe(b, end, {radii, major: turnedMajor(b, end, turn)});
  // A new ellipse is flat enough to be seen as one.
  const ellipse = {radii: [radii[0], Number((0.6 * radii[0]).toPrecision(3))] as const, major: turnedMajor(b, end, 0)};
  const withEllipse = (on: boolean): Blend => withPipe(b, end, on ? ellipse : {radii: [radii[0], radii[0]]});
  const elliptical = major !== undefined;
  const derived = shapeProperty(state, () => elliptical, withEllipse);
  const axes = [t`${name}, semi-major axis`, t`${name}, semi-minor axis`];
  const [first, second] = radii[0] >= radii[1] ? axes : axes.toReversed();
  return [
    {kind: "toggle", key: `${end}.oval`, text: t`${name} is elliptical`, derived},
    radius(0, elliptical ? first : t`${name}, radius`),
    elliptical && radius(1, second),
    elliptical && {
      ...turnSlider(`${end}.turn`, t`rotation`),
      derived: shapeProperty(state, () => pipeTurn(b, end), turned),
    },
  ];
}

export const blendTool: Tool<Blend> = {
  title: t`Blend`,
  help: t`Where the tube bends so tightly that it intersects itself, it turns red.`,
  chapter: {page: "pipe-blending", text: t`pipe blending`},

  controls(state, b) {
    const withContinuity = (continuity: 1 | 2): Blend => blend({...b, continuity});
    const derived = shapeProperty(state, () => b.continuity ?? 1, withContinuity);
    const zebra = {get: () => state.view === "zebra", set: (on: boolean) => ({view: on ? "zebra" : "shaded"}) as const};
    return [
      ...pipeControls(state, b, "from"),
      ...pipeControls(state, b, "to"),
      ...[1, 2].map((i) => ({...blendWeightSlider(`weights.${i}`, `w_${i}`), derived: weightProperty(state, b, i)})),
      {kind: "choice", key: "continuity", text: t`continuity at the joints`, options: CONTINUITIES, derived},
      {kind: "toggle", key: "zebra", text: t`zebra stripes`, derived: zebra},
    ];
  },

  elements(context) {
    const best = reshapeButton<Blend>(
      context,
      t`Find the best weights`,
      (b) => context.runner.run(t`Finding the best weights`, "bestWeights", b),
      t`These weights make the axis’s greatest curvature as small as it can be, and so let the widest pipe through.`,
    );
    const solids = (["stl", "obj", "step"] as const).map((format) =>
      jobButton(context, format.toUpperCase(), (state) =>
        exportShapes(context, format, [selectedShape(state) as Blend]),
      ),
    );
    return [row(best), row(t`Export the solid as`, ...solids)];
  },
};
