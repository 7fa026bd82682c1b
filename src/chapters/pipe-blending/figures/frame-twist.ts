import {defineFigure} from "../../../drawing/figure.js";
import {line} from "../../../drawing/marks.js";
import type {LinesMark} from "../../../drawing/scene.js";
import {pipes, sectionsOf, shadedTube, stripes} from "../../../drawing/shapes/tube-marks.js";
import {frenetTurns, onFrenetFrame} from "../../../geometry/blend/frenet.js";
import {blendTube, ellipsePoint, type Section, type Tube} from "../../../geometry/blend/tube.js";
import {dot, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {formatDegrees} from "../angles.js";
import {CAMERA, type CameraState, pipePanel} from "../panels.js";
import {innerWeights, POINTS, roundBlend} from "../paper-example.js";
import {OMEGA_SLIDER} from "../sliders.js";

interface State extends CameraState {
  omega: number;
  layout: string;
}

/** Two parallel pipes in one plane. The axis between them has an inflection. */
const S_BEND = [
  [1.5, -2.3, -0.3],
  [1.5, 0.7, -0.3],
  [1.5, 0.3, 3.3],
  [1.5, 3.3, 3.3],
];

export function pipeLayout(layout: string): readonly Vec[] {
  return layout === "paper" ? POINTS : S_BEND;
}

function normalStripes(run: readonly Section[]): LinesMark[] {
  return (["teal", "orange"] as const).map((tone, i) =>
    line(
      run.map((section) => ellipsePoint(section, i * Math.PI)),
      {tone, width: 4},
    ),
  );
}

/** Stripes on the tube's frame, broken where the frame flips. */
function frameStripes(tube: Tube): LinesMark[] {
  const runs: Section[][] = [];
  let last: Section | undefined;
  for (const section of sectionsOf(tube)) {
    if (!last || dot(unit(last.first), unit(section.first)) < 0.5) runs.push([]);
    runs[runs.length - 1].push(section);
    last = section;
  }
  return runs.flatMap((run) => [stripes(run, 8), ...normalStripes(run)]);
}

/** The Frenet frame's gradual roll, ∫ τ ds, and apart from that how often it jumps by half a turn. */
function twistAndFlips(tube: Tube): {twist: number; flips: number} {
  const turns = frenetTurns(tube.spine);
  const steps = turns.slice(1).map((turn, i) => turn - turns[i]);
  // At an inflection the normal reverses exactly, so only rounding parts such a step from π.
  const gradual = steps.filter((step) => Math.abs(step) < Math.PI - 1e-6);
  return {twist: gradual.reduce((sum, step) => sum + step, 0), flips: steps.length - gradual.length};
}

export const frameTwist = defineFigure<State>({
  id: "pipe-blending-twist",
  title: t`The twist that a circle hides`,
  caption: t`One tube, painted twice. The teal stripe follows each frame’s normal, and the orange stripe lies opposite it.`,
  source: ["geometry/blend/frenet.ts", "geometry/blend/frames.ts"],
  state: {omega: 0.02, layout: "paper", camera: CAMERA},
  controls: () => [
    {...OMEGA_SLIDER, max: 0.05},
    {
      kind: "choice",
      key: "layout",
      text: t`pipes`,
      options: [
        {value: "paper", text: t`skew`},
        {value: "parallel", text: t`parallel`},
      ],
    },
  ],
  scene(state) {
    const round = blendTube(roundBlend(pipeLayout(state.layout), innerWeights(state.omega), 0.9));
    const frenet = onFrenetFrame(round);
    const start = frenet.law(round.spine.stations[0])[0];
    const untwisted: Tube = {spine: round.spine, law: () => [start, [0, 0, 0]]};
    const {twist, flips} = twistAndFlips(round);
    const [body, ends] = [shadedTube(round, {tone: "faint"}), pipes(round)];
    const panel = (tube: Tube, title: string) =>
      pipePanel<State>("half", state, [{...body, lines: frameStripes(tube)}, ends], title);
    return {
      panels: [panel(frenet, t`Frenet frame`), panel(untwisted, t`Rotation-minimising frame`)],
      readouts: [
        {
          text: t`twist of the Frenet frame, $\\int \\tau\\, ds$`,
          value: formatDegrees(Math.abs(twist)),
          tone: "orange",
        },
        {text: t`flips at an inflection`, value: String(flips)},
      ],
    };
  },
});
