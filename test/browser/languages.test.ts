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

test("on a phone, a Chinese chapter has its own words beside equations, and no line begins with a comma", async () => {
  const page = await open("zh/rb-curves", {viewport: {width: 390, height: 844}, javaScriptEnabled: false});
  expect(await page.locator(".katex-html .paper-tag").first().textContent()).toContain("原论文");
  const indents = await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    const range = new Range();
    return [...document.querySelectorAll("main :is(p, li) .katex")].flatMap((formula) => {
      // A long formula draws its own mark. Any other that a reader sees follows as text.
      const next = formula.nextSibling;
      if (!(next instanceof Text) || !/^[，。]/.test(next.data)) return [];
      range.setStart(next, 0);
      range.setEnd(next, 1);
      return range.getBoundingClientRect().left - formula.closest("p, li").getBoundingClientRect().left;
    });
  });
  expect(indents.length).toBeGreaterThan(50);
  expect(Math.min(...indents)).toBeGreaterThan(1);
});

test.each(["teaching", "zh/teaching"])("on a phone, %s gives a lecture's question the whole width", async (address) => {
  const page = await open(address, {viewport: {width: 390, height: 844}, javaScriptEnabled: false});
  const {width} = await page.locator(".lecture-plan td:has(strong)").first().boundingBox();
  expect(width).toBeGreaterThan(340);
});
