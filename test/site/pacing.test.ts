import {afterEach, beforeEach, expect, test, vi} from "vitest";
import {redraw} from "../../src/site/browser/pacing.js";
import {reportGestures} from "../../src/ui/gesture.js";
import {Store} from "../../src/ui/store.js";

const store = new Store({id: "counter", state: {count: 0}, scene: () => ({panels: []})});
reportGestures(store);
let log = [];

beforeEach(() => {
  vi.useFakeTimers({toFake: ["setTimeout", "performance"]});
  log = [];
});
afterEach(() => {
  store.commit();
  vi.runAllTimers();
  vi.useRealTimers();
});

function output(name, milliseconds, near = true) {
  const draft = () => log.push(name) && vi.advanceTimersByTime(milliseconds);
  return {near, draft, finish: () => log.push(name.toUpperCase())};
}

/** What is drawn in one step of a gesture: drafts in lower case. */
function step(outputs) {
  log = [];
  store.update(() => ({count: store.state.count + 1}));
  for (const one of outputs) redraw(one);
  return log.join("");
}

test("quick outputs are all drafted on every step, and finished when the gesture ends", () => {
  const outputs = [output("a", 0), output("b", 0)];
  expect([step(outputs), step(outputs), step(outputs)]).toEqual(["ab", "ab", "ab"]);
  store.commit();
  expect(log.join("")).toBe("abAB");
});

test("slow outputs take turns, and none is starved", () => {
  const outputs = ["a", "b", "c"].map((name) => output(name, 2));
  const steps = Array.from({length: 9}, () => step(outputs));
  expect(steps.every((drawn) => drawn.length === 1)).toBe(true);
  for (let i = 3; i <= 9; i++) expect(steps.slice(i - 3, i).sort()).toEqual(["a", "b", "c"]);
});

test("an output off screen waits for a pause, which also finishes the drafts", () => {
  const outputs = [output("a", 0, false), output("b", 0)];
  for (let i = 0; i < 5; i++) {
    expect(step(outputs)).toBe("b");
    vi.advanceTimersByTime(300);
    expect(log).toEqual(["b"]);
  }
  vi.advanceTimersByTime(101);
  expect(log.join("")).toBe("bAB");
});

test("outside a gesture, an output on screen is finished at once", () => {
  redraw(output("a", 5));
  expect(log).toEqual(["A"]);
});
