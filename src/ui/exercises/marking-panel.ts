import type {Exercise} from "../../chapters/exercise.js";
import type {Runner} from "../../chapters/mark-program.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {button, element, saveFile} from "../dom.js";
import {classTable} from "./class-table.js";
import {type Column, classCsv, classList, markFile, type Row} from "./mark-class.js";

export interface Chapter {
  readonly title: string;
  readonly exercises: readonly Exercise[];
}

/** Takes a class's files, chosen or dropped anywhere on the page, and shows their marks. */
export function markingPanel(chapters: readonly Chapter[], run: Runner): HTMLElement {
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  const rows: Row[] = [];
  const waiting: File[] = [];
  const picker = element("input", {type: "file", multiple: true, hidden: true});
  const bar = element("progress", {hidden: true, "aria-label": t`Files marked`});
  const status = element("p", {role: "status"});
  const table = element("div");
  const shown = element(
    "select",
    {},
    element("option", {value: ""}, t`All with work`),
    ...chapters.map(({title}) => element("option", {}, title)),
  );

  function columns(): Column[] {
    const hasWork = ({id}: Exercise): boolean => rows.some(({results}) => results?.has(id));
    return chapters
      .filter((chapter) => (shown.value ? chapter.title === shown.value : chapter.exercises.some(hasWork)))
      .flatMap(({title, exercises}) => exercises.map((exercise, i) => ({heading: `${title} ${i + 1}`, exercise})));
  }
  function show(): void {
    tools.hidden = rows.length === 0;
    table.replaceChildren(...(rows.length > 0 ? [classTable(classList(rows), columns())] : []));
  }
  function clear(): void {
    rows.length = 0;
    status.textContent = "";
    show();
  }
  const download = (): void => saveFile("marks.csv", classCsv(classList(rows), columns()));
  const tools = element(
    "div",
    {class: "exercise-buttons", hidden: true},
    element("label", {}, t`Chapters`, " ", shown),
    button(t`Download CSV`, download),
    button(t`Clear`, clear),
  );

  async function add(files: readonly File[]): Promise<void> {
    const busy = waiting.length > 0;
    waiting.push(...files);
    if (busy || files.length === 0) return;
    // A list that is still growing must not be downloaded as if it were whole.
    [bar.hidden, tools.hidden] = [false, true];
    status.textContent = t`Marking…`;
    try {
      for (const [done, file] of waiting.entries()) {
        Object.assign(bar, {max: waiting.length, value: done});
        rows.push(await markFile(file, exercises, run));
      }
      const unread = rows.filter(({results}) => !results).length;
      status.textContent = t`Files marked: ${rows.length - unread}. Files that could not be read: ${unread}.`;
    } catch (error) {
      status.textContent = t`Marking stopped before the last file. ${sentence(error)}`;
    }
    [waiting.length, bar.hidden] = [0, true];
    show();
  }

  shown.addEventListener("change", show);
  picker.addEventListener("change", () => {
    add([...(picker.files ?? [])]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    add([...(event.dataTransfer?.files ?? [])]);
  });
  const choose = button(t`Choose files`, () => picker.click(), {class: "primary"});
  const target = element(
    "div",
    {class: "exercise-buttons drop-target"},
    choose,
    t`You can also drop them on this page.`,
    picker,
  );
  return element("div", {class: "marking"}, target, bar, status, tools, table);
}
