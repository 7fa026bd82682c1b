// A teacher's own pages, in a copy of the project that cannot reach the network.

import {exec, spawn} from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {createInterface} from "node:readline";
import {promisify} from "node:util";
import {JSDOM} from "jsdom";
import type {Browser} from "playwright-core";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {serveFolder} from "../../src/cli/static-server.js";
import * as library from "../../src/index.js";
import {EXAMPLES} from "../../src/site/scratchpad/examples.js";
import {pageMarkdown} from "../../src/site/scratchpad/page-markdown.js";
import {ROOT} from "../cli/cagd.js";
import {codeBlocks} from "../code-blocks.js";
import {launchChromium} from "./launch.js";
import {typeCode} from "./site.js";

const project = mkdtempSync(join(tmpdir(), "cagd-pages-"));
const NO_NETWORK = `--import=data:text/javascript,${encodeURIComponent("fetch = () => process.exit(9)")}`;
const options = {cwd: project, env: {...process.env, NODE_OPTIONS: NO_NETWORK}, encoding: "utf8"};
// Vitest gives up on a worker that is blocked for a minute, so this does not block.
const run = async (command) => (await promisify(exec)(command, options)).stdout;
const built = (name) => new JSDOM(readFileSync(join(project, `dist/${name}.html`))).window.document;
// biome-ignore lint/suspicious/noTemplateCurlyInString: it is a cell.
const SLIDER_CELL = "```js editable\nconst n = view(Inputs.range([0, 9], {value: 4}));\n```\n\nChosen ${n}.";
const manual = codeBlocks(join(ROOT, "docs/reference/authoring.md"));
const example = (heading, language) =>
  manual.find((block) => block.heading === heading && block.language === language).code;
let browser: Browser;
let log: string;

/** Adds a module to the foundations chapter, and its export to the end of a list, as the manual says to. */
function addToChapter(file, code, index, name) {
  const chapter = join(project, "src/chapters/foundations");
  writeFileSync(join(chapter, `${file}.ts`), code);
  const listed = readFileSync(join(chapter, index), "utf8").replace(/\];\n$/, `${name}];\n`);
  const from = index === "index.ts" ? "." : "..";
  writeFileSync(join(chapter, index), `import {${name}} from "${from}/${file}.js";\nexport {${name}};\n${listed}`);
}

beforeAll(async () => {
  const filter = (path) => !/docs[\\/](lib|vendor|\.observablehq)$/.test(path);
  for (const name of "data docs examples scripts src observablehq.config.ts package.json package-lock.json tsconfig.json".split(
    " ",
  ))
    cpSync(join(ROOT, name), join(project, name), {recursive: true, filter});
  symlinkSync(join(ROOT, "node_modules"), join(project, "node_modules"), "junction");
  writeFileSync(join(project, "docs/my-page.md"), example("A page of your own", "md"));
  cpSync(join(ROOT, "test/fixtures/framework-page"), join(project, "docs"), {recursive: true});
  writeFileSync(join(project, "docs/editable.md"), example("A cell that readers can edit", "md") + SLIDER_CELL);
  addToChapter("figures/arch", example("Add a figure", "ts"), "index.ts", "arch");
  addToChapter("exercises/middle-point", example("Add an exercise", "ts"), "exercises/index.ts", "middlePoint");
  writeFileSync(join(project, "docs/arch.md"), `${example("Add a figure", "md")}\n::exercises foundations\n`);
  const modules = {"cagd-notebooks": library, "./lib/site/scratchpad/draw.js": {draw: true}};
  writeFileSync(join(project, "docs/my-notebook.md"), pageMarkdown(EXAMPLES, modules));
  log = await run("npm run -s build:site -- my-page built-ins editable my-notebook arch zh/marking 2>&1");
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

test("the manual's figure and exercise join their chapter, and their text awaits translation", async () => {
  const page = built("arch");
  expect(page.querySelector('[data-figure="foundations-arch"] .readout dd').textContent).toMatch(/^1\.50*$/);
  expect(page.querySelector("cell-output annotation").textContent).toContain("0.5");
  expect(page.querySelectorAll('cell-output [data-mark="dot"] circle')).toHaveLength(1);
  expect(page.querySelector("main").textContent).toContain("2u(1 - u) = 0.375");

  await run(/^npm run cagd .*/m.exec(example("Add a figure", "sh"))[0]);
  expect(existsSync(join(project, "pictures/foundations-arch.png"))).toBe(true);

  expect(built("zh/marking").querySelector("main h1").textContent).toBe("批改");
  expect(log).toMatch(/zh\/ shows \d+ texts in English/);
  await run("npm run -s translations");
  expect(readFileSync(join(project, "data/locales/zh/foundations.po"), "utf8")).toContain("The middle control point");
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
