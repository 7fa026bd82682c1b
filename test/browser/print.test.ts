import {expect, test} from "vitest";
import {figuresOn} from "./pages.js";
import {reach, readouts, setSlider, useSite} from "./site.js";

const open = useSite();
/** A4 less its margins, in CSS pixels. */
const PAPER = {width: 688, height: 1000};

// The book's test covers what every chapter looks like on paper.
test("a chapter prints with its derivations unfolded, no controls and no cut formula", async () => {
  const name = "de-boor";
  const page = await open(name, {viewport: PAPER});
  await page.emulateMedia({media: "print"});
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.locator("main details:not([open], .hint, .solution, .figure-menu)").count()).toBe(0);
  expect(await page.locator(":is(nav, input[type=range], .figure-bar, .action, .solution):visible").count()).toBe(0);
  expect(await page.locator("figure[data-figure] svg.picture:visible").count()).toBe(figuresOn(name).length);
  const cut = await page
    .locator(".katex-display, .table-box")
    .evaluateAll((all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth + 2).map((box) => box.textContent.slice(0, 80)),
    );
  expect(cut).toEqual([]);
});

test("a figure prints in its present state", async () => {
  const page = await open("weights");
  const figure = await reach(page, "chen-1");
  await setSlider(figure, "weight", 8);
  await page.emulateMedia({media: "print"});
  expect((await readouts(figure)).at(-1)).toBe("8.00");
  expect(await figure.locator("svg.picture").textContent()).toContain("8.00");
});

test("without JavaScript, pictures and charts show and controls do not", async () => {
  const page = await open("weights", {javaScriptEnabled: false});
  expect(await page.locator("svg.picture:visible").count()).toBe(figuresOn("weights").length);
  expect(await page.locator("svg.chart:visible").count()).toBeGreaterThan(0);
  expect(await page.locator("figure :is(button, input):visible").count()).toBe(0);
});
