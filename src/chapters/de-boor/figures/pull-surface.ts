import {U_SLIDER} from "../../../drawing/controls.js";
import {AXES, axisChoice} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {circle, dots, handle, label, lines} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {axisTriad, type NetPanel} from "../../../drawing/shapes/net-panel.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {pullSurface, support} from "../../../geometry/design/pull-point.js";
import type {Surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {add, distance, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {pullReadouts} from "../control-point-moves.js";
import {besideOnScreen, changedRoof, ROOF, ROOF_CAMERA, roofPanel} from "../roof.js";

interface Pull {
  readonly u: number;
  readonly v: number;
  readonly delta: Vec;
  readonly axis: string;
  readonly camera: Camera;
}

/** The parameters in one direction that feel a pull at `at`: the supports of all the basis functions that act there. */
function changedRange(at: number, d: number): [number, number] {
  const acts = bsplineBasis(ROOF.degree[d], ROOF.knots[d], at).map((value) => value > 0);
  const [first, last] = [acts.indexOf(true), acts.lastIndexOf(true)].map((i) =>
    support(ROOF.degree[d], ROOF.knots[d], i),
  );
  return [first[0], last[1]];
}

/** An inset at the top left: the net as a grid, with a disc on each control point whose area is in proportion to its move. */
function netFromAbove(after: Surface, {center, camera}: NetPanel): Marks {
  const spacing = 0.19;
  const inPanel = (at: Vec): Vec => besideOnScreen(center, at, camera);
  const places = ROOF.points.flatMap((row, i) => row.map((_, j): Vec => [-4.7 + spacing * j, 3.05 - spacing * i]));
  const moved = after.points.flat();
  const lengths = ROOF.points.flat().map((from, i) => distance(from, moved[i]));
  // A disc fills its cell at a move of 3, about the longest in the default state.
  const discs = places.flatMap((at, i) =>
    lengths[i] > 0 ? circle(at, (spacing / 2) * Math.sqrt(lengths[i] / 3)).runs : [],
  );
  return [
    label(inPanel([-4.7 + 5 * spacing, 3.1]), `\\text{${t`control net`}}`, {side: "n", size: 14, tone: "grey"}),
    dots(places.map(inPanel), {tone: "grey", size: 1}),
    lines(
      discs.map((disc) => disc.map(inPanel)),
      {tone: "green", fill: "green", fillOpacity: 1},
    ),
  ];
}

export const surfacePull = defineFigure<Pull>({
  id: "de-boor-pull-surface",
  title: t`Pulling the surface itself`,
  caption: t`The orange point of the surface goes where you put it. The inset shows the control net from above: the larger a green disc, the farther that control point moved.`,
  source: ["geometry/design/pull-point.ts"],
  state: {u: 0.5, v: 0.5, delta: [0, 0, 1.8], axis: "z", camera: ROOF_CAMERA},
  controls: () => [U_SLIDER, {...U_SLIDER, key: "v", text: "$v$"}, axisChoice],
  shapes: ({u, v, delta}) => [pullSurface(ROOF, u, v, add(surfacePoint(ROOF, u, v), delta))],
  scene({u, v, delta, axis, camera}) {
    const from = surfacePoint(ROOF, u, v);
    const to = add(from, delta);
    const after = pullSurface(ROOF, u, v, to);
    const grip = handle<Pull>({
      id: "grip",
      at: to,
      label: "S(u, v)",
      side: "n",
      tone: "orange",
      axis: AXES[axis],
      move: (at) => ({delta: subtract(at, from)}),
    });
    const panel = roofPanel(camera);
    const marks = [changedRoof(after, [u, v].map(changedRange)), axisTriad(panel), netFromAbove(after, panel), grip];
    return {panels: [{...panel, marks}], readouts: pullReadouts(ROOF.points.flat(), after.points.flat(), delta)};
  },
});
