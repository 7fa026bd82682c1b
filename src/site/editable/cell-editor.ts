// The parts that a chapter's cell and a Scratchpad cell share: the code, a Run button, a line of status and the output.

import {t} from "../../i18n/t.js";
import {CodeEditor, type CodeError} from "../../ui/code-editor.js";
import {button, element} from "../../ui/dom.js";
import type {CellListener} from "./reactive-cell.js";

export interface CellEditorOptions {
  readonly code: string;
  readonly label: string;
  /** Buttons to follow Run. */
  readonly buttons: readonly HTMLElement[];
  run(code: string): void;
  changed(code: string): void;
}

export class CellEditor implements CellListener {
  readonly editor: CodeEditor;
  readonly bar: HTMLElement;
  readonly output = element("div", {class: "cell-result"});
  private readonly status = element("span", {class: "cell-status", role: "status"});
  /** The code as it was last run. A result says nothing about what has been typed since. */
  private ran?: string;
  private failing = false;

  constructor(private readonly options: CellEditorOptions) {
    const run = (): void => this.run();
    const changed = (code: string): void => {
      this.say(t`Changed, and not run yet.`);
      options.changed(code);
    };
    this.editor = new CodeEditor({code: options.code, label: options.label, run, changed});
    this.bar = element(
      "div",
      {class: "cell-bar"},
      button(t`Run`, run, {class: "run"}),
      ...options.buttons,
      this.status,
    );
  }

  run(): void {
    this.ran = this.editor.code;
    this.editor.showError(undefined);
    this.say(t`Running…`);
    this.options.run(this.ran);
  }

  /** Puts other code in the box, without running it. */
  replace(code: string, status: string): void {
    [this.editor.code, this.ran] = [code, undefined];
    this.editor.showError(undefined);
    this.say(status);
  }

  /** A screen reader announces each change, so the same words are not set again at each step of a drag. */
  say(status: string): void {
    if (this.status.textContent !== status) this.status.textContent = status;
  }

  succeeded(summary: string): void {
    if (this.ran !== this.editor.code) return;
    if (this.failing) this.editor.showError(undefined);
    this.failing = false;
    this.say(t`Ran. ${summary}`.trim());
  }

  failed(error: CodeError): void {
    if (this.ran !== this.editor.code) return;
    this.failing = true;
    this.editor.showError(error);
    this.say(error.line ? t`Error on line ${error.line}.` : t`Error.`);
    this.status.append(element("span", {class: "cell-spoken"}, ` ${error.message}`));
  }
}
