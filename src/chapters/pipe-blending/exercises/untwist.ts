import {turnSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {pipes, sectionsOf, shadedTube, stripes} from "../../../drawing/shapes/tube-marks.js";
import {ovalBlend, sectionTwist} from "../../../geometry/blend/elliptical-pipes.js";
import {blendTube, type Tube} from "../../../geometry/blend/tube.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {toDegrees} from "../angles.js";
import {type CameraState, pipePanel} from "../panels.js";
import {EXAMPLE_WEIGHTS, POINTS} from "../paper-example.js";

interface State extends CameraState {
  turn: number;
}

/** In degrees. */
const ALLOWED_TWIST = 2;

const tubeOf = memoizeLast((turn: number): Tube => {
  const radii = [1.1, 0.35] as const;
  return blendTube(ovalBlend({points: POINTS, weights: EXAMPLE_WEIGHTS, from: {radii, turn: 0}, to: {radii, turn}}));
});

function twistInDegrees(turn: number): number {
  return toDegrees(sectionTwist(tubeOf(turn)));
}

/** The turn of the second pipe, in degrees, that leaves no twist. */
export function twistFreeTurn(): number {
  return -twistInDegrees(0);
}

const untwistedEdge = memoizeLast(() => stripes(sectionsOf(tubeOf(twistFreeTurn())), 2, {...BEFORE, tone: "ink"}));

export const untwist = defineFigure<State>({
  id: "pipe-blending-untwist",
  title: t`Take out the twist`,
  caption: t`A flat duct. The solid line follows its edge, and the dashed line shows where the edge would run with no twist.`,
  source: ["geometry/blend/section-law.ts"],
  state: {turn: 0, camera: {yaw: 50, pitch: 22}},
  controls: () => [{...turnSlider("turn", t`turn the second pipe`), tone: "orange"}],
  goal: {
    check({turn}) {
      const left = Math.abs(twistInDegrees(turn));
      return {solved: left <= ALLOWED_TWIST, feedback: t`The duct twists by ${fixed(left, 1)}°.`};
    },
    solution: () => ({turn: Math.round(twistFreeTurn())}),
  },
  scene(state) {
    const tube = tubeOf(state.turn);
    const sections = sectionsOf(tube);
    const body = shadedTube(tube, {lines: [stripes(sections, 2, {tone: "orange", width: 3})]});
    return {panels: [pipePanel<State>("wide", state, [body, pipes(tube), untwistedEdge()])]};
  },
});

export const untwistExercise: FigureExercise = {
  kind: "figure",
  id: "pipe-blending-untwist",
  title: t`Take out the twist`,
  figure: untwist,
  question: text`This flat duct has to twist on its way, to fit both pipes. Turn the second pipe about its centre line until less than ${ALLOWED_TWIST}° of twist is left.`,
  hint: text`Each degree that the pipe turns adds a degree to the twist, or takes one away. Bring the orange edge onto the dashed line.`,
  solution: text`Turn it to ${fixed(twistFreeTurn(), 0)}°. The rotation-minimising frame carries the first pipe’s wide direction to that angle, so $\theta$ can stay constant. You might have expected 0°, where both pipes are widest along $x$. But when a path does not lie in a plane, even a frame that never rolls can arrive turned.`,
};
