// What the cells of every notebook import.

import type {ChartSpec} from "../drawing/details.js";
import type {Figure} from "../drawing/figure.js";
import {brief} from "../drawing/format.js";
import {hasScreen} from "../ui/dom.js";
import {type FigureElement, type MountOptions, mountFigure} from "../ui/mount.js";
import {cellOutput} from "./browser/cell-output.js";
import {host} from "./browser/host.js";
import {LazyModule} from "./browser/lazy-module.js";
import type {DrawingCell} from "./editable/drawing.js";

export {brief, coordinates, fixed} from "../drawing/format.js";
export {color, seriesTone} from "../drawing/palette.js";
export {linspace} from "../geometry/vector.js";
export {t} from "../i18n/t.js";
export {exerciseCell} from "./browser/exercise-cell.js";
export {enableEditing} from "./editable/enable-editing.js";
export {host};

const plotting = new LazyModule(() => import("../ui/plot.js"));
const drawing = new LazyModule(() => import("./editable/drawing.js"));
const typesetting = new LazyModule(() => import("../ui/tex.js"));

/** Fetches KaTeX and Plot at the reader's first touch, so that they are there for a drag. */
async function loadLibraries(): Promise<void> {
  await Promise.all([plotting.load(), drawing.load(), typesetting.load()]);
}

if (hasScreen())
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, loadLibraries, {once: true, capture: true});

/** The live figure, for `view`. */
export function mount<State extends object>(
  figure: Figure<State>,
  options?: MountOptions<State>,
): FigureElement<State> {
  return mountFigure(figure, host, options);
}

/** A Plot chart. `spec` gets Plot and the width, and runs only when the chart is needed. */
export function chart(description: string, spec: ChartSpec): HTMLElement {
  return cellOutput("chart-cell", {
    library: plotting,
    draw: (holder, width) => plotting.module?.drawChart(holder, description, spec, width),
  });
}

/** What the build makes of an editable cell that draws with d3 or Plot. Like a chart, it runs only when it is needed. */
export function lazyDrawing(cell: DrawingCell): HTMLElement {
  return cellOutput("drawing-cell", {library: drawing, draw: (holder) => drawing.module?.runDrawing(holder, cell)});
}

function typesetter(
  displayMode: boolean,
): (source: string | TemplateStringsArray, ...values: unknown[]) => HTMLElement {
  return (source, ...values) => {
    const tex =
      typeof source === "string"
        ? source
        : String.raw(source, ...values.map((value) => (typeof value === "number" ? brief(value, 4) : value)));
    return cellOutput(displayMode ? "formula-cell" : "math-cell", {
      library: typesetting,
      tex,
      draw: (holder) => typesetting.module?.drawFormula(holder, tex, displayMode),
    });
  };
}

/** A displayed formula, from a string of TeX or as a template tag. */
export const formula = typesetter(true);

/** A formula within a sentence. */
export const math = typesetter(false);
