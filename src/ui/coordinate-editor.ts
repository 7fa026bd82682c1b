import {replaced} from "../drawing/figure.js";
import {plainText} from "../drawing/label.js";
import {handleName} from "../drawing/marks.js";
import {button, element} from "./dom.js";
import {setProse} from "./prose.js";
import type {Stage} from "./stage.js";
import type {Store} from "./store.js";

/** Boxes to type the coordinates of the handle that was touched last. */
export function coordinateEditor<State extends object>(store: Store<State>, stage: Stage<State>): HTMLElement {
  let chosen: string | undefined;
  const name = element("span", {class: "control-name"});
  const boxes = ["x", "y", "z"].map((axis, i) => {
    const box = element("input", {type: "number", step: "any", "data-axis": axis});
    box.addEventListener("change", () => {
      const mark = stage.handle(chosen)?.mark;
      if (mark && Number.isFinite(box.valueAsNumber))
        store.apply(() => mark.move(replaced(mark.at, i, box.valueAsNumber)));
      else {
        update();
        store.say(`The ${axis} coordinate must be a number.`);
      }
    });
    return box;
  });
  const remove = button("Delete", () => store.apply(() => stage.handle(chosen)?.mark.remove?.() ?? {}));
  const root = element("div", {class: "figure-coordinates", "data-idle": true}, name, ...boxes, remove);
  const update = (): void => {
    const mark = stage.handle(chosen)?.mark;
    root.toggleAttribute("data-idle", !mark);
    if (!mark) return;
    setProse(name, handleName(mark));
    remove.toggleAttribute("hidden", !mark.remove);
    for (const [i, box] of boxes.entries()) {
      if (box.toggleAttribute("hidden", i >= mark.at.length)) continue;
      const text = String(Number(Number(mark.at[i].toFixed(12)).toPrecision(5)));
      if (box.value !== text) box.value = text;
    }
  };
  stage.frame.addEventListener("focusin", ({target}) => {
    const handle = stage.handle((target as Element).getAttribute("data-handle"));
    if (!handle) return;
    chosen = handle.mark.id;
    for (const box of boxes)
      box.setAttribute("aria-label", `${box.dataset.axis} of ${plainText(handleName(handle.mark))}`);
    update();
  });
  store.on("change", update);
  return root;
}
