// `draw(shape, …)`: a picture of any shapes in one line, for the Scratchpad and the pages that it downloads.

import {defineFigure} from "../../drawing/figure.js";
import {dots, line, path} from "../../drawing/marks.js";
import type {Tone} from "../../drawing/palette.js";
import type {Camera, Scene} from "../../drawing/scene.js";
import {CAMERA} from "../../drawing/shapes/net-panel.js";
import type {Shape} from "../../formats/shape.js";
import {documentShapes} from "../../formats/shape-document.js";
import type {Curve} from "../../geometry/curve.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {hasScreen} from "../../ui/dom.js";
import {type FigureElement, mountFigure} from "../../ui/mount.js";
import {axisMarks, gridStep} from "../../workbench/canvas/axes.js";
import {MeshCache} from "../../workbench/canvas/shape-marks.js";
import {fitViewport, panelWindow} from "../../workbench/state/viewport.js";
import {cellOutput} from "../browser/cell-output.js";
import {host} from "../browser/host.js";
import {LazyModule} from "../browser/lazy-module.js";

interface Picture {
  readonly shapes: readonly Shape[];
  readonly points: readonly Vec[];
  readonly camera: Camera;
}

const ASPECT = 16 / 9;
const TONES: Tone[] = ["blue", "purple", "green", "teal"];
/** The control polygons of more curves than this would hide the curves. */
const MOST_POLYGONS = TONES.length;

function scene(meshes: MeshCache, {shapes, points, camera}: Picture): Scene<Picture> {
  const curves = shapes.filter((shape) => shape.type === "curve");
  const solids = meshes.draw(shapes.filter(({type}) => type !== "curve") as Exclude<Shape, Curve>[], "shaded");
  // The viewport asks only for a curve's points.
  const framed = [...shapes, {type: "curve", points} as Curve];
  const window = panelWindow(fitViewport(framed, CAMERA), camera, ASPECT);
  const few = curves.length <= MOST_POLYGONS;
  const marks = [
    axisMarks(window),
    [...solids.values()].map((solid) => solid.marks),
    few ? curves.map((c, i) => [line(c.points), dots(c.points, {size: 3}), path(c, {tone: TONES[i]})]) : path(curves),
    dots(points, {tone: "orange"}),
  ];
  return {panels: [{...window, grid: gridStep(window), marks}], message: [...solids.values()][0]?.message};
}

/** Sorts shapes, points, lists of them, and results that hold `shapes` or `curves`. */
function gather(thing: unknown, shapes: unknown[], points: Vec[]): void {
  const inner = Object(thing).shapes ?? Object(thing).curves;
  if (Array.isArray(thing) && typeof thing[0] === "number") {
    if (thing.length < 2 || thing.length > 3 || !thing.every(Number.isFinite))
      throw new Error(t`a point needs two or three finite coordinates, but draw was given [${thing.join(", ")}]`);
    points.push(thing);
  } else if (Array.isArray(thing)) for (const item of thing) gather(item, shapes, points);
  else if (Array.isArray(inner)) gather(inner, shapes, points);
  else if (["curve", "surface", "blend"].includes(Object(thing).type)) shapes.push(thing);
  else throw new Error(t`draw takes curves, surfaces, blends, points such as [1, 2], and lists of them`);
}

const mounted = new WeakMap<Element, FigureElement<Picture>>();
const nothingToLoad = new LazyModule(async () => ({}));
let count = 0;

/** A picture of some shapes and points, fitted to its frame. One in space turns when it is dragged. */
export function draw(...things: unknown[]): HTMLElement {
  const [found, points]: [unknown[], Vec[]] = [[], []];
  gather(things, found, points);
  if (found.length + points.length === 0) throw new Error(t`draw was given nothing to draw`);
  const shapes = found.length > 0 ? documentShapes({version: 1, shapes: found}) : [];
  return cellOutput("drawing-cell", {
    library: nothingToLoad,
    draw(holder) {
      // The figure lasts through its cell's runs, and so keeps the side that the reader has turned it to.
      const shown = mounted.get(holder);
      if (shown?.parentNode === holder) {
        shown.value = {...shown.value, shapes, points};
        return;
      }
      const figure = defineFigure<Picture>({
        // A figure takes over the prerendered picture of its id, which here may be another cell's.
        id: `${hasScreen() ? "drawn" : "prerendered"}-${++count}`,
        title: t`Shapes`,
        caption: t`What the code draws.`,
        source: [],
        state: {shapes, points, camera: CAMERA},
        scene: scene.bind(undefined, new MeshCache()),
      });
      const element = mountFigure(figure, host, {bare: true});
      mounted.set(holder, element);
      holder.replaceChildren(element);
    },
  });
}
