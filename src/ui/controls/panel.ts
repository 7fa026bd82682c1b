import type {Control} from "../../drawing/figure.js";
import {element, syncChildren} from "../dom.js";
import type {Store} from "../store.js";
import {actionWidget} from "./action.js";
import {choiceWidget, toggleWidget} from "./choices.js";
import {sliderWidget} from "./slider.js";
import type {Widget} from "./widget.js";

function createWidget<State extends object>(store: Store<State>, spec: Control<State>): Widget<Control<State>> {
  if (spec.kind === "slider") return sliderWidget(store, spec);
  if (spec.kind === "choice") return choiceWidget(store);
  if (spec.kind === "toggle") return toggleWidget(store, spec);
  return actionWidget(store, spec);
}

/** A figure's controls, kept in step with its state. A control that stays keeps its elements. */
export function controlPanel<State extends object>(store: Store<State>): HTMLElement {
  const root = element("div", {class: "figure-controls"});
  let widgets = new Map<string, Widget<Control<State>>>();
  const update = (): void => {
    const next: typeof widgets = new Map();
    for (const [i, spec] of (store.figure.controls?.(store.state) ?? []).entries()) {
      if (!spec) continue;
      const identity = `${spec.kind} ${"key" in spec ? spec.key : i}`;
      const widget = widgets.get(identity) ?? createWidget(store, spec);
      widget.update(spec);
      next.set(identity, widget);
    }
    widgets = next;
    syncChildren(
      root,
      Array.from(widgets.values(), (widget) => widget.root),
    );
  };
  update();
  store.on("change", update);
  return root;
}
