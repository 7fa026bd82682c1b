import {splitMath} from "../../drawing/label.js";
import {element} from "../dom.js";
import {setProse} from "../text-with-math.js";

/**
 * A labelled box for a teacher's words, with a preview if they hold math. The box is never written to while it is
 * in use, which would break off an input method's composition.
 */
export function textField(
  label: string,
  value: string,
  save: (text: string, box: HTMLElement) => void,
  rows = 2,
): HTMLElement {
  const box = element("textarea", {rows});
  const preview = element("p", {class: "lecture-preview", "aria-hidden": "true"});
  const showPreview = (): void => {
    setProse(preview, box.value).hidden = splitMath(box.value).length === 1;
  };
  box.value = value;
  box.addEventListener("input", () => {
    save(box.value, box);
    showPreview();
  });
  showPreview();
  return element("div", {}, element("label", {}, label, box), preview);
}
