// CodeMirror, as `code-editor.ts` sets it up. Its colours are in docs/styles/code-editor.css.

import {defaultKeymap, history, historyKeymap, indentWithTab} from "@codemirror/commands";
import {typescriptLanguage} from "@codemirror/lang-javascript";
import {bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting} from "@codemirror/language";
import {Annotation, StateEffect, StateField, type Text} from "@codemirror/state";
import {Decoration, type DecorationSet, EditorView, keymap, lineNumbers, WidgetType} from "@codemirror/view";
import {tags} from "@lezer/highlight";
import {t} from "../i18n/t.js";
import type {CodeEditorOptions, CodeError} from "./code-editor.js";
import {element, isComposing} from "./dom.js";

export interface CodeView {
  readonly elements: readonly HTMLElement[];
  code(): string;
  replace(code: string): void;
  showError(error?: CodeError): void;
  focus(): void;
}

const KEYS = t`Shift-Enter runs. Escape, then Tab, leaves.`;

const COLOURS = HighlightStyle.define([
  {tag: tags.keyword, color: "var(--purple)"},
  {tag: [tags.number, tags.bool, tags.null], color: "var(--blue)"},
  {tag: [tags.string, tags.regexp], color: "var(--green)"},
  {tag: tags.typeName, color: "var(--teal)"},
  {tag: tags.comment, color: "var(--theme-foreground-muted)", fontStyle: "italic"},
]);

class ErrorWidget extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  toDOM(): HTMLElement {
    return element("div", {class: "code-error"}, this.message);
  }
}

function errorMarks(doc: Text, {line = doc.lines, message}: CodeError): DecorationSet {
  const {from, to} = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Decoration.set([
    Decoration.line({class: "code-error-line"}).range(from),
    Decoration.widget({widget: new ErrorWidget(message), block: true, side: 1}).range(to),
  ]);
}

const setError = StateEffect.define<CodeError | undefined>();
const errorField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, {effects, docChanged, newDoc}) {
    const effect = effects.find((each) => each.is(setError));
    if (effect?.value) return errorMarks(newDoc, effect.value);
    return effect || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const notByReader = Annotation.define<boolean>();

export function createCodeView({code, label, changed, run}: CodeEditorOptions, anchor: number, head: number): CodeView {
  const runKeys = ["Shift-Enter", "Mod-Enter"].map((key) => ({
    key,
    run() {
      run();
      return true;
    },
  }));
  const view: EditorView = new EditorView({
    doc: code,
    selection: {anchor, head},
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      typescriptLanguage,
      syntaxHighlighting(COLOURS),
      errorField,
      keymap.of([...runKeys, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({"aria-label": label, "aria-description": KEYS}),
      EditorView.updateListener.of(({docChanged, transactions, state}) => {
        if (docChanged && !transactions.some((each) => each.annotation(notByReader))) changed?.(state.doc.toString());
      }),
    ],
  });
  // Tab indents only once the reader has typed or clicked here, so someone who is tabbing through the page passes by.
  view.setTabFocusMode(true);
  view.contentDOM.addEventListener("blur", () => view.setTabFocusMode(true));
  view.contentDOM.addEventListener("pointerup", () => view.setTabFocusMode(false));
  view.contentDOM.addEventListener("keydown", (event) => {
    if (!["Tab", "Shift"].includes(event.key)) view.setTabFocusMode(event.key === "Escape" && !isComposing(event));
  });
  return {
    elements: [view.dom, element("p", {class: "code-keys", "aria-hidden": "true"}, KEYS)],
    code: () => view.state.doc.toString(),
    replace: (insert) =>
      view.dispatch({changes: {from: 0, to: view.state.doc.length, insert}, annotations: notByReader.of(true)}),
    showError: (error) => view.dispatch({effects: setError.of(error)}),
    focus: () => view.focus(),
  };
}
