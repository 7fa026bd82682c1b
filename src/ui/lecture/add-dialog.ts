import {plainText} from "../../drawing/label.js";
import {t} from "../../i18n/t.js";
import {showDialog} from "../dialog.js";
import {element} from "../dom.js";
import type {Host} from "../host.js";
import type {Store} from "../store.js";
import {findFigure, kindsOf} from "./figures.js";
import {emptyLecture, newStep, titleOf} from "./format.js";
import {changesBetween} from "./states.js";
import {keepLecture, listLectures, ownLectures, readLecture} from "./storage.js";

/** Asks which lecture, and adds the figure to its end, as it stands. */
export async function showAddToLecture<State extends object>(
  {figure, lastValid}: Store<State>,
  host: Host,
): Promise<void> {
  const details = await findFigure(figure.id);
  if (!details) throw new Error(t`Only the figures of the course’s chapters can go in a lecture.`);
  const options = listLectures().flatMap(({id, lecture}) =>
    lecture ? new Option(plainText(titleOf(lecture)), id) : [],
  );
  const choice = element("select", {}, ...options, new Option(t`A new lecture`, ""));
  const question = element("input", {type: "text"});
  const status = element("p", {role: "status"});
  const form = element(
    "form",
    {class: "lecture-form"},
    element("label", {}, t`Lecture`, choice),
    element("label", {}, t`Question to put to the class`, question),
    element("button", {type: "submit"}, t`Add`),
  );
  const add = (): void => {
    const id = choice.value || keepLecture(emptyLecture(t`My lecture`));
    const lecture = readLecture(id);
    const step = {
      ...newStep(figure.id, changesBetween(figure.state, lastValid), kindsOf(details)),
      question: question.value,
    };
    ownLectures.set(id, {...lecture, steps: [...lecture.steps, step]});
    // An unsaved lecture would not outlast the way to the editor's page.
    if (ownLectures.problem(id)) throw new Error(ownLectures.problem(id));
    const link = element("a", {href: `${host.page("lecture")}?edit=${id}`}, t`Edit the lecture`);
    status.replaceChildren(t`It is step ${lecture.steps.length + 1} of “${plainText(titleOf(lecture))}”.`, " ", link);
    form.remove();
    link.focus();
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    try {
      add();
    } catch (error) {
      status.textContent = (error as Error).message;
    }
  });
  showDialog(t`Add to a lecture`, form, status).classList.add("lecture-dialog");
  question.focus();
}
