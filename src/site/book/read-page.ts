// Turns a built page into a part of the book: nothing folded, no controls, and ids that no other part has.

import {element} from "../../ui/dom.js";
import {host} from "../browser/host.js";

/** What means nothing on paper. */
const LEFT_OUT = [
  "script, draw-request, .katex-mathml, .unseen, .translation-notice, .cell-bar, .halo, .goal",
  '.figure-bar, .figure-notice, .control.action, .play, input[type="range"], .toggle:has(input:not([checked]))',
  '.toggle input, .options > [aria-pressed="false"], .code-error',
  ".exercise-aside, .exercise-buttons, .exercise-note, .exercise-warning, .program-report, .answer-verdict, .proof-box",
].join();

/** The id in the book of a page's anchor, or without one of the page's start. */
export function bookId(page: string, anchor = ""): string {
  return anchor ? `${page}.${anchor}` : page;
}

function replaceAll<Found extends Element>(root: Element, selector: string, by: (found: Found) => Node | Node[]): void {
  for (const found of root.querySelectorAll<Found>(selector)) found.replaceWith(...[by(found)].flat());
}

/** Of each control, only its setting stays. */
function replaceControls(main: Element): void {
  const setting = (...content: (Node | string)[]): HTMLElement => element("b", {}, ...content);
  replaceAll(main, ".answer-row .number-box", () => element("span", {class: "answer-line"}));
  replaceAll(main, ".number-box", (box) => setting(box.querySelector("input")?.value ?? ""));
  replaceAll(main, ".options", (options) => setting(...(options.firstElementChild?.childNodes ?? [])));
  replaceAll<HTMLSelectElement>(main, "select", (menu) => setting(menu.selectedOptions[0]?.text ?? ""));
  replaceAll(main, ".code-editor", (editor) => element("pre", {}, editor.querySelector("textarea")?.value));
}

export async function readPage(page: string): Promise<HTMLElement> {
  const address = host.page(page);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the site has no ${page}.html: build all of it first`);
  const html = (await response.text()).replaceAll("url(#", `url(#${page}.`);
  const main = new DOMParser().parseFromString(html, "text/html").querySelector("main") as HTMLElement;
  for (const unwanted of main.querySelectorAll(LEFT_OUT)) unwanted.remove();
  replaceControls(main);
  for (const wrapper of ["section, observablehq-loading, .observablehq-header-anchor", ".observablehq--block"])
    replaceAll(main, wrapper, ({childNodes}) => [...childNodes]);
  replaceAll(main, "summary", ({childNodes}) => element("p", {class: "fold-title"}, ...childNodes));
  replaceAll(main, "details", ({className, childNodes}) => element("div", {class: className || "fold"}, ...childNodes));
  for (const image of main.querySelectorAll("img")) image.loading = "eager";
  for (const formula of main.querySelectorAll(".katex-html")) formula.removeAttribute("aria-hidden");
  for (const each of main.querySelectorAll("[id]")) each.id = bookId(page, each.id);
  for (const each of main.querySelectorAll("[href]")) {
    const href = each.getAttribute("href") as string;
    each.setAttribute("href", each.localName === "a" ? new URL(href, address).href : `#${bookId(page, href.slice(1))}`);
  }
  return element("div", {id: bookId(page)}, ...main.childNodes);
}
