import {defineFigure} from "../../../drawing/figure.js";
import {dots, line, lines, point} from "../../../drawing/marks.js";
import {twoLevelMesh} from "../../../drawing/mesh/level-of-detail.js";
import type {Camera} from "../../../drawing/scene.js";
import {heightHandle} from "../../../drawing/shapes/patch-marks.js";
import {triangleLevels, triangleMesh, trianglePoint} from "../../../geometry/bezier-triangle.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {
  type Barycentric,
  coordinateReadouts,
  DOMAIN,
  domainMarks,
  netTriangles,
  triangleGrid,
} from "../triangle-marks.js";

interface State extends Barycentric {
  heights: readonly (readonly number[])[];
  camera: Camera;
}

export const bezierTriangle = defineFigure<State>({
  id: "surfaces-triangle",
  title: t`A quadratic Bézier triangle`,
  caption: t`The coordinates of $p$ pick a green point in each of the net’s three upright triangles. The same coordinates pick $S$ in the green triangle, which touches the surface there.`,
  source: ["geometry/bezier-triangle.ts"],
  state: {heights: [[0.6], [1.3, 1.3], [0, 0.6, 0]], u: 0.35, v: 0.3, camera: {yaw: 8, pitch: 52}},
  scene(state) {
    const {heights, u, v, camera} = state;
    const net = heights.map((row, i) => row.map((z, j) => [...trianglePoint(DOMAIN, 1 - i / 2, (i - j) / 2), z]));
    const [, middle, [[at]]] = triangleLevels(net, u, v);
    const edges = triangleGrid((a, b) => trianglePoint(net, a, b), [0], linspace(0, 1, 17));
    const mesh = twoLevelMesh((stride) => triangleMesh(net, 1 + 16 / stride));
    const marks = [
      {...mesh, tone: "faint" as const, lines: [lines(edges, {tone: "blue", width: 2})]},
      lines(netTriangles(net), {width: 1.25}),
      line(middle.flat(), {closed: true, tone: "green", width: 2, fill: "green", fillOpacity: 0.15}),
      dots(middle.flat(), {tone: "green"}),
      point(at, {tone: "orange", size: 5.5, label: "S"}),
      net.map((row, i) =>
        row.map((control, j) => {
          const edit = (z: number) => ({heights: heights.with(i, heights[i].with(j, z))});
          return heightHandle<State>(`point-${i}-${j}`, control, edit, {label: `d_{${2 - i},${i - j},${j}}`});
        }),
      ),
    ];
    return {
      panels: [
        {title: t`The parameters`, x: [-2.7, 2.7], y: [-0.8, 4.3], marks: domainMarks(state)},
        {title: t`The patch`, x: [-2.7, 2.7], y: [-2.4, 2.7], center: [0, 1.3, 0.8], camera, marks},
      ],
      readouts: coordinateReadouts(state),
    };
  },
});
