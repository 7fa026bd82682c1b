import data from "../../../../data/foundations.json" with {type: "json"};
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {dots, handle, line, path, pointHandles} from "../../../drawing/marks.js";
import type {HandleMark} from "../../../drawing/scene.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {multiplicity, quasiUniformKnots} from "../../../geometry/knots.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {basisDiscs, basisGraph} from "../basis-graph.js";
import type {CurveState} from "../curve-state.js";

interface State extends CurveState {
  degree: number;
  /** The knots strictly between 0 and 1, in any order, so that one can be dragged past another. */
  inner: readonly number[];
}

/** Knots snap to this many steps, so that a hand can make two of them equal. */
const STEPS = 20;

function snap(u: number): number {
  return clamp(Math.round(u * STEPS), 1, STEPS - 1) / STEPS;
}

function evenKnots(degree: number): number[] {
  return quasiUniformKnots(degree, data.zigzag.length)
    .slice(degree + 1, -degree - 1)
    .map(snap);
}

export function knottedCurve({degree, points, inner}: State): Curve {
  const end = (u: number): number[] => new Array(degree + 1).fill(u);
  return curve({degree, points, knots: [...end(0), ...inner.toSorted((a, b) => a - b), ...end(1)]});
}

function knotHandles({degree, inner}: State): HandleMark<State>[] {
  return inner.map((knot, i) => {
    // One more repeat than the degree would break the curve in two.
    const full = (u: number) => multiplicity(inner.toSpliced(i, 1), u) >= degree;
    const place = (u: number) => (full(u) ? {} : {inner: replaced(inner, i, u)});
    return handle<State>({
      id: `knot-${i}`,
      name: t`inner knot ${i + 1}`,
      // Equal knots stack up, so that each can still be grabbed.
      at: [knot, 0.13 * multiplicity(inner.slice(0, i), knot)],
      shape: "diamond",
      tone: "ink",
      move: ([x]) => place(snap(x)),
      step: (direction) => place(snap(knot + direction / STEPS)),
      typed: {value: knot, set: (u) => place(snap(u))},
    });
  });
}

export const knots = defineFigure<State>({
  id: "foundations-knots",
  title: t`Knots and basis functions`,
  caption: t`A B-spline above its basis functions. The diamonds on the axis are the inner knots, and those on the curve are where its pieces meet. The larger the disc at a control point, the more that point counts towards $P$.`,
  source: ["geometry/basis.ts", "geometry/knots.ts"],
  state: {degree: 3, points: data.zigzag, inner: evenKnots(3), u: 0.42},
  controls: () => [
    {
      kind: "choice",
      key: "degree",
      text: t`degree $k$`,
      options: [1, 2, 3].map((value) => ({value, text: String(value)})),
      also: ({degree}) => ({inner: evenKnots(degree)}),
    },
  ],
  shapes: (state) => [knottedCurve(state)],
  scene(state) {
    const {degree, points, inner, u} = state;
    const c = knottedCurve(state);
    const basisAt = (at: number) => bsplineBasis(degree, c.knots, at);
    const highest = Math.max(...inner.map((knot) => multiplicity(inner, knot)));
    const shape = [
      basisDiscs(points, basisAt(u)),
      line(points),
      path(c),
      dots(
        inner.map((knot) => curvePoint(c, knot)),
        {tone: "ink", shape: "diamond", size: 5},
      ),
      pointHandles(state, "d"),
      curveHandle(c, u, [0, 1], "P"),
    ];
    const graph = [basisGraph(basisAt, (i) => `N_{${i},${degree}}`, u), knotHandles(state)];
    return {
      columns: 1,
      panels: [
        {x: [-0.3, 10.3], y: [-0.4, 4.4], marks: shape},
        {x: [0, 1], y: [0, 1.3], aspect: 3, axes: {x: "u", y: "N_{i,k}(u)"}, marks: graph},
      ],
      readouts: [
        {text: t`pieces`, value: String(new Set(inner).size + 1), tone: "blue"},
        {text: t`highest multiplicity`, value: String(highest), tone: "ink"},
        {text: t`continuous derivatives there`, value: String(degree - highest)},
      ],
    };
  },
});
