import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import {setProse} from "../text-with-math.js";
import {type Column, isScored, type Result, type Row, score, total} from "./mark-class.js";

function workShown({heading, exercise}: Column, {work, parts, fault}: Result): HTMLElement {
  const sign = (right: boolean): string => (right ? "✓ " : "✗ ");
  const boxes = exercise.boxes ?? [];
  const answers = boxes.map(({label}, i) =>
    element(
      "p",
      {},
      sign(parts[parts.length - boxes.length + i]),
      setProse(element("span"), label),
      ": ",
      element("code", {}, work.answers?.[i] || t`(empty)`),
    ),
  );
  return element(
    "div",
    {},
    element("p", {}, element("strong", {}, `${heading}. ${exercise.title}`)),
    exercise.kind === "figure" &&
      element("p", {}, parts[0] ? t`✓ The figure is solved.` : t`✗ The figure is not solved.`),
    exercise.kind === "program" &&
      element("p", {}, sign(parts[0]), parts[0] ? t`The program passes.` : (fault ?? t`The program fails.`)),
    ...[work.code, work.proof].map((typed) => (typed ? element("pre", {}, typed) : undefined)),
    ...answers,
  );
}

function markShown({exercise}: Column, result?: Result): string {
  if (!result || result.status === "untouched") return "–";
  return [isScored(exercise) && String(score(result)), result.work.proof?.trim() && "✎"].filter(Boolean).join(" ");
}

function studentRow(row: Row, columns: readonly Column[]): HTMLElement {
  const {name, file, results, notes} = row;
  const noted = notes.join(" ");
  if (!results) {
    const reason = element("td", {colspan: columns.length + 1, class: "exercise-warning"}, noted);
    return element("tr", {}, element("th", {scope: "row"}, file), reason);
  }
  const opener = element("button", {type: "button", "aria-expanded": "false"}, name || file);
  const line = element(
    "tr",
    {},
    element("th", {scope: "row"}, opener, noted && element("div", {class: "exercise-warning"}, noted)),
    element("td", {}, element("strong", {}, String(total(row, columns)))),
    ...columns.map((column) => element("td", {}, markShown(column, results.get(column.exercise.id)))),
  );
  opener.addEventListener("click", () => {
    const opening = opener.getAttribute("aria-expanded") === "false";
    opener.setAttribute("aria-expanded", String(opening));
    if (!opening) return line.nextElementSibling?.remove();
    const works = columns.map((column) => {
      const result = results.get(column.exercise.id);
      return result && workShown(column, result);
    });
    const cell = element("td", {colspan: columns.length + 2}, element("p", {}, file), ...works);
    line.after(element("tr", {class: "student-work"}, cell));
  });
  return line;
}

/** A row for each file. A student's name opens their work under it. */
export function classTable(rows: readonly Row[], columns: readonly Column[]): HTMLElement {
  const head = element(
    "tr",
    {},
    element("th", {scope: "col"}, t`Name`),
    element("th", {scope: "col"}, t`Total of ${columns.filter(({exercise}) => isScored(exercise)).length}`),
    ...columns.map(({heading, exercise}) =>
      element("th", {scope: "col", title: exercise.title, class: "turned"}, element("span", {}, heading)),
    ),
  );
  const body = element("tbody", {}, ...rows.map((row) => studentRow(row, columns)));
  return element("div", {class: "table-box", tabindex: 0}, element("table", {}, element("thead", {}, head), body));
}
