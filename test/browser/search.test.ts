import axe from "axe-core";
import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {useSite} from "./site.js";

const open = useSite();
const box = (page: Page) => page.getByRole("combobox", {name: "Search"});
const chosen = (page: Page) => page.getByRole("option", {selected: true});

test("the search loads when it is used, and works by keyboard alone", async () => {
  const page = await open("reference/shading");
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  const SEARCH_FILES = /search\.json|\/results-/;
  expect((await fetched()).filter((name) => SEARCH_FILES.test(name))).toEqual([]);
  await page.keyboard.press("/");
  await page.keyboard.type("knot insertion");
  await expect.poll(() => chosen(page).innerText()).toMatch(/^The same steps insert a knot.*\n.*knot insertion/is);
  expect((await fetched()).filter((name) => SEARCH_FILES.test(name))).toHaveLength(2);
  expect(await page.getByRole("search").getByRole("status").innerText()).toMatch(/\d/);
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run("[role=search]")).violations)).toEqual([]);

  await page.keyboard.press("ArrowDown");
  expect(await box(page).getAttribute("aria-activedescendant")).toBe(
    await page.getByRole("option").nth(1).getAttribute("id"),
  );
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/course/de-boor.html#the-same-steps-insert-a-knot", {waitUntil: "commit"});
});

test("on a phone, a tap on a result uncovers its section", async () => {
  const page = await open("reference/shading", {viewport: {width: 390, height: 700}, hasTouch: true, isMobile: true});
  await page.locator("#observablehq-sidebar-toggle").tap();
  await box(page).fill("two renderers");
  const result = page.locator('[role=option][href$="shading.html#two-renderers"]');
  await result.tap();
  await page.locator("#observablehq-sidebar").waitFor({state: "hidden"});
  expect(page.url()).toMatch(/#two-renderers$/);
});

test("an input method keeps its keys until it has composed its text", async () => {
  const page = await open("reference/shading");
  await box(page).fill("nurbs ");
  const before = await chosen(page).getAttribute("id");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", {text: "quan", selectionStart: 4, selectionEnd: 4});
  for (const key of ["ArrowDown", "Enter"])
    await session.send("Input.dispatchKeyEvent", {type: "rawKeyDown", key, windowsVirtualKeyCode: 229});
  expect(await chosen(page).getAttribute("id")).toBe(before);
  await session.send("Input.insertText", {text: "权因子"});
  expect(await box(page).inputValue()).toBe("nurbs 权因子");
  await box(page).fill("");
  await session.send("Input.imeSetComposition", {text: "jie", selectionStart: 3, selectionEnd: 3});
  await session.send("Input.insertText", {text: "节点插入"});
  await expect.poll(() => chosen(page).getAttribute("href")).toMatch(/#the-same-steps-insert-a-knot$/);
  expect(page.url()).toMatch(/shading.html$/);
});
