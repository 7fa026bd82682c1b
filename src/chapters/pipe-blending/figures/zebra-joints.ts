import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import type {Camera, MeshMark, Panel} from "../../../drawing/scene.js";
import {zebraTube} from "../../../drawing/shapes/tube-marks.js";
import {blendTube, type Tube, tubeSection} from "../../../geometry/blend/tube.js";
import {norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type CameraState, pipePanel} from "../panels.js";
import {innerWeights, POINTS, roundBlend} from "../paper-example.js";
import {OMEGA_SLIDER} from "../sliders.js";

interface State extends CameraState {
  omega: number;
}

const RADIUS = 0.65;
/** The paper's pipes laid on their side, so that the second runs along x, where the stripes lie thickest on it. */
const POINTS_ON_THEIR_SIDE = POINTS.map(([x, y, z]) => [z, x, y]);
const INSIDE_OF_BEND: Camera = {yaw: 180, pitch: -30};

function tubeOf(omega: number, continuity: 1 | 2): Tube {
  return blendTube({...roundBlend(POINTS_ON_THEIR_SIDE, innerWeights(omega), RADIUS), continuity});
}

function jointCurvatures(tube: Tube): string {
  return [0, 1].map((t) => fixed(norm(tubeSection(tube, t).bend), 3)).join(", ");
}

function closeUp(marks: MeshMark[], {camera}: CameraState, title: string): Panel<State> {
  return {x: [-0.8, 1.2], y: [-1.05, 0.8], camera, center: POINTS_ON_THEIR_SIDE[3], marks, title};
}

export const zebraJoints = defineFigure<State>({
  id: "pipe-blending-zebra",
  title: t`Zebra stripes at the joints`,
  caption: t`The blend as a mirror in a striped room. The stripes cross each orange joint unbroken, but turn a corner there.`,
  source: ["geometry/blend/tube.ts", "drawing/mesh/lighting.ts"],
  state: {omega: 0.1, camera: INSIDE_OF_BEND},
  controls: () => [{...OMEGA_SLIDER, max: 0.1}],
  scene(state) {
    const tube = tubeOf(state.omega, 1);
    const striped = zebraTube(tube);
    const whole: Panel<State> = {
      ...pipePanel("half", state, striped, t`The whole blend`),
      center: [2, 1.5, 0],
      x: [-4.2, 4.2],
      y: [-3.885, 3.885],
    };
    return {
      panels: [whole, closeUp(striped, state, t`The joint at $P_3$`)],
      readouts: [{text: t`curvature at the joints`, value: jointCurvatures(tube), tone: "teal"}],
    };
  },
});

export const quinticJoint = defineFigure<State>({
  id: "pipe-blending-quintic",
  title: t`Matching the curvature at a joint`,
  caption: t`The joint at $P_3$, on the cubic axis and on the quintic. On the quintic the stripes cross it without a corner.`,
  source: ["geometry/blend/axis.ts", "geometry/blend/section-law.ts"],
  state: {omega: 0.1, camera: INSIDE_OF_BEND},
  controls: () => [{...OMEGA_SLIDER, max: 0.1}],
  scene(state) {
    const tubes = [tubeOf(state.omega, 1), tubeOf(state.omega, 2)];
    const titles = [t`$G^1$: the cubic axis`, t`$G^2$: the quintic axis`];
    const texts = [t`curvature at the joints, cubic`, t`curvature at the joints, quintic`];
    return {
      panels: tubes.map((tube, i) => closeUp(zebraTube(tube), state, titles[i])),
      readouts: tubes.map((tube, i) => ({
        text: texts[i],
        value: jointCurvatures(tube),
        tone: "teal",
      })),
    };
  },
});
