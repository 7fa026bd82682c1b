import katex from "katex";
import {texOptions} from "../drawing/tex-options.js";
import {element} from "./dom.js";

export function drawFormula(tex: string, displayMode: boolean): Element {
  const holder = element("span");
  katex.render(tex, holder, {...texOptions(), displayMode, throwOnError: false});
  return holder.children[0];
}
