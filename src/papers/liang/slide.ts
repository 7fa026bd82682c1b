import {defineFigure} from "../../drawing/figure.js";
import {coordinates} from "../../drawing/format.js";
import {dots, path} from "../../drawing/marks.js";
import {rbPoint, rbWeights} from "../../geometry/rb/rb-curve.js";
import {EXAMPLE_K, POINTS} from "./example.js";
import {halfwayHandle} from "./halfway.js";
import {asBezier, beadMarks, beads, K_SLIDER, listed, polygon, WINDOW} from "./parts.js";

export const slide = defineFigure({
  id: "rb-curves-slide",
  title: "One number for all the weights",
  caption:
    "The RB curve on the paper’s four points. The dots mark equal steps of $u$; the rings show where they are when $k = 0$.",
  source: ["geometry/rb/rb-curve.ts", "geometry/rb/mobius.ts"],
  state: {points: POINTS, k: EXAMPLE_K},
  controls: () => [{...K_SLIDER, play: 8}],
  shapes: (state) => [asBezier(state)],
  scene: (state) => ({
    panels: [
      {
        ...WINDOW,
        marks: [
          path(asBezier(state)),
          dots(beads({...state, k: 0}), {tone: "grey", shape: "ring", size: 6}),
          beadMarks(state),
          polygon(state),
          halfwayHandle(state),
        ],
      },
    ],
    readouts: [
      {text: "weights", value: listed(rbWeights(state))},
      {text: "$P(1/2)$", value: coordinates(rbPoint(state, 0.5)), tone: "orange"},
    ],
  }),
});
