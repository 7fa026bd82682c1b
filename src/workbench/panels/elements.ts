import {select} from "d3";
import type {Spacing} from "../../geometry/interpolate.js";
import {t} from "../../i18n/t.js";
import {showDialog} from "../../ui/dialog.js";
import {button, element} from "../../ui/dom.js";
import {type WorkbenchContext, watchState} from "../context.js";
import type {Change, WorkbenchState} from "../state/state.js";

export function changeButton(
  {store}: WorkbenchContext,
  text: string,
  change: (state: WorkbenchState) => Change,
  label?: string,
) {
  return button(text, () => store.apply(() => change(store.state)), {"aria-label": label, title: label});
}

/** A button whose work may fail, which the reader is then told. */
export function jobButton(
  {store, showMessage}: WorkbenchContext,
  text: string,
  job: (state: WorkbenchState) => unknown,
  style?: string,
) {
  const press = (): void => {
    showMessage("");
    store.attempt(() => job(store.state));
  };
  return button(text, press, {class: style});
}

export function row(...children: (Node | string | false)[]): HTMLElement {
  return element("div", {class: "workbench-row"}, ...children);
}

export function field(name: string, control: HTMLElement, style = ""): HTMLElement {
  // The label's own text would take in a list's options, or the reason that a box shows.
  (control.querySelector("input, textarea") ?? control).setAttribute("aria-label", name);
  return element(
    "label",
    {class: `workbench-field ${style}`},
    element("span", {class: "workbench-name"}, name),
    control,
  );
}

export function showSmallDialog(title: string, ...content: Node[]): void {
  showDialog(title, ...content).classList.add("workbench-dialog");
}

export function hint(...text: (Node | string)[]): HTMLElement {
  return element("p", {class: "workbench-muted"}, ...text);
}

type Options = readonly (readonly [value: string, text: string])[];

export function setOptions(list: HTMLSelectElement, options: Options, value: string): void {
  const joined = select(list).selectAll("option").data(options).join("option");
  joined.attr("value", ([key]) => key).text(([, text]) => text);
  list.value = value;
}

/** A drop-down list of fixed choices, each a value with its text. */
export function choiceList<Value extends string>(choices: Record<Value, string>): HTMLSelectElement & {value: Value} {
  const options = Object.entries<string>(choices).map(([value, text]) => element("option", {value}, text));
  return element("select", {}, ...options) as HTMLSelectElement & {value: Value};
}

/** A drop-down list that stays in step with the state: `read` gives its options and the value on show. */
export function dropDown(
  context: WorkbenchContext,
  read: (state: WorkbenchState) => {options: Options; value: string},
  choose: (value: string) => void,
): HTMLSelectElement {
  const list = element("select");
  list.addEventListener("change", () => choose(list.value));
  watchState(context, (state) => {
    const {options, value} = read(state);
    setOptions(list, options, value);
  });
  return list;
}

export function toggle(text: string, checked: boolean): [HTMLElement, HTMLInputElement] {
  const box = element("input", {type: "checkbox", checked});
  return [element("label", {class: "control toggle"}, box, text), box];
}

export function spacingList(): HTMLSelectElement & {value: Spacing} {
  return choiceList<Spacing>({chord: t`chord length`, centripetal: t`centripetal`, uniform: t`uniform`});
}
