import {Inspector} from "observablehq:runtime";
import {t} from "../../i18n/t.js";

/** A screen reader hears one description of a picture, and not the name of each of Plot's marks. */
function labelPictures(shown: Element): void {
  for (const svg of shown.matches("svg") ? [shown] : shown.querySelectorAll(":scope > svg")) {
    for (const part of svg.querySelectorAll("[aria-label]:not([role])")) {
      part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
      part.removeAttribute("aria-label");
    }
    if (!svg.hasAttribute("role")) svg.setAttribute("role", "img");
    if (!svg.hasAttribute("aria-label")) svg.setAttribute("aria-label", t`What the code above draws`);
  }
}

/** What `display` puts in the page: an element as it is, and any other value in Observable's inspector. */
export function shownValue(value: unknown): Node {
  if (value instanceof Element) labelPictures(value);
  // Observable's slider labels only its number box.
  if (value instanceof HTMLFormElement)
    value
      .querySelector("[type=range]")
      ?.setAttribute("aria-label", value.querySelector("label")?.textContent ?? "value");
  if (value instanceof Node) return value;
  const holder = document.createElement("div");
  new Inspector(holder).fulfilled(value);
  return holder;
}
