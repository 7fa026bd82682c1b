// A figure in a frame of another site. That site is served as localhost, and ours as 127.0.0.1.

import {afterAll, beforeAll, expect, test} from "vitest";
import {serveFolder} from "../../src/cli/static-server.js";
import {encodeLink} from "../../src/drawing/link.js";
import {hiddenParts} from "./layout-faults.js";
import {centreOf, DIST, reach, readouts, setSlider, stateOf, useMenu, useSite} from "./site.js";
import {PHONE, swipe} from "./touch.js";

const open = useSite();
let other: Awaited<ReturnType<typeof serveFolder>>;
const otherSite = () => other.url.replace("127.0.0.1", "localhost");

beforeAll(async () => {
  other = await serveFolder(DIST);
  // As GitHub Pages does.
  other.server.prependListener("request", (_, response) => response.setHeader("Access-Control-Allow-Origin", "*"));
});
afterAll(() => void other.server.close());

/** Shows a page of the other site that has some markup far below its top, and gives the frame in it. */
async function paste(page, markup: string) {
  await page.goto(`${otherSite()}marking.html`);
  await page.setContent(
    `<meta name="viewport" content="width=device-width"><body style="margin: 3000px 16px">${markup}`,
  );
  return page.frameLocator("iframe");
}

function frameOf(address: string, height: number, more = ""): string {
  return `<iframe src="${address}" width="760" height="${height}" style="border:0;max-width:100%" ${more}></iframe>`;
}

/** Scrolls the host to its frame, and waits for the figure. */
async function reachEmbed(page, id: string) {
  await page.locator("iframe").evaluate((frame) => frame.scrollIntoView());
  const figure = page.frameLocator("iframe").locator(`#${id}`);
  await figure.locator("[data-live]").waitFor();
  return figure;
}

test("the embed code shows the figure alone, in its state and whole, and works with storage blocked", async () => {
  const page = await open("weights", {permissions: ["clipboard-read", "clipboard-write"]});
  const original = await reach(page, "chen-1");
  await setSlider(original, "weight", 9);
  await useMenu(original, "Copy embed code");
  await original.getByText("Paste it").waitFor();
  const frame = await paste(page, await page.evaluate(() => navigator.clipboard.readText()));
  const figure = await reachEmbed(page, "chen-1");
  await expect(figure.evaluate(() => localStorage.length)).rejects.toThrow(/denied/);
  expect((await readouts(figure)).at(-1)).toBe("9.00");
  expect(await frame.locator(":is(h1, h2, nav, figure):visible").count()).toBe(1);
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight <= innerHeight)).toBe(true);

  await useMenu(figure, "Download…");
  const [file] = await Promise.all([page.waitForEvent("download"), frame.locator("[data-format=svg]").click()]);
  expect(file.suggestedFilename()).toBe("chen-1.svg");
  await page.keyboard.press("Escape");
  await figure.getByRole("button", {name: "Present"}).click();
  await page.keyboard.press("PageDown");
  await figure.getByRole("button", {name: "Leave"}).click();
  const [tab] = await Promise.all([page.context().waitForEvent("page"), useMenu(figure, "Open in the workbench")]);
  await tab.waitForURL(/workbench/);
  expect(await figure.isVisible()).toBe(true);
});

test.each([
  ["an embed", `weights.html?embed=chen-1${encodeLink("chen-1", {weight: 9})}`],
  ["an embed with a plain anchor", "weights.html?embed=chen-1#chen-1"],
  ["a whole page with a link", `weights.html${encodeLink("chen-1", {weight: 9})}`],
])("%s leaves its host's page where it is", async (_, address) => {
  const page = await open("marking");
  const source = new URL(address, page.url()).href;
  const frame = await paste(page, frameOf("", 600));
  // The frame's top edge is in sight, since Chromium pauses a frame that is wholly out of it.
  await page.evaluate((source) => {
    scrollTo(0, 2200);
    document.querySelector("iframe").src = source;
  }, source);
  await frame.locator("#chen-1 [data-live]").waitFor();
  await frame.locator("#chen-1").evaluate(() => new Promise(requestAnimationFrame));
  expect(await page.evaluate(() => scrollY)).toBe(2200);
});

// An embed code's height suits a wide screen, where these figures' panels and controls stand side by side.
test.each([
  ["foundations", "foundations-bernstein", 549],
  ["de-boor", "zhao-6", 700],
])("on a phone, the picture and the controls of %s's %s are in sight, and work", async (name, id, height) => {
  const page = await open("marking", PHONE);
  await paste(page, frameOf(new URL(`${name}.html?embed=${id}`, page.url()).href, height));
  const figure = await reachEmbed(page, id);
  await expect.poll(() => figure.evaluate(hiddenParts)).toEqual([]);
  const before = await stateOf(figure);
  await swipe(page, await centreOf(figure.locator("[data-handle]").first()), 20, -20);
  await expect.poll(() => stateOf(figure)).not.toEqual(before);
  await expect.poll(() => figure.evaluate(hiddenParts)).toEqual([]);
});

test("in a sandbox a figure is live if its server allows that, and otherwise says why it is still", async () => {
  const page = await open("marking");
  const [ours, address] = [page.url(), "foundations.html?embed=foundations-joint"];
  await paste(page, frameOf(otherSite() + address, 700, 'sandbox="allow-scripts"'));
  const exercise = await reachEmbed(page, "foundations-joint");
  const before = await stateOf(exercise);
  await exercise.locator("[data-handle]").first().press("ArrowUp");
  expect(await stateOf(exercise)).not.toEqual(before);

  // The browser logs each script that it refuses.
  page.removeAllListeners("console");
  const frame = await paste(page, frameOf(new URL(address, ours).href, 700, 'sandbox="allow-scripts"'));
  await frame.getByText("allow-same-origin").waitFor();
  expect(await frame.locator("svg.picture:visible").count()).toBe(1);
  expect(await frame.locator(":is(button, input):visible").count()).toBe(0);
});
