import {select} from "d3";
import {plainText} from "../drawing/label.js";
import {t} from "../i18n/t.js";
import {fieldValue} from "./controls/widget.js";
import {element} from "./dom.js";
import type {Store} from "./store.js";
import {setProse} from "./text-with-math.js";

/** The start of a number or a formula, which may be a Greek letter. */
const NOT_A_WORD = /^[\P{L}\p{Script=Greek}]/u;

/** The values under a picture and, for an exercise, how near the attempt is. */
export function showReadouts<State extends object>(root: Element, {scene, figure, lastValid}: Store<State>): void {
  const result = figure.goal?.check(lastValid);
  const rows = [
    ...(scene.readouts ?? []).map(({text, value, tone}) => ({
      text: /\$$/.test(text) && NOT_A_WORD.test(value) ? `${text} =` : text,
      value,
      style: `readout ${tone ?? ""}`.trim(),
    })),
    ...(result
      ? [
          {
            text: result.solved ? t`✓ Solved.` : t`Not yet.`,
            value: result.feedback,
            style: `goal ${result.solved ? "solved" : "unsolved"}`,
          },
        ]
      : []),
  ];
  select(root)
    .selectChildren<HTMLElement, unknown>()
    .data(rows)
    .join((enter) => enter.append(() => element("div", {}, element("dt"), " ", element("dd"))))
    .each(function ({text, value, style}) {
      if (this.className !== style) this.className = style;
      setProse(this.children[0], text);
      setProse(this.children[1], value);
    });
}

/** Tells a screen reader the figure's values after each gesture, rather than on every frame of it. */
export function announcer<State extends object>(store: Store<State>): HTMLElement {
  const root = element("div", {class: "unseen", "aria-live": "polite"});
  store.on("commit", () => {
    const {scene, figure, lastValid} = store;
    const result = figure.goal?.check(lastValid);
    const focused = document.activeElement?.closest("[data-handle]")?.getAttribute("aria-label");
    const values = (scene.readouts ?? []).map(({text, value}) => `${text} ${value}`);
    // A figure with no readouts has its settings for values.
    const settings = (values.length > 0 ? [] : (figure.controls?.(lastValid) ?? [])).map((control) => {
      if (!control || (control.kind !== "slider" && control.kind !== "choice")) return undefined;
      const value = fieldValue(lastValid, control);
      const option = control.kind === "choice" ? control.options.find((each) => each.value === value) : undefined;
      return `${control.text} ${option?.text ?? value}`;
    });
    const parts = [focused, scene.message, result?.solved && t`Solved`, result?.feedback, ...values, ...settings];
    root.textContent = plainText(parts.filter(Boolean).join("; "));
  });
  return root;
}
