import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, point} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Panel} from "../../../drawing/scene.js";
import {foldReadout, pipes, tubeWithFolds} from "../../../drawing/shapes/tube-marks.js";
import {type Fold, foldPeaks, tubeFolds} from "../../../geometry/blend/folds.js";
import {stationAt} from "../../../geometry/blend/framed-axis.js";
import {type Tube, tubeSection} from "../../../geometry/blend/tube.js";
import {ringParameters} from "../../../geometry/blend/tube-mesh.js";
import {addScaled, dot, lerp, norm, subtract, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type CameraState, pipePanel} from "../panels.js";
import {EXAMPLE_RADII, generatrixTube, innerWeights, wallPath} from "../paper-example.js";
import {AXIS_STYLE} from "../pipe-marks.js";
import {OMEGA_SLIDER, radiusSlider} from "../sliders.js";

interface State extends CameraState {
  radii: readonly number[];
  omega: number;
}

const tubeFor = memoizeLast((radii: readonly number[], omega: number) =>
  generatrixTube(wallPath(radii, innerWeights(omega)), innerWeights(omega)),
);

/** Example 3's tube, for any two radii and any weight. */
export function generatrixTubeFor({radii, omega}: Omit<State, "camera">): Tube {
  return tubeFor(radii, omega);
}

/** The sections round the worst place, seen edge on in the plane that the axis bends in there. */
function bendPanel(tube: Tube, worstAt: number, folds: readonly Fold[]): Panel<State> {
  const here = tubeSection(tube, worstAt);
  const inward = unit(here.bend);
  const flat = (at: Vec): Vec => [dot(subtract(at, here.center), here.tangent), dot(subtract(at, here.center), inward)];
  const middle = stationAt(tube.spine, worstAt).s;
  const near = ringParameters(tube, 56).filter((u) => Math.abs(stationAt(tube.spine, u).s - middle) < 2.2);
  const diameters = near.map((u) => {
    const {center, tangent, first} = tubeSection(tube, u);
    const [x, y] = unit([dot(tangent, here.tangent), dot(tangent, inward)]);
    return [-1, 1].map((side) => addScaled(flat(center), [-y, x], side * norm(first)));
  });
  const folded = (i: number): boolean => folds.some(({from, to}) => from <= near[i] && near[i] <= to);
  const marks = [
    lines(
      diameters.filter((_, i) => !folded(i)),
      {opacity: 0.6},
    ),
    lines(
      diameters.filter((_, i) => folded(i)),
      {tone: "red", width: 1.5},
    ),
    lines(
      [0, 1].map((side) => diameters.map((diameter) => diameter[side])),
      {tone: "ink", width: 1.5},
    ),
    line(
      diameters.map(([a, b]) => lerp(a, b, 0.5)),
      AXIS_STYLE,
    ),
    point([0, 1 / norm(here.bend)], {tone: "teal", size: 5, label: `\\text{${t`centre`}}`, side: "e"}),
  ];
  return {x: [-2.3, 1.5], y: [-0.55, 2.575], marks, title: t`Inside the worst bend, edge on`};
}

export const foldedTube = defineFigure<State>({
  id: "pipe-blending-folds",
  title: t`Where a tube folds`,
  caption: t`A tube that widens from one pipe to the other. In the red stretch its circles reach past the centre of curvature and cross one another, and the inner wall doubles back.`,
  source: ["geometry/blend/folds.ts"],
  state: {radii: EXAMPLE_RADII, omega: 0.02, camera: {yaw: 120, pitch: 8}},
  controls: () => [
    radiusSlider("radii.0", t`first radius`),
    radiusSlider("radii.1", t`second radius`, 2.5),
    OMEGA_SLIDER,
  ],
  scene(state) {
    const tube = generatrixTubeFor(state);
    const folds = tubeFolds(tube);
    const [worst] = foldPeaks(tube);
    const solid = pipePanel<State>("half", state, [tubeWithFolds(tube, folds), pipes(tube)], t`The tube`);
    return {
      panels: [{...solid, x: [-6.2, 6.2], y: [-4.9, 5.3]}, bendPanel(tube, worst.at, folds)],
      readouts: [{text: t`largest $r\\kappa$`, value: fixed(worst.value, 3), tone: "teal"}, foldReadout(folds)],
    };
  },
});
