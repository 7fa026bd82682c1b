import {defineFigure} from "../../drawing/figure.js";
import {fixed} from "../../drawing/format.js";
import {dots, line} from "../../drawing/marks.js";
import type {Panel} from "../../drawing/scene.js";
import {type Tube, tubeSection} from "../../geometry/blend/tube.js";
import {norm} from "../../geometry/vector.js";
import {EXAMPLE_RADII, generatrixTube, PRINTED_GENERATRIX, printedPath, wallPath} from "./example.js";
import {outline, pipes, sectionsOf, skin} from "./meshes.js";
import {axisLine, CAMERA, stage, T_SLIDER, type View} from "./parts.js";

interface State extends View {
  t: number;
}

/** Example 3's second curve, as printed and as corrected. */
export const GENERATRICES = [
  {name: "as printed", path: printedPath(PRINTED_GENERATRIX)},
  {name: "corrected", path: wallPath(EXAMPLE_RADII)},
];

export const unequalRadii = defineFigure<State>({
  id: "bai-3",
  title: "Pipes of unequal radius",
  caption:
    "The tube's radius $d(t)$ is the distance from the axis to the purple curve, both drawn through the tube. The pipes' radii, 1 and 2, are inferred from the paper's numbers.",
  paper: {number: 3, data: "paper"},
  source: ["geometry/blend/frenet.ts"],
  state: {t: 0.5, camera: CAMERA},
  controls: () => [T_SLIDER],
  scene(state) {
    const tubes = GENERATRICES.map(({path}) => generatrixTube(path));
    const ends = pipes(tubes[1]);
    const panels = GENERATRICES.map(({name, path}, i): Panel<State> => {
      const axis = tubes[i].spine.path;
      const span = [axis(state.t)[0], path(state.t)[0]];
      const marks = [
        skin(sectionsOf(tubes[i]), {
          tone: "faint",
          lines: [line(outline(tubeSection(tubes[i], state.t)), {tone: "orange", width: 2})],
        }),
        ends,
        axisLine(axis),
        axisLine(path, {tone: "purple", width: 2.5, dash: "dashed"}),
        line(span, {tone: "orange", width: 2.5}),
        dots(span, {tone: "orange"}),
      ];
      return {...stage("half", state, marks, `Second curve ${name}`), y: [-4.4, 5.1]};
    });
    const radii = (tube: Tube): string =>
      [0, state.t, 1].map((t) => fixed(norm(tubeSection(tube, t).first), 3)).join(", ");
    return {
      panels,
      readouts: GENERATRICES.map(({name}, i) => ({text: `$d(0), d(t), d(1)$ ${name}`, value: radii(tubes[i])})),
    };
  },
});
