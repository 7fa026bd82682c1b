import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {useSite} from "./site.js";

const open = useSite();

/** The fonts other than Noto Serif SC that the browser used for some text, once all have loaded. */
async function otherFonts(page: Page, text: string): Promise<string[]> {
  await page.evaluate(async (text) => {
    document.querySelector("#sample")?.remove();
    const sample = Object.assign(document.createElement("p"), {id: "sample", textContent: text});
    document.querySelector("main").prepend(sample);
    sample.getBoundingClientRect();
    await document.fonts.ready;
  }, text);
  const session = await page.context().newCDPSession(page);
  const {root} = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const {nodeId} = await session.send("DOM.querySelector", {nodeId: root.nodeId, selector: "#sample"});
  const {fonts} = await session.send("CSS.getPlatformFontsForNode", {nodeId});
  expect(fonts).not.toEqual([]);
  return fonts
    .filter((font) => !(font.isCustomFont && /Noto Serif SC/.test(font.familyName)))
    .map((font) => font.familyName);
}

function fontBytes(page: Page): Promise<number> {
  return page.evaluate(async () => {
    await document.fonts.ready;
    const fonts = performance.getEntriesByType("resource").filter(({name}) => name.includes("/_file/fonts/"));
    return fonts.reduce((sum, {decodedBodySize}) => sum + decodedBodySize, 0);
  });
}

test("a Chinese page starts with a small font, and gets the glyphs of whatever it shows later", async () => {
  const page = await open("zh/weights");
  expect(await fontBytes(page)).toBeGreaterThan(0);
  expect(await fontBytes(page)).toBeLessThan(150_000);
  const own = await page.evaluate(() => document.body.textContent.match(/\p{Script=Han}|[，。“”]/gu).join(""));
  expect(await otherFonts(page, own)).toEqual([]);
  expect(await fontBytes(page)).toBeLessThan(500_000);
  expect(await otherFonts(page, "饕餮")).toEqual([]);
});

test("an English page has no Chinese font", async () => {
  const page = await open("weights");
  expect(await page.evaluate(() => [...document.fonts].map(({family}) => family))).not.toContain("Edition");
  expect(await fontBytes(page)).toBe(0);
});
