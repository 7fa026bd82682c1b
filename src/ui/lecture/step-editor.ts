import type {Details} from "../../drawing/details.js";
import {t} from "../../i18n/t.js";
import {button, element} from "../dom.js";
import {setProse} from "../text-with-math.js";
import {kindsOf} from "./figures.js";
import type {DetailKind, Step} from "./format.js";
import {liveFigure} from "./live-figure.js";
import {removeAnswer, setState, statesOf} from "./states.js";
import {textField} from "./text-field.js";

/** What one step's form may do to the lecture. */
export interface StepEditing {
  readonly index: number;
  readonly count: number;
  /** The click whose figure is on show, if it is one of this step's. */
  readonly openClick?: number;
  /** Saves a change that the form shows already. */
  save(edit: (step: Step) => Step, field?: object): void;
  /** Draws the form again, with the figure of this click on show, and the focus on the button of this name. */
  redraw(openClick: number | undefined, focus: string): void;
  move(by: number): void;
  remove(): void;
  present(): void;
}

function namedButton({index}: StepEditing, name: string, text: string, job: () => void, attributes = {}): HTMLElement {
  return button(text, job, {"data-name": `${index} ${name}`, ...attributes});
}

/** The live figure at one click. Whatever the teacher does to it is saved as that click's state. */
function stateEditor(editing: StepEditing, step: Step, details: Details, click: number): HTMLElement {
  const live = liveFigure(details);
  live.onSettled = undefined;
  live.show(statesOf(details.figure, step)[click], step.show);
  live.details.load(step.show).then(() => live.details.draw());
  live.onSettled = () => {
    if (live.root.isConnected) editing.save((old) => setState(details.figure, old, click, live.store.lastValid));
  };
  return live.root;
}

/** The words of the question or of an answer, and the figure's state at that click. */
function clickEditor(editing: StepEditing, step: Step, details: Details, click: number): HTMLElement {
  const {save, redraw, openClick} = editing;
  const i = click - 1;
  const words =
    click === 0
      ? textField(t`Question`, step.question, (question, box) => save((old) => ({...old, question}), box))
      : textField(t`Answer ${click}`, step.answers[i].answer, (answer, box) =>
          save((old) => ({...old, answers: old.answers.with(i, {...old.answers[i], answer})}), box),
        );
  const open = openClick === click;
  const name = `figure ${click}`;
  const toggle = namedButton(editing, name, t`Set the figure`, () => redraw(open ? undefined : click, name), {
    "aria-expanded": String(open),
  });
  const remove = (): void => {
    save((old) => removeAnswer(details.figure, old, i));
    redraw(undefined, "add");
  };
  return element(
    "div",
    {class: "lecture-click"},
    words,
    element("div", {class: "lecture-buttons"}, toggle, click > 0 && button(t`Remove this answer`, remove)),
    open && stateEditor(editing, step, details, click),
  );
}

function detailBox(editing: StepEditing, step: Step, kind: DetailKind): HTMLElement {
  const box = element("input", {
    type: "checkbox",
    checked: step.show.includes(kind),
    "data-name": `${editing.index} ${kind}`,
  });
  box.addEventListener("change", () => {
    editing.save((old) => ({
      ...old,
      show: box.checked ? [...old.show, kind] : old.show.filter((each) => each !== kind),
    }));
    editing.redraw(editing.openClick, kind);
  });
  return element("label", {}, box, kind === "chart" ? t`Show the chart` : t`Show the live formula`);
}

function stepFields(editing: StepEditing, step: Step, details: Details): HTMLElement[] {
  const addAnswer = (): void => {
    const click = step.answers.length + 1;
    editing.save((old) => ({...old, answers: [...old.answers, {state: {}, answer: ""}]}));
    editing.redraw(click, `figure ${click}`);
  };
  return [
    ...[step, ...step.answers].map((_, click) => clickEditor(editing, step, details, click)),
    element(
      "div",
      {class: "lecture-buttons"},
      namedButton(editing, "add", t`Add an answer`, addAnswer),
      ...kindsOf(details).map((kind) => detailBox(editing, step, kind)),
    ),
    textField(t`Note for the teacher`, step.note, (note, box) => editing.save((old) => ({...old, note}), box)),
  ];
}

/** The form for one step. If its figure is unknown, it can still be moved or removed. */
export function stepEditor(editing: StepEditing, step: Step, details: Details | undefined): HTMLElement {
  const {index, count} = editing;
  const header = element(
    "div",
    {class: "lecture-buttons"},
    setProse(element("h3"), `${index + 1}. ${details?.figure.title ?? step.figure}`),
    button(t`Present from here`, editing.present),
    namedButton(editing, "up", "↑", () => editing.move(-1), {"aria-label": t`Move up`, disabled: index === 0}),
    namedButton(editing, "down", "↓", () => editing.move(1), {
      "aria-label": t`Move down`,
      disabled: index === count - 1,
    }),
    namedButton(editing, "remove", t`Remove`, editing.remove),
  );
  const fields = details
    ? stepFields(editing, step, details)
    : [element("p", {}, t`This copy of the site does not have this figure.`)];
  return element(
    "div",
    {class: "lecture-step-form", role: "group", "aria-label": t`Step ${index + 1} of ${count}`},
    header,
    ...fields,
  );
}
