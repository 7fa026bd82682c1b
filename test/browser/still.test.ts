import {pathToFileURL} from "node:url";
import {expect, test} from "vitest";
import {DIST, useSite} from "./site.js";

const open = useSite();

test("a page opened as a file says that it is still, and why, and offers no dead control", async () => {
  const page = await open("marking");
  expect(await page.locator(".still-notice:visible").count()).toBe(0);
  // The browser logs each script that it refuses.
  page.removeAllListeners("console").removeAllListeners("pageerror");
  for (const name of ["index", "weights", "workbench", "scratchpad", "marking"]) {
    await page.goto(pathToFileURL(`${DIST}/${name}.html`).href);
    const text = await page.locator("main").innerText();
    expect(text, name).toMatch(/^This page was opened as a file.*cagd serve/s);
    expect(text, name).not.toMatch(/Drag any point|Saves as you go|work is saved/);
    expect(await page.locator("main :is(button, input, select, textarea):enabled:visible").count(), name).toBe(0);
    if (!["scratchpad", "marking"].includes(name))
      expect(await page.locator("svg.picture:visible").count(), name).toBeGreaterThan(0);
  }
});
