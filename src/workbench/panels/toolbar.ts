import {t} from "../../i18n/t.js";
import {button, element} from "../../ui/dom.js";
import type {Host} from "../../ui/host.js";
import {ZOOM_STEP} from "../../ui/navigation.js";
import {menu} from "../../ui/toolbar.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {addSheet, changeSheet, deleteSheet} from "../state/edits.js";
import {EXAMPLES} from "../state/examples.js";
import {
  type Change,
  newSheet,
  openSheet,
  openViewport,
  shapesOf,
  showSheet,
  type WorkbenchState,
  withViewport,
} from "../state/state.js";
import {fitViewport, movedViewport} from "../state/viewport.js";
import {changeButton, dropDown, field, jobButton, row} from "./elements.js";
import {showExports} from "./export.js";
import {filePicker, showPasteBox} from "./import.js";
import {askName} from "./rename.js";
import {copySheetLink} from "./share.js";

function sheetRow(context: WorkbenchContext): HTMLElement {
  const {store} = context;
  const sheets = (state: WorkbenchState) => ({
    options: state.sheets.map(({id, name}) => [id, name] as const),
    value: openSheet(state).id,
  });
  const list = dropDown(context, sheets, (id) => {
    store.apply(() => showSheet(id));
    context.showMessage("");
  });
  const rename = (): void =>
    askName(t`Rename the sheet`, openSheet(store.state).name, (name) =>
      store.apply(() => changeSheet(store.state, {name})),
    );
  const remove = (): void => {
    const {name} = openSheet(store.state);
    store.apply(() => deleteSheet(store.state));
    context.showMessage(t`Deleted “${name}”. Undo brings it back, until you leave the page.`);
  };
  const root = row(
    field(t`Sheet`, list, "workbench-list"),
    jobButton(context, t`Link`, () => copySheetLink(context)),
    menu(t`Edit`, [
      button(t`Rename the sheet`, rename),
      filePicker(context, t`Add a file to it…`, {ontoSheet: true}),
      button(t`Delete the sheet`, remove),
    ]),
  );
  root.classList.add("workbench-sheets");
  return root;
}

/** Open, paste, new and export; undo and redo; and the list of sheets. */
export function toolbar(context: WorkbenchContext, status: HTMLElement, host: Host): HTMLElement {
  const {store} = context;
  const examples = Object.entries(EXAMPLES).map(([name, make]) =>
    changeButton(context, name, (state) => ({
      ...addSheet(state, newSheet(name, [make()])),
      tool: make().type === "blend" ? "blend" : "points",
    })),
  );
  const [undo, redo] = [button(t`Undo`, () => store.undo()), button(t`Redo`, () => store.redo())];
  // A button that is truly disabled would drop the keyboard's focus on the last step.
  watchState(context, () => {
    undo.setAttribute("aria-disabled", String(!store.canUndo));
    redo.setAttribute("aria-disabled", String(!store.canRedo));
  });
  return element(
    "div",
    {class: "workbench-bar"},
    row(
      filePicker(context, t`Open…`, {ontoSheet: false}),
      button(t`Paste…`, () => showPasteBox(context)),
      menu(t`New`, [
        changeButton(context, t`Empty sheet, to draw on`, (state) => addSheet(state, newSheet(t`Drawing`, []))),
        ...examples,
      ]),
      button(t`Export…`, () => showExports(context)),
      jobButton(context, t`Picture…`, async () =>
        (await import("../../ui/download.js")).showDownloads(store, host, {picturesOnly: true}),
      ),
    ),
    row(undo, redo),
    status,
    sheetRow(context),
  );
}

function showAll(state: WorkbenchState, is3d: boolean): Change {
  return withViewport(state, fitViewport(shapesOf(openSheet(state)), state.camera, is3d));
}

export function viewButtons(context: WorkbenchContext): HTMLElement {
  const zoom = (growth: number) => (state: WorkbenchState) =>
    withViewport(state, movedViewport(openViewport(state), openViewport(state).center, growth));
  const is3d = changeButton(context, "3D", (state) => showAll(state, !openViewport(state).is3d));
  watchState(context, (state) => is3d.setAttribute("aria-pressed", String(openViewport(state).is3d)));
  return element(
    "div",
    {class: "workbench-view", role: "group", "aria-label": t`View`},
    changeButton(context, "+", zoom(1 / ZOOM_STEP), t`Zoom in`),
    changeButton(context, "−", zoom(ZOOM_STEP), t`Zoom out`),
    changeButton(context, t`Fit`, (state) => showAll(state, openViewport(state).is3d)),
    is3d,
  );
}
