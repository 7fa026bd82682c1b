import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {field, showSmallDialog} from "./elements.js";

export function askName(title: string, name: string, rename: (name: string) => void): void {
  const box = element("input", {type: "text", value: name, required: true, pattern: ".*\\S.*"});
  const form = element(
    "form",
    {class: "workbench-row", method: "dialog"},
    field(t`New name`, box),
    element("button", {class: "primary"}, t`Rename`),
  );
  form.addEventListener("submit", () => rename(box.value.trim()));
  showSmallDialog(title, form);
  box.focus();
  box.select();
}
