import Papa from "papaparse";
import {expect, test} from "vitest";
import {casteljauProgram} from "../../src/chapters/foundations/exercises/de-casteljau-program.js";
import {downloadedText, drag, place, reach, readouts, useMenu, useSite} from "./site.js";

const open = useSite();
const SLOW = {timeout: 30_000};
const exercise = (page, name: string) => page.locator(`[data-exercise="foundations-${name}"]`);
const press = (scope, name: string) => scope.getByRole("button", {name, exact: true}).click();
const download = (page, name: string) => downloadedText(page, () => press(page, name));

async function answer(scope, index: number, typed: string): Promise<void> {
  const box = scope.locator(".answer-row input").nth(index);
  await box.fill(typed);
  await box.press("Enter");
}

test("a student's work is marked, kept through a reload and a second tab, and handed in to a teacher", async () => {
  const page = await open("foundations#exercises");
  const byHand = exercise(page, "casteljau-by-hand");
  await answer(byHand, 0, "(10/2, 6)");
  await answer(byHand, 1, "6, 0");
  await byHand.getByText("That is the last leg itself").waitFor();

  const other = await page.context().newPage();
  await other.goto(page.url());
  await answer(exercise(other, "casteljau-by-hand"), 1, "18, 0");
  await page.getByText("You have done 1 of 8").waitFor();
  await other.close();

  const question = () => byHand.locator('[data-text="question"]').textContent();
  const set = await question();
  await press(byHand, "Another one");
  await expect.poll(question, SLOW).not.toBe(set);
  await answer(byHand, 0, "99, 99");
  await press(byHand, "Back to the set problem");
  await expect.poll(question, SLOW).toBe(set);

  await useMenu(await reach(page, "foundations-targets"), "Show a solution");
  await page.getByText("not saved as your work").waitFor();
  const joint = await reach(page, "foundations-joint");
  await place(joint, "point-4", [6, 4]);
  await place(joint, "point-5", [8, 2]);
  await exercise(page, "no-polynomial-circle").locator("textarea").fill("<b>By degree.</b>");

  await page.reload();
  await (await reach(page, "foundations-joint")).getByText("Solved.").waitFor();
  await page.getByText("You have done 3 of 8").waitFor();
  await page.getByLabel("Your name").fill("=<i>王</i>");
  const work = await download(page, "Hand in");

  await page.goto("marking.html");
  await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
  const withProgram = JSON.parse(work);
  withProgram.work[casteljauProgram.id] = {code: casteljauProgram.model};
  const texts = [
    work,
    work.slice(0, 80),
    ...Array.from({length: 298}, (_, i) => JSON.stringify({...withProgram, name: `Student ${i}`})),
  ];
  await page
    .locator('input[type="file"]')
    .setInputFiles(
      texts.map((text, i) => ({name: `w${i}.json`, mimeType: "application/json", buffer: Buffer.from(text)})),
    );
  await page.getByText("Files marked: 299. Files that could not be read: 1.").waitFor();
  await press(page, "=<i>王</i>");
  await page.getByText("<b>By degree.</b>").waitFor();
  const {data} = Papa.parse(await download(page, "Download CSV"), {skipEmptyLines: true});
  expect(data.length).toBe(301);
  expect(data.slice(1, 4).map((row) => row.slice(0, 3))).toEqual([
    ["", "w1.json", ""],
    ["'=<i>王</i>", "w0.json", "2"],
    ["Student 0", "w2.json", "3"],
  ]);
});

test("a program is written by keyboard on a phone, marked, and drawn as the figure is dragged", async () => {
  const page = await open("foundations", {viewport: {width: 390, height: 800}});
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({name}) => name)
        .join(),
    );
  expect(await fetched()).not.toMatch(/codemirror|sandbox|exercise-panels/);
  const program = exercise(page, "casteljau-program");
  await program.scrollIntoViewIfNeeded();
  await program.locator("textarea:enabled").focus();
  await program.locator(".cm-content:focus").waitFor();
  async function run(code: string, says: string): Promise<void> {
    await program.locator(".cm-content").focus();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(code);
    await page.keyboard.press("Shift+Enter");
    await program.locator(".program-report").getByText(says).waitFor();
  }
  await run("function bezierPoint() {\n  while (true) {}\n}", "ran for too long");
  await run("function bezierPoint() {\n  return bezierPoint();\n}", "calls itself without end");
  await run("function bezierPoint(points: number[][]) {\n  return nothing;\n}", "is not defined");
  expect(await program.locator(".code-error-line").textContent()).toContain("return nothing");

  await run(casteljauProgram.model.replace("level[i], level[i + 1]", "level[i + 1], level[i]"), "runs backwards");
  await press(program, "Show this case in the figure");
  const figure = program.locator("figure");
  await expect
    .poll(() => readouts(figure), SLOW)
    .toEqual((await program.locator(".program-case dd").allTextContents()).slice(2));

  await run(casteljauProgram.model, "passes all");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Run");
  const [before] = await readouts(figure);
  await drag(figure, "point-0", 30, -20);
  await expect
    .poll(async () => (await readouts(figure)).map((value, _, [right]) => value === right && value !== before), SLOW)
    .toEqual([true, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  await page.reload();
  await program.scrollIntoViewIfNeeded();
  await program.getByText("passed when you last ran it").waitFor();
  expect(page.workers().filter((worker) => worker.url().includes("sandbox"))).toEqual([]);
});
