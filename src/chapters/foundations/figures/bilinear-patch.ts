import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {line, lines, point} from "../../../drawing/marks.js";
import {
  heightHandles,
  PATCH_WINDOW,
  type PatchState,
  patchOver,
  shadedPatch,
  UV_SLIDERS,
} from "../../../drawing/shapes/patch-marks.js";
import {transpose} from "../../../geometry/span-bezier.js";
import {lerp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

export const bilinearPatch = defineFigure<PatchState>({
  id: "foundations-bilinear",
  title: t`A bilinear patch`,
  caption: t`$a$ and $b$ lie the same fraction $u$ of the way along two opposite edges, and $S$ lies the fraction $v$ of the way from $a$ to $b$. All the thin blue lines are straight too. The dotted square is the floor.`,
  source: ["geometry/surface-evaluate.ts"],
  state: {
    heights: [
      [1.7, 0.6],
      [0.5, 2.4],
    ],
    u: 0.7,
    v: 0.45,
    camera: {yaw: 24, pitch: 30},
  },
  controls: () => UV_SLIDERS,
  shapes: ({heights}) => [patchOver(heights)],
  scene({heights, u, v, camera}) {
    const patch = patchOver(heights);
    const edges = transpose(patch.points);
    const [a, b] = edges.map(([from, to]) => lerp(from, to, u));
    const at = lerp(a, b, v);
    const corners = [...edges[0], ...edges[1].toReversed()];
    const posts = corners.map((corner) => [corner.with(2, 0), corner]);
    const marks = [
      line(
        posts.map(([foot]) => foot),
        {closed: true, dash: "dotted", opacity: 0.6},
      ),
      lines(posts, {dash: "dotted", opacity: 0.6}),
      shadedPatch(patch),
      lines(edges, {tone: "purple", width: 2.5}),
      line([a, b], {tone: "green", width: 2.5}),
      point(a, {tone: "green", label: "a"}),
      point(b, {tone: "green", label: "b"}),
      point(at, {tone: "orange", size: 5.5, label: "S"}),
      heightHandles(heights),
    ];
    return {
      panels: [{...PATCH_WINDOW, camera, marks}],
      readouts: [{text: "$S$", value: coordinates(at), tone: "orange"}],
    };
  },
});
