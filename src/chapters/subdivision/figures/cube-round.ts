import {defineFigure} from "../../../drawing/figure.js";
import {dots, label, line, lines} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {facetedMesh} from "../../../geometry/subdivision/cage-mesh.js";
import {type Cage, cageEdges, catmullClark} from "../../../geometry/subdivision/catmull-clark.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CUBE} from "../cages.js";

const STEPS = [t`face points`, t`edge points`, t`vertex points`, t`new faces`];
const {edges: EDGES} = cageEdges(CUBE);
const REFINED = catmullClark(CUBE);
const FIRST_EDGE = CUBE.points.length;
const FIRST_FACE = FIRST_EDGE + EDGES.length;

/** The edge and the vertex whose averages are drawn. Both are at the corner that first faces the reader. */
const VERTEX = CUBE.points.findIndex(([x, y, z]) => x > 0 && y < 0 && z > 0);
const EDGE = EDGES.findIndex(({ends}) => ends.every((i) => CUBE.points[i][1] < 0 && CUBE.points[i][2] > 0));
const FACE = EDGES[EDGE].faces[0];

const outlines = ({points, faces}: Cage): Vec[][] => faces.map((face) => [...face, face[0]].map((i) => points[i]));
const facePoint = (face: number): Vec => REFINED.points[FIRST_FACE + face];

/** One new point of each kind, with the points that it is joined to. */
const SAMPLES = [
  {
    name: "F",
    tone: "green",
    shape: "square",
    all: REFINED.points.slice(FIRST_FACE),
    at: facePoint(FACE),
    from: CUBE.faces[FACE].map((i) => CUBE.points[i]),
  },
  {
    name: "E",
    tone: "teal",
    shape: "diamond",
    all: REFINED.points.slice(FIRST_EDGE, FIRST_FACE),
    at: REFINED.points[FIRST_EDGE + EDGE],
    from: [...EDGES[EDGE].ends.map((i) => CUBE.points[i]), ...EDGES[EDGE].faces.map(facePoint)],
  },
  {
    name: "V",
    tone: "orange",
    shape: "dot",
    all: REFINED.points.slice(0, FIRST_EDGE),
    at: REFINED.points[VERTEX],
    from: [CUBE.points[VERTEX]],
  },
] as const;

export const cubeRound = defineFigure<{step: number; camera: Camera}>({
  id: "subdivision-cube",
  title: t`One round on a cube`,
  caption: t`Green squares are face points, teal diamonds are edge points, and orange dots are the moved vertices. Dashed lines join $F$ and $E$ to the points that they average, and $V$ to its old place.`,
  source: ["geometry/subdivision/catmull-clark.ts"],
  state: {step: 0, camera: {yaw: 24, pitch: 20}},
  controls: () => [
    {kind: "choice", key: "step", text: t`step`, options: STEPS.map((name, value) => ({value, text: name}))},
  ],
  scene({step, camera}) {
    const sample = SAMPLES.at(step);
    const marks: Marks = [
      !sample && {
        kind: "mesh",
        mesh: facetedMesh(REFINED),
        tone: "purple",
        lines: [lines(outlines(REFINED), {tone: "ink", width: 1.25})],
      },
      lines(
        EDGES.map(({ends}) => ends.map((i) => CUBE.points[i])),
        {width: 1.25},
      ),
      step === 0 && line(outlines(CUBE)[FACE], {tone: "green", fill: "green", fillOpacity: 0.1}),
      sample && [
        SAMPLES.slice(0, step + 1).map(({all, tone, shape}, i) => dots(all, {tone, shape, size: i === step ? 5 : 3.5})),
        lines(
          sample.from.map((from) => [from, sample.at]),
          {tone: sample.tone, width: 1.75, dash: "dashed"},
        ),
        label(sample.at, sample.name, {tone: sample.tone}),
      ],
    ];
    return {panels: [{x: [-2.9, 2.9], y: [-1.75, 1.75], camera, marks}]};
  },
});
