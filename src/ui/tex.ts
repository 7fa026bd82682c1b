import katex, {type KatexOptions} from "katex";
import {texOptions} from "../drawing/tex-options.js";
import {element} from "./dom.js";
import {type Blank, type Filling, findBlanks, splitNumbers, textNodes} from "./formula-form.js";
import {morph, morphChildren} from "./morph.js";

const MOST_FORMS = 40;

/** A form as KaTeX sets it. Without blanks, numbers cannot safely be written into it. */
interface Template {
  readonly rendering: Element;
  readonly blanks?: readonly Blank[];
}

const templates = new Map<string, Template>();
/** The template that each holder shows, with the holder's own texts and what its blanks say. */
const showing = new WeakMap<Element, {template: Template; texts: Text[]; written: string[]}>();

function set(tex: string, options: KatexOptions): Element {
  const model = element("span");
  katex.render(tex, model, {...texOptions(), throwOnError: false, ...options});
  return model;
}

/** Only what the eye sees, without the MathML. Undefined if the TeX has an error. */
function setForSight(tex: string, displayMode: boolean): Element | undefined {
  return set(tex, {displayMode, output: "html"}).querySelector(".katex-html") ?? undefined;
}

function templateFor(filling: Filling, displayMode: boolean): Template {
  const key = `${displayMode} ${filling.form}`;
  let template = templates.get(key);
  if (!template) {
    const rendering = setForSight(filling.form, displayMode);
    template = {rendering: rendering ?? element("span"), blanks: rendering && findBlanks(rendering, filling)};
    if (templates.size >= MOST_FORMS) templates.clear();
    templates.set(key, template);
  }
  return template;
}

/** Sets a formula in a holder, changing as little as it can of the one that is there. */
export function drawFormula(holder: Element, tex: string, displayMode: boolean): void {
  showing.delete(holder);
  morphChildren(holder, [...holder.childNodes], [...set(tex, {displayMode}).childNodes]);
}

/** Looks the same as `drawFormula`, and is far quicker, but leaves the MathML for screen readers as it was. */
export function draftFormula(holder: Element, tex: string, displayMode: boolean): void {
  const filling = splitNumbers(tex);
  const template = templateFor(filling, displayMode);
  const {rendering, blanks} = template;
  const fill = (texts: Text[], written: string[]): void =>
    blanks?.forEach(({index, text}, i) => {
      const wanted = text(filling.numbers);
      if (wanted !== written[i]) texts[index].data = written[i] = wanted;
    });
  const last = showing.get(holder);
  if (last?.template === template) {
    fill(last.texts, last.written);
    return;
  }
  const shown = holder.querySelector(".katex-html");
  const model = blanks ? (rendering.cloneNode(true) as Element) : setForSight(tex, displayMode);
  if (!shown || !model) {
    drawFormula(holder, tex, displayMode);
    return;
  }
  const written: string[] = [];
  fill(textNodes(model), written);
  morph(shown, model);
  if (blanks) showing.set(holder, {template, texts: textNodes(shown), written});
  else showing.delete(holder);
}
