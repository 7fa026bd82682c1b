import {defineFigure} from "../../../drawing/figure.js";
import {t} from "../../../i18n/t.js";
import {drawnProfilePanel, type ProfileState, profileEditor, TOO_FEW, VASE, vaseOf, vasePanel} from "../profile.js";
import {heldAt, shaded} from "../surface-marks.js";

export const vase = defineFigure<ProfileState>({
  id: "surfaces-vase",
  title: t`Draw a vase`,
  caption: t`The orange profile, turned once about the axis. Click to add a control point at the end, or on a leg to add one there. The Delete key removes the point that you last touched.`,
  source: ["geometry/construct/revolve.ts"],
  state: VASE,
  undo: true,
  controls: ({points}) => [
    profileEditor(points).addButton,
    {
      kind: "button",
      text: t`Draw a new one`,
      apply: () => ({
        points: [
          [0, 0],
          [1, 0],
        ],
      }),
    },
  ],
  shapes: ({points}) => (points.length > 1 ? [vaseOf(points)] : []),
  scene({points, camera}) {
    const profile = drawnProfilePanel(points);
    if (points.length < 2) return {panels: [vasePanel(camera, []), profile], message: TOO_FEW};
    const s = vaseOf(points);
    const cells = Math.min(96, 8 * points.length);
    const lines = [heldAt(s, "u", [0], {tone: "orange", width: 3}, cells + 1)];
    return {
      panels: [vasePanel(camera, shaded(s, [48, cells], {tone: "blue", lines})), profile],
      readouts: [{text: t`control net`, value: t`${s.points.length} × ${points.length} points`}],
    };
  },
});
