// The Scratchpad: a list of cells in a module of their own, in the page's runtime.

import {t} from "../../i18n/t.js";
import {button, element, hasScreen, saveFile} from "../../ui/dom.js";
import {LocalStore} from "../../ui/local-store.js";
import {CellEditor} from "../editable/cell-editor.js";
import {ReactiveCell} from "../editable/reactive-cell.js";
import type {Library, Variable} from "../editable/runtime.js";
import {EXAMPLES} from "./examples.js";
import {pageMarkdown} from "./page-markdown.js";

/** Each cell is stored alone, so that two tabs keep each other's cells. Its key is its place in the order. */
const keyAt = (time: number): string => `cell-${String(time).padStart(14, "0")}`;
/** Stored once the reader has changed something. Until then the examples stand in, and may run unasked. */
const STARTED = "started";
const NOT_RUN = t`Not run yet.`;

interface Row {
  readonly root: HTMLElement;
  readonly view: CellEditor;
  readonly cell: ReactiveCell;
}

/** `modules` holds, by specifier, the modules whose exports a cell may use without importing them. */
export function mountScratchpad(pageVariable: Variable, modules: Readonly<Record<string, Library>>): HTMLElement {
  const library = Object.assign({}, ...Object.values(modules).toReversed());
  const module = pageVariable._module._runtime.module();
  for (const [name, value] of Object.entries(library)) module.builtin(name, value);
  const store = new LocalStore("scratchpad", 1);
  const rows = new Map<string, Row>();
  const removed: {key: string; code: string}[] = [];
  const list = element("div");
  const problem = element("p", {class: "cell-problem", role: "alert"});
  const ordered = (): Row[] => [...rows.keys()].sort().map((key) => rows.get(key) as Row);

  function save(key: string, code: string | undefined): void {
    if (!store.get(STARTED)) {
      store.set(STARTED, true);
      for (const [each, {view}] of rows) store.set(each, view.editor.code);
    }
    store.set(key, code);
    problem.textContent = store.problem();
    // The warning stands where the reader is typing.
    if (problem.textContent) (code === undefined ? list : rows.get(key)?.view.bar)?.after(problem);
  }

  function show(key: string, code: string): Row {
    const buttons = [button(t`Remove`, () => remove(key))];
    const run = (text: string): void => cell.define(text);
    const view = new CellEditor({code, label: t`Code of a cell`, buttons, run, changed: (text) => save(key, text)});
    const cell: ReactiveCell = new ReactiveCell(module, library, view.output, view);
    const row = {view, cell, root: element("div", {class: "editable-cell open", "data-editable": key})};
    row.root.append(view.editor.root, view.bar, view.output);
    rows.set(key, row);
    const all = ordered();
    list.insertBefore(row.root, all[all.indexOf(row) + 1]?.root ?? null);
    if (code) view.say(NOT_RUN);
    return row;
  }

  function hide(key: string): void {
    rows.get(key)?.cell.delete();
    rows.get(key)?.root.remove();
    rows.delete(key);
  }

  function add(key: string, code: string): void {
    show(key, code).view.editor.focus();
    save(key, code);
  }

  function remove(key: string): void {
    removed.push({key, code: rows.get(key)?.view.editor.code ?? ""});
    save(key, undefined);
    hide(key);
    undo.hidden = false;
    undo.focus({preventScroll: true});
  }

  /** Brings a cell into line with the store. Nothing that comes from there runs unasked. */
  function load(key: string): void {
    const code = store.get(key);
    if (key === STARTED) return;
    if (typeof code !== "string") hide(key);
    else if (!rows.has(key)) show(key, code);
    else if (rows.get(key)?.view.editor.code !== code) rows.get(key)?.view.replace(code, NOT_RUN);
  }

  function runAll(): void {
    // A name may have moved from one cell to another.
    for (const {cell} of rows.values()) cell.delete();
    for (const {view} of ordered()) view.run();
  }

  function addEmpty(): void {
    let time = Date.now();
    while (rows.has(keyAt(time))) time++;
    add(keyAt(time), "");
  }

  function download(): void {
    const cells = ordered().map(({view}) => view.editor.code);
    saveFile("my-notebook.md", pageMarkdown(cells, modules));
  }

  const undo = button(t`Undo remove`, () => {
    const last = removed.pop();
    undo.hidden = removed.length === 0;
    if (last && !rows.has(last.key)) add(last.key, last.code);
  });
  undo.hidden = true;

  if (store.get(STARTED)) for (const key of store.keys()) load(key);
  else {
    for (const [i, code] of EXAMPLES.entries()) show(keyAt(i), code);
    if (hasScreen()) runAll();
  }
  store.watch((key, elsewhere) => elsewhere && load(key));

  const tools = [
    button(t`Run all`, runAll, {class: "run"}),
    button(t`Add a cell`, addEmpty),
    button(t`Download .md`, download),
  ];
  return element(
    "div",
    {class: "scratchpad"},
    list,
    element("div", {class: "cell-bar scratchpad-bar"}, ...tools, undo),
  );
}
