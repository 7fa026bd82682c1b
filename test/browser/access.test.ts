import axe from "axe-core";
import {expect, test} from "vitest";
import {PAGES} from "./pages.js";
import {reach, unfold, useSite} from "./site.js";

const open = useSite();

async function violations(page, runOnly: string[], rules = {}) {
  const found = await page.evaluate(
    async (options) => (await globalThis.axe.run({...options, resultTypes: ["violations"]})).violations,
    {runOnly, rules},
  );
  return found.flatMap(({id, nodes}) =>
    nodes.slice(0, 3).map(({html, failureSummary}) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
  );
}

/** Runs in the page. Axe has this rule too, but takes seconds over it. */
function unreachableScrollers(): string[] {
  const scrolls = (box) => {
    const {overflowX, overflowY} = getComputedStyle(box);
    const overflows = (rule, beyond) => /auto|scroll/.test(rule) && beyond > 1;
    return (
      overflows(overflowX, box.scrollWidth - box.clientWidth) ||
      overflows(overflowY, box.scrollHeight - box.clientHeight)
    );
  };
  const focusable = "[tabindex='0'], a[href], button, input, select, textarea";
  return [...document.querySelectorAll("body :not(.katex *, svg *)")]
    .filter((box) => scrolls(box) && !box.matches(focusable) && !box.querySelector(focusable))
    .map((box) => box.outerHTML.slice(0, 150));
}

/** Runs in the page. Axe's time goes with the number of elements, and most of them are these, which it has no rule for. */
function dropPlainShapes(): void {
  for (const shape of document.querySelectorAll("svg :is(path, line, circle):not([role], [tabindex], [aria-label])"))
    shape.remove();
}

test.each(PAGES)("%s meets WCAG 2.1 AA in both themes, and fits a phone", {timeout: 600_000}, async (name) => {
  const page = await open(name, {viewport: {width: 390, height: 800}});
  await unfold(page);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expect.poll(() => page.evaluate(unreachableScrollers)).toEqual([]);
  await page.setViewportSize({width: 1280, height: 900});
  await expect.poll(() => page.evaluate(unreachableScrollers)).toEqual([]);

  await page.evaluate(dropPlainShapes);
  // The spans inside formulas are most of a page, and KaTeX makes them all alike, so one page's stand for all.
  if (name !== "weights") {
    await page.locator(".katex").evaluateAll((all) => {
      for (const formula of all) formula.textContent = "x";
    });
  }
  await page.evaluate(axe.source);
  // Contrast is the slowest check, and a translated page has its original's colours.
  const original = (await page.evaluate(() => document.documentElement.lang)) === "en";
  const rules = {"color-contrast": {enabled: original}};
  expect(await violations(page, ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], rules)).toEqual([]);
  if (!original) return;
  await page.emulateMedia({colorScheme: "dark"});
  expect(await violations(page, ["color-contrast", "link-in-text-block"])).toEqual([]);
});

test("the checks find faint text, and a box that only a pointer can scroll", async () => {
  const page = await open("marking");
  const faults = '<p style="color: #ddd">Faint</p><div style="overflow: auto"><p style="width: 200vw">Wide</p></div>';
  await page.locator("h1").evaluate((heading, html) => heading.insertAdjacentHTML("afterend", html), faults);
  await page.evaluate(axe.source);
  expect(await violations(page, ["color-contrast"])).toEqual([expect.stringContaining("Faint")]);
  expect(await page.evaluate(unreachableScrollers)).toEqual([expect.stringContaining("Wide")]);
});

test("with reduced motion, playing shows a few stills", async () => {
  const figure = await reach(await open("weights", {reducedMotion: "reduce"}), "chen-1");
  await figure.evaluate((element) => {
    globalThis.seen = new Set();
    element.addEventListener("input", () => globalThis.seen.add(element.value.weight));
  });
  await figure.locator(".play").click();
  await figure.locator(".play[aria-pressed=false]").waitFor();
  const seen = await figure.evaluate(() => globalThis.seen.size);
  expect(seen).toBeGreaterThan(0);
  expect(seen).toBeLessThanOrEqual(7);
});
