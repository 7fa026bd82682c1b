import {readdirSync} from "node:fs";
import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {plainText} from "../../src/drawing/label.js";
import {lecturePlans} from "../../src/site/directives/lectures.js";
import {COURSE, lectureOf} from "../../src/ui/lecture/course.js";
import {Draft} from "../../src/ui/lecture/draft.js";
import {findFigure, kindsOf, loadFigures} from "../../src/ui/lecture/figures.js";
import {emptyLecture, parseLecture} from "../../src/ui/lecture/format.js";
import {removeAnswer, setState, statesOf} from "../../src/ui/lecture/states.js";
import {keepLecture, ownLectures} from "../../src/ui/lecture/storage.js";
import {transition} from "../../src/ui/lecture/transition.js";

const figureOf = (id: string) => catalogue.find(({figure}) => figure.id === id).figure;
const withStep = (step: unknown) => parseLecture({version: 1, steps: [step]});

test("the course lists every file of lectures, and a lecture can find every figure", async () => {
  expect(COURSE.map(({id}) => `${id}.json`).sort()).toEqual(readdirSync("data/lectures").sort());
  for (const {figure} of catalogue) expect((await findFigure(figure.id))?.figure).toBe(figure);
});

test.each(COURSE)("$id takes 50 minutes, and its states, formulas and charts exist", async (plan) => {
  const figures = await loadFigures(lectureOf(plan));
  expect(plan.steps.reduce((sum, {minutes}) => sum + minutes, 0)).toBe(50);
  for (const [i, step] of plan.steps.entries()) {
    const {figure} = figures[i];
    expect(kindsOf(figures[i])).toEqual(expect.arrayContaining([...step.show]));
    expect(Object.keys(statesOf(figure, step).at(-1))).toEqual(Object.keys(figure.state));
    expect(step.answers.length).toBeGreaterThan(0);
    for (const words of [step.question, step.note, ...step.answers.map(({answer}) => answer)])
      expect(plainText(words)).toMatch(/^[^\\$]+$/);
  }
});

test.each([
  ["foundations-local", /%/, /[1-9]\d*%/],
  ["foundations-zebra", /G\^2/, /stripes/],
  ["chen-2", /\?/, /\d\.\d\d/],
])("%s keeps its answer back while the question is put", (id, neutral, answer) => {
  const figure = figureOf(id);
  const step = COURSE.flatMap(({steps}) => steps).find((each) => each.figure === id);
  const [asked, answered] = statesOf(figure, step).map((state) => {
    const {panels, readouts = []} = figure.scene(state);
    return [...panels.map(({title}) => title), ...readouts.map(({value}) => value)].join();
  });
  expect(asked).toMatch(neutral);
  expect(asked).not.toMatch(answer);
  expect(answered).toMatch(answer);
});

test("Teaching keeps its released anchors", () => {
  expect([...lecturePlans().matchAll(/<span id="(.*?)"/g)].map(([, id]) => id)).toEqual([
    "lecture-0-bezier-curves-and-b-splines",
    "lecture-1-what-a-weight-does",
    "lecture-2-shape-and-timing",
    "lecture-3-offsets",
    "lecture-4-b-spline-curves-and-surfaces",
    "lecture-5-joining-two-pipes",
    "lecture-6-interpolation-and-fitting",
    "lecture-7-subdivision",
    "lecture-8-building-surfaces",
  ]);
});

test.each([
  [null, /steps\[0\] must be an object/],
  [{figure: "chen-1", question: 3}, /steps\[0\]\.question must be text/],
  [{figure: "chen-1", answers: [{state: []}]}, /answers\[0\]\.state must be an object/],
  [{figure: "chen-1", show: ["film"]}, /only "formula" and "chart"/],
  [{figure: "constructor"}, /does not have/],
  [{figure: "chen-1", answers: [{state: {weight: "big"}}]}, /Step 1 holds values/],
  [{figure: "subdivision-cage", state: {rounds: 40}}, /Step 1 holds values/],
])("the step %j is refused", async (step, reason) => {
  await expect(async () => loadFigures(withStep(step))).rejects.toThrow(reason);
});

test("a move blends a weight by ratio, keeps a count whole, and does not blend a choice or an index", () => {
  const move = (id: string, from: object, to: object) => {
    const figure = figureOf(id);
    return transition(figure, {...figure.state, ...from}, {...figure.state, ...to});
  };
  expect(move("chen-1", {weight: 1}, {weight: 4}).at(0.5).weight).toBeCloseTo(2);
  expect(move("interpolation-runge", {n: 4}, {n: 14}).at(0.25).n).toBe(7);
  expect(move("foundations-cox-de-boor", {degree: 1}, {degree: 3})).toBeUndefined();
  expect(move("foundations-local", {index: 2}, {index: 5})).toBeUndefined();
});

test("every move of the course can be drawn all the way", () => {
  for (const step of COURSE.flatMap(({steps}) => steps)) {
    const figure = figureOf(step.figure);
    const states = statesOf(figure, step);
    for (const [i, to] of states.slice(1).entries()) {
      const move = transition(figure, states[i], to);
      for (const share of move ? [0.1, 0.5, 0.9] : []) expect(figure.scene(move.at(share)).panels).not.toEqual([]);
    }
  }
});

test("a change to one click carries on to later ones where it can, and removing a click leaves the others", () => {
  const figure = figureOf("de-boor-steps");
  const [step] = withStep({
    figure: figure.id,
    state: {step: 0},
    answers: [{state: {step: 1, u: 0.7}}, {state: {step: 6}}],
  }).steps;
  const summary = (edited) => statesOf(figure, edited).map(({degree, step, u}) => [degree, step, u]);
  // A quadratic has no sixth step.
  expect(summary(setState(figure, step, 0, {...figure.state, step: 0, degree: 2}))).toEqual([
    [2, 0, 0.3],
    [2, 1, 0.7],
    [3, 6, 0.7],
  ]);
  expect(summary(removeAnswer(figure, step, 0))).toEqual([
    [3, 0, 0.3],
    [3, 6, 0.7],
  ]);
});

test("undo takes back a run of typing, and never what another tab did", () => {
  const draft = new Draft(keepLecture(emptyLecture("A")));
  const box = {};
  for (const title of ["Ab", "Abc"]) draft.change((old) => ({...old, title}), box);
  draft.undo();
  expect(draft.lecture.title).toBe("A");
  draft.change((old) => ({...old, title: "B"}));
  ownLectures.set(draft.id, {...draft.lecture, goals: "From elsewhere"});
  draft.undo();
  expect(draft.lecture).toMatchObject({title: "B", goals: "From elsewhere"});
});
