import {defineFigure} from "../../drawing/figure.js";
import type {Readout, Scene} from "../../drawing/scene.js";
import type {Shape} from "../../formats/shape.js";
import type {Curve} from "../../geometry/curve.js";
import {byList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {planeCurve} from "../state/examples.js";
import {
  initialState,
  openSheet,
  openViewport,
  selectedItem,
  selectedShape,
  type WorkbenchState,
  withViewport,
} from "../state/state.js";
import {movedViewport, outcodes, panelWindow} from "../state/viewport.js";
import {axisMarks, gridStep} from "./axes.js";
import {clickAt} from "./clicks.js";
import {editorMarks} from "./handles.js";
import {evenSubset} from "./level-of-detail.js";
import {drawCurves, MeshCache} from "./shape-marks.js";
import {drawData, toolMarks} from "./tool-marks.js";

// More surfaces than this take seconds to mesh.
const MOST_SOLIDS = 100;

function summary(shape: Shape): Readout[] {
  if (shape.type === "blend") return [];
  const {points, degree} = shape;
  const size = shape.type === "curve" ? points.length.toLocaleString("en") : byList([points.length, points[0].length]);
  return [
    {text: t`control points`, value: size},
    {text: t`degree`, value: byList([degree].flat())},
  ];
}

function scene(meshes: MeshCache, state: WorkbenchState): Scene<WorkbenchState> {
  const viewport = openViewport(state);
  const window = panelWindow(viewport, state.camera, state.aspect);
  const outcode = outcodes(window);
  const selected = selectedShape(state);
  const others = openSheet(state).items.filter(({shape}) => shape !== selected);
  const curves = (offsets: boolean): Curve[] =>
    others.flatMap(({shape, offset = false}) => (shape.type === "curve" && offset === offsets ? shape : []));
  const allSolids = [selected, ...others.map(({shape}) => shape)].filter((s) => s !== undefined && s.type !== "curve");
  const solids = meshes.draw(evenSubset(allSolids, MOST_SOLIDS), state.view);
  const selectedSolid = selected?.type === "curve" ? undefined : selected && solids.get(selected);
  const data = selectedItem(state)?.data;
  const drawn = [
    ...solids.values(),
    ...(data ? [drawData(data, outcode)] : []),
    drawCurves(curves(false), outcode, {tone: "blue", width: 1.4, opacity: 0.75}),
    drawCurves(curves(true), outcode, {tone: "purple", width: 1.75}),
    drawCurves(selected?.type === "curve" ? [selected] : [], outcode, {tone: "blue", width: 3}),
  ];
  const editor = selected && editorMarks(state, selected, window);
  const simplified = drawn.some((part) => part.simplified) || solids.size < allSolids.length;
  const invitation = viewport.is3d
    ? t`Open a file, or paste some points`
    : t`Click to draw, open a file, or paste some points`;
  const readouts: (Readout | false | undefined)[] = [
    ...(selected ? summary(selected) : [{text: t`This sheet is empty.`, value: invitation}]),
    ...(selectedSolid?.readouts ?? []),
    (simplified || editor?.crowded) && {
      text: simplified ? t`The picture is simplified.` : t`Too many points to show.`,
      value: solids.size < allSolids.length ? t`It has ${solids.size} of the surfaces` : t`Zoom in for the detail`,
      tone: "grey",
    },
  ];
  return {
    tallest: Number.POSITIVE_INFINITY,
    panels: [
      {
        ...window,
        grid: gridStep(window),
        legend: selectedSolid?.legend,
        marks: [
          drawn.map(({marks}) => marks),
          selected && toolMarks(state, selected),
          editor?.marks,
          axisMarks(window),
        ],
        click: viewport.is3d ? undefined : (at) => clickAt(state, at, window),
        navigate: (center, growth) => withViewport(state, movedViewport(viewport, center, growth)),
      },
    ],
    readouts: readouts.filter((readout) => readout !== false && readout !== undefined),
    message: selectedSolid?.message,
  };
}

export const workbench = defineFigure<WorkbenchState>({
  id: "workbench-sheet",
  title: t`The shapes on this sheet`,
  caption: t`The selected shape is bold, with its control points. Offsets are purple.`,
  source: [],
  state: {
    ...initialState([{id: "0", name: t`Example`, items: [{shape: planeCurve()}]}]),
    pointIndex: 2,
  },
  history: {
    isStep: (before, after) => before.sheets !== after.sheets,
    kept: ({viewports, camera, aspect, tool, adding, u, v, revolution, axis, view}) => ({
      viewports,
      camera,
      aspect,
      tool,
      adding,
      u,
      v,
      revolution,
      axis,
      view,
    }),
  },
  scene: scene.bind(undefined, new MeshCache()),
});
