import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, point, pointHandles, trace} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import {t} from "../../../i18n/t.js";
import type {DataPoints} from "../data-marks.js";
import {lagrangeBasis, lagrangePoint} from "../lagrange.js";

const PARAMETERS = [0, 1, 2, 3];
const TONES: readonly Tone[] = ["green", "purple", "teal", "gold"];

export const lagrange = defineFigure<DataPoints & {readonly u: number}>({
  id: "interpolation-lagrange",
  title: t`The Lagrange polynomials`,
  caption: t`The cubic that reaches $q_i$ at $u = i$, and the basis function $L_i(u)$ of each data point.`,
  source: ["chapters/interpolation/lagrange.ts"],
  state: {
    points: [
      [0.8, 1],
      [1.8, 4],
      [4.2, 2.2],
      [5.4, 4.6],
    ],
    u: 0.5,
  },
  controls: () => [{...U_SLIDER, max: 3, step: 0.01}],
  scene(state) {
    const {points, u} = state;
    const at = (t: number) => lagrangePoint(points, PARAMETERS, t);
    const shares = lagrangeBasis(PARAMETERS, u);
    const graphs = TONES.map((tone, i) => [
      trace((t) => [t, lagrangeBasis(PARAMETERS, t)[i]], [0, 3], {tone, width: 2}, 61),
      label([i, 1], `L_${i}`, {tone, side: i < 2 ? "ne" : "nw"}),
      dots([[u, shares[i]]], {tone}),
    ]);
    const handles = pointHandles(state, "q", (i) => ({tone: TONES[i]}));
    const cursor = line(
      [
        [u, -0.4],
        [u, 1],
      ],
      {tone: "orange", dash: "dotted"},
    );
    return {
      panels: [
        {x: [0, 6.2], y: [0, 5.6], marks: [trace(at, [0, 3]), handles, point(at(u), {tone: "orange", label: "P"})]},
        {
          x: [0, 3],
          y: [-0.4, 1.3],
          aspect: 1.07,
          axes: {x: "u", y: "L_i"},
          marks: [
            line([
              [0, 0],
              [3, 0],
            ]),
            cursor,
            graphs,
          ],
        },
      ],
      readouts: shares.map((share, i) => ({text: `$L_${i}$`, value: fixed(share), tone: TONES[i]})),
    };
  },
});
