// A box for code. It starts as plain text, and fetches CodeMirror only when the reader first reaches into it.

import {t} from "../i18n/t.js";
import type {CodeView} from "./codemirror.js";
import {element, hasScreen, isComposing} from "./dom.js";

export interface CodeError {
  /** Counted from 1. Without it, the message stands under the last line. */
  readonly line?: number;
  readonly message: string;
}

export interface CodeEditorOptions {
  readonly code: string;
  /** What a screen reader calls the box. */
  readonly label: string;
  /** Follows each edit by the reader, but not a change made by setting `code`. */
  changed?(code: string): void;
  /** Follows Shift-Enter, Ctrl-Enter or ⌘-Enter. */
  run(): void;
}

export class CodeEditor {
  readonly root = element("div", {class: "code-editor"});
  /** Takes what is typed until CodeMirror has come, and for good if it cannot be fetched. */
  private readonly plain: HTMLTextAreaElement;
  private readonly plainError = element("p", {class: "code-error", hidden: true});
  private view?: CodeView;
  private loading?: Promise<void>;
  private composed?: Promise<unknown>;
  private error?: CodeError;

  constructor(private readonly options: CodeEditorOptions) {
    const literal = {autocapitalize: "off", autocorrect: "off", autocomplete: "off", spellcheck: "false"};
    this.plain = element("textarea", {"aria-label": options.label, ...literal}, options.code);
    // The built page's box takes no typing, which nothing would run or save.
    this.plain.disabled = !hasScreen();
    this.fitLines();
    this.root.append(this.plain, this.plainError);
    this.plain.addEventListener("focus", () => this.load());
    this.plain.addEventListener("input", () => {
      this.fitLines();
      options.changed?.(this.code);
    });
    this.plain.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || isComposing(event) || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      options.run();
    });
    // Replacing the box would lose a character that an input method is still composing.
    this.plain.addEventListener("compositionstart", () => {
      this.composed = new Promise((done) => this.plain.addEventListener("compositionend", done, {once: true}));
    });
    // Framework takes an `input` event for a new value of the cell.
    this.root.addEventListener("input", (event) => event.stopPropagation());
  }

  get code(): string {
    return this.view ? this.view.code() : this.plain.value;
  }

  /** Once CodeMirror is there, the reader can undo this like any edit. */
  set code(code: string) {
    if (code === this.code) return;
    if (this.view) this.view.replace(code);
    else this.plain.value = code;
    this.fitLines();
    this.showError(undefined);
  }

  /** Shows an error under its line until the next edit, or with no argument takes it away. */
  showError(error?: CodeError): void {
    this.error = error;
    this.view?.showError(error);
    this.plainError.hidden = !error;
    this.plainError.textContent = error?.line ? t`Line ${error.line}: ${error.message}` : (error?.message ?? "");
    if (error) this.load();
  }

  focus(): void {
    (this.view ?? this.plain).focus();
  }

  /** Swaps the plain box for CodeMirror, keeping the text, the selection and the focus. */
  load(): Promise<void> {
    this.loading ??= import("./codemirror.js").then(
      async ({createCodeView}) => {
        await this.composed;
        const {value, selectionStart, selectionEnd} = this.plain;
        const focused = document.activeElement === this.plain;
        this.view = createCodeView({...this.options, code: value}, selectionStart, selectionEnd);
        this.root.replaceChildren(...this.view.elements);
        this.view.showError(this.error);
        if (focused) this.view.focus();
      },
      () => {
        this.loading = undefined;
      },
    );
    return this.loading;
  }

  private fitLines(): void {
    this.plain.rows = this.plain.value.split("\n").length;
  }
}
