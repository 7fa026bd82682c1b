// The cell that `::exercises` writes for each panel. The panels that the build left in the page stay, and no exercise's
// code is fetched, until the reader first touches the page, scrolls near one, or comes by a link to one of their figures.

import {t} from "../../i18n/t.js";
import {element, hasScreen, watchNearScreen} from "../../ui/dom.js";

/** About two screens. */
const WAKE_MARGIN = 1500;
const NOT_LOADED = t`This could not be loaded. Check your connection, and reload the page.`;

let wake: () => void;
const wanted = new Promise<void>((resolve) => {
  wake = resolve;
});
// On release and not on press, so that the loading does not slow the first drag.
for (const type of ["pointerup", "keydown", "hashchange"])
  addEventListener(type, () => wake(), {once: true, capture: true});

export async function exerciseCell(page: string, name: string): Promise<HTMLElement> {
  const load = async (): Promise<() => HTMLElement> => (await import("./exercise-panels.js")).loadPanel(page, name);
  const built = hasScreen() && document.querySelector<HTMLElement>(`observablehq-loading > [data-panel="${name}"]`);
  if (!built) return element("div", {class: "exercise-panel", "data-panel": name}, (await load())());
  const figure = built.querySelector("figure");
  if (figure && location.hash.startsWith(`#${figure.id}`)) wake();
  watchNearScreen(built, WAKE_MARGIN, (near) => near && wake());
  const show = (makePanel: () => HTMLElement): void => {
    // The figure's element moves into the live panel, and a move takes the focus from it.
    const focused = figure?.contains(document.activeElement);
    built.replaceChildren(makePanel());
    if (focused) figure?.focus({preventScroll: true});
  };
  wanted
    .then(load)
    .then(show)
    .catch(() => built.append(element("p", {class: "exercise-warning"}, NOT_LOADED)));
  return built;
}
