// What must hold for every figure and chart. Drawing them all is slow, so each page is gone through once at each width.

import {expect, test} from "vitest";
import {hiddenParts, layoutFaults} from "./layout-faults.js";
import {CHAPTERS, figuresOn} from "./pages.js";
import {reach, unfold, useSite} from "./site.js";
import {PHONE, riskiestStart, swipe} from "./touch.js";

const open = useSite();
const SLOW = {timeout: 600_000};
const PAGES = [...CHAPTERS, "index", "workbench"];

/** Runs in the page. Waits until a figure or a chart is drawn for its width, and is not the built picture scaled to fit. */
async function bringUp(root): Promise<string> {
  for (;;) {
    root.scrollIntoView();
    const svg = root.querySelector("svg.picture, svg.chart");
    const live = !root.matches("figure") || root.querySelector("[data-live]") !== null;
    if (live && svg && svg.viewBox.baseVal.width - svg.getBoundingClientRect().width < 1) return root.id;
    await new Promise(requestAnimationFrame);
  }
}

/** Checks the layout of each figure and chart, and hands each of the chapter's figures to `work`. */
async function goThrough(page, name: string, work: (root, figure) => Promise<void>): Promise<void> {
  await unfold(page);
  await page.evaluate(() => document.fonts.ready);
  const parts = await page.$$("main :is(figure[data-figure], .chart-cell)");
  expect(parts.length).toBeGreaterThan(0);
  const waiting = new Map(figuresOn(name).map((figure) => [figure.id, figure]));
  let last = "";
  for (const part of parts) {
    const id = await part.evaluate(bringUp);
    last = id || last;
    expect.soft(await part.evaluate(layoutFaults), id || `the chart after ${last}`).toEqual([]);
    if (waiting.has(id)) await work(part, waiting.get(id));
    waiting.delete(id);
  }
  expect([...waiting.keys()]).toEqual([]);
}

test.each(PAGES)("%s on a laptop clips nothing, works by keyboard, and fits when presented", SLOW, async (name) => {
  const page = await open(name, {viewport: {width: 1280, height: 720}});
  await goThrough(page, name, async (root, {id, state, controls}) => {
    const stateText = () => root.evaluate(({value}) => JSON.stringify(value));
    const before = await stateText();
    const focused = await root.evaluate((root) => {
      const target = root.querySelector(
        "[data-handle], input[type=range], .orbit, .options [aria-pressed=false], svg a",
      );
      target.focus();
      return target === document.activeElement;
    });
    expect(focused, id).toBe(true);
    // A flow chart has links and no state.
    if (controls || Object.keys(state).length > 0) {
      let changed = false;
      for (const key of ["ArrowRight", "ArrowLeft", "ArrowUp", "Enter"]) {
        await page.keyboard.press(key);
        changed = (await stateText()) !== before;
        if (changed) break;
      }
      expect.soft(changed, id).toBe(true);
      expect.soft(await root.evaluate((root) => root.querySelector("[aria-live]").textContent), id).not.toBe("");
    }
  });

  // Each figure now shows its coordinate boxes too, so its controls are at their tallest.
  const figures = await page.$$("main figure[data-figure]:not(.bare)");
  if (!CHAPTERS.includes(name)) return;
  await figures[0].evaluate((root) => root.querySelector(".unless-presenting").click());
  for (const root of figures) {
    const id = await root.evaluate(async (root) => {
      // The figure notices its new size in one frame, and fits itself in the next.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return root.matches(".presenting") && root.id;
    });
    expect(id).not.toBe(false);
    expect.soft([...(await root.evaluate(hiddenParts)), ...(await root.evaluate(layoutFaults))], id).toEqual([]);
    await page.keyboard.press("PageDown");
  }
});

test.each(PAGES)("%s on a phone clips nothing, and a swipe off a handle only scrolls", SLOW, async (name) => {
  const page = await open(name, PHONE);
  await goThrough(page, name, async (root, figure) => {
    const [x, y] = riskiestStart(figure, 358);
    const {start, top} = await root.evaluate(
      (root, [x, y]) => {
        globalThis.edits = 0;
        root.addEventListener("input", () => globalThis.edits++);
        const box = () => root.querySelector("svg.picture").getBoundingClientRect();
        scrollBy(0, box().top + y - 400);
        return {start: [box().left + x, box().top + y], top: scrollY};
      },
      [x, y],
    );
    await swipe(page, start, 12, -60, 2);
    await expect.poll(() => page.evaluate(() => scrollY), {message: figure.id}).toBeGreaterThan(top);
    expect.soft(await page.evaluate(() => globalThis.edits), figure.id).toBe(0);
  });
});

test("the checks find a label past the edge, a short slider, a bar out of sight and a chart's clipped label", async () => {
  const page = await open("foundations");
  const figure = await reach(page, "foundations-threads");
  await figure.evaluate((root) => {
    root.querySelector("[data-labels] text").setAttribute("y", "4");
    root.querySelector("input[type=range]").style = "flex: none; min-width: 0; width: 70px";
  });
  expect(await figure.evaluate(layoutFaults)).toEqual([
    expect.stringContaining("is cut by"),
    expect.stringContaining("70 px long"),
  ]);
  await figure.evaluate((root) => root.querySelector(".figure-bar").setAttribute("style", "translate: 0 100vh"));
  expect(await figure.evaluate(hiddenParts)).toContainEqual(expect.stringContaining("Reset"));
  const chart = page.locator(".chart-cell").first();
  await chart.evaluate((root) => root.querySelector("text").setAttribute("transform", "translate(-5,50)"));
  expect(await chart.evaluate(layoutFaults)).toEqual([expect.stringContaining("is cut by")]);
});
