// As much of CSS's cascade as drawing programs use. Whatever else might move, hide or paint a shape gets a note.
import type {Element} from "@xmldom/xmldom";
import {t} from "../../i18n/t.js";
import {checkCount} from "../limits.js";
import {quote} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import {parseSelector, type Selector, selectorKeys} from "./selector.js";

export type Properties = Record<string, string | undefined>;

/** The properties that decide whether a shape leaves a mark. */
const PAINT = ["fill", "stroke", "fill-opacity", "stroke-opacity", "opacity"];
/** Those that decide where it is, how large, and whether it is there at all. */
const PLACEMENT = [
  ...["display", "visibility", "clip-path", "mask", "font-size", "font"],
  ...["transform", "transform-origin", "transform-box", "translate", "rotate", "scale"],
  ...["x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d"],
];
/** Those that can move it, and that are not followed. */
export const UNSUPPORTED = ["offset", "offset-path", "zoom", "animation", "animation-name", "all"];
const KNOWN = new Set([...PAINT, ...PLACEMENT, ...UNSUPPORTED]);
/** About a second's work. Rules are indexed, so only a contrived file comes near it. */
const MAX_COMPARISONS = 20_000_000;

interface Declarations {
  readonly normal: Properties;
  readonly important: Properties;
}

interface Rule extends Declarations {
  readonly selector: Selector;
  readonly order: number;
}

const withoutComments = (css: string): string => css.replace(/\/\*[\s\S]*?(\*\/|$)/g, "");

function declarations(text: string): Declarations {
  const found: Declarations = {normal: {}, important: {}};
  for (const [, word, declared] of text.matchAll(/(?:^|;)\s*([\w-]+)\s*:([^;]*)/g)) {
    const name = word.toLowerCase();
    if (!KNOWN.has(name)) continue;
    const [value, priority] = declared.split("!").map((part) => part.trim());
    const into = priority?.toLowerCase() === "important" ? found.important : found.normal;
    // In the shorthand, the size is the first word that has a unit.
    if (name === "font") into["font-size"] = /(?:^|\s)([\d.]+[a-z%]+)/i.exec(value)?.[1] ?? value;
    else if (value) into[name] = name === "d" ? value : value.toLowerCase();
  }
  return found;
}

export class StyleSheet {
  /** Whether a rule that was ignored might paint a shape that seems unpainted. */
  paintIsUncertain = false;
  readonly #rules = new Map<string, Rule[]>();
  #order = 0;
  #comparisons = 0;

  constructor(
    root: Element,
    private readonly context: ReadContext,
  ) {
    for (const node of root.ownerDocument?.childNodes ?? [])
      if (node.nodeName === "xml-stylesheet") this.#ignoreOtherFile();
    for (const sheet of root.getElementsByTagNameNS("*", "style")) {
      const css = withoutComments(sheet.textContent ?? "");
      const media = sheet.getAttribute("media");
      if (/@import/i.test(css)) this.#ignoreOtherFile();
      this.#addRules(media ? `@media ${media}{${css}}` : css);
    }
  }

  #ignoreOtherFile(): void {
    this.paintIsUncertain = true;
    this.context.note(t`ignored a style sheet in another file, which may move or hide shapes`);
  }

  #addRules(css: string): void {
    // The headings of the blocks that are open, outermost first.
    const open: string[] = [];
    let from = 0;
    for (const {0: brace, index} of `${css}}`.matchAll(/[{}]/g)) {
      const text = css.slice(from, index);
      from = index + 1;
      if (brace === "{") {
        const cut = text.lastIndexOf(";") + 1;
        this.#addRule(open, text.slice(0, cut));
        checkCount(open.push(text.slice(cut).trim()), 32, (most) => t`more than ${most} nested CSS blocks, the limit`);
      } else {
        this.#addRule(open, text);
        open.pop();
      }
    }
  }

  #addRule(headings: readonly string[], body: string): void {
    const found = declarations(body);
    const names = Object.keys({...found.normal, ...found.important});
    const [heading, ...outer] = headings.filter((text) => !/^@media\s+(all|screen)$/i.test(text)).reverse();
    const isForOtherUse = headings.some((text) => /^@(media\s+print$|font-face|page|(-\w+-)?keyframes)/i.test(text));
    if (names.length === 0 || heading === undefined || isForOtherUse) return;
    const ignore = (what: string): void => {
      this.paintIsUncertain ||= names.some((name) => PAINT.includes(name));
      if (names.some((name) => !PAINT.includes(name) && name !== "font-size")) {
        this.context.note(t`ignored the CSS rule ${quote(what)}, which may move or hide shapes`);
      }
    };
    if (outer.length > 0 || /\(.*,/s.test(heading.slice(0, 1000))) {
      ignore(headings.join(" "));
      return;
    }
    for (const text of heading.split(",").map((part) => part.trim())) {
      checkCount(++this.#order, MAX_COMPARISONS / 100, (most) => t`more than ${most} CSS selectors, the limit`);
      const selector = parseSelector(text);
      if (!selector) ignore(text);
      else {
        if (!this.#rules.has(selector.key)) this.#rules.set(selector.key, []);
        this.#rules.get(selector.key)?.push({...found, selector, order: this.#order});
      }
    }
  }

  /** An element's style: by importance, then its own `style` over rules, then by specificity, then the later rule. */
  styleOf(element: Element): Properties {
    const count = (): void =>
      checkCount(
        ++this.#comparisons,
        MAX_COMPARISONS,
        (most) => t`more than ${most} comparisons of CSS rules with elements, the limit`,
      );
    const rules = selectorKeys(element)
      .flatMap((key) => this.#rules.get(key) ?? [])
      .filter(({selector}) => selector.matches(element, count))
      .sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order);
    const layers = [...rules, declarations(withoutComments(element.getAttribute("style") ?? ""))];
    const style: Properties = {};
    for (const importance of ["normal", "important"] as const)
      for (const layer of layers) Object.assign(style, layer[importance]);
    return style;
  }
}
