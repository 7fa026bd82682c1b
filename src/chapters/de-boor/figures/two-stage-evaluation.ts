import {U_SLIDER} from "../../../drawing/controls.js";
import {AXES, netEditor, netLines} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {arrow, label, line, lines, path, point} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {lineCache} from "../../../drawing/shapes/line-cache.js";
import {CAMERA, netPanel, wireframe} from "../../../drawing/shapes/net-panel.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {type TwoStages, twoStages} from "../../../geometry/design/two-stage-evaluation.js";
import {subcurve} from "../../../geometry/refine.js";
import {surface} from "../../../geometry/surface.js";
import {distance, lerp, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {presetNet} from "../preset-nets.js";

interface TwoStageState {
  readonly points: readonly (readonly Vec[])[];
  readonly u: number;
  readonly v: number;
  readonly first: "u" | "v";
  /** From 0 to 1 the first stage runs, and from 1 to 2 the second. */
  readonly progress: number;
  readonly camera: Camera;
}

/** The surface, its point in the reader's order and in the other, the gap between the two, and the parameter used second. */
export function bothOrders({points, u, v, first}: TwoStageState) {
  const s = surface({degree: [3, 3], points});
  const [chosen, other] = [first, first === "v" ? ("u" as const) : ("v" as const)].map((order) =>
    twoStages(s, u, v, order),
  );
  const [name, at] = first === "v" ? ["u", u] : ["v", v];
  return {s, chosen, other, gap: distance(chosen.point, other.point), second: {name, at}};
}

export type BothOrders = ReturnType<typeof bothOrders>;

function stageMarks({rows, intermediate}: TwoStages, {u, v, first: order, progress}: TwoStageState): Marks {
  const [early, late] = order === "v" ? [v, u] : [u, v];
  // The corners' labels and the point's keep to opposite sides of the purple line.
  const [cornerSide, pointSide] = order === "v" ? (["ne", "sw"] as const) : (["n", "s"] as const);
  const first = early * Math.min(1, progress);
  const second = late * (progress - 1);
  return [
    lines(
      rows.map(({points}) => points),
      {tone: "green", width: 1.25, dash: "dashed"},
    ),
    first > 0 &&
      path(
        rows.map((row) => subcurve(row, 0, first)),
        {tone: "green", width: 2.25},
      ),
    progress >= 1 && line(intermediate.points, {tone: "purple", width: 1.5, dash: "dashed"}),
    second > 0 && path(subcurve(intermediate, 0, second), {tone: "purple", width: 3.5}),
    rows.map((row, i) =>
      point(curvePoint(row, first), {
        shape: "square",
        size: 5,
        ...(progress < 1 ? {tone: "green"} : {tone: "purple", label: `c_{${i}}`, side: cornerSide}),
      }),
    ),
    progress > 1 &&
      point(curvePoint(intermediate, second), {
        tone: "orange",
        size: 7,
        label: progress < 2 ? undefined : "S",
        side: pointSide,
      }),
  ];
}

/** An arrow beside each of two edges of the patch, the way that its parameter grows. */
const DIRECTIONS: Marks = [
  {name: "u", from: [-1, -4.1, -0.3], to: [1, -4.1, -0.3]},
  {name: "v", from: [3.7, -1, -0.3], to: [3.7, 1, -0.3]},
].map(({name, from, to}) => [arrow(from, to, {width: 1.25}), label(lerp(from, to, 1.15), name, {side: "center"})]);

const cachedWires = lineCache();

export const twoStage = defineFigure<TwoStageState>({
  id: "de-boor-two-stage",
  title: t`A surface point in two stages`,
  caption: t`De Boor’s algorithm on each green polygon gives one square. The squares are the control points of the purple curve, and the algorithm on that curve gives the orange point of the surface.`,
  source: ["geometry/design/two-stage-evaluation.ts", "geometry/de-boor.ts"],
  state: {points: presetNet("patch").points, u: 0.62, v: 0.7, first: "v", progress: 2, camera: CAMERA},
  controls: () => [
    {kind: "slider", key: "progress", text: t`stages done`, min: 0, max: 2, play: 6},
    {
      kind: "choice",
      key: "first",
      text: t`order`,
      options: [
        {value: "v", text: t`$v$, then $u$`},
        {value: "u", text: t`$u$, then $v$`},
      ],
    },
    // Only the stages play.
    ...["u", "v"].map((key) => ({...U_SLIDER, key, text: `$${key}$`, play: undefined})),
  ],
  shapes: (state) => [bothOrders(state).s],
  scene(state) {
    const {s, chosen, other} = bothOrders(state);
    const [vFirst, uFirst] = state.first === "v" ? [chosen, other] : [other, chosen];
    const marks = [
      cachedWires(wireframe(s, {opacity: 0.4, width: 1})),
      netLines(s, {opacity: 0.25}),
      DIRECTIONS,
      stageMarks(chosen, state),
      netEditor<TwoStageState>(s, ({points}) => ({points}), {axis: AXES.z}),
    ];
    return {
      panels: [{...netPanel(presetNet("patch"), state.camera), marks}],
      readouts: [
        {text: t`$v$ first`, value: coordinates(vFirst.point, 3), tone: "orange"},
        {text: t`$u$ first`, value: coordinates(uFirst.point, 3), tone: "orange"},
      ],
    };
  },
});
