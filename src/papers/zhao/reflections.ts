import {defineFigure} from "../../drawing/figure.js";
import type {Camera} from "../../drawing/scene.js";
import {surface} from "../../geometry/surface.js";
import {degreeSlider} from "./common.js";
import {presetNet} from "./nets.js";
import {CAMERA, stage} from "./stage.js";
import {surfaceView, type View, viewChoice} from "./surface-views.js";

export const reflections = defineFigure<{degree: number; view: View; camera: Camera}>({
  id: "de-boor-zebra",
  title: "Judging a surface by its reflections",
  caption:
    "The patch as a mirror in a striped room. The stripes kink where the curvature jumps, and break where the surface has a crease.",
  source: ["geometry/surface-mesh.ts", "geometry/surface-curvature.ts"],
  state: {degree: 2, view: "zebra", camera: CAMERA},
  controls: () => [degreeSlider(4, "degree", "Both degrees"), viewChoice],
  scene({degree, view, camera}) {
    const s = surface({degree: [degree, degree], points: presetNet("patch").points});
    const {marks, legend, readouts} = surfaceView(s, view, 2);
    const smoothness = degree === 4 ? "no joints" : `C${"⁰¹²"[degree - 1]}`;
    return {
      panels: [{...stage(s, camera), marks, legend}],
      readouts: [{text: "Across the joints", value: smoothness}, ...readouts],
    };
  },
});
