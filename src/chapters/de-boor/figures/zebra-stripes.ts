import {degreeSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {CAMERA, netPanel} from "../../../drawing/shapes/net-panel.js";
import {surfaceView, type View, viewChoice} from "../../../drawing/shapes/surface-views.js";
import type {Curve} from "../../../geometry/curve.js";
import {isoparametricCurve} from "../../../geometry/design/isoparametric.js";
import {type Surface, surface} from "../../../geometry/surface.js";
import {t} from "../../../i18n/t.js";
import {presetNet} from "../preset-nets.js";

/** The surface's edges, and the lines along which its patches meet. */
function seams(s: Surface): Marks {
  const linesAt = (choose: (knots: number[]) => number[]): Curve[] =>
    s.knots.flatMap((knots, held) => choose([...new Set(knots)]).map((value) => isoparametricCurve(s, held, value)));
  return [
    path(
      linesAt(() => [0, 1]),
      {tone: "grey", width: 1},
    ),
    path(
      linesAt((knots) => knots.slice(1, -1)),
      {tone: "orange", width: 1.25, dash: "dashed"},
    ),
  ];
}

export const zebraStripes = defineFigure<{degree: number; view: View; camera: Camera}>({
  id: "de-boor-zebra",
  title: t`Judging a surface by its reflections`,
  caption: t`The surface as a mirror in a striped room. Its patches meet on the dashed lines. There a stripe kinks if the curvature jumps, and breaks if the surface has a crease.`,
  source: ["geometry/surface-mesh.ts", "geometry/surface-curvature.ts"],
  state: {degree: 2, view: "zebra", camera: CAMERA},
  controls: () => [degreeSlider(4, "degree", t`both degrees`), viewChoice],
  scene({degree, view, camera}) {
    const s = surface({degree: [degree, degree], points: presetNet("patch").points});
    const {marks, legend, readouts} = surfaceView(s, view, 4);
    const smoothness = degree === 4 ? t`no joints` : `C${"⁰¹²"[degree - 1]}`;
    return {
      panels: [{...netPanel(s, camera), marks: [marks, seams(s)], legend}],
      readouts: [{text: t`across the joints`, value: smoothness}, ...readouts],
    };
  },
});
