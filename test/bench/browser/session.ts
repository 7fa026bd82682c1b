import type {Locator, Page} from "playwright-core";
import {CHAPTER_TITLES} from "../../../src/chapters/course.js";
import {serveFolder} from "../../../src/cli/static-server.js";
import {launchChromium} from "../../browser/launch.js";

/** BENCH_PAGES=weights,offsets narrows a run while tuning. */
export const CHAPTERS = process.env.BENCH_PAGES?.split(",") ?? [...CHAPTER_TITLES.keys()];

export type Open = (name: string, options?: {width?: number; before?: (page: Page) => unknown}) => Promise<Page>;

/** Runs a job against the built site. */
export async function withSite<Result>(job: (open: Open) => Promise<Result>): Promise<Result> {
  const {server, url} = await serveFolder("dist");
  const browser = await launchChromium();
  try {
    return await job(async (name, {width = 1280, before} = {}) => {
      const page = await browser.newPage({viewport: {width, height: 900}});
      page.setDefaultTimeout(120_000);
      await before?.(page);
      await page.goto(`${url}${name}.html`, {waitUntil: "networkidle"});
      await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Puts a figure at the top of the screen, so that the cells below it show too. */
export async function bringUp(figure: Locator): Promise<void> {
  await figure.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 10));
  await figure.locator("[data-live]").waitFor();
  // The charts and the shaded view below it are drawn now.
  await figure.evaluate(() => new Promise((done) => setTimeout(() => requestIdleCallback(done, {timeout: 500}), 50)));
}
