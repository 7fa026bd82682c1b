import {mkdtempSync, readFileSync, rmSync, statSync} from "node:fs";
import {tmpdir} from "node:os";
import {pathToFileURL} from "node:url";
import type {Page} from "playwright-core";
import {expect, onTestFinished, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {encodeLink} from "../../src/drawing/link.js";
import {COURSE} from "../../src/ui/lecture/course.js";
import {layoutFaults} from "./layout-faults.js";
import {centreOf, DIST, drag, reach, setSlider, stateOf, useMenu, useSite} from "./site.js";

const open = useSite();
const PROJECTOR = {viewport: {width: 1280, height: 720}, reducedMotion: "reduce"} as const;
const MARKUP = `</script><img src=x onerror="document.title='run'"> <!-- & <b>bold</b>`;

async function play(address: string, options = {}): Promise<Page> {
  const page = await open(address, {...PROJECTOR, ...options});
  await page.locator(".lecture-player").waitFor();
  return page;
}

const figureOf = (page: Page) => page.locator(".lecture-player figure");
const positionOf = (page: Page) => page.evaluate(() => new URLSearchParams(location.search).get("at"));
const press = (page: Page, name: string) => page.getByRole("button", {name, exact: true}).last().click();
const kept = (page: Page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(":lectures:"))
      .sort()
      .map((key) => JSON.parse(localStorage[key]).value),
  );

async function download(page: Page, button: string): Promise<string> {
  const folder = mkdtempSync(`${tmpdir()}/lecture-`);
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  await file.saveAs(`${folder}/${file.suggestedFilename()}`);
  return `${folder}/${file.suggestedFilename()}`;
}

