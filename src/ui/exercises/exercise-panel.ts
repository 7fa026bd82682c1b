import type {Exercise} from "../../chapters/exercise.js";
import type {Runner} from "../../chapters/mark-program.js";
import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import type {Host} from "../host.js";
import {answerPanel} from "./answer-panel.js";
import {figurePanel} from "./figure-panel.js";
import {programPanel} from "./program-panel.js";
import {SavedWork} from "./saved-work.js";

function proofPanel(saved: SavedWork): HTMLElement {
  const box = element("textarea", {rows: 4});
  const show = (): void => {
    box.value = saved.now.proof ?? "";
  };
  show();
  saved.onChangeElsewhere(show);
  box.addEventListener("input", () => saved.save({proof: box.value}));
  return element(
    "label",
    {class: "proof-box"},
    t`Your argument. It is handed in for a teacher to read, and is not marked here.`,
    box,
  );
}

/** Where the reader works on an exercise: all that lies between its question and its hint. */
export function exercisePanel(exercise: Exercise, host: Host, run: Runner): HTMLElement {
  const saved = new SavedWork(exercise.id);
  const warning = element("p", {class: "exercise-warning", role: "alert"});
  saved.onChange(() => {
    if (warning.textContent !== saved.problem) warning.textContent = saved.problem;
  });
  return element(
    "div",
    {},
    exercise.kind === "figure" && figurePanel(exercise.figure, saved, host),
    exercise.kind === "program" && programPanel(exercise, saved, host, run),
    exercise.kind === "proof" && proofPanel(saved),
    exercise.boxes && answerPanel(exercise, saved),
    warning,
  );
}
