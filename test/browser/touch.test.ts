// What a finger does. That a swipe off a handle scrolls is checked for all figures in every-figure.test.ts.

import {expect, test} from "vitest";
import {figuresOn} from "./pages.js";
import {centreOf, reach, stateOf, useSite} from "./site.js";
import {PHONE, riskiestStart, swipe} from "./touch.js";

const open = useSite();

test("a finger drags a handle, and scrolls the page from anywhere else", async () => {
  const page = await open("weights", PHONE);
  const figure = await reach(page, "chen-1");
  const handle = figure.locator('[data-handle="point-3"]');
  expect((await handle.boundingBox()).width).toBeGreaterThanOrEqual(30);
  const [x, y] = await centreOf(handle);
  const top = await page.evaluate(() => scrollY);
  await swipe(page, [x, y], 0, 60);
  expect(await centreOf(handle)).toEqual([expect.closeTo(x, 0), expect.closeTo(y + 60, 0)]);
  expect(await page.evaluate(() => scrollY)).toBe(top);
  await swipe(page, [60, y], 0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(top);
});

test("a stroke is drawn by finger, mouse or keys, and a swipe up or down scrolls without erasing it", async () => {
  const page = await open("interpolation", PHONE);
  const figure = await reach(page, "interpolation-sketch");
  const strokeLength = async () => (await stateOf(figure)).stroke.length;
  const [x, y] = await centreOf(figure.locator(".clickable"));
  const top = await page.evaluate(() => scrollY);
  await swipe(page, [x - 120, y], 180, 60);
  await expect.poll(async () => (await stateOf(figure)).stroke.at(-1)[1]).toBeLessThan(1.5);
  expect(await strokeLength()).toBeLessThanOrEqual(7);
  expect(await page.evaluate(() => scrollY)).toBe(top);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 80, {steps: 10});
  await page.mouse.up();
  await expect.poll(strokeLength).toBe(11);
  await figure.locator('[data-handle="pen"]').press("ArrowRight");
  await expect.poll(strokeLength).toBe(12);
  await swipe(page, [x - 100, y], 10, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(top);
  expect(await strokeLength()).toBe(12);
});

test("a tap picks a point, a sideways swipe turns the view, and a slider lets a swipe up scroll", async () => {
  const page = await open("de-boor", PHONE);
  const net = figuresOn("de-boor").find(({id}) => id === "zhao-7");
  const figure = await reach(page, net.id);
  const {x, y} = await figure.locator("svg.picture").boundingBox();
  const [across, down] = riskiestStart(net, 358);
  const vertex = [x + across, y + down];
  await page.touchscreen.tap(...vertex);
  await expect.poll(async () => (await stateOf(figure)).vertex).not.toEqual(net.state.vertex);
  const picked = await stateOf(figure);

  await swipe(page, [x + 20, y + 40], 100, 20);
  const camera = {yaw: expect.closeTo(picked.camera.yaw - 40, 0), pitch: expect.closeTo(picked.camera.pitch + 8, 0)};
  await expect.poll(() => stateOf(figure)).toEqual({...picked, camera});

  const pull = await reach(page, "de-boor-pull");
  const before = await stateOf(pull);
  const [trackX, trackY] = await centreOf(pull.locator("input[type=range]"));
  const top = await page.evaluate(() => scrollY);
  await swipe(page, [trackX + 50, trackY], 5, -100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
  expect(await stateOf(pull)).toEqual(before);
  const track = pull.locator("input[type=range]");
  expect(Number(await track.inputValue())).toBeCloseTo(before.u, 2);
  await swipe(page, await centreOf(track), 60, 5);
  await expect.poll(async () => (await stateOf(pull)).u).toBeGreaterThan(0.7);
  await track.tap({position: {x: 30, y: 10}});
  await expect.poll(async () => (await stateOf(pull)).u).toBeLessThan(0.2);
});
