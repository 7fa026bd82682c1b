import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, label, line, lines} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {axisPath} from "../../../geometry/blend/axis.js";
import {angleInFrame, doubleReflection, type Frame} from "../../../geometry/blend/frames.js";
import {addScaled, linspace, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {toDegrees} from "../angles.js";
import {axisPanel, CAMERA, type CameraState} from "../panels.js";
import {EXAMPLE_WEIGHTS, POINTS} from "../paper-example.js";
import {axisLine, floorGrid} from "../pipe-marks.js";

interface State extends CameraState {
  steps: number;
}

const AXIS_PATH = axisPath({points: POINTS, weights: EXAMPLE_WEIGHTS});

/** The frames that double reflection carries along the paper's axis, in equal steps of u. */
function carriedFrames(steps: number): Frame[] {
  const frames: Frame[] = [];
  for (const t of linspace(0, 1, steps + 1)) {
    const [at, velocity] = AXIS_PATH(t);
    const [last, tangent] = [frames.at(-1), unit(velocity)];
    frames.push({point: at, tangent, normal: last ? doubleReflection(last, at, tangent) : [0, 0, 1]});
  }
  return frames;
}

/** The angle, in radians, between the last normal and that found with eight times the steps, which is 8⁴ times as accurate. */
export function frameError(steps: number): number {
  return Math.abs(angleInFrame(carriedFrames(8 * steps)[8 * steps], carriedFrames(steps)[steps].normal));
}

export const doubleReflectionFrames = defineFigure<State>({
  id: "pipe-blending-reflection",
  title: t`The frame carried along the axis`,
  caption: t`Each teal vector $U$ is made from the one before by two reflections. The dashed line is the path that the tip of the exact $U$ follows.`,
  source: ["geometry/blend/frames.ts"],
  state: {steps: 6, camera: CAMERA},
  controls: () => [{kind: "slider", key: "steps", text: t`steps`, min: 2, max: 32, step: 1, tone: "orange"}],
  scene(state) {
    const frames = carriedFrames(Math.max(1, Math.round(state.steps)));
    const tip = ({point: at, normal}: Frame): Vec => addScaled(at, normal, 1.2);
    const marks = [
      floorGrid(0),
      line(carriedFrames(64).map(tip), BEFORE),
      line(
        frames.map((frame) => frame.point),
        {tone: "green"},
      ),
      axisLine(AXIS_PATH),
      lines(
        frames.map((frame) => [frame.point, tip(frame)]),
        {tone: "teal", width: 2, arrow: true},
      ),
      dots(
        frames.map((frame) => frame.point),
        {tone: "orange"},
      ),
      label(POINTS[0], "P_0", {side: "sw"}),
      label(POINTS[3], "P_3", {side: "e"}),
    ];
    return {
      panels: [axisPanel<State>("wide", state, marks)],
      readouts: [
        {
          text: t`error of the last $U$`,
          value: `${brief(toDegrees(frameError(frames.length - 1)))}°`,
          tone: "teal",
        },
      ],
    };
  },
});
