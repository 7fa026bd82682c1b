import {ShapeError} from "../../geometry/error.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {button, element, hasScreen, isComposing} from "../dom.js";

export interface ExpressionBoxOptions {
  /** Takes what was typed, on Enter or on leaving the box. A `ShapeError` that it throws marks the box, with the reason. */
  enter(text: string): void;
  readonly attributes?: Record<string, string | undefined>;
  /** It holds several numbers, so a phone also gets a key to separate them. */
  readonly list?: boolean;
  readonly multiline?: boolean;
}

/** What a phone's number pad lacks, each with its name for a screen reader. */
const KEYS = {
  "−": t`minus`,
  "/": t`divided by`,
  "√": t`square root`,
  π: t`pi`,
  "^": t`to the power`,
  "(": t`open bracket`,
  ")": t`close bracket`,
};
/** The pixels kept free between the pop-up and the screen's edge. */
const EDGE = 4;

/** A box for typed numbers or expressions. What it refuses stays in it, marked, to be put right; Escape takes it back. */
export class ExpressionBox {
  readonly input: HTMLInputElement | HTMLTextAreaElement;
  readonly root: HTMLElement;
  /** Lies over the box, with the reason for a refusal and a phone's extra keys. */
  private readonly popup = element("span", {class: "number-popup"});
  private shown?: string;
  private edited = false;
  private composing = false;

  constructor(private readonly options: ExpressionBoxOptions) {
    const plain = {inputmode: "decimal", autocomplete: "off", autocapitalize: "off", spellcheck: "false"};
    const attributes = {...plain, ...options.attributes};
    this.input = options.multiline ? element("textarea", attributes) : element("input", {type: "text", ...attributes});
    this.root = element("span", {class: "number-box"}, this.input);
    const input: HTMLElement = this.input;
    input.addEventListener("input", () => this.markEdited());
    for (const type of ["compositionstart", "compositionend", "blur"]) {
      input.addEventListener(type, () => {
        this.composing = type === "compositionstart";
      });
    }
    input.addEventListener("change", () => this.commit());
    input.addEventListener("focus", () => matchMedia("(pointer: coarse)").matches && this.showKeys());
    input.addEventListener("blur", () => {
      this.popup.querySelector(".number-keys")?.remove();
      input.inputMode = attributes.inputmode;
      this.commit();
    });
    input.addEventListener("keydown", (event) => {
      if (isComposing(event) || !(event.key === "Enter" || (event.key === "Escape" && this.edited))) return;
      event.preventDefault();
      if (event.key === "Enter") this.commit();
      else {
        event.stopPropagation();
        this.revert();
      }
    });
  }

  /** Shows a new text. While that stays the same, or an input method is composing, what is being typed stays too. */
  show(text: string): void {
    if (text === this.shown) return;
    this.shown = text;
    if (!this.composing) this.revert();
  }

  /** Drops what has been typed. */
  revert(): void {
    this.edited = false;
    this.explain("");
    // The built page keeps only attributes.
    if (hasScreen()) this.input.value = this.shown ?? "";
    else if (!this.options.multiline) this.input.setAttribute("value", this.shown ?? "");
  }

  /** Enters what has been typed, if anything, and says whether the box is now sound. */
  commit(): boolean {
    if (!this.edited) return true;
    this.edited = false;
    try {
      this.options.enter(this.input.value);
      this.explain("");
    } catch (error) {
      if (!(error instanceof ShapeError)) throw error;
      this.edited = true;
      this.explain(sentence(error));
    }
    return !this.edited;
  }

  private markEdited(): void {
    this.edited = true;
    this.explain("");
  }

  private explain(reason: string): void {
    if (reason === (this.input.getAttribute("aria-description") ?? "")) return;
    this.popup.querySelector(".number-reason")?.remove();
    for (const [name, value] of Object.entries({"aria-invalid": "true", "aria-description": reason})) {
      if (reason) this.input.setAttribute(name, value);
      else this.input.removeAttribute(name);
    }
    if (reason) this.popup.prepend(element("span", {class: "number-reason", role: "alert"}, reason));
    this.placePopup();
  }

  private showKeys(): void {
    const {input} = this;
    const insert = (key: string) => (): void => {
      input.setRangeText(key, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
      this.markEdited();
    };
    const useLetters = (): void => {
      input.inputMode = "text";
    };
    const keys = element(
      "span",
      {class: "number-keys"},
      ...Object.entries({...KEYS, ...(this.options.list && {";": t`next number`})}).map(([key, name]) =>
        button(key, insert(key), {"aria-label": name, tabindex: -1}),
      ),
      button("abc", useLetters, {tabindex: -1}),
    );
    // The box keeps the focus, or the number pad would close.
    keys.addEventListener("mousedown", (event) => event.preventDefault());
    this.popup.append(keys);
    this.placePopup();
    if (!this.options.list && !this.edited) input.select();
  }

  private placePopup(): void {
    if (this.popup.parentNode !== this.root) this.root.append(this.popup);
    // It grows to the left, which never widens the page, and moves right only as far as the screen's edge asks.
    this.popup.style.translate = "";
    this.popup.style.translate = `${Math.max(0, EDGE - this.popup.getBoundingClientRect().left)}px`;
  }
}
