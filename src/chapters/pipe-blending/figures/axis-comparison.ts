import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import type {Stroke} from "../../../drawing/scene.js";
import {axisPath} from "../../../geometry/blend/axis.js";
import {peaks} from "../../../geometry/blend/local-maxima.js";
import {bendVector, type Path} from "../../../geometry/blend/path-derivatives.js";
import {threeSegmentAxis, twoSegmentAxis} from "../../../geometry/blend/spline-axes.js";
import type {Curve} from "../../../geometry/curve.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {linspace, norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {axisPanel, CAMERA, type PolygonState} from "../panels.js";
import {innerWeights, POINTS, roundBlend} from "../paper-example.js";
import {axisLine, draggablePolygon, floorGrid} from "../pipe-marks.js";
import {OMEGA_SLIDER} from "../sliders.js";

interface State extends PolygonState {
  omega: number;
}

/** The paper's axis and the two that it sets out to replace. */
function comparedAxes({points, omega}: Omit<State, "camera">): {name: string; tone: Tone; path: Path}[] {
  const pathOf =
    (c: Curve): Path =>
    (t) =>
      curveDerivatives(c, t);
  return [
    {name: t`one rational cubic`, tone: "blue", path: axisPath(roundBlend(points, innerWeights(omega), 1))},
    {name: t`three cubics`, tone: "purple", path: pathOf(threeSegmentAxis(points))},
    {name: t`two quadratics`, tone: "green", path: pathOf(twoSegmentAxis(points))},
  ];
}

/** The radius of the tightest bend on each of the three axes. */
export function comparedBendRadii(state: Omit<State, "camera">): number[] {
  // Every knot is among the samples, since a spline's curvature can peak there.
  const along = linspace(0, 1, 31);
  return comparedAxes(state).map(({path}) => 1 / peaks((t) => norm(bendVector(path(t))), along, 1e-4)[0].value);
}

export const axisComparison = defineFigure<State>({
  id: "pipe-blending-rivals",
  title: t`One segment against two or three`,
  caption: t`The rational axis beside two B-splines without weights, on the same points. Rings mark where a spline’s segments meet.`,
  source: ["geometry/blend/spline-axes.ts"],
  state: {points: POINTS, omega: 0.02, camera: CAMERA},
  controls: () => [OMEGA_SLIDER],
  scene(state) {
    const axes = comparedAxes(state);
    const styles = axes.map(
      ({tone}, i): Stroke => ({tone, width: 2.5, dash: ([undefined, "dashed", "dotted"] as const)[i]}),
    );
    const knots = [[], [1 / 3, 2 / 3], [1 / 2]];
    const marks = axes.map(({path, tone}, i) => [
      axisLine(path, styles[i]),
      dots(
        knots[i].map((t) => path(t)[0]),
        {tone, shape: "ring"},
      ),
    ]);
    const legend = axes.map(({name}, i) => ({text: name, ...styles[i]}));
    return {
      panels: [{...axisPanel("wide", state, [floorGrid(0), marks, draggablePolygon(state)]), legend}],
      readouts: comparedBendRadii(state).map((radius, i) => ({
        text: i === 0 ? t`least radius of curvature: ${axes[i].name}` : axes[i].name,
        value: fixed(radius),
        tone: axes[i].tone,
      })),
    };
  },
});
