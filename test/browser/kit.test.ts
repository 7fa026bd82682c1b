// What every figure gets from the kit, tried on one figure of the weights chapter.

import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {curveFamily} from "../../src/chapters/weights/index.js";
import {encodeLink} from "../../src/drawing/link.js";
import {centreOf, drag, IN_FIREFOX, place, reach, readouts, setSlider, stateOf, useMenu, useSite} from "./site.js";
import {PHONE} from "./touch.js";

const open = useSite();
const CLIPBOARD = {permissions: ["clipboard-read", "clipboard-write"]};
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test("a drag keeps the grab offset and the handle's element; undo and reset go back", async () => {
  const page = await open("weights");
  const figure = await reach(page, "chen-1");
  const handle = figure.locator('[data-handle="point-3"]');
  const element = await handle.elementHandle();
  const [x, y] = await centreOf(handle);
  await page.mouse.move(x + 8, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 48, y + 35, {steps: 3});
  await page.mouse.up();
  expect(await centreOf(handle)).toEqual([expect.closeTo(x + 40, 0), expect.closeTo(y + 30, 0)]);
  expect(await element.evaluate((node) => node.isConnected)).toBe(true);
  await page.keyboard.press("Control+z");
  expect(await stateOf(figure)).toEqual(curveFamily.state);
  await page.keyboard.press("Control+y");
  expect(await stateOf(figure)).not.toEqual(curveFamily.state);
  await figure.getByRole("button", {name: "Reset"}).click();
  expect(await stateOf(figure)).toEqual(curveFamily.state);
});

test("the keyboard moves a point, takes typed coordinates, and hears the values", async () => {
  const page = await open("weights");
  const figure = await reach(page, "chen-1");
  const [x, y] = curveFamily.state.points[3];
  await figure.locator('[data-handle="point-3"]').press("ArrowRight");
  const moved = (await stateOf(figure)).points[3];
  expect([moved[0] > x, moved[1]]).toEqual([true, expect.closeTo(y, 9)]);
  await place(figure, "point-3", [4.25, 3.5]);
  expect((await stateOf(figure)).points[3]).toEqual([4.25, 3.5]);
  expect(await figure.locator("[aria-live]").textContent()).toContain((await readouts(figure))[0]);
  await setSlider(figure, "weight", 1e6);
  expect(await figure.getByRole("status").textContent()).toMatch(/takes a number from/);
});

test("a 3D view orbits by mouse and by keys", async () => {
  const page = await open("foundations");
  const figure = await reach(page, "foundations-lift");
  const {yaw} = (await stateOf(figure)).camera;
  const view = figure.locator(".orbit");
  const {x, y} = await view.boundingBox();
  await page.mouse.move(x + 8, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 58, y + 8);
  await page.mouse.up();
  await view.press("ArrowRight");
  expect((await stateOf(figure)).camera.yaw).toBeCloseTo(yaw - 25, 0);
});

test("a copied link restores the state, and a damaged one gives the default and a notice", async () => {
  const page = await open("weights", CLIPBOARD);
  const figure = await reach(page, "chen-1");
  await drag(figure, "point-2", 15, -40);
  const state = await stateOf(figure);
  await figure.getByRole("button", {name: "Link"}).click();
  await figure.getByText("Link copied").waitFor();
  const link = await clipboard(page);
  expect(await stateOf(await reach(await open(link), "chen-1"))).toEqual(state);
  const damaged = await reach(await open(link.slice(0, -12)), "chen-1");
  expect(await stateOf(damaged)).toEqual(curveFamily.state);
  expect(await damaged.getByRole("status").textContent()).toMatch(/shows its default.*damaged/);
});

test("a link within the page sets its figure too", async () => {
  const page = await open("weights");
  await page.evaluate((hash) => location.assign(hash), encodeLink("chen-1", {weight: 7}));
  await expect.poll(async () => (await readouts(await reach(page, "chen-1"))).at(-1)).toBe("7.00");
});

test("presents a figure large, steps through the chapter by key, and leaves", async () => {
  const page = await open("weights", {viewport: {width: 1920, height: 1080}});
  const figure = await reach(page, "chen-1");
  const ids = await page.locator("figure[data-figure]").evaluateAll((all) => all.map(({id}) => id));
  await figure.getByRole("button", {name: "Present"}).click();
  await expect.poll(async () => (await figure.locator("svg.picture").boundingBox()).width).toBeGreaterThan(1200);
  expect(await page.locator("nav:visible").count()).toBe(0);
  const handle = figure.locator('[data-handle="point-3"]');
  const [x] = await centreOf(handle);
  await drag(figure, "point-3", 100, 0);
  expect((await centreOf(handle))[0]).toBeCloseTo(x + 100, 0);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowRight");
  await page.locator(`#${ids[ids.indexOf("chen-1") + 2]}.presenting [data-live]`).waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator(".presenting").count()).toBe(0);
});

test("shows the source that the figure runs", async () => {
  const page = await open("weights");
  await useMenu(await reach(page, "chen-1"), "Show the source");
  expect(await page.locator("dialog pre").first().textContent()).toBe(
    readFileSync(`src/${curveFamily.source[0]}`, "utf8"),
  );
});

test("figures off screen stay still, and the WebGL renderer waits for a shaded view", async () => {
  const page = await open("de-boor");
  await page.locator("[data-live]").first().waitFor();
  const fetched = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({name}) => /\/view-/.test(name)));
  expect(await page.locator("[data-live]").count()).toBeLessThanOrEqual(2);
  expect(await fetched()).toBe(false);
  await reach(page, "de-boor-zebra");
  await expect.poll(fetched).toBe(true);
});

test("an exercise's figure keeps its element and the focus when its code loads", async () => {
  const page = await open("foundations");
  const figure = await page.locator("#foundations-joint").elementHandle();
  expect(await figure.evaluate((element) => "value" in element)).toBe(false);
  await figure.focus();
  await reach(page, "foundations-joint");
  expect(await figure.evaluate((element) => "value" in element && element === document.activeElement)).toBe(true);
});

// Firefox does not report layout shifts.
test.skipIf(IN_FIREFOX)("a phone's first screen does not jump for a font, or for panels that stack", async () => {
  const page = await open("surfaces", PHONE);
  await page.locator("[data-live]").first().waitFor();
  const {fetched, shift} = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({type: "layout-shift", buffered: true});
    return {
      fetched: performance.getEntriesByType("resource").map(({name}) => name),
      shift: observer.takeRecords().reduce((sum, {value}) => sum + value, 0),
    };
  });
  expect(fetched.filter((name) => /(serif.*|Main-Regular|Math-Italic)\.woff2/.test(name))).toEqual([]);
  expect(shift).toBeLessThan(0.05);
});
