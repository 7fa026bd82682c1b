import {execFileSync, spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {strFromU8, unzipSync} from "fflate";
import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {decodeLink} from "../../src/drawing/link.js";
import {reach, setSlider, useMenu, useSite} from "./site.js";

const open = useSite();

async function download(page: Page, format: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(`dialog [data-format=${format}]`).click(),
  ]);
  return {name: file.suggestedFilename(), bytes: readFileSync(await file.path())};
}

function fetched(page: Page): Promise<string> {
  return page.evaluate(() => String(performance.getEntriesByType("resource").map(({name}) => name)));
}

test("downloads and cites the present state, with code that loads only then", async () => {
  const page = await open("weights");
  const figure = await reach(page, "chen-1");
  await setSlider(figure, "weight", 6.25);
  expect(await fetched(page)).not.toMatch(/\/(download|pdf|cite)-/);
  await useMenu(figure, "Download…");
  const svg = String((await download(page, "svg")).bytes);
  expect(svg).toMatch(/^<svg xmlns.*aria-label="w3=6.25"/s);
  expect(svg).not.toMatch(/<text|var\(/);
  expect((await download(page, "png")).bytes.readUInt32BE(16)).toBe(2160);
  expect(String((await download(page, "tikz")).bytes)).toContain("{$w_{3}=6.25$}");
  expect(String((await download(page, "csv")).bytes)).toMatch(/"weight",+6.25/);
  const pdf = (await download(page, "pdf")).bytes;
  expect(pdf.toString("latin1")).toMatch(/^%PDF-.*MediaBox \[0 0 540 /s);
  if (spawnSync("pdftoppm", ["-v"]).status === 0) {
    const grey = execFileSync("pdftoppm", ["-gray", "-r", "48", "-"], {input: pdf});
    expect(grey.filter((level) => level < 200).length).toBeGreaterThan(1000);
  }
  expect(await fetched(page)).toMatch(/\/pdf-/);
  expect(await fetched(page)).not.toMatch(/noto|fallbacks/);

  await figure.evaluate(({store}) => Object.assign(store.scene, {message: "曲线退化了。"}));
  expect(String((await download(page, "svg")).bytes)).toMatch(
    /aria-label="曲线退化了。"><path d="[^"]{999,}"[^>]*><\/g>/,
  );
  expect(await page.locator("dialog [role=status]").textContent()).toBe("Saved chen-1.svg.");

  await page.keyboard.press("Escape");
  await useMenu(figure, "Cite…");
  const bibtex = await page.getByRole("textbox", {name: "BibTeX"}).inputValue();
  expect(decodeLink("chen-1", /\\url\{.*weights.html(#.*)\}\}/.exec(bibtex)[1]).weight).toBe(6.25);
  expect(await page.locator("dialog [role=status]").textContent()).toContain("only on your own computer");
});

test("TikZ with a shaded surface comes with the picture that it includes", async () => {
  const page = await open("pipe-blending");
  await useMenu(await reach(page, "bai-3"), "Download…");
  const {name, bytes} = await download(page, "tikz");
  expect(name).toBe("bai-3.zip");
  const files = unzipSync(bytes);
  const [, included] = /includegraphics\[.*?\]\{(.*?)\}/.exec(strFromU8(files["bai-3.tikz"]));
  expect(strFromU8(files[included], true)).toMatch(/^%PDF-/);
});

test("the workbench's picture downloads with its control points", async () => {
  const page = await open("workbench");
  await page.getByRole("button", {name: "Picture…"}).click();
  expect(String((await download(page, "tikz")).bytes)).toMatch(/draw=cagdblue.*circle\[radius/s);
});
