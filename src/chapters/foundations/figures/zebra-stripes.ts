import {defineFigure} from "../../../drawing/figure.js";
import {line} from "../../../drawing/marks.js";
import {twoLevelMesh} from "../../../drawing/mesh/level-of-detail.js";
import type {Camera, MeshMark} from "../../../drawing/scene.js";
import {surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {surfaceMesh} from "../../../geometry/surface-mesh.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

interface State {
  bend: number;
  stripes: boolean;
  camera: Camera;
}

/** Beyond the joint the surface rises as x, x² or x³. These are their cubic Bézier coefficients, scaled to look alike. */
const RISES = [
  {title: t`$G^0$: stripes break`, rise: [0, 0.1, 0.2, 0.3]},
  {title: t`$G^1$: stripes kink`, rise: [0, 0, 0.2, 0.6]},
  {title: t`$G^2$: stripes flow`, rise: [0, 0, 0, 0.7]},
];
/** The parabolic arch that both patches have across. */
const ARCH = [-0.6, 1, -0.6];

function patch(start: number, rise: readonly number[]) {
  const points = rise.map((step, i) => ARCH.map((height, j) => [start + i / 3, 1.3 * (j - 1), height + step]));
  return surface({degree: [3, 2], points});
}

const FIRST_PATCH = patch(-1, [0, 0, 0, 0]);
const FIRST_PATCH_MESH = surfaceMesh(FIRST_PATCH, 2, 33);
const SEAM = line(
  linspace(0, 1, 33).map((v) => surfacePoint(FIRST_PATCH, 1, v)),
  {tone: "orange", width: 1},
);

export const zebraStripes = defineFigure<State>({
  id: "foundations-zebra",
  title: t`What a reflection gives away`,
  caption: t`Three polished panels in a striped room. Each is two patches that meet on the orange line: with a crease, with a common tangent plane, and with common curvature too.`,
  source: ["geometry/surface-mesh.ts"],
  state: {bend: 0.8, stripes: true, camera: {yaw: -12, pitch: 72}},
  controls: () => [
    {kind: "slider", key: "bend", text: t`bend`, min: 0, max: 1, play: 4},
    {kind: "toggle", key: "stripes", text: t`zebra stripes`},
  ],
  scene({bend, stripes, camera}) {
    const finish = stripes ? "zebra" : "gloss";
    const panels = RISES.map(({title, rise}, order) => {
      const bent = patch(
        0,
        rise.map((step) => bend * step),
      );
      const marks: MeshMark[] = [
        {kind: "mesh", mesh: FIRST_PATCH_MESH, finish, lines: [SEAM]},
        {...twoLevelMesh((stride) => surfaceMesh(bent, 1 + 24 / stride, 33)), finish},
      ];
      return {
        title: stripes ? title : `$G^${order}$`,
        x: [-1.35, 1.35] as const,
        y: [-1.65, 1.65] as const,
        camera,
        center: [0, 0, -0.4],
        marks,
      };
    });
    return {panels};
  },
});
