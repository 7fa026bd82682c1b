import {attempt} from "../../../drawing/attempt.js";
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {arrow, circle, handle, path} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import type {Curve} from "../../../geometry/curve.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {addScaled, linspace, subtract, turnLeft, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, dataHandles, TRUTH} from "../data-marks.js";

interface EndState extends DataPoints {
  readonly ends: string;
  readonly tangents: readonly Vec[];
}

const RADIUS = 2;
const ARROW_LENGTH = 1.4;
/** Six corners of a regular heptagon, anticlockwise, with the gap at the bottom. */
const DIRECTIONS = linspace((-1.5 * Math.PI) / 7, (8.5 * Math.PI) / 7, 6).map((angle) => [
  Math.cos(angle),
  Math.sin(angle),
]);

function spline({points, ends, tangents: [startTangent, endTangent]}: EndState): Curve {
  if (ends === "tangents") return interpolate(points, {startTangent, endTangent});
  return interpolate(points, {closed: ends === "closed", ends: ends === "not-a-knot" ? ends : "natural"});
}

export const endConditions = defineFigure<EndState>({
  id: "interpolation-ends",
  title: t`Four end conditions`,
  caption: t`A $C^2$ spline through six points of the dashed circle. The circle’s own comb would have teeth of one length.`,
  source: ["geometry/interpolate.ts", "geometry/fit/periodic.ts"],
  state: {
    points: DIRECTIONS.map((direction) => addScaled([0, 0], direction, RADIUS)),
    ends: "natural",
    tangents: [DIRECTIONS[0], DIRECTIONS[5]].map(turnLeft),
  },
  controls: () => [
    {
      kind: "choice",
      key: "ends",
      text: t`ends`,
      options: [
        {value: "natural", text: t`natural`},
        {value: "tangents", text: t`tangents`},
        {value: "not-a-knot", text: t`not-a-knot`},
        {value: "closed", text: t`closed`},
      ],
    },
  ],
  shapes: (state) => [spline(state)],
  scene(state) {
    const {points, tangents} = state;
    const {shape, message} = attempt(() => spline(state));
    const arrows = [points[0], points[points.length - 1]].map((q, i) => {
      const at = addScaled(q, unit(tangents[i]), ARROW_LENGTH);
      const move = (to: Vec) => ({tangents: replaced(tangents, i, subtract(to, q))});
      const name = i === 0 ? t`the start tangent` : t`the end tangent`;
      return [
        arrow(q, at, {tone: "green"}),
        handle<EndState>({id: `tangent-${i}`, name, at, tone: "green", size: 3, move}),
      ];
    });
    const marks = [
      circle([0, 0], RADIUS, TRUTH),
      shape && [comb(shape, 1.5), path(shape)],
      state.ends === "tangents" && arrows,
      dataHandles(state),
    ];
    return {panels: [{x: [-4.2, 4.2], y: [-3.1, 3.1], marks}], message};
  },
});
