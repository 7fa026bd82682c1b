import {defineFigure} from "../../../drawing/figure.js";
import {surfaceView, viewChoice} from "../../../drawing/shapes/surface-views.js";
import {t} from "../../../i18n/t.js";
import {drawnProfilePanel, type ProfileState, profileEditor, TOO_FEW, VASE, vaseOf, vasePanel} from "../profile.js";

export const curvatureMap = defineFigure<ProfileState & {view: "gaussian" | "mean"}>({
  id: "surfaces-curvature-map",
  title: t`A vase painted by its curvature`,
  caption: t`Where the profile bulges, the surface is a dome, with $K > 0$. Where it is hollow, the surface is a saddle, with $K < 0$. The normal points out of the vase.`,
  source: ["geometry/surface-curvature.ts", "geometry/construct/revolve.ts"],
  state: {...VASE, view: "gaussian"},
  undo: true,
  controls: ({points}) => [
    {...viewChoice, options: viewChoice.options.filter(({value}) => value === "gaussian" || value === "mean")},
    profileEditor(points).addButton,
  ],
  scene({points, view, camera}) {
    const profile = drawnProfilePanel(points);
    if (points.length < 2) return {panels: [vasePanel(camera, []), profile], message: TOO_FEW};
    const {marks, legend, readouts} = surfaceView(vaseOf(points), view, 2);
    return {panels: [{...vasePanel(camera, marks), title: undefined, legend}, profile], readouts};
  },
});
