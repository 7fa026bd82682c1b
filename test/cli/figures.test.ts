import {existsSync, readdirSync, readFileSync} from "node:fs";
import {setImmediate} from "node:timers/promises";
import {Resvg} from "@resvg/resvg-js";
import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {encodeLink} from "../../src/drawing/link.js";
import {cagd, expectRefusal, scratch} from "./cagd.js";

const COUNTS = {chen: 4, liang: 2, fang: 2, zhao: 7, bai: 3};
const PAPERS_OWN = Object.entries(COUNTS).flatMap(([key, count]) =>
  Array.from({length: count}, (_, i) => `${key}-${i + 1}`),
);

test("the papers' 18 figures are marked as theirs", () => {
  const marked = catalogue.filter(({figure}) => figure.paper).map(({figure}) => figure);
  expect(marked.map(({id}) => id).sort()).toEqual(PAPERS_OWN.toSorted());
  for (const {id, paper} of marked) expect(id).toMatch(new RegExp(`-${paper.number}$`));
});

test("writes every figure as SVG that needs no fonts or styles, the same on each run", async () => {
  const path = scratch();
  expect(cagd(["figures", "--out", path("a")]).status).toBe(0);
  expect(cagd(["figures", ...PAPERS_OWN, "--out", path("b")]).status).toBe(0);
  expect(readdirSync(path("a")).sort()).toEqual(catalogue.map(({figure}) => `${figure.id}.svg`).sort());
  for (const file of readdirSync(path("a"))) {
    // The test runner gives up on a worker that does not answer it for a minute.
    await setImmediate();
    const svg = readFileSync(path(`a/${file}`), "utf8");
    expect(/.{0,20}(<text.*|var\(|class=|NaN)/.exec(svg)?.[0], file).toBeUndefined();
    const {pixels} = new Resvg(svg, {fitTo: {mode: "zoom", value: 0.5}, font: {loadSystemFonts: false}}).render();
    expect(pixels.filter((channel) => channel < 200).length, file).toBeGreaterThan(300);
  }
  for (const id of PAPERS_OWN) expect(readFileSync(path(`b/${id}.svg`))).toEqual(readFileSync(path(`a/${id}.svg`)));
});

test("writes PNG, and PDF with no bitmap in it", () => {
  const path = scratch();
  for (const format of ["png", "pdf"])
    expect(cagd(["figures", "bai-2", "--out", path(), "--format", format]).status).toBe(0);
  expect(readFileSync(path("bai-2.png")).readUInt32BE(16)).toBe(2160);
  const pdf = readFileSync(path("bai-2.pdf"), "latin1");
  expect(pdf).toMatch(/^%PDF-.*MediaBox \[0 0 540 /s);
  expect(pdf).not.toContain("/Subtype /Image");
});

test("refuses an unknown figure, and writes nothing", () => {
  const path = scratch();
  expectRefusal(cagd(["figures", "chen-1", "chen-9", "--out", path("out")]), /no figure "chen-9"/);
  expect(existsSync(path("out"))).toBe(false);
});

const LINK = encodeLink("chen-1", {weight: 6.25});

test.each([
  [`https://example.org/course/zh/weights.html${LINK}`, "6.25"],
  [
    `<iframe src="http://example.org/weights.html?embed=chen-1${LINK.replaceAll("~", "%7E")}" title="A"></iframe>`,
    "6.25",
  ],
  ["weights.html?embed=chen-1", "2.50"],
])("writes the figure that %s leads to", (address, weight) => {
  const path = scratch();
  const {status, stderr} = cagd(["figures", "--link", address, "--out", path()]);
  expect(status).toBe(0);
  expect(stderr.includes("chen-1 has English labels")).toBe(address.includes("/zh/"));
  expect(readdirSync(path())).toEqual(["chen-1.svg"]);
  expect(readFileSync(path("chen-1.svg"), "utf8")).toContain(`aria-label="w3=${weight}"`);
});

test.each([
  [["--link", "https://example.org/weights.html"], /names no figure/],
  [["--link", `workbench.html${encodeLink("shapes", {})}`], /"shapes", which is not one of/],
  [["--link", LINK.slice(0, -9)], /chen-1: it is damaged or cut short/],
  [["--link", encodeLink("chen-1", {weight: "heavy"})], /cannot show/],
  [["chen-1", "--link", LINK], /asked for twice/],
])("refuses %j, and writes nothing", (args, cause) => {
  const path = scratch();
  expectRefusal(cagd(["figures", ...args, "--out", path("out")]), cause);
  expect(existsSync(path("out"))).toBe(false);
});
