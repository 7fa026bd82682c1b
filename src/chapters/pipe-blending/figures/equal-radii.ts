import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {arrow, label, line, lines} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Tone} from "../../../drawing/palette.js";
import type {Marks} from "../../../drawing/scene.js";
import {outline, pipes, sectionsOf, shadedTube} from "../../../drawing/shapes/tube-marks.js";
import {onFrenetFrame} from "../../../geometry/blend/frenet.js";
import {blendTube, tubeSection} from "../../../geometry/blend/tube.js";
import {addScaled, norm, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type CameraState, pipePanel} from "../panels.js";
import {EXAMPLE_WEIGHTS, POINTS, roundBlend} from "../paper-example.js";
import {axisHandle, axisLine} from "../pipe-marks.js";
import {AXIS_PARAMETER_SLIDER, radiusSlider} from "../sliders.js";

interface State extends CameraState {
  t: number;
  radius: number;
}

/** All that does not move with the circle. */
const stillMarks = memoizeLast((radius: number) => {
  const round = blendTube(roundBlend(POINTS, EXAMPLE_WEIGHTS, radius));
  const circles = sectionsOf(round, 13).map(outline);
  return {
    tube: onFrenetFrame(round),
    wireframe: [lines(circles, {opacity: 0.5}), axisLine(round.spine.path)],
    body: shadedTube(round),
    rings: lines(circles, {opacity: 0.35}),
    ends: pipes(round),
  };
});

/** The circle of the moment, as TeX with its numbers put in. */
export function circleTex({t, radius}: State): string {
  const {center, first, second} = tubeSection(stillMarks(radius).tube, t);
  const [n, b] = [first, second].map((direction) => coordinates(unit(direction)));
  return String.raw`\begin{aligned} S(\orange{${fixed(t)}}, v) ={}& \blue{${coordinates(center)}} \\
    &+ ${fixed(radius)} \cos v\, \teal{${n}} \\ &+ ${fixed(radius)} \sin v\, \purple{${b}} \end{aligned}`.replaceAll(
    "−",
    "-",
  );
}

export const equalRadii = defineFigure<State>({
  id: "bai-2",
  title: t`Pipes of equal radius`,
  caption: t`A circle in the plane of $N$ and $B$ slides along the axis for $\\omega = 1/50$ and sweeps out the tube. The radius is our choice.`,
  paper: {number: 2, data: "paper"},
  source: ["geometry/blend/frenet.ts", "geometry/blend/tube.ts"],
  state: {t: 0.5, radius: 1, camera: {yaw: 50, pitch: 15}},
  controls: () => [AXIS_PARAMETER_SLIDER, radiusSlider("radius", t`radius $r$`, 1.45)],
  shapes: ({radius}) => [roundBlend(POINTS, EXAMPLE_WEIGHTS, radius)],
  scene(state) {
    const {tube, wireframe, body, rings, ends} = stillMarks(state.radius);
    const section = tubeSection(tube, state.t);
    const moving = line(outline(section), {tone: "orange", width: 3});
    const vector = (direction: Vec, name: string, tone: Tone): Marks => {
      const tip = addScaled(section.center, unit(direction), 2.2);
      return [arrow(section.center, tip, {tone}), label(tip, name, {tone})];
    };
    const wire = [
      wireframe,
      {...moving, fill: "orange", fillOpacity: 0.12} as const,
      vector(section.tangent, "T", "green"),
      vector(section.first, "N", "teal"),
      vector(section.second, "B", "purple"),
      axisHandle(state, tube.spine.path),
    ];
    const solid = [{...body, lines: [rings, moving]}, ends];
    return {
      panels: [
        {...pipePanel("half", state, wire, t`The frame and its circle`), x: [-3.9, 3.9], y: [-3.8, 3.675]},
        pipePanel<State>("half", state, solid, t`The tube`),
      ],
      readouts: [
        {text: "$P(u)$", value: coordinates(section.center), tone: "orange"},
        {text: t`curvature $\\kappa$`, value: fixed(norm(section.bend), 3), tone: "teal"},
      ],
    };
  },
});
