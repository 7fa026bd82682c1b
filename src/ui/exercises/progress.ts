// A chapter's progress, and its Hand in button.

import type {Exercise} from "../../chapters/exercise.js";
import {t} from "../../i18n/t.js";
import {element, saveFile} from "../dom.js";
import {LocalStore} from "../local-store.js";
import {writeHandIn} from "./hand-in-file.js";
import {SavedWork, workStore} from "./saved-work.js";
import {markWork, type Status} from "./work.js";

const SIGNS: Record<Status, string> = {untouched: "", started: "…", written: "✎", solved: "✓"};
const LINK_NAMES: Record<Status, (number: number) => string> = {
  untouched: (number) => t`Exercise ${number} is not started`,
  started: (number) => t`Exercise ${number} is started`,
  written: (number) => t`Exercise ${number} is written`,
  solved: (number) => t`Exercise ${number} is solved`,
};

/** How many exercises are done, and a link to each that shows how far it has got. */
export function progressPanel(exercises: readonly Exercise[]): HTMLElement {
  const summary = element("span", {role: "status"});
  const statuses: Status[] = [];
  const links = exercises.map((exercise, i) => {
    const heading = document.querySelector(`[data-exercise="${exercise.id}"] h3`);
    const link = element("a", {href: `#${heading?.id}`});
    const saved = new SavedWork(exercise.id);
    const show = (): void => {
      const {status} = markWork(exercise, saved.now);
      if (status === statuses[i]) return;
      statuses[i] = link.dataset.status = status;
      link.textContent = `${i + 1} ${SIGNS[status]}`.trim();
      link.title = LINK_NAMES[status](i + 1);
      link.setAttribute("aria-label", link.title);
      const done = statuses.filter((each) => each === "solved" || each === "written").length;
      summary.textContent = t`You have done ${done} of ${exercises.length}.`;
    };
    show();
    saved.onChange(show);
    return link;
  });
  return element("div", {class: "exercise-progress"}, summary, ...links);
}

/** Downloads the work of every chapter as one file. */
export function handInPanel(): HTMLElement {
  const reader = new LocalStore("reader", 1);
  const name = element("input", {type: "text", autocomplete: "name", maxlength: 100});
  const kept = reader.get("name");
  if (typeof kept === "string") name.value = kept;
  name.addEventListener("input", () => reader.set("name", name.value));
  const notice = element("p", {class: "exercise-note", role: "status"});
  const form = element(
    "form",
    {class: "exercise-buttons"},
    element("label", {}, t`Your name`, " ", name),
    element("button", {class: "primary"}, t`Hand in`),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = name.value.trim();
    if (!typed) {
      notice.textContent = t`Type your name first, so that your teacher knows whose work this is.`;
      name.focus();
      return;
    }
    const work = new Map(workStore.keys().map((id) => [id, new SavedWork(id).now]));
    if (work.size === 0) {
      notice.textContent = t`This browser holds no work to hand in yet.`;
      return;
    }
    const filename = `work-${typed.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "")}.json`;
    saveFile(filename, writeHandIn({name: typed, work}));
    notice.textContent = t`Your browser has downloaded ${filename}. Nothing has been sent: give that file to your teacher.`;
  });
  return element("div", {}, form, notice);
}
