import {CHAPTER_TITLES} from "../../chapters/course.js";
import {plainText} from "../../drawing/label.js";
import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import {Draft} from "./draft.js";
import {chapterFigures, findFigure, kindsOf} from "./figures.js";
import {type Lecture, newStep, type Step} from "./format.js";
import {action, downloadButton, linkButton, type PageContext} from "./page-context.js";
import {saveJson} from "./sharing.js";
import {type StepEditing, stepEditor} from "./step-editor.js";
import {ownLectures} from "./storage.js";
import {textField} from "./text-field.js";

/** Menus of the chapters and of their figures, and a button that adds the chosen one. */
function figurePicker(page: PageContext, add: (step: Step) => Promise<void>): HTMLElement {
  const chapter = element(
    "select",
    {},
    new Option("", ""),
    ...[...CHAPTER_TITLES].map(([name, title]) => new Option(title, name)),
  );
  const figure = element("select", {disabled: true});
  const addButton = action(page, t`Add this figure`, async () =>
    add(newStep(figure.value, {}, kindsOf(await findFigure(figure.value)))),
  );
  addButton.disabled = true;
  chapter.addEventListener("change", () =>
    page.attempt(async () => {
      const name = chapter.value;
      const figures = name ? await chapterFigures(name) : [];
      if (name !== chapter.value) return;
      figure.replaceChildren(...figures.map(({figure}) => new Option(plainText(figure.title), figure.id)));
      figure.disabled = addButton.disabled = figures.length === 0;
    }),
  );
  return element(
    "div",
    {class: "lecture-step-form"},
    element("h3", {}, t`Add a step`),
    element("p", {}, t`Choose a figure here. Or set one up in its chapter, and choose More, then Add to a lecture.`),
    element("label", {}, t`Chapter`, chapter),
    element("label", {}, t`Figure`, figure),
    addButton,
  );
}

/** The form in which a teacher rewords and rearranges a lecture. */
export class Editor {
  readonly root = element("div", {class: "lecture-form"});
  private readonly draft: Draft;
  private readonly fields = element("div");
  private readonly undo: HTMLButtonElement;
  private readonly problem = element("p", {class: "figure-notice", role: "alert"});

  constructor(
    private readonly page: PageContext,
    id: string,
  ) {
    this.draft = new Draft(id);
    const lecture = (): Lecture => this.draft.lecture;
    this.undo = action(page, t`Undo`, () => {
      this.draft.undo();
      return this.draw();
    });
    const tools = element(
      "div",
      {class: "lecture-buttons"},
      action(page, t`All lectures`, () => page.go("")),
      action(page, t`Present`, () => page.go(`?play=${id}`)),
      this.undo,
      linkButton(page, lecture),
      action(page, t`Save as a file`, () => saveJson(lecture())),
      downloadButton(page, lecture),
    );
    const add = (step: Step): Promise<void> => {
      const index = lecture().steps.length;
      this.changeSteps((steps) => [...steps, step]);
      return this.draw({index, click: 0}, `${index} figure 0`);
    };
    const top = element("div", {class: "lecture-tools"}, tools, this.problem);
    this.root.append(element("h2", {}, t`Edit your lecture`), top, this.fields, figurePicker(page, add));
  }

  /** Draws the lecture as it is kept. `open` is the click whose figure is on show, and `focus` names a button. */
  async draw(open?: {index: number; click?: number}, focus?: string): Promise<void> {
    const ids = this.draft.lecture.steps.map(({figure}) => figure);
    const figures = new Map(await Promise.all(ids.map(async (id) => [id, await findFigure(id)] as const)));
    const {lecture} = this.draft;
    const field = (label: string, name: "title" | "goals" | "homework", rows: number): HTMLElement =>
      textField(label, lecture[name], (text, box) => this.change((old) => ({...old, [name]: text}), box), rows);
    this.fields.replaceChildren(
      field(t`Title`, "title", 1),
      field(t`Goals, shown under the title`, "goals", 2),
      field(t`Exercises, shown at the end`, "homework", 1),
      ...lecture.steps.map((step, i) =>
        stepEditor(this.editing(i, open?.index === i ? open.click : undefined), step, figures.get(step.figure)),
      ),
    );
    this.showStatus();
    const wanted = this.fields.querySelector<HTMLButtonElement>(`[data-name="${focus}"]`);
    (wanted?.disabled ? wanted.parentElement?.querySelector("button") : wanted)?.focus();
  }

  private showStatus(): void {
    this.undo.disabled = !this.draft.canUndo;
    this.problem.textContent = ownLectures.problem(this.draft.id);
  }

  private change(edit: (lecture: Lecture) => Lecture, field?: object): void {
    this.page.attempt(() => {
      this.draft.change(edit, field);
      this.showStatus();
    });
  }

  private changeSteps(edit: (steps: readonly Step[]) => Step[], field?: object): void {
    this.change((old) => ({...old, steps: edit(old.steps)}), field);
  }

  private editing(index: number, openClick?: number): StepEditing {
    const {page, draft} = this;
    const redraw = (at: number, click: number | undefined, name: string) =>
      page.attempt(() => this.draw({index: at, click}, `${at} ${name}`));
    return {
      index,
      openClick,
      count: draft.lecture.steps.length,
      save: (edit, field) => this.changeSteps((steps) => steps.with(index, edit(steps[index])), field),
      redraw: (click, name) => redraw(index, click, name),
      move: (by) => {
        this.changeSteps((steps) => steps.toSpliced(index, 1).toSpliced(index + by, 0, steps[index]));
        redraw(index + by, undefined, by < 0 ? "up" : "down");
      },
      remove: () => {
        this.changeSteps((steps) => steps.toSpliced(index, 1));
        redraw(Math.max(0, index - 1), undefined, "figure 0");
      },
      present: () => page.go(`?play=${draft.id}&at=${index + 1}`),
    };
  }
}
