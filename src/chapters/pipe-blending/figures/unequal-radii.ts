import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, line} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Panel, Stroke} from "../../../drawing/scene.js";
import {outline, pipes, shadedTube} from "../../../drawing/shapes/tube-marks.js";
import {type Tube, tubeSection} from "../../../geometry/blend/tube.js";
import {norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CAMERA, type CameraState, pipePanel} from "../panels.js";
import {
  EXAMPLE_RADII,
  GENERATRIX_IN_OUR_COPY,
  generatrixTube,
  pathFromPolynomials,
  wallPath,
} from "../paper-example.js";
import {axisLine} from "../pipe-marks.js";
import {AXIS_PARAMETER_SLIDER} from "../sliders.js";

interface State extends CameraState {
  t: number;
}

/** Example 3's second curve, as it should be and as our copy reads. */
const GENERATRICES = [
  {title: t`$Q$ along both walls`, text: t`$r(0), r(u), r(1)$ for $Q$ along both walls`, path: wallPath(EXAMPLE_RADII)},
  {
    title: t`$Q$ off the walls`,
    text: t`$r(0), r(u), r(1)$ for $Q$ off the walls`,
    path: pathFromPolynomials(GENERATRIX_IN_OUR_COPY),
  },
];

/** Under a line that is drawn through the tube, so that it stands out on a light page and a dark one. */
const HALO: Stroke = {tone: "paper", width: 5.5, opacity: 0.85};

/** All that no control changes, built when the figure is first drawn. */
const stillMarks = memoizeLast(() => {
  const ends = pipes(generatrixTube(GENERATRICES[0].path));
  return GENERATRICES.map(({title, text, path}) => {
    const tube = generatrixTube(path);
    const curves = [
      [tube.spine.path, path].map((curve) => axisLine(curve, HALO)),
      axisLine(tube.spine.path),
      axisLine(path, {tone: "purple", width: 2.5, dash: "dashed"}),
    ];
    return {title, text, path, tube, ends, curves, body: shadedTube(tube, {tone: "faint"})};
  });
});

export const unequalRadii = defineFigure<State>({
  id: "bai-3",
  title: t`Pipes of unequal radius`,
  caption: t`The tube’s radius $r(u)$ is the distance from the blue axis $P$ to the purple curve $Q$, both drawn through the tube. The second picture takes $Q$ as our copy of the paper reads; the pipes’ radii, 1 and 2, are inferred from it.`,
  paper: {number: 3, data: "paper"},
  source: ["geometry/blend/frenet.ts"],
  state: {t: 0.5, camera: CAMERA},
  controls: () => [AXIS_PARAMETER_SLIDER],
  scene(state) {
    const panels = stillMarks().map(({title, path, tube, body, ends, curves}): Panel<State> => {
      const span = [tube.spine.path(state.t)[0], path(state.t)[0]];
      const marks = [
        {...body, lines: [line(outline(tubeSection(tube, state.t)), {tone: "orange", width: 2})]},
        ends,
        curves,
        line(span, HALO),
        line(span, {tone: "orange", width: 2.5}),
        dots(span, {tone: "orange"}),
      ];
      return {...pipePanel("half", state, marks, title), y: [-4.4, 5.1]};
    });
    const radii = (tube: Tube): string =>
      [0, state.t, 1].map((t) => fixed(norm(tubeSection(tube, t).first), 3)).join(", ");
    return {
      panels,
      readouts: stillMarks().map(({text, tube}) => ({text, value: radii(tube)})),
    };
  },
});
