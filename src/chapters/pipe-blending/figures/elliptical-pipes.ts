import {turnSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line} from "../../../drawing/marks.js";
import {outline, pipes, sectionsOf, shadedTube, stripes} from "../../../drawing/shapes/tube-marks.js";
import type {Blend} from "../../../geometry/blend/blend.js";
import {type Oval, ovalBlend, sectionTwist} from "../../../geometry/blend/elliptical-pipes.js";
import {leastTurn} from "../../../geometry/blend/frames.js";
import {frenetAttempt, frenetTwist} from "../../../geometry/blend/frenet.js";
import {blendTube, sectionNormal, type Tube, tubeSection} from "../../../geometry/blend/tube.js";
import {dot, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {formatDegrees} from "../angles.js";
import {CAMERA, type CameraState, pipePanel} from "../panels.js";
import {innerWeights, POINTS} from "../paper-example.js";
import {OMEGA_SLIDER} from "../sliders.js";

interface State extends CameraState {
  omega: number;
  turns: readonly number[];
}

export function ellipticalBlend({omega, turns}: Omit<State, "camera">): Blend {
  const [from, to] = turns.map((turn): Oval => ({radii: [1.1, 0.5], turn}));
  return ovalBlend({points: POINTS, weights: innerWeights(omega), from, to});
}

/** The largest angle between a tube's normals and its first pipe's, round the first joint. */
function crease(tube: Tube): number {
  const joint = tubeSection(tube, 0);
  return Math.max(
    ...linspace(0, Math.PI, 61).map((angle) => Math.asin(Math.abs(dot(sectionNormal(joint, angle), joint.tangent)))),
  );
}

export const ellipticalPipes = defineFigure<State>({
  id: "pipe-blending-ellipses",
  title: t`Elliptical pipes`,
  caption: t`An ellipse fixed to the Frenet frame arrives at the wrong angle. One that turns gradually in the rotation-minimising frame fits both pipes. In each pair of numbers, the Frenet frame comes first.`,
  source: ["geometry/blend/section-law.ts", "geometry/blend/frenet.ts"],
  state: {omega: 0.02, turns: [0, 0], camera: CAMERA},
  controls: () => [
    turnSlider("turns.0", t`turn the first pipe`),
    turnSlider("turns.1", t`turn the second pipe`),
    {...OMEGA_SLIDER, max: 0.05},
  ],
  shapes: (state) => [ellipticalBlend(state)],
  scene(state) {
    const leastTwist = blendTube(ellipticalBlend(state));
    const tubes = [frenetAttempt(leastTwist), leastTwist];
    const ends = pipes(leastTwist);
    const last = leastTwist.spine.stations[leastTwist.spine.stations.length - 1];
    const misfit = (tube: Tube): number =>
      Math.abs(leastTurn(tube.law(last)[0][2] - leastTwist.law(last)[0][2], Math.PI));
    const panels = tubes.map((tube, i) => {
      const gap = misfit(tube) > 0.01 && line(outline(tubeSection(tube, 1)), {tone: "red", width: 3});
      const seams = stripes(sectionsOf(tube), 2, {tone: "ink", width: 1.5});
      const body = shadedTube(tube, {lines: [seams, ...(gap ? [gap] : [])]}, 80);
      return pipePanel<State>("half", state, [body, ends], [t`On the Frenet frame`, t`With the least twist`][i]);
    });
    const both = (measure: (tube: Tube) => number): string =>
      t`${formatDegrees(measure(tubes[0]))} against ${formatDegrees(measure(tubes[1]))}`;
    return {
      panels,
      readouts: [
        {
          text: t`twist`,
          value: both((tube) =>
            Math.abs(tube === leastTwist ? sectionTwist(leastTwist) : frenetTwist(leastTwist.spine)),
          ),
        },
        {text: t`crease at $P_0$`, value: both(crease)},
        {text: t`misfit at $P_3$`, value: both(misfit)},
      ],
    };
  },
});
