// What the cells of every notebook import.

import type {Figure} from "../drawing/figure.js";
import {brief} from "../drawing/format.js";
import {hasScreen} from "../ui/dom.js";
import {type FigureElement, type MountOptions, mountFigure} from "../ui/mount.js";
import type {ChartSpec} from "../ui/plot.js";
import {host} from "./browser/host.js";
import {Library, lazyOutput} from "./browser/lazy-cell.js";

export {brief, coordinates, fixed} from "../drawing/format.js";
export {color, seriesTone} from "../drawing/palette.js";
export {linspace} from "../geometry/vector.js";
export {host};

const plotting = new Library(() => import("../ui/plot.js"));
const typesetting = new Library(() => import("../ui/tex.js"));

/** Fetches KaTeX and Plot. A page that is only read never needs them for its formulas. */
export async function loadLibraries(): Promise<void> {
  await Promise.all([plotting.load(), typesetting.load()]);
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
  return lazyOutput("chart-cell", {
    ready: plotting,
    draw: (holder, width) => plotting.module?.drawChart(holder, description, spec, width),
    draft: (holder, width) => plotting.module?.draftChart(holder, description, spec, width),
  });
}

function typesetter(
  displayMode: boolean,
): (source: string | TemplateStringsArray, ...values: unknown[]) => HTMLElement {
  return (source, ...values) => {
    const tex =
      typeof source === "string"
        ? source
        : String.raw(source, ...values.map((value) => (typeof value === "number" ? brief(value, 4) : value)));
    return lazyOutput(displayMode ? "formula-cell" : "math-cell", {
      ready: typesetting,
      identity: tex,
      draw: (holder) => typesetting.module?.drawFormula(holder, tex, displayMode),
      draft: (holder) => typesetting.module?.draftFormula(holder, tex, displayMode),
    });
  };
}

/** A displayed formula, from a string of TeX or as a template tag. */
export const formula = typesetter(true);

/** A formula within a sentence. */
export const math = typesetter(false);
