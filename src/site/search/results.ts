// The list under the search box, which follows the ARIA pattern for a combobox: the focus stays in the box.

import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {host} from "../browser/host.js";
import {contextLine, splitAtMatches} from "./context.js";
import {SEARCH_FILE} from "./entry.js";
import {createSearch, type Hit} from "./rank.js";

/** How many results are listed. The course's are limited so that the manual's stay within reach. */
const MOST = {course: 12, manual: 6};

function highlighted(text: string, matched: readonly string[]): (Node | string)[] {
  return splitAtMatches(text, matched).map((piece, i) => (i % 2 ? element("mark", {}, piece) : piece));
}

function option({entry, matched}: Hit): HTMLAnchorElement {
  const [page, id] = entry.address.split("#");
  return element(
    "a",
    {
      role: "option",
      id: `search-${entry.address}`,
      href: host.page(page).href + (id ? `#${id}` : ""),
      tabindex: -1,
    },
    element("strong", {}, ...highlighted(entry.heading, matched)),
    " ",
    id && element("small", {}, entry.pageTitle),
    " ",
    element("span", {}, ...highlighted(contextLine(entry.text, matched), matched)),
  );
}

function group(label: string, hits: readonly Hit[]): HTMLElement[] {
  const title = element("div", {"aria-hidden": "true"}, label);
  return hits.length > 0 ? [element("div", {role: "group", "aria-label": label}, title, ...hits.map(option))] : [];
}

/** On a narrow screen the sidebar lies over the page, and would hide the section that was chosen. */
function uncoverPage(): void {
  const backdrop = document.querySelector("#observablehq-sidebar-backdrop") as HTMLElement;
  const toggle = document.querySelector("#observablehq-sidebar-toggle") as HTMLInputElement;
  if (toggle.checked && backdrop.getClientRects().length > 0) toggle.click();
  (document.activeElement as HTMLElement).blur();
}

export async function connectResults(input: HTMLInputElement, popup: HTMLElement, status: HTMLElement): Promise<void> {
  status.textContent = t`Loading the search…`;
  const response = await fetch(new URL(SEARCH_FILE, host.page("index")));
  const search = createSearch(await response.json());
  const list = element("div", {role: "listbox", id: "search-results", "aria-label": t`Search results`, tabindex: -1});
  popup.append(list);
  input.setAttribute("aria-controls", list.id);
  let options: HTMLAnchorElement[] = [];
  let selected = 0;

  const select = (index: number): void => {
    selected = index;
    for (const [i, each] of options.entries()) each.setAttribute("aria-selected", String(i === index));
    input.setAttribute("aria-activedescendant", options[index]?.id ?? "");
    options[index]?.scrollIntoView({block: "nearest"});
  };

  const show = (query: string): void => {
    const hits = search(query);
    const course = hits.filter(({entry}) => entry.kind !== "manual").slice(0, MOST.course);
    const manual = hits.filter(({entry}) => entry.kind === "manual").slice(0, MOST.manual);
    list.replaceChildren(...group(t`In the course`, course), ...group(t`In the manual`, manual));
    options = [...list.querySelectorAll("a")];
    list.hidden = options.length === 0;
    input.setAttribute("aria-expanded", String(options.length > 0));
    if (!query.trim()) status.textContent = "";
    else if (hits.length === 0) status.textContent = t`Nothing was found. Try another word.`;
    else if (hits.length === options.length) status.textContent = t`Sections found: ${hits.length}`;
    else status.textContent = t`The best ${options.length} of ${hits.length} sections`;
    select(0);
  };

  // Until an input method has composed its text, the box holds only the spelling of it, and the keys are the method's.
  input.addEventListener("input", (event) => (event as InputEvent).isComposing || show(input.value));
  for (const type of ["compositionend", "focus"]) input.addEventListener(type, () => show(input.value));
  input.addEventListener("blur", () => show(""));
  input.addEventListener("keydown", (event) => {
    // Safari ends the composition before it reports the key that did so, but gives that key the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (event.key === "Escape" && !input.value) input.blur();
    else if (event.key === "Escape") {
      input.value = "";
      show("");
    } else if (options.length === 0) return;
    else if (step) select((selected + step + options.length) % options.length);
    else if (event.key !== "Enter") return;
    else if (event.ctrlKey || event.metaKey) open(options[selected].href);
    else options[selected].click();
    event.preventDefault();
  });
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({target, ctrlKey, metaKey}) => {
    // After the link has been followed, since closing the list removes it.
    if ((target as Element).closest("a") && !ctrlKey && !metaKey) setTimeout(uncoverPage);
  });
  show(document.activeElement === input ? input.value : "");
}
