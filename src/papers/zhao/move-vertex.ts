import {defineFigure} from "../../drawing/figure.js";
import {fixed} from "../../drawing/format.js";
import {arrow, handle, path, point} from "../../drawing/marks.js";
import type {Camera, Marks} from "../../drawing/scene.js";
import {bsplineBasis} from "../../geometry/basis.js";
import type {Curve} from "../../geometry/curve.js";
import {moveVertex} from "../../geometry/design/edit.js";
import {isoparametricCurve} from "../../geometry/design/isoparametric.js";
import {support} from "../../geometry/design/reshape.js";
import {subcurve} from "../../geometry/refine.js";
import {type Surface, surface} from "../../geometry/surface.js";
import {add, linspace, norm, subtract, type Vec} from "../../geometry/vector.js";
import {AXES, axisChoice, netLines, vertexPlace, vertexSliders} from "../editing/net-editor.js";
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
  return {...stage(ROOF, camera), x: [-5.2, 5.2], y: [-2.8, 3.9]};
}

/** The roof after a change, over its dashed old self. The part that changed is orange, with a bold border. */
export function changedRoof(after: Surface, region: readonly (readonly [number, number])[]): Marks {
  const across = (s: Surface, count: number): Curve[] =>
    region.flatMap((range, held) =>
      linspace(...range, count).map((value) => subcurve(isoparametricCurve(s, held, value), ...region[1 - held])),
    );
  // Each of the roof's own lines, less the stretch that crosses the region.
  const unchanged = region.flatMap(([from, to], held) =>
    linspace(0, 1, 17).flatMap((value) => {
      const whole = isoparametricCurve(ROOF, held, value);
      if (value <= from || value >= to) return [whole];
      const [start, end] = region[1 - held];
      return [
        [0, start],
        [end, 1],
      ]
        .filter(([a, b]) => a < b)
        .map(([a, b]) => subcurve(whole, a, b));
    }),
  );
  return [
    path(unchanged, {width: 1, opacity: 0.7}),
    path(across(ROOF, 3), BEFORE),
    path(across(after, 13), {tone: "orange", width: 1}),
    path(across(after, 2), {tone: "orange", width: 3}),
  ];
}

const SAMPLES = 97;

/** The roof with one vertex moved, and how far it went along each parameter through the point that went farthest. */
export function vertexMove({vertex, delta}: Pick<Move, "vertex" | "delta">) {
  const from = ROOF.points[vertex[0]][vertex[1]];
  const after = moveVertex(ROOF, vertex, add(from, delta));
  const length = norm(delta);
  const shares = vertex.map((index, d) =>
    linspace(0, 1, SAMPLES).map((at) => ({at, share: bsplineBasis(ROOF.degree[d], ROOF.knots[d], at)[index]})),
  );
  const tops = shares.map((graph) => Math.max(...graph.map(({share}) => share)));
  const profiles = shares.map((graph, d) => graph.map(({at, share}) => ({at, moved: share * tops[1 - d] * length})));
  const region = vertex.map((index, d) => support(ROOF.degree[d], ROOF.knots[d], index));
  const share = region.reduce((area, [start, end]) => area * (end - start), 1);
  return {from, after, region, share, profiles, peak: tops[0] * tops[1] * length, length};
}

export const moveNetVertex = defineFigure<Move>({
  id: "zhao-7",
  title: "Moving one vertex of the net",
  caption: "$A$ moves to $A'$. The surface leaves its dashed place only inside the orange border.",
  paper: {number: 7, data: "reconstructed"},
  source: ["geometry/design/reshape.ts", "geometry/design/isoparametric.ts"],
  state: {vertex: [5, 5], delta: [0, 0, 3], axis: "z", camera: CAMERA},
  controls: () => [...vertexSliders(ROOF), axisChoice],
  shapes: (state) => [vertexMove(state).after],
  scene(state) {
    const {from, after, region, share, peak, length} = vertexMove(state);
    const to = add(from, state.delta);
    const marks: Marks<Move> = [
      netLines(after, {opacity: 0.2}),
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
