// One figure fills the screen. The page itself goes full screen, so that stepping to another figure stays there.

import {isComposing, isEmbedded, scrollPageTo} from "./dom.js";

const STEPS: Record<string, number> = {PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1};
const ARROW_TAKERS = "input, [data-handle], [data-panel]";

let current: HTMLElement | undefined;

function show(figure: HTMLElement | undefined): void {
  const last = current;
  last?.classList.remove("presenting");
  current = figure;
  document.documentElement.classList.toggle("presenting", figure !== undefined);
  figure?.classList.add("presenting");
  const settled = figure ?? last;
  settled?.focus({preventScroll: true});
  if (last && !figure && !isEmbedded()) scrollPageTo(last, "center");
}

/** Moves to the next figure of the page (1) or the one before (−1). */
export function stepPresentation(by: number): void {
  const figures = [...document.querySelectorAll<HTMLElement>("figure[data-figure]")].filter(
    (figure) => !figure.closest("details:not([open])"),
  );
  const next = current && figures[figures.indexOf(current) + by];
  if (next && !isEmbedded()) show(next);
}

function onKey(event: KeyboardEvent): void {
  const taken = event.key.startsWith("Arrow") && (event.target as Element).matches(ARROW_TAKERS);
  if (taken || isComposing(event) || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") stop();
  else if (event.key in STEPS) {
    event.preventDefault();
    stepPresentation(STEPS[event.key]);
  }
}

function onFullscreenChange(): void {
  if (!document.fullscreenElement) stop();
}

function stop(): void {
  document.removeEventListener("keydown", onKey);
  document.removeEventListener("fullscreenchange", onFullscreenChange);
  if (document.fullscreenElement) document.exitFullscreen();
  show(undefined);
}

export function togglePresentation(figure: HTMLElement): void {
  if (current) {
    stop();
    return;
  }
  show(figure);
  document.addEventListener("keydown", onKey);
  document.addEventListener("fullscreenchange", onFullscreenChange);
  // Where full screen is refused, the figure still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}
