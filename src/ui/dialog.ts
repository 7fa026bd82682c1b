import {t} from "../i18n/t.js";
import {button, element} from "./dom.js";

/** Shows some content over the page until the reader closes it. */
export function showDialog(title: string, ...content: Node[]): HTMLDialogElement {
  const header = element(
    "header",
    {},
    element("h2", {}, title),
    button(t`Close`, () => dialog.close()),
  );
  const dialog = element("dialog", {class: "figure-dialog", "aria-label": title}, header, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Copies text and says whether that worked. Where the browser refuses, the text is shown to copy by hand. */
export async function copyText(title: string, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const box = element("textarea", {readonly: true, rows: 6, "aria-label": title}, text);
    showDialog(title, box);
    box.select();
    return false;
  }
}
