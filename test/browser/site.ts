import {mkdirSync, readdirSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import type {Browser, BrowserContextOptions, Locator, Page} from "playwright-core";
import {afterAll, beforeAll, beforeEach, expect, onTestFinished} from "vitest";
import {serveFolder} from "../../src/cli/static-server.js";
import {findFirefox, launchChromium, launchFirefox} from "./launch.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

/** vitest.config.ts runs some of the tests a second time, in Firefox. */
export const IN_FIREFOX = process.env.TEST_BROWSER === "firefox";
const FIREFOX_DOWNLOADS = join(tmpdir(), `cagd-downloads-${process.pid}`);
const FIREFOX_LOADING_ERRORS = [
  // An import is under way when its page is left. A missing module still fails in Chromium.
  "error loading dynamically imported module",
  // A formula is laid out when only half of it has arrived. built.test.ts checks the whole ones.
  "Incorrect number of children for <m",
];

/** Serves the built site under a sub-path, and gives `open(page)`. An error or a warning in the page fails the test. */
export function useSite(args: string[] = []) {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  const absent = IN_FIREFOX && !findFirefox() && "Firefox is not installed, so the tests in it are skipped.";
  beforeEach(({skip}) => skip(Boolean(absent), absent || ""));
  beforeAll(async () => {
    if (absent) return console.warn(absent);
    site = await serveFolder(DIST, 0, "/course/");
    browser = await (IN_FIREFOX ? launchFirefox(FIREFOX_DOWNLOADS) : launchChromium(args));
  });
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
    rmSync(FIREFOX_DOWNLOADS, {recursive: true, force: true});
  });
  return async function open(address: string, options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({viewport: {width: 1280, height: 900}, baseURL: site.url, ...options});
    context.setDefaultTimeout(90_000);
    const faults: string[] = [];
    const page = await context.newPage();
    page.on("pageerror", ({message}) => {
      if (!(IN_FIREFOX && FIREFOX_LOADING_ERRORS.some((start) => message.startsWith(start)))) faults.push(message);
    });
    page.on("console", (line) => {
      // Software rendering remarks on its own speed.
      if (["error", "warning"].includes(line.type()) && !/GPU stall|WebGL/.test(line.text())) faults.push(line.text());
    });
    context.on("request", (request) => {
      // A test that needs a second site serves it as localhost.
      if (/^https?:(?!\/\/localhost:)/.test(request.url()) && !request.url().startsWith(site.url))
        faults.push(`asks for ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(address.replace(/^([\w/-]+)(?=$|[#?])/, "$1.html"));
    if (options.javaScriptEnabled !== false)
      await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
    return page;
  };
}

/** Scrolls to a figure and waits until it is live. */
export async function reach(page: Page, id: string): Promise<Locator> {
  const figure = page.locator(`figure[data-figure="${id}"]`);
  await figure.evaluate((element) => element.scrollIntoView({block: "start"}));
  await figure.locator("[data-live]").waitFor();
  return figure;
}

/** Opens the folded derivations, hints and solutions. */
export function unfold(page: Page): Promise<void> {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("main details:not(.figure-menu)")) details.setAttribute("open", "");
  });
}

export function stateOf(figure: Locator) {
  return figure.evaluate((element) => element.value);
}

export async function centreOf(target: Locator): Promise<[number, number]> {
  // In Firefox, Playwright scrolls whether that is needed or not.
  if (IN_FIREFOX) await target.evaluate((element) => element.scrollIntoView({block: "nearest"}));
  else await target.scrollIntoViewIfNeeded();
  const {x, y, width, height} = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Drags a handle by some pixels with the mouse. */
export async function drag(figure: Locator, handle: string, dx: number, dy: number): Promise<void> {
  const {mouse} = figure.page();
  const [x, y] = await centreOf(figure.locator(`[data-handle="${handle}"]`));
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, {steps: 4});
  await mouse.up();
}

async function enter(box: Locator, value: number | string): Promise<void> {
  await box.fill(String(value));
  await box.press("Enter");
}

/** Types a number or an expression into the slider that edits this key of the state. */
export function setSlider(figure: Locator, key: string, value: number | string): Promise<void> {
  return enter(figure.locator(`.number-box > input[data-key="${key}"]`), value);
}

export async function choose(figure: Locator, key: string, value: string | number): Promise<void> {
  const menu = figure.locator(`select[data-key="${key}"]`);
  if (await menu.count()) await menu.selectOption(String(value));
  else await figure.locator(`button[data-key="${key}"][data-value="${value}"]`).click();
}

/** Types a handle's coordinates. */
export async function place(figure: Locator, handle: string, point: (number | string)[]): Promise<void> {
  await figure.locator(`[data-handle="${handle}"]`).focus();
  for (const [i, value] of point.entries()) await enter(figure.locator(`input[data-axis=${"xyz"[i]}]`), value);
}

/** The values of a figure's readouts, in order. */
export function readouts(figure: Locator): Promise<string[]> {
  return figure.locator(".readout dd").allTextContents();
}

/** The TeX of every live formula on the page, for `expect.poll`. */
export async function liveFormulas(page: Page): Promise<string> {
  return (await page.locator("cell-output annotation").allTextContents()).join("\n");
}

export async function useMenu(figure: Locator, item: string): Promise<void> {
  await figure.locator(".figure-menu > summary").click();
  await figure.getByRole("button", {name: item}).click();
}

/** The text of the file that `act` downloads. */
export async function downloadedText(page: Page, act: () => Promise<void>): Promise<string> {
  if (!IN_FIREFOX) {
    const [file] = await Promise.all([page.waitForEvent("download"), act()]);
    return readFileSync(await file.path(), "utf8");
  }
  // Playwright does not hear of a file that a page has made, so its folder is watched. Firefox fills a .part file first.
  rmSync(FIREFOX_DOWNLOADS, {recursive: true, force: true});
  mkdirSync(FIREFOX_DOWNLOADS);
  await act();
  const text = (): string => {
    const [name, ...others] = readdirSync(FIREFOX_DOWNLOADS);
    return name && !name.endsWith(".part") && others.length === 0
      ? readFileSync(join(FIREFOX_DOWNLOADS, name), "utf8")
      : "";
  };
  await expect.poll(text).not.toBe("");
  return text();
}

/** Replaces an editor's code by keys. Playwright's `fill` selects in the DOM, which CodeMirror may notice too late. */
export async function typeCode(editor: Locator, code: string): Promise<void> {
  await editor.press("ControlOrMeta+a");
  await editor.press("Backspace");
  await expect.poll(() => editor.textContent()).toBe("");
  await editor.page().keyboard.insertText(code);
  await expect.poll(async () => (await editor.locator(".cm-line").allTextContents()).join("\n")).toBe(code);
}
