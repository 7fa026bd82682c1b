import {AXES, axisChoice, vertexPlace, vertexSliders} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, handle, label, line, lines} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {axisTriad} from "../../../drawing/shapes/net-panel.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {moveVertex} from "../../../geometry/design/edit-control-points.js";
import {support} from "../../../geometry/design/pull-point.js";
import {add, addScaled, linspace, norm, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {moveArrow} from "../control-point-moves.js";
import {besideOnScreen, changedRoof, ROOF, ROOF_CAMERA, roofPanel} from "../roof.js";

interface Move {
  readonly vertex: readonly number[];
  readonly delta: Vec;
  readonly axis: string;
  readonly camera: Camera;
}

/** A ring at a place that the surface may hide, with a leader to a label in the clear. */
function labelWithLeader(at: Vec, name: string, camera: Camera): Marks {
  const aside = besideOnScreen(at, [-1.5, 1.5], camera);
  return [
    line([at, aside], {tone: "ink", width: 0.75}),
    dots([at], {shape: "ring"}),
    label(aside, name, {side: "nw", gap: 2}),
  ];
}

/** Each control point as a small cross. Unlike dots, lines can be hidden by the surface. */
const NET_CROSSES = lines(
  ROOF.points.flat().flatMap((at) =>
    [
      [1, 1, 0],
      [1, -1, 0],
    ].map((arm) => [-0.04, 0.04].map((reach) => addScaled(at, arm, reach))),
  ),
  {tone: "ink", width: 1.25},
);

/** Twelve steps to a span, so that every knot is a sample. */
const SAMPLES = 97;

const basisValuesOf = memoizeLast((vertex: readonly number[]) =>
  vertex.map((index, d) =>
    linspace(0, 1, SAMPLES).map((at) => ({at, value: bsplineBasis(ROOF.degree[d], ROOF.knots[d], at)[index]})),
  ),
);

/** The roof with one control point moved, and how far it went along each parameter through the point that went farthest. */
export function netPointMove({vertex, delta}: Pick<Move, "vertex" | "delta">) {
  const from = ROOF.points[vertex[0]][vertex[1]];
  const after = moveVertex(ROOF, vertex, add(from, delta));
  const length = norm(delta);
  const graphs = basisValuesOf(vertex);
  const tops = graphs.map((graph) => Math.max(...graph.map(({value}) => value)));
  const profiles = graphs.map((graph, d) => graph.map(({at, value}) => ({at, moved: value * tops[1 - d] * length})));
  const region = vertex.map((index, d) => support(ROOF.degree[d], ROOF.knots[d], index));
  const areaFraction = region.reduce((area, [start, end]) => area * (end - start), 1);
  return {from, after, region, areaFraction, profiles, peak: tops[0] * tops[1] * length, length};
}

export const moveNetPoint = defineFigure<Move>({
  id: "zhao-7",
  title: t`Moving one control point of a surface`,
  caption: t`The control point $A$ moves to $A'$, and only the orange part of the surface changes. The crosses are the control points, and the lines are where patches meet.`,
  paper: {number: 7, data: "reconstructed"},
  source: ["geometry/design/pull-point.ts", "geometry/design/isoparametric.ts"],
  state: {vertex: [5, 5], delta: [0, 0, 3], axis: "z", camera: ROOF_CAMERA},
  controls: () => [...vertexSliders(ROOF), axisChoice],
  shapes: (state) => [netPointMove(state).after],
  scene(state) {
    const {from, after, region, areaFraction, peak, length} = netPointMove(state);
    const to = add(from, state.delta);
    const panel = roofPanel(state.camera);
    const marks: Marks<Move> = [
      axisTriad(panel),
      changedRoof(after, region, NET_CROSSES),
      {
        kind: "pick",
        points: ROOF.points.flat(),
        handle: "moved",
        // The crosses show these points.
        opacity: 0,
        pick: (index) => ({vertex: vertexPlace(ROOF, index), delta: [0, 0, 0]}),
      },
      moveArrow(from, to),
      labelWithLeader(from, "A", state.camera),
      handle<Move>({
        id: "moved",
        at: to,
        label: "A'",
        side: "e",
        tone: "orange",
        axis: AXES[state.axis],
        move: (at) => ({delta: subtract(at, from)}),
      }),
    ];
    return {
      panels: [{...panel, marks}],
      readouts: [
        {text: t`$A$ moved`, value: fixed(length)},
        {text: t`the surface moved at most`, value: fixed(peak), tone: "orange"},
        {text: t`support`, value: t`${Math.round(100 * areaFraction)}% of the domain`},
      ],
    };
  },
});
