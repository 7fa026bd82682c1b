import {netLines} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {line, path, point} from "../../../drawing/marks.js";
import {
  heightHandles,
  PATCH_WINDOW,
  type PatchState,
  patchOver,
  shadedPatch,
  UV_SLIDERS,
} from "../../../drawing/shapes/patch-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {transpose} from "../../../geometry/span-bezier.js";
import {t} from "../../../i18n/t.js";

export const bezierPatch = defineFigure<PatchState>({
  id: "foundations-patch",
  title: t`A Bézier patch`,
  caption: t`Each column of the control net makes a purple curve. Their points at $u$ are the control points $c_j$ of the green curve, which sweeps out the surface as $u$ changes. $S$ is the green curve’s point at $v$.`,
  source: ["geometry/surface-evaluate.ts"],
  state: {
    heights: [
      [0, 1.1, 0.5],
      [1, 2.9, 1.7],
      [0, 1, 0.4],
    ],
    u: 0.72,
    v: 0.4,
    camera: {yaw: 55, pitch: 36},
  },
  controls: () => UV_SLIDERS,
  shapes: ({heights}) => [patchOver(heights)],
  scene({heights, u, v, camera}) {
    const patch = patchOver(heights);
    const columns = transpose(patch.points).map((column) => bezier(column));
    const across = bezier(columns.map((column) => curvePoint(column, u)));
    const at = curvePoint(across, v);
    const marks = [
      shadedPatch(patch),
      netLines(patch),
      path(columns, {tone: "purple", width: 2}),
      line(across.points, {tone: "green", width: 1.25, dash: "dashed"}),
      path(across, {tone: "green", width: 3}),
      across.points.map((control, j) => point(control, {tone: "green", label: `c_{${j}}`})),
      point(at, {tone: "orange", size: 5.5, label: "S"}),
      heightHandles(heights),
    ];
    return {
      panels: [{...PATCH_WINDOW, camera, marks}],
      readouts: [{text: "$S$", value: coordinates(at), tone: "orange"}],
    };
  },
});
