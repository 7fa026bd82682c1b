// A chapter's cell, once the reader has opened it. The original keeps running out of sight, ready for Reset: an edit
// only takes over its names and its place in the page.

import {t} from "../../i18n/t.js";
import {button, element} from "../../ui/dom.js";
import type {LocalStore} from "../../ui/local-store.js";
import {CellEditor} from "./cell-editor.js";
import type {ReactiveCell} from "./reactive-cell.js";
import {isDefined, type Library, type Module} from "./runtime.js";

export interface EditablePage {
  readonly module: Module;
  readonly edits: LocalStore;
  loadLibrary(): Promise<Library>;
}

const NOT_RUN = t`Your saved edit has not run. The page shows the original’s results.`;

let engine: Promise<{ReactiveCell: typeof ReactiveCell; library: Library}> | undefined;

/** Fetches the compiler and the library, and offers the library under the names that the page leaves free. */
function loadEngine({module, loadLibrary}: EditablePage): NonNullable<typeof engine> {
  engine ??= Promise.all([import("./reactive-cell.js"), loadLibrary()]).then(([{ReactiveCell}, library]) => {
    for (const [name, value] of Object.entries(library)) if (!module._scope.has(name)) module.builtin(name, value);
    return {ReactiveCell, library};
  });
  return engine;
}

/** The names that Framework's own cell, shown in `block`, gives the page, with ways to withdraw and restore them. */
function originalOutputs(module: Module, block: Element) {
  const cell = [...module._runtime._variables].find(({_observer}) => _observer._node === block);
  const outputs = [...(cell?._outputs ?? [])].map((variable) => {
    return {variable, name: variable._name, definition: variable._definition};
  });
  return {
    names: outputs.map(({name}) => name),
    withdraw(): void {
      for (const {variable} of outputs) variable.delete();
    },
    restore(): void {
      // Withdrawing an output ended any generator in it, such as a slider's, so the cell must run again.
      if (cell && outputs.length > 0)
        for (const stale of [cell, ...cell._shadow.values()]) module._runtime._updates.add(stale);
      for (const {variable, name, definition} of outputs) variable.define(name, [cell?._name ?? ""], definition);
    },
  };
}

/** Where in the code a click put the caret. */
function caretOffset(code: Element): number {
  const {anchorNode, anchorOffset = 0} = getSelection() ?? {};
  if (!anchorNode || !code.contains(anchorNode)) return 0;
  const range = new Range();
  range.setStart(code, 0);
  range.setEnd(anchorNode, anchorOffset);
  return range.toString().length;
}

/** Swaps a cell's listing for an editor. After a click it takes the focus. */
export function openCell(root: HTMLElement, page: EditablePage, click?: MouseEvent): void {
  if (root.classList.contains("open")) return;
  root.classList.add("open");
  const {module, edits} = page;
  const key = root.dataset.editable ?? "";
  const [listing, bar, block] = root.children;
  const code = listing.querySelector("code") as Element;
  const source = (code.textContent ?? "").trimEnd();
  const original = originalOutputs(module, block);
  const problem = element("p", {class: "cell-problem", role: "alert"});
  const saved = (): string => {
    const edit = edits.get(key);
    return typeof edit === "string" ? edit : source;
  };
  let cell: ReactiveCell | undefined;

  function save(edit: string): void {
    edits.set(key, edit === source ? undefined : edit);
    problem.textContent = edits.problem(key);
  }

  async function run(edit: string): Promise<void> {
    const loaded = await loadEngine(page).catch(() => undefined);
    if (!loaded)
      return view.failed({message: t`What runs the code could not be fetched. Reload the page, and try again.`});
    if (edit !== view.editor.code) return;
    // A new name that already means something stays inside the cell, where it cannot break the page.
    const isFree = (name: string): boolean =>
      !isDefined(module, name) && !module._runtime._builtin._scope.has(name) && !(name in loaded.library);
    cell ??= new loaded.ReactiveCell(module, loaded.library, view.output, view);
    cell.define(edit, (names) => {
      original.withdraw();
      block.replaceWith(view.output);
      return names.filter((name) => original.names.includes(name) || isFree(name));
    });
  }

  function reset(): void {
    save(source);
    view.replace(source, t`This is the original.`);
    if (!view.output.isConnected) return;
    cell?.delete();
    original.restore();
    view.output.replaceWith(block);
  }

  const number = [...document.querySelectorAll("[data-editable]")].indexOf(root) + 1;
  const buttons = [button(t`Reset`, reset)];
  const view = new CellEditor({code: saved(), label: t`Code of cell ${number}`, buttons, run, changed: save});
  if (saved() !== source) view.say(NOT_RUN);
  edits.watch((changed, elsewhere) => {
    if (changed === key && elsewhere) view.replace(saved(), t`Changed in another tab, and not run here.`);
  });
  const caret = caretOffset(code);
  listing.replaceWith(view.editor.root);
  bar.replaceWith(view.bar, problem);
  if (!click) return;
  view.editor.root.querySelector("textarea")?.setSelectionRange(caret, caret);
  view.editor.focus();
  // If this fails, Run says so.
  loadEngine(page).catch(() => {});
}