/** Runs in the page. Lists what scrolls, leaves the window, overlaps, has failed, or is too small for a class. */
function screenFaults(): string[] {
  const faults = [];
  const player = document.querySelector(".lecture-player");
  for (const box of [document.documentElement, player, ...player.querySelectorAll("div, p, h1")]) {
    if (box.matches(".unseen, .lecture-formula") || getComputedStyle(box).overflow === "visible") continue;
    if (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
      faults.push(`${box.className} scrolls`);
  }
  const parts = [
    ...player.querySelectorAll(
      "h1, .current, .picture, .readout, .katex-html .base, svg.chart, .control, .lecture-bar",
    ),
  ]
    .map((part) => ({name: part.getAttribute("class"), part, box: part.getBoundingClientRect()}))
    .filter(({box}) => box.width > 0);
  for (const [i, {name, part, box}] of parts.entries()) {
    const frame = (part.closest(".figure-side") ?? player).getBoundingClientRect();
    if (Math.max(frame.left - box.left, frame.top - box.top, box.right - frame.right, box.bottom - frame.bottom) > 1)
      faults.push(`${name} is cut off`);
    if (Number.parseFloat(getComputedStyle(part).fontSize) < (part.matches("h1, .current") ? 20 : 12))
      faults.push(`${name} is too small`);
    for (const {name: other, box: b} of parts.slice(0, i)) {
      const shared = [
        Math.min(box.right, b.right) - Math.max(box.left, b.left),
        Math.min(box.bottom, b.bottom) - Math.max(box.top, b.top),
      ];
      if (Math.min(...shared) > 1) faults.push(`${name} covers ${other}`);
    }
  }
  if (player.querySelector(".katex-error") || /NaN|\$/.test(player.textContent)) faults.push("some math has failed");
  return faults;
}

test("every click of every lecture shows its figure, answer, formula and chart, and all of it fits 1280 by 720", async () => {
  const page = await open("lecture", PROJECTOR);
  const faults = [];
  for (const plan of COURSE) {
    await page.locator(`a[href="?play=${plan.id}"]`).click();
    await page.locator(".lecture-title").waitFor();
    const inspect = async () => {
      const found = [
        ...(await page.evaluate(screenFaults)),
        ...(await page.locator(".lecture-screen").evaluate(layoutFaults)),
      ];
      for (const fault of found) faults.push(`${plan.id} ${await positionOf(page)}: ${fault}`);
    };
    await inspect();
    for (const step of plan.steps) {
      let state = catalogue.find(({figure}) => figure.id === step.figure).figure.state;
      for (const [click, {state: changes}] of [step, ...step.answers].entries()) {
        await page.keyboard.press("PageDown");
        state = {...state, ...changes};
        const shown = await page.evaluate(() => ({
          state: document.querySelector(".lecture-player figure").value,
          answer: [...document.querySelectorAll(".lecture-answers > p")].findIndex(
            (p) => getComputedStyle(p).visibility === "visible",
          ),
          details: ["chart", "formula"].filter((kind) =>
            document.querySelector(`.lecture-${kind} :is(svg.chart, .katex)`)?.checkVisibility(),
          ),
        }));
        expect(shown).toEqual({state, answer: click - 1, details: step.show.toSorted()});
        await inspect();
      }
    }
    await page.keyboard.press("PageDown");
    expect(await positionOf(page)).toBe("end");
    await inspect();
    await press(page, "Leave");
  }
  expect(faults).toEqual([]);
}, 300_000);

test("a clicker's keys go on and back, also after a drag, a slider or a typed number, and a reload keeps the place", async () => {
  const page = await play("lecture?play=bezier-curves&at=2");
  const figure = figureOf(page);
  const expectKey = async (key: string, position: string) => {
    await page.keyboard.press(key);
    expect(await positionOf(page)).toBe(position);
  };
  const start = await stateOf(figure);
  expect(await figure.locator(".readout dd").allTextContents()).toEqual(["0", "?"]);
  await drag(figure, await figure.locator("[data-handle]").first().getAttribute("data-handle"), 30, -30);
  expect(await stateOf(figure)).not.toEqual(start);
  await expectKey("ArrowRight", "2.1");
  await page.mouse.click(...(await centreOf(figure.locator("input[type=range]").first())));
  await expectKey(" ", "2.2");
  await setSlider(figure, "u", 0.2);
  await expectKey("ArrowDown", "2.3");
  // The midpoint of a cubic is (d0 + 3 d1 + 3 d2 + d3) / 8.
  expect(await figure.locator(".readout dd").allTextContents()).toEqual(["6", "(4.63, 3.69)"]);
  for (const [key, position] of [
    ["PageUp", "2.2"],
    ["ArrowLeft", "2.1"],
    ["ArrowUp", "2"],
  ])
    await expectKey(key, position);
  expect(await stateOf(figure)).toEqual(start);
  await expectKey("PageUp", "1.1");

  for (const key of ["b", "."]) {
    await expectKey(key, "1.1");
    expect(await page.locator(".lecture-player.blank").count()).toBe(1);
    await expectKey("PageDown", "1.1");
  }
  await expectKey("F5", "1.1");
  await page.waitForFunction(() => document.fullscreenElement);
  await expectKey("Escape", "1.1");
  expect(await page.getByRole("note").count()).toBe(0);
  await expectKey("n", "1.1");
  expect(await page.getByRole("note").textContent()).toContain("It is a quadratic");
  await expectKey("PageDown", "2");
  expect(await page.getByRole("note").count()).toBe(0);

  // Someone who has only a keyboard can still move a point.
  await page.keyboard.press("Tab");
  await expectKey("ArrowRight", "2");
  expect((await stateOf(figure)).points).not.toEqual(start.points);
  await expectKey("PageDown", "2.1");

  await press(page, "Dark");
  await page.reload();
  expect((await stateOf(figure)).levelsLeft).toBe(2);
  expect(await page.locator(".lecture-position").textContent()).toBe("Step 2 of 7");
  const [red] = (
    await page.locator(".lecture-player").evaluate((root) => getComputedStyle(root).backgroundColor)
  ).match(/\d+/);
  expect(Number(red)).toBeLessThan(60);
});

test("a figure moves gradually to its answer, and a lecture fetches no other chapter", async () => {
  const page = await play("lecture?play=bezier-curves&at=1", {reducedMotion: "no-preference"});
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("PageDown");
  await page.clock.fastForward(1500);
  expect((await stateOf(figureOf(page))).u).toBeCloseTo(0.5, 1);
  await page.clock.fastForward(2000);
  expect((await stateOf(figureOf(page))).u).toBe(0.9);
  const scripts = [];
  page.on("request", (request) => request.url().endsWith(".js") && scripts.push(request.url().split("/course/")[1]));
  await page.clock.resume();
  await page.reload();
  await figureOf(page).waitFor();
  const code = scripts.map((path) => readFileSync(`${DIST}/${path}`, "utf8")).join();
  expect(["Five ways to join two curves", "Which segments move"].map((title) => code.includes(title))).toEqual([
    true,
    false,
  ]);
});

test("a teacher copies, rewords, reorders and adds to a lecture, and shares it as a link and as a file", async () => {
  const page = await open("lecture", {...PROJECTOR, permissions: ["clipboard-read", "clipboard-write"]});
  await page.getByRole("button", {name: "Copy and edit"}).first().click();
  const first = page.getByRole("group", {name: "Step 1 of"});
  await first.getByRole("button", {name: "Move down"}).click();
  await first.getByText("De Casteljau’s algorithm").first().waitFor();
  await first.getByLabel("Question").fill(MARKUP);
  const session = await page.context().newCDPSession(page);
  for (const text of ["q", "qu", "quan"])
    await session.send("Input.imeSetComposition", {text, selectionStart: text.length, selectionEnd: text.length});
  await session.send("Input.insertText", {text: "权"});
  await first.getByRole("button", {name: "Set the figure"}).first().click();
  await setSlider(first.locator("figure"), "u", 0.25);
  await first.getByRole("button", {name: "Remove", exact: true}).click();
  await page.getByRole("group", {name: "Step 1 of 6"}).waitFor();
  await press(page, "Undo");

  // The editor stays open while another tab adds a figure.
  const chapter = await page.context().newPage();
  await chapter.goto("weights.html");
  const conics = await reach(chapter, "weights-conics");
  await setSlider(conics, "weight", 3);
  await useMenu(conics, "Add to a lecture");
  await chapter.getByLabel("Question to put").fill("Which conic?");
  await press(chapter, "Add");
  await page.getByRole("group", {name: "Step 8 of 8"}).waitFor();
  await chapter.close();
  await page.getByLabel("Title", {exact: true}).fill("Mine");
  await page.reload();
  await first.waitFor();
  const [lecture] = await kept(page);
  expect(lecture).toMatchObject({version: 1, title: "Mine"});
  expect(lecture.steps[0]).toMatchObject({figure: "foundations-casteljau", question: `${MARKUP}权`, state: {u: 0.25}});
  expect(lecture.steps[7]).toMatchObject({figure: "weights-conics", question: "Which conic?", state: {weight: 3}});

  await press(page, "Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const file = await download(page, "Save as a file");
  const other = await play(link);
  await other.keyboard.press("PageDown");
  expect(await other.locator(".lecture-question").textContent()).toBe(`${MARKUP}权`);
  await press(other, "Copy and edit");
  await press(other, "All lectures");
  await other.locator("input[type=file]").setInputFiles(file);
  await other.getByLabel("Title", {exact: true}).waitFor();
  expect(await kept(other)).toEqual([lecture, lecture]);
});

test("a bad link or file is refused with its reason, and nothing that is kept changes", async () => {
  const link = encodeLink("lecture", {version: 1, steps: []});
  const page = await open(`lecture${link.slice(0, -12)}`);
  const alert = page.locator(".lectures > [role=alert]");
  await expect.poll(() => alert.textContent()).toMatch(/damaged or cut short/);
  await press(page, "New lecture");
  await press(page, "All lectures");
  const before = await kept(page);
  for (const [text, reason] of [
    ['{"version": 1, "ste', /a\.json is not a lecture/i],
    ['{"version": 2, "steps": []}', /has version 2/],
    ['{"version": 1, "steps": [{"figure": "weights-none"}]}', /Step 1 names the figure “weights-none”/],
  ] as const) {
    await page
      .locator("input[type=file]")
      .setInputFiles({name: "a.json", mimeType: "application/json", buffer: Buffer.from(text)});
    await expect.poll(() => alert.textContent()).toMatch(reason);
  }
  expect(before).toHaveLength(1);
  expect(await kept(page)).toEqual(before);

  // A Chinese Windows saves 王 as these two bytes.
  const buffer = Buffer.from('{"version": 1, "title": "\xcd\xf5", "steps": []}', "latin1");
  await page.locator("input[type=file]").setInputFiles({name: "a.json", mimeType: "application/json", buffer});
  await page.getByText("encoding is a guess, GBK").waitFor();
  expect(await page.getByLabel("Title", {exact: true}).inputValue()).toBe("王");
});

test("a downloaded lecture is one file under 3 MB that plays from the disk with no network", async () => {
  const [surface] = COURSE.find(({id}) => id === "b-spline-surfaces").steps.slice(1);
  const lecture = {
    version: 1,
    title: MARKUP,
    steps: [
      {...surface, question: MARKUP},
      {figure: "zhao-6", state: {view: "zebra"}},
    ],
  };
  const page = await play(`lecture${encodeLink("lecture", lecture)}`);
  const file = await download(page, "Download");
  expect(statSync(file).size).toBeLessThan(3_000_000);
  expect(readFileSync(file, "utf8").split("<body>")[0]).not.toMatch(/url\((?!["']?(data:|#|%23))/);

  await page.context().setOffline(true);
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  expect(await page.locator("h1").textContent()).toBe(MARKUP);
  await page.keyboard.press("PageDown");
  const formula = await page.locator(".lecture-formula annotation").textContent();
  await page.keyboard.press("PageDown");
  expect(await page.locator(".lecture-formula annotation").textContent()).not.toBe(formula);
  expect(await page.locator("svg.chart").isVisible()).toBe(true);
  expect(await page.locator("img, .lecture-question b").count()).toBe(0);
  await page.keyboard.press("PageDown");
  const canvas = figureOf(page).locator("canvas");
  const picture = await canvas.evaluate((each) => each.toDataURL());
  await page.mouse.move(200, 150);
  await page.mouse.down();
  await page.mouse.move(260, 170);
  await page.mouse.up();
  await expect.poll(() => canvas.evaluate((each) => each.toDataURL()), {timeout: 60_000}).not.toBe(picture);
  expect(await page.evaluate(screenFaults)).toEqual([]);
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({status}) => status === "loaded").map(({family}) => family),
  );
  expect(fonts.join()).toMatch(/KaTeX_Math.*Source Serif 4/);
  expect(requests).toEqual([pathToFileURL(file).href]);
  await page.reload();
  expect(await page.locator(".lecture-position").textContent()).toBe("Step 2 of 2");
});

test("the Chinese edition's download, which holds a font too, is also under 3 MB", async () => {
  const page = await play("zh/lecture?play=b-spline-surfaces");
  const file = await download(page, "下载");
  expect(statSync(file).size).toBeLessThan(3_000_000);
  await page.goto(pathToFileURL(file).href);
  await page.keyboard.press("PageDown");
  expect(await page.locator(".lecture-question").textContent()).toMatch(/\p{Script=Han}/u);
});
