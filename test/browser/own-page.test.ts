// A teacher's own pages, in a copy of the project that cannot reach the network.

import {execSync, spawn} from "node:child_process";
import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {createInterface} from "node:readline";
import {JSDOM} from "jsdom";
import type {Browser} from "playwright-core";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {serveFolder} from "../../src/cli/static-server.js";
import * as library from "../../src/index.js";
import {EXAMPLES} from "../../src/site/scratchpad/examples.js";
import {pageMarkdown} from "../../src/site/scratchpad/page-markdown.js";
import {ROOT} from "../cli/cagd.js";
import {launchChromium} from "./launch.js";
import {typeCode} from "./site.js";

const project = mkdtempSync(join(tmpdir(), "cagd-pages-"));
const NO_NETWORK = `--import=data:text/javascript,${encodeURIComponent("fetch = () => process.exit(9)")}`;
const options = {cwd: project, env: {...process.env, NODE_OPTIONS: NO_NETWORK}, encoding: "utf8"};
const built = (name) => new JSDOM(readFileSync(join(project, `dist/${name}.html`))).window.document;
// biome-ignore lint/suspicious/noTemplateCurlyInString: it is a cell.
const SLIDER_CELL = "```js editable\nconst n = view(Inputs.range([0, 9], {value: 4}));\n```\n\nChosen ${n}.";
let browser: Browser;
let log: string;

beforeAll(async () => {
  const filter = (path) => !/docs[\\/](lib|vendor|\.observablehq)$/.test(path);
  for (const name of "data docs examples scripts src observablehq.config.ts package.json package-lock.json tsconfig.json".split(
    " ",
  ))
    cpSync(join(ROOT, name), join(project, name), {recursive: true, filter});
  symlinkSync(join(ROOT, "node_modules"), join(project, "node_modules"), "junction");
  const manual = readFileSync(join(ROOT, "docs/reference/authoring.md"), "utf8");
  writeFileSync(join(project, "docs/my-page.md"), /^````md.*\n([\s\S]*?)^````/m.exec(manual)[1]);
  cpSync(join(ROOT, "test/fixtures/framework-page"), join(project, "docs"), {recursive: true});
  writeFileSync(
    join(project, "docs/editable.md"),
    /^````md.*\n(```js editable[\s\S]*?)^````/m.exec(manual)[1] + SLIDER_CELL,
  );
  const modules = {"cagd-notebooks": library, "./lib/site/scratchpad/draw.js": {draw: true}};
  writeFileSync(join(project, "docs/my-notebook.md"), pageMarkdown(EXAMPLES, modules));
  log = execSync("npm run -s build:site -- my-page built-ins editable my-notebook 2>&1", options);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(project, {recursive: true, force: true});
});

async function expectPagesToWork(site, extension) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    (url) => !url.href.startsWith(site),
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  const settled = () => page.waitForFunction(() => !document.querySelector("main observablehq-loading"));
  const text = () => page.locator("main").innerText();

  await page.goto(`${site}my-page${extension}`);
  await settled();
  expect(await text()).toContain("1.333 high");
  const line = page.locator('[aria-label="line"] path');
  const before = await line.getAttribute("d");
  await page.locator("main input[type=number]").fill("3");
  await expect.poll(text).toContain("1.500 high");
  await expect.poll(() => line.getAttribute("d")).not.toBe(before);

  await page.goto(`${site}editable${extension}`);
  await settled();
  const graph = page.locator('[data-mark="line"] path');
  const original = await graph.getAttribute("d");
  await page.locator("[data-editable] pre").first().click();
  await typeCode(page.locator(".cm-content"), "const pull = (w) => d3.sum([w, w]);");
  await page.keyboard.press("Shift+Enter");
  await expect.poll(text).toContain("the middle 6 of the way");
  await expect.poll(() => graph.getAttribute("d")).not.toBe(original);

  const slider = page.locator("[data-editable]").last();
  await slider.getByRole("button", {name: "Edit this code"}).press("Enter");
  await typeCode(slider.locator(".cm-content"), "const n = 7;");
  await page.keyboard.press("Shift+Enter");
  await expect.poll(text).toContain("Chosen 7.");
  await slider.getByRole("button", {name: "Reset"}).click();
  await expect.poll(text).toContain("Chosen 4.");
  await slider.locator("input[type=number]").fill("5");
  await expect.poll(text).toContain("Chosen 5.");

  await page.goto(`${site}my-notebook${extension}`);
  await settled();
  await page.locator("figure [data-live]").waitFor();
  expect(await page.locator(".observablehq--error").allInnerTexts()).toEqual([]);

  await page.goto(`${site}built-ins${extension}`);
  await settled();
  for (const shown of ["It costs $5.", "$5, or 6 with tax", "Sum 7", "344 penguins", "Counted to 3", "Length 5"])
    await expect.poll(text).toContain(shown);
  for (const [selector, count] of Object.entries({canvas: 1, "#block": 1, ".formula-cell .katex": 2, "table td": 6}))
    await expect.poll(() => page.locator(`main ${selector}`).count(), {message: selector}).toBe(count);
  expect(await page.locator(".observablehq--error").allInnerTexts()).toEqual([]);
  expect(faults).toEqual([]);
  await page.close();
}

test("the build prerenders what it can, and warns of the rest", () => {
  const mine = built("my-page");
  expect(mine.querySelector("main").textContent).toContain("1.333 high");
  expect(mine.querySelector("main input[type=range]").value).toBe("2");
  expect(mine.querySelectorAll('[aria-label="dot"] circle')).toHaveLength(3);
  expect(built("editable").querySelectorAll('[data-editable] [data-mark="line"] path')).toHaveLength(1);
  expect(built("my-notebook").querySelectorAll('main svg.picture, main [aria-label="line"]')).toHaveLength(2);
  const page = built("built-ins");
  expect(page.querySelector(".observablehq--number").textContent).toBe("3");
  expect(page.querySelector("main").textContent).toContain("Sum 7");
  expect(page.querySelectorAll("main .katex")).toHaveLength(5);
  const reasons = [...log.matchAll(/^Warning: .*: (.*)\)$/gm)].map(([, reason]) => reason);
  expect(reasons).toEqual(["it draws on a canvas", "it is a generator", "it is a generator"]);
});

test("the built pages work, and ask no other host for anything", async () => {
  const {server, url} = await serveFolder(join(project, "dist"), 0, "/course/");
  onTestFinished(() => void server.close());
  await expectPagesToWork(url, ".html");
});

test("so do they under npm start", async () => {
  const preview = spawn("npm start", {...options, shell: true, detached: true});
  onTestFinished(() => void process.kill(-preview.pid));
  let address: string | undefined;
  for await (const line of createInterface(preview.stdout)) {
    address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    if (address) break;
  }
  preview.stdout.resume();
  await expectPagesToWork(address, "");

  // The edition follows the writer's changes, with the English in place of what is not yet translated.
  const page = await browser.newPage();
  await page.goto(`${address}marking.html`);
  await page.locator(".languages a").click({timeout: 120_000});
  await page.getByRole("heading", {name: "批改", exact: true}).waitFor({timeout: 120_000});
  appendFileSync(join(project, "docs/marking.md"), "\nA sentence that was just written.\n");
  await page.getByText("A sentence that was just written.").waitFor({timeout: 120_000});
});
