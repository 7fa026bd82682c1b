import {t} from "../i18n/t.js";
import {element, hasScreen, isComposing} from "../ui/dom.js";
import type {Host} from "../ui/host.js";
import {mountFigure} from "../ui/mount.js";
import {listenToNavigation} from "../ui/navigation.js";
import {announcer, showReadouts} from "../ui/readouts.js";
import type {Store} from "../ui/store.js";
import {workbench} from "./canvas/figure.js";
import type {WorkbenchContext} from "./context.js";
import {JobRunner} from "./jobs/runner.js";
import {importLinkedShapes, listenForDropsAndPastes} from "./panels/import.js";
import {inspector} from "./panels/inspector.js";
import {messageBox} from "./panels/messages.js";
import {toolbar, viewButtons} from "./panels/toolbar.js";
import {unitField} from "./panels/unit.js";
import {DESKTOP_ASPECT, initialState, newSheet, selectedShape, shapesOf, type WorkbenchState} from "./state/state.js";
import {autosave} from "./storage/autosave.js";
import {SheetStorage} from "./storage/sheet-storage.js";
import {toolControls} from "./tools/index.js";

/** The figure hears these keys only while it has the focus. Here they work anywhere but in text that is being typed. */
function listenForUndo(store: Store<WorkbenchState>): void {
  let typing = false;
  addEventListener("input", ({target}) => {
    typing = (target as Element).matches("textarea, input[type=text], input[type=search]");
  });
  for (const type of ["change", "focusout"])
    addEventListener(type, () => {
      typing = false;
    });
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    if (event.defaultPrevented || isComposing(event) || typing || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) store.redo();
    else store.undo();
  });
}

/** A phone gets a square canvas. */
function followScreenWidth(store: Store<WorkbenchState>): void {
  const narrow = matchMedia("(max-width: 600px)");
  const shape = (): void => store.apply(() => ({aspect: narrow.matches ? 1 : DESKTOP_ASPECT}));
  narrow.addEventListener("change", shape);
  if (narrow.matches) shape();
}

/** The whole workbench. `workerAddress` is asked for only when the first job runs. */
export function mountWorkbench(host: Host, workerAddress: () => string): HTMLElement {
  const saved = new SheetStorage(() => (hasScreen() ? localStorage : undefined));
  const {sheets, open, unreadable} = saved.load();
  // An unreadable sheet may lie under the example's own id.
  const example =
    unreadable.length > 0 ? initialState([newSheet(t`Example`, shapesOf(workbench.state.sheets[0]))]) : workbench.state;
  const start = sheets.length > 0 ? initialState(sheets, open) : example;
  if (sheets.length === 0) saved.treatAsSaved(start.sheets[0]);

  const figure = mountFigure({...workbench, controls: toolControls}, host, {
    bare: true,
    start,
    listen: listenToNavigation,
  });
  const {store} = figure;
  const messages = messageBox(store);
  const context: WorkbenchContext = {store, runner: new JobRunner(workerAddress), showMessage: messages.showMessage};
  const saving = autosave(context, saved, unreadable);
  const readouts = element("dl", {class: "figure-readouts"});
  store.on("change", () => showReadouts(readouts, store));
  showReadouts(readouts, store);

  const canvas = element(
    "div",
    {class: "workbench-canvas"},
    element("div", {class: "workbench-picture"}, figure, context.runner.root),
    element("div", {class: "workbench-foot"}, readouts, unitField(context), viewButtons(context)),
  );
  const root = element(
    "section",
    {class: "workbench", "aria-label": t`Workbench`},
    toolbar(context, saving.status, host),
    saving.warnings,
    element(
      "div",
      {class: "workbench-body"},
      canvas,
      element("div", {class: "workbench-inspector"}, inspector(context, host), messages.root),
    ),
    announcer(store),
  );
  if (!hasScreen()) return root;

  followScreenWidth(store);
  store.on("commit", () => figure.classList.toggle("adding", store.state.adding || !selectedShape(store.state)));
  // A press on the canvas changes what is selected, so a number still being typed is taken first.
  figure.addEventListener(
    "pointerdown",
    () => root.querySelector<HTMLElement>(":is(input, textarea):focus")?.blur(),
    true,
  );
  listenForUndo(store);
  listenForDropsAndPastes(context, root);
  const followLink = (): void => {
    // Once the shapes are saved the address lets go of them, or a reload would bring them back over the reader's edits.
    if (importLinkedShapes(context) && saving.save())
      history.replaceState(null, "", location.pathname + location.search);
  };
  addEventListener("hashchange", followLink);
  followLink();
  return root;
}
