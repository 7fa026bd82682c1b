// The search box in the sidebar. All else, the entries included, is fetched when the box is first used.

import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";

export function addSearchBox(): void {
  const home = document.querySelector("#observablehq-sidebar > ol");
  if (!home) return;
  const input = element("input", {
    type: "search",
    role: "combobox",
    placeholder: t`Search`,
    "aria-label": t`Search`,
    "aria-expanded": "false",
    "aria-autocomplete": "list",
    "aria-keyshortcuts": "/",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const status = element("p", {role: "status"});
  const popup = element("div", {class: "search-popup"}, status);
  home.after(element("div", {id: "observablehq-search", role: "search", "data-shortcut": "/"}, input, popup));

  const load = async (): Promise<void> => {
    try {
      await (await import("./results.js")).connectResults(input, popup, status);
    } catch {
      status.textContent = t`The search could not be loaded. It needs a web server, and a connection to it.`;
      input.addEventListener("focus", load, {once: true});
    }
  };
  input.addEventListener("focus", load, {once: true});

  addEventListener("keydown", (event) => {
    const isSlash = event.key === "/" && event.target === document.body && !event.ctrlKey && !event.altKey;
    const isCommandK = event.code === "KeyK" && event.metaKey;
    if (!(isSlash || isCommandK) || event.defaultPrevented) return;
    event.preventDefault();
    // A closed sidebar cannot take the focus, but stays open once it has it.
    const toggle = document.querySelector("#observablehq-sidebar-toggle") as HTMLInputElement;
    const {checked, indeterminate} = toggle;
    Object.assign(toggle, {checked: true, indeterminate: false});
    input.focus();
    input.select();
    Object.assign(toggle, {checked, indeterminate});
  });
}
