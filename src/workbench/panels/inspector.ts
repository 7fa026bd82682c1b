import type {Shape} from "../../formats/shape.js";
import {t} from "../../i18n/t.js";
import {controlPanel} from "../../ui/controls/panel.js";
import {button, element, hasScreen} from "../../ui/dom.js";
import type {Host} from "../../ui/host.js";
import {menu} from "../../ui/toolbar.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {deleteShape, duplicateShape, withShape} from "../state/edits.js";
import {
  openSheet,
  openTool,
  selectedIndex,
  selectedShape,
  selectShape,
  shapeName,
  type ToolName,
  toolsFor,
  type WorkbenchState,
} from "../state/state.js";
import {TOOLS} from "../tools/index.js";
import type {Tool} from "../tools/tool.js";
import {changeButton, dropDown, field, hint, row} from "./elements.js";
import {askName} from "./rename.js";

/** The list holds this many shapes on either side of the selected one, and moves along with it. */
const LISTED = 250;
/** The most tabs that fit side by side. */
const ONE_ROW = 5;

function nameAndLayer(shape: Shape): string {
  return shape.layer && shape.layer !== shape.name ? t`${shapeName(shape)} (layer ${shape.layer})` : shapeName(shape);
}

function shapeRow(context: WorkbenchContext): HTMLElement {
  const {store} = context;
  const listedShapes = (state: WorkbenchState) => {
    const index = selectedIndex(state);
    const first = Math.max(0, index - (index % LISTED) - LISTED);
    const listed = openSheet(state).items.slice(first, first + 3 * LISTED);
    const options = listed.map(({shape}, i) => [`${first + i}`, `${first + i + 1}. ${nameAndLayer(shape)}`] as const);
    return {options, value: `${index}`};
  };
  const list = dropDown(context, listedShapes, (value) => store.apply(() => selectShape(Number(value))));
  const rename = (): void => {
    const shape = selectedShape(store.state);
    if (shape)
      askName(t`Rename the shape`, shapeName(shape), (name) =>
        store.apply(() => withShape(store.state, {...shape, name})),
      );
  };
  return row(
    field(t`Shape`, list, "workbench-list"),
    menu(t`Edit`, [
      button(t`Rename the shape`, rename),
      changeButton(context, t`Duplicate the shape`, duplicateShape),
      changeButton(context, t`Delete the shape`, deleteShape),
    ]),
  );
}

/** The selected shape, and a tab for each tool that applies to it. */
export function inspector(context: WorkbenchContext, host: Host): HTMLElement {
  const {store} = context;
  const tools = (Object.entries(TOOLS) as [ToolName, Tool][]).map(([name, {title, help, chapter, elements}]) => {
    const link = element(
      "a",
      {href: hasScreen() ? host.page(chapter.page).href : `./${chapter.page}.html`},
      chapter.text,
    );
    const tab = button(title, () => store.apply(() => ({tool: name, adding: false})), {role: "tab"});
    // The link goes wherever the sentence has its place.
    const [before, after] = t`${help} See ${"\0"}.`.split("\0");
    const body = element("div", {class: "workbench-tool"}, ...(elements?.(context) ?? []), hint(before, link, after));
    return {name, tab, body};
  });
  const tabs = element("div", {class: "workbench-tabs", role: "tablist", "aria-label": t`Tools`});
  const panel = element("div", {class: "workbench-panel", role: "tabpanel"}, controlPanel(store));
  tabs.append(...tools.map(({tab}) => tab));
  panel.append(...tools.map(({body}) => body));
  tabs.addEventListener("keydown", ({key, target}) => {
    const step = {ArrowLeft: -1, ArrowRight: 1}[key];
    if (!step) return;
    const shown = tools.map(({tab}) => tab).filter((tab) => !tab.hidden);
    const next = shown.at((shown.indexOf(target as HTMLButtonElement) + step) % shown.length);
    next?.click();
    next?.focus();
  });
  const content = element("div", {}, shapeRow(context), tabs, panel);
  watchState(context, (state) => {
    const open = openTool(state);
    content.hidden = !open;
    tabs.classList.toggle("two-rows", toolsFor(selectedShape(state)).length > ONE_ROW);
    if (open) panel.setAttribute("aria-label", TOOLS[open].title);
    for (const {name, tab, body} of tools) {
      tab.hidden = !toolsFor(selectedShape(state)).includes(name);
      tab.setAttribute("aria-selected", String(name === open));
      tab.tabIndex = name === open ? 0 : -1;
      body.hidden = name !== open;
    }
  });
  return content;
}
