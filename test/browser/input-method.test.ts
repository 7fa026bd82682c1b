// Typing through an input method, as Chromium's own composition events deliver it.
import {expect, test} from "vitest";
import {selectedShape} from "../../src/workbench/state/state.js";
import {reach, stateOf, useSite} from "./site.js";

const open = useSite();

async function inputMethod(page) {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      session.send("Input.imeSetComposition", {text, selectionStart: text.length, selectionEnd: text.length}),
    accept: (text) => session.send("Input.insertText", {text}),
    /** A key that the input method takes for itself. */
    press: (key) => session.send("Input.dispatchKeyEvent", {type: "rawKeyDown", key, windowsVirtualKeyCode: 229}),
  };
}

test("a number box leaves a composition alone, and reads full-width characters", async () => {
  const page = await open("workbench");
  const figure = await reach(page, "workbench-sheet");
  const ime = await inputMethod(page);
  const x = async () => selectedShape(await stateOf(figure)).points[1][0];
  const box = page.getByLabel("x of point 1");
  await box.focus();
  await box.selectText();
  await ime.compose("－１");
  for (const key of ["ArrowDown", "Escape", "Enter"]) await ime.press(key);
  expect([await box.inputValue(), await x()]).toEqual(["－１", 1]);

  // The value changes behind the box.
  await figure.locator('[data-handle$="-1"]').first().dispatchEvent("keydown", {key: "ArrowRight"});
  await expect.poll(x).toBeGreaterThan(1);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await box.inputValue()).toBe("－１");

  await ime.accept("－１。５／３");
  // Safari sends the key that ended the composition after its end.
  await ime.press("Enter");
  expect(await x()).toBeGreaterThan(1);
  await page.keyboard.press("Enter");
  expect(await x()).toBe(-0.5);
});

test("an answer box and the editor take composed text", async () => {
  const page = await open("foundations");
  const ime = await inputMethod(page);
  const row = page.locator(".answer-row").first();
  const verdict = row.locator(".answer-verdict");
  // The exercises come alive at the first key.
  await page.keyboard.press("Shift");
  await row.locator("input").click();
  await ime.compose("（１，");
  await ime.press("Enter");
  expect([await row.locator("input").inputValue(), await verdict.textContent()]).toEqual(["（１，", ""]);
  await ime.accept("（１，２）");
  expect(await row.locator("input").inputValue()).toBe("（１，２）");

  const cell = page.locator("[data-editable]").first();
  await cell.locator("pre").click();
  const code = cell.locator(".cm-content");
  await code.click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(" // ");
  for (const text of ["j", "jie", "jie dian"]) await ime.compose(text);
  await ime.accept("节点");
  await expect.poll(() => code.innerText()).toMatch(/\/\/ 节点$/);
});
