import {t} from "../../i18n/t.js";
import {button, element, hasScreen, saveFile} from "../../ui/dom.js";
import type {WorkbenchContext} from "../context.js";
import {jobButton} from "../panels/elements.js";
import {exportShapes} from "../panels/export.js";
import {openSheet, shapesOf, showSheet} from "../state/state.js";
import type {SheetStorage, Unreadable} from "./sheet-storage.js";

/** Saving waits for this many milliseconds of quiet, so that a selected key saves once. */
const SAVE_DELAY = 300;

function warning(text: string, ...actions: HTMLElement[]): HTMLElement {
  return element("div", {class: "workbench-warning"}, element("p", {}, text), ...actions);
}

function unreadableWarning(entry: Unreadable, discard: () => void): HTMLElement {
  const root = warning(
    t`A saved sheet could not be opened: ${entry.reason}. It has been left as it is.`,
    button(t`Download it`, () => saveFile("saved-sheet.json", entry.text)),
    button(t`Discard it`, () => {
      root.remove();
      discard();
    }),
  );
  return root;
}

export interface Autosave {
  readonly status: HTMLElement;
  readonly warnings: HTMLElement;
  /** Saves at once, and says whether everything is now in storage. */
  save(): boolean;
}

/** Keeps the sheets in storage as they change, and says plainly when it cannot. */
export function autosave(context: WorkbenchContext, saved: SheetStorage, unreadable: readonly Unreadable[]): Autosave {
  const {store} = context;
  const status = element("span", {class: "workbench-status workbench-muted"}, t`Saves as you go`);
  const shortfalls = element("div", {role: "alert"});
  let timer: ReturnType<typeof setTimeout> | undefined;
  let warnedOf = "[]";
  const rescue = (id: string): HTMLElement =>
    jobButton(context, t`Export it`, () => {
      store.apply(() => showSheet(id));
      return exportShapes(context, "json", shapesOf(openSheet(store.state)));
    });
  const save = (): boolean => {
    clearTimeout(timer);
    const {unsaved, forked} = saved.save(store.state.sheets, openSheet(store.state).id);
    status.textContent = unsaved.length > 0 ? t`Not saved` : t`Saved`;
    if (forked.length > 0)
      context.showMessage(
        t`Another tab has changed “${forked[0].name}” too. Both versions are saved: reload to see them.`,
      );
    const subjects = JSON.stringify(unsaved.map(({id, name}) => [id, name]));
    if (subjects !== warnedOf) {
      const text = (name: string): string =>
        t`“${name}” is not saved as it stands: the browser’s storage is full or switched off. Export it before you leave.`;
      shortfalls.replaceChildren(...unsaved.map(({id, name}) => warning(text(name), rescue(id))));
    }
    warnedOf = subjects;
    return unsaved.length === 0;
  };
  let {sheets, open} = store.state;
  store.on("commit", () => {
    if (store.state.sheets === sheets && store.state.open === open) return;
    ({sheets, open} = store.state);
    status.textContent = t`Saving…`;
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY);
  });
  if (hasScreen()) {
    addEventListener("beforeunload", (event) => save() || event.preventDefault());
    // A phone may end a hidden page without a word.
    document.addEventListener("visibilitychange", () => document.hidden && save());
  }
  const discard = (entry: Unreadable) => () => {
    saved.discard(entry);
    save();
  };
  const warnings = element(
    "div",
    {},
    ...unreadable.map((entry) => unreadableWarning(entry, discard(entry))),
    shortfalls,
  );
  return {status, warnings, save};
}
