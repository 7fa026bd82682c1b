// Charts and formulas follow a drag, and are up to date when it ends.

import {expect, test} from "vitest";
import {joinedPipes} from "../../src/chapters/pipe-blending/index.js";
import {encodeLink} from "../../src/drawing/link.js";
import {centreOf, reach, stateOf, useSite} from "./site.js";

const open = useSite();

/** The first formula as it is seen and as it is heard, and the first chart's curve and axes. */
function cells(page) {
  return page.evaluate(() => {
    const [formula, chart] = [".formula-cell", ".chart-cell"].map((kind) => document.querySelector(kind));
    return {
      seen: formula.querySelector(".katex-html").textContent,
      heard: formula.querySelector(".katex-mathml").textContent,
      curve: chart.querySelector('[data-mark="line"] path').getAttribute("d"),
      ticks: chart.querySelector('[data-mark="x-axis tick label"]').textContent,
    };
  });
}

test("cells follow a held drag, and end as a fresh page would show that state", async () => {
  const tall = {viewport: {width: 1280, height: 1400}};
  const page = await open("pipe-blending", tall);
  const figure = await reach(page, joinedPipes.id);
  const before = await cells(page);
  const [x, y] = await centreOf(figure.locator("[data-handle]").first());
  await page.mouse.move(x, y);
  await page.mouse.down();
  // The hand keeps moving, so that no pause finishes the cells.
  let step = 0;
  await expect
    .poll(async () => {
      await page.mouse.move(x + 40 + (step++ % 7), y - 30);
      const {seen, curve} = await cells(page);
      return seen !== before.seen && curve !== before.curve;
    })
    .toBe(true);
  await page.mouse.move(x + 70, y - 40);
  await page.mouse.up();

  const fresh = await open(`pipe-blending${encodeLink(joinedPipes.id, await stateOf(figure))}`, tall);
  await expect.poll(async () => (await cells(fresh)).heard).not.toBe(before.heard);
  await expect.poll(async () => (await cells(fresh)).curve).not.toBe(before.curve);
  await expect.poll(() => cells(page)).toEqual(await cells(fresh));
});
