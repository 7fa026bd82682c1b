import {replaced} from "../drawing/figure.js";
import {plainText} from "../drawing/label.js";
import {handleName} from "../drawing/marks.js";
import {t} from "../i18n/t.js";
import {NumberBox} from "./controls/number-box.js";
import {button, element} from "./dom.js";
import type {FigureView} from "./figure-view.js";
import type {Store} from "./store.js";
import {setProse} from "./text-with-math.js";

const AXES = ["x", "y", "z"];

/** Boxes to type the coordinates of the handle that was touched last. */
export function coordinateEditor<State extends object>(store: Store<State>, view: FigureView<State>): HTMLElement {
  let chosen: string | undefined;
  /** The point typed last. If it gave a state that cannot be drawn, the handle is still at the place before it. */
  let typed: {state: State; values: readonly number[]} | undefined;
  const values = (): readonly number[] => {
    if (typed?.state === store.state && store.state !== store.lastValid) return typed.values;
    const mark = view.handle(chosen)?.mark;
    return mark?.typed ? [mark.typed.value] : (mark?.at ?? []);
  };
  const name = element("span", {class: "control-name"});
  const boxes = AXES.map(
    (axis, i) =>
      new NumberBox({
        attributes: {"data-axis": axis},
        digits: 5,
        // Dropping the last decimals shows a rounding error as 0.
        get: () => Number((values()[i] ?? 0).toFixed(12)),
        set(value) {
          const mark = view.handle(chosen)?.mark;
          if (!mark) return;
          const [before, point] = [store.state, replaced(values(), i, value)];
          store.apply(() => mark.typed?.set(value) ?? mark.move(point));
          if (store.state !== before) typed = {state: store.state, values: point};
          update();
        },
      }),
  );
  const remove = button(t`Delete`, () => store.apply(() => view.handle(chosen)?.mark.remove?.() ?? {}));
  const root = element(
    "div",
    {class: "figure-coordinates", "data-idle": true},
    name,
    ...boxes.map((box) => box.root),
    remove,
  );
  const update = (): void => {
    const mark = view.handle(chosen)?.mark;
    root.toggleAttribute("data-idle", !mark);
    if (!mark) return;
    setProse(name, handleName(mark));
    remove.toggleAttribute("hidden", !mark.remove);
    for (const [i, box] of boxes.entries()) if (!box.root.toggleAttribute("hidden", i >= values().length)) box.update();
  };
  view.frame.addEventListener("focusin", ({target}) => {
    const handle = view.handle((target as Element).getAttribute("data-handle"));
    if (!handle) return;
    if (chosen !== handle.mark.id) typed = undefined;
    chosen = handle.mark.id;
    for (const [i, box] of boxes.entries()) {
      const spoken = plainText(handleName(handle.mark));
      box.input.setAttribute(
        "aria-label",
        handle.mark.typed ? spoken : [t`x of ${spoken}`, t`y of ${spoken}`, t`z of ${spoken}`][i],
      );
      box.revert();
    }
    update();
  });
  store.on("change", update);
  return root;
}
