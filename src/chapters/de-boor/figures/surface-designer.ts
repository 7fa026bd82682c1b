import {attempt} from "../../../drawing/attempt.js";
import {degreeSlider, typeChoice} from "../../../drawing/controls.js";
import {
  AXES,
  axisChoice,
  netEditor,
  netLines,
  vertexPlace,
  vertexSliders,
} from "../../../drawing/editors/net-editor.js";
import {MOST_HANDLES} from "../../../drawing/editors/vertex-handles.js";
import {type Control, defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {path} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {lineCache} from "../../../drawing/shapes/line-cache.js";
import {axisTriad, CAMERA, netPanel} from "../../../drawing/shapes/net-panel.js";
import {surfaceView, type View, viewChoice} from "../../../drawing/shapes/surface-views.js";
import {isoparametricCurve} from "../../../geometry/design/isoparametric.js";
import {homeParameter} from "../../../geometry/design/pull-point.js";
import type {Surface} from "../../../geometry/surface.js";
import {t} from "../../../i18n/t.js";
import {NET_OPTIONS} from "../preset-nets.js";
import {
  freshDesign,
  movedNet,
  type NetDesign,
  openNet,
  sourceNet,
  typedSurface,
  withMove,
} from "../surface-designer-state.js";

interface Designer extends NetDesign {
  readonly axis: string;
  readonly view: View;
  readonly camera: Camera;
}

const MOST_DEGREE = 5;
const cachedNet = lineCache();

const isDense = ({points}: Surface): boolean => points.length * points[0].length > MOST_HANDLES;

function degreeControl(state: Designer, d: number): Control<Designer> {
  return {
    ...degreeSlider(Math.max(sourceNet(state).degree[d], MOST_DEGREE), `degree.${d}`, t`degree $${"kl"[d]}$`),
    // A net's own knots belong to its own degree.
    also: ({type}) => (type[d] === "given" ? {type: type.with(d, "quasi-uniform")} : {}),
  };
}

function typeControl(state: Designer, d: number): Control<Designer> {
  return {
    ...typeChoice,
    key: `type.${d}`,
    text: t`type along $${"uv"[d]}$`,
    menu: true,
    options: [{value: "given", text: t`the net’s own`}, ...typeChoice.options],
    also: ({type, degree}) => (type[d] === "given" ? {degree: degree.with(d, sourceNet(state).degree[d])} : {}),
  };
}

/** The two isoparametric curves that follow a vertex most closely. In a dense net the others may pass it by. */
function curvesUnder(s: Surface, place: readonly number[]): Marks {
  const curves = place.map((index, d) => isoparametricCurve(s, d, homeParameter(s.degree[d], s.knots[d], index)));
  return path(curves, {tone: "orange", width: 2});
}

export const surfaceDesigner = defineFigure<Designer>({
  id: "zhao-6",
  title: t`The surface designer`,
  caption: t`A control net in grey and its surface in blue, drawn with curves of constant $u$ and of constant $v$. The two orange curves pass under the selected control point.`,
  paper: {number: 6, data: "reconstructed"},
  source: ["geometry/design/isoparametric.ts", "geometry/knot-types.ts", "geometry/surface-curvature.ts"],
  state: {...freshDesign({net: "patch", file: []}), axis: "z", view: "lines", camera: CAMERA},
  undo: true,
  controls: (state) => [
    {
      kind: "choice",
      key: "net",
      text: t`net`,
      menu: true,
      options: [...NET_OPTIONS, ...state.file.map(() => ({value: "file", text: t`your file`}))],
      also: freshDesign,
    },
    {kind: "open", text: t`Open a net`, read: openNet},
    {...viewChoice, menu: true},
    ...[0, 1].flatMap((d) => [typeControl(state, d), degreeControl(state, d)]),
    {...axisChoice, menu: true},
    ...(isDense(sourceNet(state)) ? vertexSliders(sourceNet(state)) : []),
  ],
  shapes: (state) => [typedSurface(movedNet(state), state)],
  scene(state) {
    const net = movedNet(state);
    const panel = netPanel(sourceNet(state), state.camera);
    const {shape, message} = attempt(() => typedSurface(net, state));
    const view = shape && surfaceView(shape, state.view, panel.x[1] / 2);
    const [rows, columns] = [net.points.length, net.points[0].length];
    const [i, j] = [Math.min(state.vertex[0], rows - 1), Math.min(state.vertex[1], columns - 1)];
    const vertices = netEditor<Designer>(
      net,
      ({points}, place) => ({vertex: place, moves: withMove(state, place, points[place[0]][place[1]])}),
      {
        selected: i * columns + j,
        select: (index) => ({vertex: vertexPlace(net, index)}),
        symbol: "d",
        axis: AXES[state.axis],
      },
    );
    return {
      panels: [
        {
          ...panel,
          legend: view?.legend,
          marks: [
            view?.marks,
            cachedNet(netLines(net)),
            shape && state.view === "lines" && curvesUnder(shape, [i, j]),
            axisTriad(panel),
            vertices,
          ],
        },
      ],
      readouts: [
        {text: t`net`, value: t`${rows} by ${columns}`},
        {text: `$d_{${i},${j}}$`, value: coordinates(net.points[i][j]), tone: "orange"},
        ...(view?.readouts ?? []),
      ],
      message,
    };
  },
});
