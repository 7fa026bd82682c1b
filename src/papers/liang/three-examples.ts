import {defineFigure} from "../../drawing/figure.js";
import {line, path, pointHandles} from "../../drawing/marks.js";
import {EXAMPLE_K, EXAMPLES, POINTS} from "./example.js";
import {asBezier, beadMarks, K_SLIDER} from "./parts.js";

export const threeExamples = defineFigure({
  id: "liang-2",
  title: "Three RB curves",
  caption:
    "Three sets of weights on the points (0, 1), (2, 3), (4, 3) and (5, 1). The paper takes $k = 1$. The dots, which mark equal steps of $u$, are our addition.",
  paper: {number: 2, data: "paper"},
  source: ["geometry/rb/rb-curve.ts", "geometry/rb/expand.ts"],
  state: {points: POINTS, k: EXAMPLE_K},
  controls: () => [K_SLIDER],
  shapes: (state) => Object.values(EXAMPLES).map(({weights}) => asBezier({...state, weights})),
  scene: (state) => ({
    panels: Object.entries(EXAMPLES).map(([name, {weights}]) => ({
      x: [-0.6, 5.6],
      y: [0, 4],
      axes: {x: "x", y: "y"},
      title: `(${name}) $W$ = ${weights.join(", ")}`,
      marks: [
        line(state.points),
        path(asBezier({...state, weights})),
        {...beadMarks({...state, weights}), size: 2.5},
        pointHandles(state, "V", (i) => ({id: `${name}-${i}`, size: 4, side: i % 3 ? "n" : "s"})),
      ],
    })),
  }),
});
