import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, path} from "../../../drawing/marks.js";
import type {Camera, Marks, Panel} from "../../../drawing/scene.js";
import {heightHandle} from "../../../drawing/shapes/patch-marks.js";
import {coonsSurface} from "../../../geometry/construct/coons.js";
import {ruledSurface} from "../../../geometry/construct/skin.js";
import {bezier, type Curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import type {Surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {lerp, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

interface State {
  /** The height of the middle of each edge, in the order of `EDGES`. */
  middles: readonly number[];
  camera: Camera;
}

const CORNERS = [
  [-2, -2, 0],
  [2, -2, 0.5],
  [-2, 2, 0.7],
  [2, 2, 0],
];
const EDGES = [
  {name: "P_0", ends: [0, 1], tone: "purple"},
  {name: "P_1", ends: [2, 3], tone: "purple"},
  {name: "Q_0", ends: [0, 2], tone: "green"},
  {name: "Q_1", ends: [1, 3], tone: "green"},
] as const;

/** Parabolas through their middles. A parabola reaches halfway from its chord to its middle control point. */
function edgesOf(middles: readonly number[]): Curve[] {
  return EDGES.map(({ends: [from, to]}, i) => {
    const chord = lerp(CORNERS[from], CORNERS[to], 0.5);
    return bezier([CORNERS[from], lerp(chord, chord.with(2, middles[i]), 2), CORNERS[to]]);
  });
}

export const coons = defineFigure<State>({
  id: "surfaces-coons",
  title: t`A Coons patch and its three parts`,
  caption: t`Each ruled surface fits two edges of the frame, and misses the other two. Their sum, less the bilinear patch of the corners, fits all four.`,
  source: ["geometry/construct/coons.ts"],
  state: {middles: [1, 1.3, 1.1, 0.8], camera: {yaw: 28, pitch: 42}},
  shapes: ({middles}) => [coonsSurface(edgesOf(middles))],
  scene({middles, camera}) {
    const edges = edgesOf(middles);
    const parts = [
      ruledSurface(edges[0], edges[1]),
      ruledSurface(edges[2], edges[3]),
      ruledSurface(bezier(CORNERS.slice(0, 2)), bezier(CORNERS.slice(2))),
      coonsSurface(edges),
    ];
    const ruling = (s: Surface, held: "u" | "v") =>
      heldAt(s, held, linspace(0, 1, 9), {tone: "blue", width: 1, opacity: 0.5}, 17);
    const panel = (title: string, i: number, extra?: Marks<State>): Panel<State> => {
      const s = parts[i];
      const lines = i < 2 ? [ruling(s, "u")] : [ruling(s, "u"), ruling(s, "v")];
      const fits = (edge: number): boolean => i === 3 || i === Math.floor(edge / 2);
      const frame = edges.map((edge, k) =>
        path(edge, {tone: EDGES[k].tone, ...(!fits(k) && {dash: "dashed", width: 1.5})}),
      );
      const marks = [shaded(s, [16, 16], {lines}), frame, dots(CORNERS, {tone: "ink", size: 3}), extra];
      return {title, x: [-3.2, 3.2], y: [-2.3, 2.3], center: [0, 0, 0.7], camera, marks};
    };
    const handles = EDGES.map(({name, tone}, i) =>
      heightHandle<State>(`edge-${i}`, curvePoint(edges[i], 0.5), (z) => ({middles: middles.with(i, z)}), {
        label: name,
        tone,
      }),
    );
    const [first, second, bilinear, sum] = parts.map((s) => fixed(surfacePoint(s, 0.5, 0.5)[2]));
    return {
      columns: 2,
      panels: [
        panel(t`$S_P$ joins the purple edges`, 0),
        panel(t`$S_Q$ joins the green edges`, 1),
        panel(t`$S_B$ joins the corners`, 2),
        panel("$S = S_P + S_Q - S_B$", 3, handles),
      ],
      readouts: [{text: t`height at the centre`, value: `${first} + ${second} − ${bilinear} = ${sum}`}],
    };
  },
});
