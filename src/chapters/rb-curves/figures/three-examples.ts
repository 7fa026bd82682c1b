import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {rbAsBezier} from "../../../geometry/rb/rb-curve.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";
import {EXAMPLE_K, EXAMPLE_POINTS, EXAMPLES} from "../paper-examples.js";

const FRAME = {x: [-1, 6], y: [0, 3.8], axes: {x: "x", y: "y"}} as const;
const STROKES = [{}, {tone: "purple", dash: "dashed"}, {tone: "ink", dash: "dotted"}] as const;

export const threeExamples = defineFigure({
  id: "liang-2",
  title: t`Three RB curves`,
  caption: t`Three sets of weights on the points (0, 1), (2, 3), (4, 3) and (5, 1). The dots mark equal steps of $u$. The last panel, which the paper does not have, lays the three curves over one another.`,
  paper: {number: 2, data: "paper"},
  source: ["geometry/rb/rb-curve.ts", "geometry/rb/expand.ts"],
  state: {points: EXAMPLE_POINTS, k: EXAMPLE_K},
  controls: () => [K_SLIDER],
  shapes: (state) => Object.values(EXAMPLES).map(({weights}) => rbAsBezier({...state, weights})),
  scene(state) {
    const examples = Object.entries(EXAMPLES).map(([name, {weights}]) => ({name, ...state, weights}));
    const singly = examples.map((rb) => ({
      ...FRAME,
      title: t`(${rb.name}) weights ${rb.weights.join(", ")}`,
      marks: [
        line(state.points),
        path(rbAsBezier(rb)),
        {...equalStepDots(rb), size: 3},
        pointHandles(state, "d", (i) => ({id: `${rb.name}-${i}`, size: 4})),
      ],
    }));
    const together = examples.map((rb, i) => path(rbAsBezier(rb), {...STROKES[i], width: 2}));
    return {
      columns: 2,
      panels: [
        ...singly,
        {...FRAME, title: t`(a) solid, (b) dashed, (c) dotted`, marks: [line(state.points), together]},
      ],
    };
  },
});
