import {defineFigure} from "../../drawing/figure.js";
import {fixed} from "../../drawing/format.js";
import {arrow, handle, path, point} from "../../drawing/marks.js";
import type {Camera, Marks} from "../../drawing/scene.js";
import {moveVertex} from "../../geometry/design/edit.js";
import {isoparametricCurve, isoparametricCurves} from "../../geometry/design/isoparametric.js";
import {support} from "../../geometry/design/reshape.js";
import {subcurve} from "../../geometry/refine.js";
import {sampleSurface} from "../../geometry/sample.js";
import {type Surface, surface} from "../../geometry/surface.js";
import {add, norm, subtract, type Vec} from "../../geometry/vector.js";
import {AXES, axisChoice, netLines, vertexPlace} from "../editing/net-editor.js";
import {BEFORE} from "./common.js";
import {heightNet} from "./nets.js";
import {CAMERA, stage} from "./stage.js";

interface Move {
  readonly vertex: readonly number[];
  readonly delta: Vec;
  readonly axis: string;
  readonly camera: Camera;
}

/** A gently arched bicubic sheet of 8 by 8 spans: wide enough to show how little of it one vertex reaches. */
export const ROOF: Surface = surface({degree: [3, 3], points: heightNet(11, (x, y) => -0.05 * x * x - 0.02 * y * y)});

export function roofStage(camera: Camera): ReturnType<typeof stage> {
  return {...stage(ROOF, camera), y: [-2.7, 3.7]};
}

/** The roof after a change, over its dashed old self, with the edge of the part that changed in orange. */
export function changedRoof(after: Surface, region: readonly (readonly [number, number])[]): Marks {
  const within = (s: Surface, held: number, value: number) =>
    subcurve(isoparametricCurve(s, held, value), ...region[1 - held]);
  const old = region.flatMap(([from, to], held) =>
    [0.25, 0.5, 0.75].map((t) => within(ROOF, held, from + t * (to - from))),
  );
  const border = region.flatMap((ends, held) => ends.map((value) => within(after, held, value)));
  return [
    path(old, BEFORE),
    path(isoparametricCurves(after, [25, 25]), {width: 1}),
    path(border, {tone: "orange", width: 3}),
  ];
}

const SAMPLES = 33;

/** The roof with one vertex moved, and how far each point of a grid of parameters went. */
export function vertexMove({vertex, delta}: Pick<Move, "vertex" | "delta">) {
  const from = ROOF.points[vertex[0]][vertex[1]];
  const after = moveVertex(ROOF, vertex, add(from, delta));
  const [a, b] = [ROOF, after].map((s) => sampleSurface(s, SAMPLES, SAMPLES));
  const moved = Array.from({length: SAMPLES ** 2}, (_, k) =>
    Math.hypot(b[3 * k] - a[3 * k], b[3 * k + 1] - a[3 * k + 1], b[3 * k + 2] - a[3 * k + 2]),
  );
  const region = vertex.map((index, d) => support(ROOF.degree[d], ROOF.knots[d], index));
  const share = region.reduce((area, [start, end]) => area * (end - start), 1);
  return {from, after, region, share, moved, samples: SAMPLES, peak: Math.max(...moved), length: norm(delta)};
}

export const moveNetVertex = defineFigure<Move>({
  id: "zhao-7",
  title: "Moving one vertex of the net",
  caption: "$A$ moves to $A'$. The surface leaves its dashed place only inside the orange border.",
  paper: {number: 7, data: "reconstructed"},
  source: ["geometry/design/reshape.ts", "geometry/design/isoparametric.ts"],
  state: {vertex: [5, 5], delta: [0, 0, 3], axis: "z", camera: CAMERA},
  controls: () => [
    ...[0, 1].map((d) => ({
      kind: "slider" as const,
      key: `vertex.${d}`,
      text: `Vertex $${"ij"[d]}$`,
      min: 0,
      max: ROOF.points.length - 1,
      step: 1,
    })),
    axisChoice,
  ],
  shapes: (state) => [vertexMove(state).after],
  scene(state) {
    const {from, after, region, share, peak, length} = vertexMove(state);
    const to = add(from, state.delta);
    const marks: Marks<Move> = [
      netLines(after, {opacity: 0.3}),
      changedRoof(after, region),
      {
        kind: "pick",
        points: ROOF.points.flat(),
        handle: "moved",
        tone: "ink",
        size: 1.75,
        pick: (index) => ({vertex: vertexPlace(ROOF, index), delta: [0, 0, 0]}),
      },
      length > 0 && arrow(from, to, {tone: "ink", width: 1}),
      point(from, {label: "A", side: "e"}),
      handle<Move>({
        id: "moved",
        at: to,
        label: "A'",
        tone: "orange",
        axis: AXES[state.axis],
        move: (at) => ({delta: subtract(at, from)}),
      }),
    ];
    return {
      panels: [{...roofStage(state.camera), marks}],
      readouts: [
        {text: "$A$ moved", value: fixed(length)},
        {text: "The surface moved at most", value: fixed(peak), tone: "orange"},
        {text: "Support", value: `${Math.round(100 * share)}% of the domain`},
      ],
    };
  },
});
