import data from "../../../../data/de-boor.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, handle, line, lines} from "../../../drawing/marks.js";
import type {Marks} from "../../../drawing/scene.js";
import {beforeAndAfter} from "../../../drawing/shapes/curve-marks.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {pullCurve} from "../../../geometry/design/pull-point.js";
import {add, distance, linspace, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {pullReadouts} from "../control-point-moves.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

interface Pull {
  /** The control points before the present pull. */
  readonly points: readonly Vec[];
  readonly u: number;
  readonly delta: Vec;
}

/** Where the curve can be taken hold of: close enough together that a press anywhere on it finds one. */
const GRIPS = linspace(0, 1, 81);
/** A shorter arrow would be all head. */
const SHORTEST_ARROW = 0.15;

function pulled({points, u, delta}: Pull): {before: Curve; after: Curve; from: Vec} {
  const before = curve({degree: 3, points});
  const from = curvePoint(before, u);
  return {before, from, after: pullCurve(before, u, add(from, delta))};
}

export const curvePull = defineFigure<Pull>({
  id: "de-boor-pull",
  title: t`Pulling the curve itself`,
  caption: t`The orange point of the curve goes where you put it. The green arrows are the smallest moves of the control points that take it there.`,
  source: ["geometry/design/pull-point.ts"],
  state: {points: data.wave, u: 0.425, delta: [-0.3, 2]},
  undo: true,
  controls: () => [U_SLIDER],
  shapes: (state) => [pulled(state).after],
  scene(state) {
    const {before, after, from} = pulled(state);
    const moves = before.points
      .map((at, i) => [at, after.points[i]])
      .filter(([a, b]) => distance(a, b) > SHORTEST_ARROW);
    const marks: Marks<Pull> = [
      line(after.points),
      dots(before.points, {tone: "grey", size: 2}),
      beforeAndAfter(before, after),
      lines(moves, {tone: "green", width: 2, arrow: true}),
      dots(after.points, {shape: "cross"}),
      dots([from], {tone: "grey", shape: "ring"}),
      {
        kind: "pick",
        points: GRIPS.map((u) => curvePoint(after, u)),
        handle: "grip",
        tone: "blue",
        size: 1,
        pick: (i) => ({points: after.points, u: GRIPS[i], delta: [0, 0]}),
      },
      handle<Pull>({
        id: "grip",
        at: add(from, state.delta),
        label: "P(u)",
        tone: "orange",
        move: (to) => ({delta: subtract(to, from)}),
      }),
    ];
    return {
      panels: [{...POLYGON_WINDOW, y: [0.2, 5], marks}],
      readouts: pullReadouts(before.points, after.points, state.delta),
    };
  },
});
