import {netLines} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {arrow, dots, label, line} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import {
  heightHandles,
  PATCH_WINDOW,
  type PatchState,
  patchOver,
  UV_SLIDERS,
} from "../../../drawing/shapes/patch-marks.js";
import {surfaceNormal} from "../../../geometry/surface-curvature.js";
import {surfaceDerivatives} from "../../../geometry/surface-evaluate.js";
import {add, addScaled, scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

/** The tangents are drawn at a third of their length, which at a corner is one leg of the net. */
const SHRINK = 1 / 3;

export const tangentPlane = defineFigure<PatchState>({
  id: "surfaces-tangent-plane",
  title: t`Two tangents and a normal`,
  caption: t`A bicubic patch with its control net. The tangents $S_u$ and $S_v$, drawn at a third of their length, span the tangent plane. The normal $N$ stands at right angles to it.`,
  source: ["geometry/surface-evaluate.ts", "geometry/surface-curvature.ts"],
  state: {
    heights: [
      [0, 0.8, 0.9, 0.3],
      [0.7, 1.7, 1.8, 1],
      [0.7, 1.7, 1.8, 1],
      [0, 0.7, 0.8, 0.2],
    ],
    u: 0.5,
    v: 0.42,
    camera: {yaw: 32, pitch: 36},
  },
  controls: () => UV_SLIDERS,
  shapes: ({heights}) => [patchOver(heights)],
  scene({heights, u, v, camera}) {
    const patch = patchOver(heights);
    const [[at, sv], [su]] = surfaceDerivatives(patch, u, v, 1);
    const normal = surfaceNormal(patch, u, v);
    const [alongU, alongV] = [su, sv].map((tangent) => addScaled(at, tangent, SHRINK));
    const vector = (tip: Vec, name: string, tone: Tone) => [arrow(at, tip, {tone, width: 3}), label(tip, name, {tone})];
    const lines = [
      heldAt(patch, "v", [v], {tone: "purple", width: 1.5}),
      heldAt(patch, "u", [u], {tone: "green", width: 1.5}),
    ];
    const marks = [
      shaded(patch, [28, 28], {lines}),
      netLines(patch, {opacity: 0.5}),
      heightHandles(heights).map((mark) => ({...mark, name: `$${mark.label}$`, label: undefined, size: 3})),
      line([at, alongU, addScaled(alongU, sv, SHRINK), alongV], {
        closed: true,
        tone: "teal",
        width: 1,
        fill: "teal",
        fillOpacity: 0.2,
      }),
      vector(alongU, "S_u", "purple"),
      vector(alongV, "S_v", "green"),
      vector(add(at, scale(normal, 1.6)), "N", "teal"),
      dots([at], {tone: "orange", size: 5.5}),
    ];
    return {
      panels: [{...PATCH_WINDOW, y: [-2.8, 2.1], camera, marks}],
      readouts: [{text: "$N$", value: coordinates(normal), tone: "teal"}],
    };
  },
});
