import {defineFigure} from "../../drawing/figure.js";
import {line} from "../../drawing/marks.js";
import type {Camera, MeshMark} from "../../drawing/scene.js";
import {surface} from "../../geometry/surface.js";
import {surfacePoint} from "../../geometry/surface-evaluate.js";
import {surfaceMesh} from "../../geometry/surface-mesh.js";
import {linspace} from "../../geometry/vector.js";

interface State {
  bend: number;
  stripes: boolean;
  camera: Camera;
}

/** Beyond the joint the surface falls away as x, x² or x³. These are their cubic Bézier coefficients, scaled to look alike. */
const FALLS = [
  {title: "$G^0$: stripes break", drop: [0, 0.1, 0.2, 0.3]},
  {title: "$G^1$: stripes kink", drop: [0, 0, 0.2, 0.6]},
  {title: "$G^2$: stripes flow", drop: [0, 0, 0, 0.7]},
];
/** The parabolic arch that both patches have across. */
const ARCH = [-0.25, 0.45, -0.25];

function patch(start: number, drop: readonly number[]) {
  const points = drop.map((fall, i) => ARCH.map((height, j) => [start + i / 3, 0.9 * (j - 1), height - fall]));
  return surface({degree: [3, 2], points});
}

const LEVEL = patch(-1, [0, 0, 0, 0]);
const LEVEL_MESH = surfaceMesh(LEVEL, 2, 33);
const SEAM = line(
  linspace(0, 1, 33).map((v) => surfacePoint(LEVEL, 1, v)),
  {tone: "orange", width: 1},
);

export const zebra = defineFigure<State>({
  id: "foundations-zebra",
  title: "What a reflection gives away",
  caption:
    "Three polished panels in a striped room. Each is two patches that meet on the orange line: with a crease, with a common tangent plane, and with common curvature too.",
  source: ["geometry/surface-mesh.ts"],
  state: {bend: 0.7, stripes: true, camera: {yaw: 0, pitch: 62}},
  controls: () => [
    {kind: "slider", key: "bend", text: "bend", min: 0, max: 1, play: 4},
    {kind: "toggle", key: "stripes", text: "zebra stripes"},
  ],
  scene({bend, stripes, camera}) {
    const finish = stripes ? "zebra" : "gloss";
    const panels = FALLS.map(({title, drop}) => {
      const bent = patch(
        0,
        drop.map((fall) => bend * fall),
      );
      const marks: MeshMark[] = [
        {kind: "mesh", mesh: LEVEL_MESH, finish, lines: [SEAM]},
        {kind: "mesh", mesh: surfaceMesh(bent, 25, 33), finish},
      ];
      return {title, x: [-1.2, 1.2] as const, y: [-1.25, 1.15] as const, camera, center: [0, 0, -0.2], marks};
    });
    return {panels};
  },
});
