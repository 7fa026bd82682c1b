import katex from "katex";
import {texOptions} from "../drawing/tex-options.js";
import {replaceChanged} from "./replace-changed.js";

/** Sets a formula in an element. Faulty TeX shows in red. */
export function drawFormula(holder: HTMLElement, tex: string, displayMode: boolean): void {
  const fresh = document.createElement("span");
  katex.render(tex, fresh, {...texOptions(), throwOnError: false, displayMode});
  replaceChanged(holder, fresh);
}
