import Papa from "papaparse";
import {expect, test} from "vitest";
import {casteljauProgram} from "../../../src/chapters/foundations/exercises/de-casteljau-program.js";
import {exercises} from "../../../src/chapters/foundations/exercises/index.js";
import {markAnswer} from "../../../src/chapters/mark-answer.js";
import {classCsv, classList, markFile, total} from "../../../src/ui/exercises/mark-class.js";
import {LocalStore} from "../../../src/ui/local-store.js";
import {run} from "../../chapters/run-program.js";

const columns = exercises.map((exercise, i) => ({heading: `No. ${i + 1}`, exercise}));
const handIn = (name, work, version = 1) => JSON.stringify({format: "cagd-notebooks-work", version, name, work});
const mark = (content) => markFile(new File([content], "work.json"), exercises, run);

test.each([
  [4 / 9, ["4/9", "0.44", "0,444", "(2/3)^2"], ["0.4", "0.45", "", "x"]],
  [1 / 13, ["0.077"], ["0.08"]],
  [65 / 64, ["1.02", "1.016"], ["1", "1.01"]],
  [3 / 8, ["0.38", "0.375"], ["0.39"]],
  [6060, ["6060"], ["6061"]],
  [
    [18, 0],
    ["(18, 0)", "18 0", "（18，0）"],
    ["0, 18", "18", "18, 0.1", "18, 0, 0"],
  ],
])("an answer of %j allows for rounding, and no more", (answer, right, wrong) => {
  expect([...right, ...wrong].filter((typed) => markAnswer({label: "", answer}, typed).right)).toEqual(right);
});

test("a file is marked from its answers, whatever it says of itself", async () => {
  const row = await mark(
    `\uFEFF${handIn("A", {
      "foundations-casteljau-by-hand": {answers: ["5, 6", "6, 0"]},
      "foundations-count-pieces": {answers: ["14", "7", "1", "4"]},
      "foundations-joint": {state: {points: "solved"}, passed: true},
      "foundations-casteljau-program": {code: casteljauProgram.model},
      "foundations-cox-de-boor-program": {code: "function basis() { for (;;); }", passed: true},
      "foundations-retired": {},
    })}`,
  );
  expect(total(row, columns)).toBe(2.5);
  expect(row.notes.join()).toContain("does not have: 1");
  expect(total(await mark(handIn("B", {"foundations-casteljau-program": {passed: true}})), columns)).toBe(0);
});

test.each([
  ["", "empty"],
  [handIn("A", {}).slice(0, -5), "cut short"],
  ["null", "not a file from Hand in"],
  ["PK\x03\x04", "zip"],
  [handIn("A", {}, 2), "version 2"],
  [handIn(7, {}), "no name"],
  [handIn("A", []), "no work"],
])("the damaged file %j is a row that says why", async (text, reason) => {
  const {results, notes} = await mark(text);
  expect(results).toBeUndefined();
  expect(notes[0]).toContain(reason);
});

test.each([
  ["UTF-16", Buffer.from(`\uFEFF${handIn("王", {})}`, "utf16le"), []],
  ["GBK", Buffer.from(handIn("\xcd\xf5", {}), "latin1"), [expect.stringContaining("a guess, GBK")]],
])("a file that was saved again as %s keeps its name", async (_, bytes, notes) => {
  expect(await mark(bytes)).toMatchObject({name: "王", notes});
});

test("names stay text in the CSV, and a repeated one is noted", async () => {
  const names = ["=1+1", " @A1", "007", "a;=1", '王, "明"', "Twin", "twin "];
  const rows = await Promise.all(names.map((name) => mark(handIn(name, {}))));
  const {data} = Papa.parse(classCsv(classList(rows), columns), {header: true, skipEmptyLines: true});
  expect(data.map(({Name}) => Name).sort()).toEqual(["'=1+1", "' @A1", "'007", "a;'=1", ...names.slice(4)].sort());
  expect(data.filter(({Notes}) => Notes).length).toBe(2);
});

test("a store that is full, blocked or newer says so, and keeps the work while the page lasts", () => {
  const fail = (name: string) => () => {
    throw new DOMException("", name);
  };
  const storages = {
    full: () => ({getItem: () => null, setItem: fail("QuotaExceededError"), length: 0}),
    "does not let": fail("SecurityError"),
    newer: () => ({getItem: () => '{"version": 2}', length: 0}),
  };
  for (const [reason, storage] of Object.entries(storages)) {
    const store = new LocalStore("test", 1, storage);
    store.set("a", 1);
    expect([store.get("a"), store.keys()]).toEqual([1, ["a"]]);
    expect(store.problem("a")).toContain(reason);
  }
});
