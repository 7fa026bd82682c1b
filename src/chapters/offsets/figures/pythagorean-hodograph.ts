import {defineFigure, replaced} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, pointHandles, trace} from "../../../drawing/marks.js";
import type {Stroke} from "../../../drawing/scene.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {bezier} from "../../../geometry/curve.js";
import {construct, stations} from "../../../geometry/offset/pointwise.js";
import {add, dot, linspace, norm, scale, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {OFFSET_STYLE, offsetPolyline} from "../offset-marks.js";

interface State {
  points: readonly Vec[];
}

const DISTANCE = 0.6;
const QUADRATIC: Stroke = {tone: "orange", width: 2, dash: "dashed"};

/** Moves d₃ so that the legs a, b, c, as complex numbers, obey c = b² / a (Farouki and Sakkalis 1990). */
function withPythagoreanHodograph({points}: State): State {
  const [a, b] = [0, 1].map((i) => subtract(points[i + 1], points[i]));
  const square = [b[0] ** 2 - b[1] ** 2, 2 * b[0] * b[1]];
  const leg = scale([dot(square, a), square[1] * a[0] - square[0] * a[1]], 1 / (dot(a, a) || 1));
  return {points: replaced(points, 3, add(points[2], leg))};
}

export const pythagoreanHodograph = defineFigure<State>({
  id: "offsets-speed",
  title: t`When the speed is a polynomial`,
  caption: t`A polynomial cubic with its offset, and its speed beside the quadratic that matches it at $u = 0$, ½ and 1. When the two graphs coincide, the square root is gone and the offset is rational.`,
  source: ["geometry/offset/pointwise.ts"],
  state: {
    points: [
      [1, 0.8],
      [1.9, 3.9],
      [4.5, 4.3],
      [3.6, 0.6],
    ],
  },
  controls: (state) => [{kind: "button", text: t`Make it Pythagorean`, apply: () => withPythagoreanHodograph(state)}],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const c = bezier(state.points);
    const actual = (u: number): number => norm(construct(c, u).derivative);
    const [start, middle, end] = [0, 0.5, 1].map(actual);
    const quadratic = (u: number): number => dot(bernsteinBasis(2, u), [start, 2 * middle - (start + end) / 2, end]);
    const speeds = linspace(0, 1, 61).map((u) => [u, actual(u)]);
    const gap = Math.max(...speeds.map(([u, value]) => Math.abs(value - quadratic(u))));
    const shape = [
      line(offsetPolyline(stations(c), DISTANCE), OFFSET_STYLE),
      path(c),
      line(c.points),
      pointHandles(state, "d"),
    ];
    const graphs = [line(speeds, {tone: "blue", width: 2.5}), trace((u) => [u, quadratic(u)], [0, 1], QUADRATIC, 41)];
    const legend = [{tone: "blue", width: 2.5, text: t`speed`} as const, {...QUADRATIC, text: t`quadratic`}];
    return {
      panels: [
        {x: [-0.2, 6.6], y: [0, 5.4], marks: shape},
        {x: [0, 1], y: [0, 15], aspect: 1.4, axes: {x: "u", y: "|P'|"}, legend, marks: graphs},
      ],
      readouts: [{text: t`widest gap between the graphs`, value: fixed(gap, 3), tone: "orange"}],
    };
  },
});
