// Runs on every page.

import {showDefinitions} from "../../ui/definitions.js";
import {linkSymbolsToShapes} from "../../ui/highlight/highlight.js";
import {keepPlaceAcrossLanguages} from "../../ui/language-switch.js";
import {addSearchBox} from "../search/box.js";

keepPlaceAcrossLanguages();
addSearchBox();
showDefinitions();
linkSymbolsToShapes();

/** Lets the keyboard reach, and so scroll, whatever is too wide for the screen. */
function markScrollers(): void {
  for (const box of document.querySelectorAll<HTMLElement>("main :is(.katex-display, pre, .table-box)")) {
    if (box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

let timer: ReturnType<typeof setTimeout>;
function markSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(markScrollers, 300);
}
new ResizeObserver(markSoon).observe(document.body);
for (const type of ["pointerup", "keyup", "change"]) document.addEventListener(type, markSoon, {capture: true});

// Not every browser fetches lazy images before it prints, so they all come once the reader has used the page.
function fetchImages(): void {
  for (const image of document.querySelectorAll<HTMLImageElement>(".picture img")) image.loading = "eager";
}
for (const type of ["pointerup", "keydown", "wheel", "beforeprint"])
  addEventListener(type, fetchImages, {once: true, capture: true, passive: true});

// A handout shows its derivations, but keeps the answers to its exercises folded.
addEventListener("beforeprint", () => {
  const folded = [
    ...document.querySelectorAll<HTMLDetailsElement>("main details:not([open], .figure-menu, .hint, .solution)"),
  ];
  for (const details of folded) details.open = true;
  const refold = (): void => {
    for (const details of folded) details.open = false;
  };
  addEventListener("afterprint", refold, {once: true});
});
