import {expect, test} from "vitest";
import {drag, reach, stateOf, useSite} from "./site.js";

const open = useSite();
const top = (figure) => figure.evaluate((element) => element.getBoundingClientRect().top);

async function switchTo(page, name, address) {
  await page.locator(".languages").getByRole("link", {name}).click();
  await page.waitForURL((url) => url.pathname === address);
  await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
}

test("the switch keeps the reader's place, the figures' states and the saved answers, there and back", async () => {
  const page = await open("foundations#exercises");
  const box = page.locator('[data-exercise="foundations-casteljau-by-hand"] .answer-row input').first();
  await page.keyboard.press("Shift");
  await expect
    .poll(async () => {
      await box.fill("(10/2, 6)");
      await box.press("Enter");
      return page.evaluate(() => JSON.stringify(localStorage));
    })
    .toContain("10/2");
  const states = {};
  for (const id of ["foundations-casteljau", "foundations-hodograph"]) {
    const figure = await reach(page, id);
    const before = await stateOf(figure);
    await drag(figure, await figure.locator("[data-handle]").first().getAttribute("data-handle"), 25, 15);
    states[id] = await stateOf(figure);
    expect(states[id]).not.toEqual(before);
  }
  const last = await reach(page, "foundations-hodograph");
  await page.evaluate(() => scrollBy(0, 100));

  for (const [name, address] of [
    ["中文", "/course/zh/foundations.html"],
    ["English", "/course/foundations.html"],
  ]) {
    await switchTo(page, name, address);
    await expect.poll(async () => Math.abs((await top(last)) + 100)).toBeLessThan(60);
    for (const [id, state] of Object.entries(states)) expect(await stateOf(page.locator(`#${id}`))).toEqual(state);
    if (name === "English") break;
    await box.evaluate((input) => input.scrollIntoView());
    await expect.poll(() => box.inputValue()).toBe("(10/2, 6)");
    await last.evaluate((figure) => scrollBy(0, figure.getBoundingClientRect().top + 100));
  }
});

test("the Chinese workbench explains a bad file in Chinese, though a worker reads it", async () => {
  const page = await open("zh/workbench");
  const shape = {
    version: 1,
    shapes: [
      {
        type: "curve",
        degree: 1,
        points: [
          [0, 0],
          [1, 1],
        ],
        knots: [0, 1, 0, 1],
      },
    ],
  };
  await page
    .locator("main input[type=file]")
    .first()
    .setInputFiles({name: "a.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(shape))});
  await page
    .locator("main")
    .getByText(/a\.json.*\p{Script=Han}{4}/u)
    .first()
    .waitFor();
});
