import {plainText} from "../../drawing/label.js";
import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import {setProse} from "../text-with-math.js";
import {COURSE, lectureOf} from "./course.js";
import {emptyLecture, type Lecture, titleOf} from "./format.js";
import {action, downloadButton, editCopy, type PageContext} from "./page-context.js";
import {readLectureFile} from "./sharing.js";
import {listLectures, ownLectures} from "./storage.js";

function row(page: PageContext, id: string, lecture: Lecture, ...buttons: HTMLElement[]): HTMLElement {
  const link = setProse(element("a", {href: `?play=${id}`}), titleOf(lecture));
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    page.go(link.search);
  });
  const group = {class: "lecture-buttons scripted-only", role: "group", "aria-label": plainText(titleOf(lecture))};
  return element(
    "li",
    {},
    element(
      "div",
      {},
      link,
      element(
        "span",
        group,
        ...buttons,
        downloadButton(page, () => lecture),
      ),
    ),
  );
}

function ownRow(page: PageContext, id: string, lecture: Lecture | undefined): HTMLElement {
  if (!lecture)
    return element("li", {}, t`One saved lecture is damaged, and cannot be opened. It has been left as it is.`);
  const remove = (): void => {
    if (!confirm(t`Delete “${plainText(titleOf(lecture))}”? This cannot be undone.`)) return;
    ownLectures.set(id, undefined);
    page.go("");
  };
  return row(
    page,
    id,
    lecture,
    action(page, t`Edit`, () => page.go(`?edit=${id}`)),
    action(page, t`Copy`, () => editCopy(page, lecture)),
    action(page, t`Delete`, remove),
  );
}

function openButton(page: PageContext): HTMLElement[] {
  const input = element("input", {type: "file", accept: ".json,.html", hidden: true});
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    input.value = "";
    if (!file) return;
    page.attempt(async () => {
      const {lecture, notes} = await readLectureFile(file);
      editCopy(page, lecture);
      page.say(notes.join(" "));
    });
  });
  return [action(page, t`Open a file`, () => input.click()), input];
}

/** The course's lectures, and the teacher's own. */
export function lectureList(page: PageContext): HTMLElement {
  const course = COURSE.map((plan) => {
    const lecture = lectureOf(plan);
    return row(
      page,
      plan.id,
      lecture,
      action(page, t`Copy and edit`, () => editCopy(page, lecture)),
    );
  });
  const own = listLectures().map(({id, lecture}) => ownRow(page, id, lecture));
  const start = action(page, t`New lecture`, () => editCopy(page, emptyLecture(t`My lecture`)));
  return element(
    "div",
    {class: "lecture-list"},
    element("h2", {}, t`The course`),
    element("ol", {}, ...course),
    element("h2", {}, t`Your lectures`),
    own.length > 0
      ? element("ul", {}, ...own)
      : element("p", {}, t`Lectures that you copy or make are kept here, in this browser.`),
    element("div", {class: "lecture-buttons scripted-only"}, start, ...openButton(page)),
  );
}
