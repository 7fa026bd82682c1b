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

const meshesLoaded = (page) =>
  page.locator(".picture img").evaluateAll((images) => images.map((image) => image.complete && image.naturalWidth > 0));

test("shaded surfaces far down a page load only when it is printed, or at once without JavaScript", async () => {
  const page = await open("surfaces");
  expect((await meshesLoaded(page)).at(-1)).toBe(false);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect.poll(() => meshesLoaded(page)).not.toContain(false);
  const still = await open("surfaces", {javaScriptEnabled: false});
  expect(new Set(await meshesLoaded(still))).toEqual(new Set([true]));
});

test("a font's usual characters come with the stylesheet, and its others when a page uses them", async () => {
  const page = await open("weights");
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({name}) => name)
        .filter((name) => name.endsWith(".woff2")),
    );
  expect(await fetched()).toEqual([]);
  await page.locator("main h1").evaluate((heading) => heading.append("ñ"));
  await expect.poll(fetched).toEqual([expect.stringContaining("source-serif-4-latin-600-normal")]);
});
