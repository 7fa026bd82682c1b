import {defineFigure} from "../../../drawing/figure.js";
import {lines, pointHandles} from "../../../drawing/marks.js";
import {twoLevelMesh} from "../../../drawing/mesh/level-of-detail.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {facetedMesh, smoothMesh} from "../../../geometry/subdivision/cage-mesh.js";
import {type Cage, cageEdges, catmullClark} from "../../../geometry/subdivision/catmull-clark.js";
import {rounds} from "../../../geometry/subdivision/schemes.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CAGES, movedCage} from "../cages.js";
import {roundsSlider} from "../polygons.js";

interface State {
  cage: string;
  points: readonly Vec[];
  rounds: number;
  camera: Camera;
}

/** From this round on the faces are a few pixels wide, so they are shaded as one smooth surface and not outlined. */
const SMOOTH_FROM = 3;

export const draggedCage = defineFigure<State>({
  id: "subdivision-cage",
  title: t`A Catmull–Clark surface`,
  caption: t`The surface that Catmull and Clark’s rules make from a cage. Extraordinary vertices, where the number of edges is not four, are orange squares.`,
  source: ["geometry/subdivision/catmull-clark.ts", "geometry/subdivision/cage-mesh.ts"],
  state: {cage: "branch", points: CAGES.branch.points, rounds: 3, camera: {yaw: 26, pitch: 18}},
  undo: true,
  controls: () => [
    roundsSlider(4),
    {
      kind: "choice",
      key: "cage",
      text: t`cage`,
      options: [
        {value: "branch", text: t`branch`},
        {value: "ring", text: t`ring`},
        {value: "cube", text: t`cube`},
      ],
      also: ({cage}) => ({points: CAGES[cage].points}),
    },
  ],
  scene(state) {
    const cage = movedCage(state.cage, state.points);
    const after = (count: number): Cage => rounds(cage, count, catmullClark)[count];
    const edgeLines = (mesh: Cage): Vec[][] => cageEdges(mesh).edges.map(({ends}) => ends.map((i) => mesh.points[i]));
    // The cage is drawn firmly where it is in front of the surface, and faintly through it.
    const inFront = lines(edgeLines(cage), {width: 1.25});
    const faceted = (mesh: Cage): Marks => ({
      kind: "mesh",
      mesh: facetedMesh(mesh),
      lines: [lines(edgeLines(mesh), {tone: "ink", width: 0.75}), inFront],
    });
    const corners = cage.faces.flat();
    const marks = [
      state.rounds < SMOOTH_FROM
        ? faceted(after(state.rounds))
        : {...twoLevelMesh((stride) => smoothMesh(after(state.rounds + 1 - stride))), lines: [inFront]},
      lines(edgeLines(cage), {width: 1, opacity: 0.3}),
      pointHandles(state, undefined, (i) => ({
        name: t`vertex ${i}`,
        size: 4,
        ...(corners.filter((corner) => corner === i).length !== 4 && {tone: "orange", shape: "square"}),
      })),
    ];
    return {
      panels: [{x: [-5, 5], y: [-3.1, 3.1], camera: state.camera, marks}],
      readouts: [{text: t`faces`, value: String(cage.faces.length * 4 ** state.rounds)}],
    };
  },
});
