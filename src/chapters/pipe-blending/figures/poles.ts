import {blendWeightSlider} from "../../../drawing/blend-weight-slider.js";
import {defineFigure, type Slider} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, point, trace} from "../../../drawing/marks.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {axisPath} from "../../../geometry/blend/axis.js";
import {peaks} from "../../../geometry/blend/local-maxima.js";
import {ease} from "../../../geometry/blend/section-law.js";
import {uniformKnots} from "../../../geometry/knots.js";
import {distance, dot, linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CAMERA, type CameraState, pipePanel} from "../panels.js";
import {POINTS} from "../paper-example.js";
import {AXIS_STYLE} from "../pipe-marks.js";

interface State extends CameraState {
  weights: readonly number[];
}

/** The axis is drawn no further than this from P₀, which is well outside the picture. */
const FAR = 60;
const KNOTS = uniformKnots(3, 4);

/** Every t where the denominator is zero. */
function polesOf(denominator: (t: number) => number): number[] {
  return peaks((t) => -Math.abs(denominator(t)), linspace(0, 1, 101), 1e-11)
    .filter(({value}) => value > -1e-9)
    .map(({at}) => at)
    .sort((a, b) => a - b);
}

/** The axis between its poles. Samples crowd toward the ends of each branch, where it races away. */
function branches(weights: readonly number[], poles: readonly number[]): Vec[][] {
  const axis = axisPath({points: POINTS, weights});
  const cuts = [0, ...poles, 1];
  return cuts.slice(1).map((to, i) =>
    linspace(0, 1, 161)
      .map((x) => axis(cuts[i] + (to - cuts[i]) * ease(x)[0])[0])
      .filter((at) => distance(at, POINTS[0]) < FAR),
  );
}

export const poles = defineFigure<State>({
  id: "pipe-blending-poles",
  title: t`Negative weights and poles`,
  caption: t`The axis, and its denominator $w(u)$. Where $w$ is zero the axis leaves for infinity and returns from the other side.`,
  source: ["geometry/blend/axis.ts", "geometry/poles.ts"],
  state: {weights: [1, -1, 1, 1], camera: CAMERA},
  controls: () => [
    ...[1, 2].map((j): Slider => ({...blendWeightSlider(`weights.${j}`, `w_${j}`, -1), log: false, step: 0.01})),
  ],
  scene(state) {
    const denominator = (t: number): number => dot(bsplineBasis(3, KNOTS, t), state.weights);
    const found = polesOf(denominator);
    const axis = [
      line(POINTS),
      lines(branches(state.weights, found), AXIS_STYLE),
      POINTS.map((at, i) => point(at, {tone: "ink", label: `P_${i}`})),
    ];
    const graph = [
      line([
        [0, 0],
        [1, 0],
      ]),
      trace((t) => [t, denominator(t)], [0, 1], {tone: "orange"}),
      found.map((at) =>
        point([at, 0], {tone: "red", shape: "cross", size: 6, label: `\\text{${t`pole`}}`, side: "nw"}),
      ),
    ];
    const places = found.map((t) => fixed(t, 3)).join(", ");
    return {
      panels: [
        pipePanel("half", state, axis),
        {x: [0, 1], y: [-1.05, 1.05], aspect: 1.2, axes: {x: "u", y: "w"}, marks: graph},
      ],
      readouts: [
        found.length > 0 ? {text: t`pole at $u$`, value: places, tone: "red"} : {text: t`poles`, value: t`none`},
      ],
    };
  },
});
