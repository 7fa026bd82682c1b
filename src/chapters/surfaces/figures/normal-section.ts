import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {arrow, dots, label, line} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {curvature} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {type Surface, surface} from "../../../geometry/surface.js";
import {surfaceCurvature} from "../../../geometry/surface-curvature.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

interface State {
  k1: number;
  k2: number;
  angle: number;
  camera: Camera;
}

const HALF = 1.5;
const PLANE_TOP = 1.7;
/** The Bézier coefficients of x, and of x² / 2, on [−HALF, HALF]. */
const PLACES = [-HALF, 0, HALF];
const SQUARES = [1, -1, 1].map((sign) => (sign * HALF ** 2) / 2);

/** The surface z = (k1 x² + k2 y²) / 2. */
function quadric(k1: number, k2: number): Surface {
  const points = PLACES.map((x, i) => PLACES.map((y, j) => [x, y, k1 * SQUARES[i] + k2 * SQUARES[j]]));
  return surface({degree: [2, 2], points});
}

export const normalSection = defineFigure<State>({
  id: "surfaces-normal-section",
  title: t`Cutting through the normal`,
  caption: t`A plane turns about the normal $N$, and cuts the surface in the orange curve. Its curvature is greatest and least when it lies along the purple and the green curve, which cross at right angles.`,
  source: ["geometry/surface-curvature.ts", "geometry/curvature.ts"],
  state: {k1: 0.6, k2: -0.4, angle: 25, camera: {yaw: 12, pitch: 42}},
  controls: () => [
    {kind: "slider", key: "angle", text: "$\\theta$ (°)", min: 0, max: 180, step: 1, play: 8, tone: "orange"},
    {kind: "slider", key: "k1", text: "$\\kappa_1$", min: -0.8, max: 0.8, step: 0.05, tone: "purple"},
    {kind: "slider", key: "k2", text: "$\\kappa_2$", min: -0.8, max: 0.8, step: 0.05, tone: "green"},
  ],
  scene({k1, k2, angle, camera}) {
    const s = quadric(k1, k2);
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
    // The cut is a parabola, drawn here in its own plane.
    const rim = surfacePoint(s, (1 + cos) / 2, (1 + sin) / 2)[2];
    const cut = bezier(PLACES.map((r, i) => [r, i === 1 ? -rim : rim]));
    const inSpace = ([r, z]: readonly number[]) => [r * cos, r * sin, z];
    const section = linspace(0, 1, 41).map((t) => inSpace(curvePoint(cut, t)));
    const top = [HALF, -HALF].map((r) => inSpace([r, PLANE_TOP]));
    const lines = [heldAt(s, "v", [0.5], {tone: "purple", width: 2}), heldAt(s, "u", [0.5], {tone: "green", width: 2})];
    const marks = [
      shaded(s, [28, 28], {lines}),
      line([...section, ...top], {closed: true, tone: "orange", width: 0.75, fill: "orange", fillOpacity: 0.1}),
      line(section, {tone: "orange", width: 3}),
      arrow([0, 0, 0], [0, 0, 1.2], {tone: "teal", width: 2.5}),
      label([0, 0, 1.2], "N", {tone: "teal", side: "e"}),
      label(surfacePoint(s, 1, 0.5), "\\kappa_1", {tone: "purple", side: "e"}),
      label(surfacePoint(s, 0.5, 0), "\\kappa_2", {tone: "green", side: "s"}),
      dots([[0, 0, 0]], {tone: "ink"}),
    ];
    const {gaussian, mean} = surfaceCurvature(s, 0.5, 0.5);
    return {
      panels: [{x: [-3.2, 3.2], y: [-2.1, 2.3], center: [0, 0, 0], camera, marks}],
      readouts: [
        {text: t`$\\kappa_n$ of the cut`, value: fixed(curvature(cut, 0.5)), tone: "orange"},
        {text: "$K$", value: fixed(gaussian)},
        {text: "$H$", value: fixed(mean)},
      ],
    };
  },
});
