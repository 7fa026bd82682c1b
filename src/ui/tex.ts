import katex from "katex";
import {texOptions} from "../drawing/tex-options.js";
import {element} from "./dom.js";
import {morphChildren} from "./morph.js";
import {swapNumbers} from "./swap-numbers.js";

/** Sets a formula in a holder, changing as little as it can of the one that is there. */
export function drawFormula(holder: Element, tex: string, displayMode: boolean): void {
  const before = holder.querySelector("annotation")?.textContent;
  if (before && swapNumbers(holder, before, tex)) return;
  const model = element("span");
  katex.render(tex, model, {...texOptions(), displayMode, throwOnError: false});
  morphChildren(holder, [...holder.childNodes], [...model.childNodes]);
}
