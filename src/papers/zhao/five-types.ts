import data from "../../../data/zhao.json" with {type: "json"};
import {defineFigure} from "../../drawing/figure.js";
import {path} from "../../drawing/marks.js";
import type {Panel} from "../../drawing/scene.js";
import {KNOT_TYPE_NAMES, KNOT_TYPES, type KnotType} from "../../geometry/knot-types.js";
import type {Vec} from "../../geometry/vector.js";
import {comb} from "../comb.js";
import {pointsEditor} from "../editing/polygon-editor.js";
import {attempt, degreeSlider, joints} from "./common.js";
import {typedCurve} from "./polygon.js";

interface Comparison {
  readonly points: readonly Vec[];
  readonly degree: number;
}

/** Every knot inside the domain of each type that fits, for a chart. */
export function typeKnots(state: Comparison): {type: string; u: number}[] {
  return KNOT_TYPES.flatMap((type) => {
    const knots = attempt(() => typedCurve({...state, type})).shape?.knots ?? [];
    return knots.filter((u) => u >= 0 && u <= 1).map((u) => ({type: KNOT_TYPE_NAMES[type], u}));
  });
}

export const fiveTypes = defineFigure<Comparison>({
  id: "de-boor-types",
  title: "Five types on one polygon",
  caption:
    "One uneven polygon under the five rules for knots. The teeth of each comb show curvature, all at one scale.",
  source: ["geometry/knot-types.ts", "geometry/curvature.ts"],
  state: {points: data.uneven, degree: 3},
  controls: () => [degreeSlider(6)],
  scene(state) {
    const attempts = KNOT_TYPES.map((type) => attempt(() => typedCurve({...state, type})));
    const panel = (type: KnotType, i: number): Panel<Comparison> => {
      const {shape} = attempts[i];
      const {marks} = pointsEditor<Comparison>(state.points, (points) => ({points}), {id: type});
      return {
        x: [-0.6, 10],
        y: [-0.4, 6.4],
        title: KNOT_TYPE_NAMES[type],
        marks: [shape && [comb(shape, 1), path(shape), joints(shape)], marks],
      };
    };
    return {panels: KNOT_TYPES.map(panel), columns: 3, message: attempts.find(({message}) => message)?.message};
  },
});
