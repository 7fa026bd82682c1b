import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import {shrinkToFit} from "../fit-figure.js";
import {setProse} from "../text-with-math.js";
import {type Lecture, type Step, titleOf} from "./format.js";
import type {LiveFigure} from "./live-figure.js";

/** A picture narrower than this for its height takes the screen's whole height, and the words go beside it. */
const TALL_ASPECT = 1.5;
/** A teacher's long words may shrink to half their size, rather than be cut off. */
const WORD_SCALES = [1, 0.9, 0.8, 0.7, 0.6, 0.5];

/** What fills the screen above the player's bar. */
export interface Slide {
  readonly root: HTMLElement;
  goTo(click: number): void;
  /** Shrinks whatever would otherwise be cut off. */
  fit(): void;
  leave(): void;
}

function shrink(box: HTMLElement, within = box): void {
  shrinkToFit(
    box,
    () => within.scrollHeight <= within.clientHeight && within.scrollWidth <= within.clientWidth,
    WORD_SCALES,
  );
}

function wordsSlide(heading: string, ...paragraphs: (HTMLElement | false)[]): Slide {
  const root = element("div", {class: "lecture-title"}, setProse(element("h1"), heading), ...paragraphs);
  return {root, goTo() {}, fit: () => shrink(root), leave() {}};
}

export function titleSlide(lecture: Lecture): Slide {
  const keys = t`Page Down, the right arrow or Space goes on. Page Up goes back. N shows the note, B blanks the screen, and F5 fills it.`;
  return wordsSlide(
    titleOf(lecture),
    setProse(element("p"), lecture.goals),
    element("p", {class: "lecture-keys"}, keys),
  );
}

export function endSlide({homework}: Lecture): Slide {
  return wordsSlide(t`The end`, homework !== "" && setProse(element("p"), t`Exercises: ${homework}`));
}

/** A step, at one of its clicks. `states` has the figure's state for each. */
export function stepSlide(step: Step, figure: LiveFigure, states: readonly object[], firstClick: number): Slide {
  const question = element(
    "div",
    {class: "lecture-question"},
    setProse(element("h1"), step.question || figure.store.figure.title),
  );
  // All the answers lie in one place, unseen until their turn, so that the figure keeps its size when one appears.
  const lines = step.answers.map(({answer}) => setProse(element("p"), answer));
  const answers = element("div", {class: "lecture-answers"}, ...lines);
  const spoken = element("div", {class: "unseen", "aria-live": "polite"});
  const root = element("div", {class: "lecture-step"}, question, figure.root, answers, spoken);
  const reveal = (click: number): void => {
    for (const [i, line] of lines.entries()) line.classList.toggle("current", i === click - 1);
  };
  const fit = (): void => {
    const {side, controls, details} = figure;
    for (const box of [side, controls, details.formula]) box.style.fontSize = "";
    for (const box of [question, answers]) shrink(box);
    shrinkToFit(details.formula, () => details.formula.scrollWidth <= details.formula.clientWidth, WORD_SCALES);
    // The class reads the values and the chart, and only the teacher reads the controls.
    shrinkToFit(controls, () => side.scrollHeight <= side.clientHeight);
    shrink(side);
  };
  figure.onSettled = undefined;
  figure.show(states[firstClick], step.show);
  figure.onSettled = fit;
  root.classList.toggle(
    "tall",
    figure.aspect < TALL_ASPECT && step.show.length === 0 && figure.controls.children.length < 5,
  );
  reveal(firstClick);
  return {
    root,
    fit,
    goTo(click) {
      reveal(click);
      setProse(spoken, step.answers[click - 1]?.answer ?? step.question);
      figure.moveTo(states[click]);
    },
    leave() {
      figure.onSettled = undefined;
      figure.stop();
      for (const box of [figure.side, figure.controls, figure.details.formula]) box.style.fontSize = "";
    },
  };
}
