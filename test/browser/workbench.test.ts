import {existsSync, readdirSync, readFileSync} from "node:fs";
import axe from "axe-core";
import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {encodeLink} from "../../src/drawing/link.js";
import {READ_EXTENSIONS, readShapes} from "../../src/formats/read.js";
import {documentShapes} from "../../src/formats/shape-document.js";
import {WRITERS, writeShapes} from "../../src/formats/write.js";
import {curvePoint} from "../../src/geometry/curve-evaluate.js";
import {nearestPoint} from "../../src/geometry/nearest.js";
import {distance, linspace} from "../../src/geometry/vector.js";
import {openSheet, openViewport, selectedShape, shapesOf} from "../../src/workbench/state/state.js";
import {centreOf, choose, drag, reach, setSlider, stateOf, useMenu, useSite} from "./site.js";

const open = useSite();
const SAMPLES = process.env.CAGD_SAMPLES ?? "../shared/samples";
const TABLE = "x\ty\tweight\n0\t0\t1\n1\t2\t1\n3\t2\t4\n4\t0\t1\n6\t1\t1";

const canvas = (page) => page.locator('figure[data-figure="workbench-sheet"]');
const message = (page) => page.locator(".workbench-message [role=status]");
const press = (page, name) => page.getByRole("button", {name, exact: true}).click();
const tool = (page, name) => page.getByRole("tab", {name}).click();
const selected = async (page) => selectedShape(await stateOf(canvas(page)));
const viewport = async (page) => openViewport(await stateOf(canvas(page)));
const sheetNames = (page) => page.locator(".workbench-sheets option").allTextContents();
const told = (page, text) => expect.poll(() => message(page).textContent()).toMatch(text);
const live = (page) => canvas(page).locator("[data-live]").waitFor();

async function start(options = {}, address = "workbench") {
  const page = await open(address, options);
  await live(page);
  return page;
}

async function reload(page) {
  await page.reload();
  await live(page);
}

async function fromMenu(page, item) {
  const entry = page.locator(".workbench .figure-menu button", {hasText: item});
  await entry.locator("xpath=ancestor::details/summary").click();
  await entry.click();
}

function openFile(page, name, content) {
  const file = {name, mimeType: "application/octet-stream", buffer: Buffer.from(content)};
  return page.locator("input[type=file]").first().setInputFiles(file);
}

async function type(page, label, text) {
  await page.getByLabel(label, {exact: true}).fill(String(text));
  await page.keyboard.press("Enter");
}

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return {name: download.suggestedFilename(), bytes: readFileSync(await download.path())};
}

async function exported(page, format) {
  await press(page, "Export…");
  return downloaded(page, () => page.locator(`[data-format=${format}]`).click());
}

function spiral(count: number): string {
  return linspace(0, 120, count)
    .map((t) => [Math.cos(t), Math.sin(t)].map((x) => (x * (10 + t + Math.sin(60 * t))).toFixed(4)).join())
    .join("\n");
}

test("pasted rows open, take a degree and knots, and survive a reload; and nothing is sent", async () => {
  const page = await start({permissions: ["clipboard-read", "clipboard-write"]});
  const requests = [];
  page.context().on("request", (request) => requests.push(`${request.method()} ${new URL(request.url()).search}`));
  await page.evaluate((text) => navigator.clipboard.writeText(text), TABLE);
  await page.keyboard.press("ControlOrMeta+V");
  await told(page, /1 curve.*No degree/);
  await setSlider(page, "degree.0", 2);
  await choose(page, "type.0", "piecewise-bezier");
  const shape = await selected(page);
  expect(shape).toMatchObject({degree: 2, weights: [1, 1, 4, 1, 1], knots: [0, 0, 0, 0.5, 0.5, 1, 1, 1]});
  await reload(page);
  expect([await selected(page), await sheetNames(page)]).toEqual([shape, ["Pasted text"]]);
  expect(new Set(requests)).toEqual(new Set(["GET "]));
});

test("dropped files open one by one, with what was skipped and what was refused", async () => {
  const page = await start();
  const files = {
    "bad.csv": "x,y\n0,0\n1,oops\n2,0",
    "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg"><circle r="2"/><text>a</text></svg>',
  };
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("h1", "drop", {dataTransfer});
  await told(page, /1 of 2 files.*bad\.csv: line 3.*logo\.svg: 1 curve.*Skipped 1 .*text/);
  expect(await sheetNames(page)).toEqual(["Example", "logo"]);
});

test("refused text comes back to be put right, and can join the open sheet", async () => {
  const page = await start();
  await press(page, "Paste…");
  await page.getByLabel("Text to read").fill("0 0\n1 1\n2 what\n3 3");
  await press(page, "Add to this sheet");
  await expect.poll(() => page.locator("dialog [role=alert]").textContent()).toContain("line 3");
  expect(await page.getByLabel("Text to read").inputValue()).toContain("what");
  await page.getByLabel("Text to read").fill(TABLE);
  await press(page, "Add to this sheet");
  await told(page, /Opened/);
  expect(shapesOf(openSheet(await stateOf(canvas(page)))).map(({points}) => points.length)).toEqual([9, 5]);
});

test("canvas and table edit the same points, with one history that panning stays out of", async () => {
  const page = await start();
  const before = await selected(page);
  await drag(canvas(page), "point-3", 40, 0);
  const dragged = await selected(page);
  expect(dragged.points[3][0]).toBeGreaterThan(1.4);
  expect(await page.getByLabel("x of point 3").inputValue()).toBe(String(dragged.points[3][0]));
  await type(page, "weight of point 4", -50);
  expect(await page.locator(".number-reason").textContent()).toMatch(/denominator/);
  await type(page, "y of point 4", -1.23456789);
  expect((await selected(page)).points[4]).toEqual([2.5, -1.23456789]);

  const handle = canvas(page).locator("[data-handle=point-6]");
  const [x, y] = await centreOf(handle);
  const {half} = await viewport(page);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await viewport(page)).half[0]).toBeLessThan(0.9 * half[0]);
  expect(distance(await centreOf(handle), [x, y])).toBeLessThan(1.5);
  await page.mouse.move(x - 100, y - 120);
  await page.mouse.down();
  await page.mouse.move(x - 160, y - 90, {steps: 3});
  await page.mouse.up();
  expect(distance(await centreOf(handle), [x - 60, y + 30])).toBeLessThan(2);

  await page.keyboard.press("ControlOrMeta+Z");
  expect(await selected(page)).toEqual(dragged);
  await press(page, "Undo");
  expect(await selected(page)).toEqual(before);
  await press(page, "Redo");
  expect(await selected(page)).toEqual(dragged);
});

test("the canvas stays where it is when the work is saved, at every width", async () => {
  const page = await start();
  const tops = async () => {
    const found = [];
    for (let width = 1400; width >= 360; width -= 40) {
      await page.setViewportSize({width, height: 900});
      found.push(await canvas(page).evaluate((element) => element.getBoundingClientRect().top + scrollY));
    }
    return found;
  };
  const before = await tops();
  await type(page, "x of point 0", 0.25);
  await page.locator(".workbench-status").getByText("Saved", {exact: true}).waitFor();
  expect(await tops()).toEqual(before);
});

test("a number that is being typed outlasts a zoom, and is taken when the canvas is pressed", async () => {
  const page = await start();
  const {half} = await viewport(page);
  await page.getByLabel("x of point 0").fill("0.25");
  await canvas(page).hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(async () => (await viewport(page)).half).not.toEqual(half);
  await canvas(page).locator("[data-handle=point-5]").click();
  expect((await selected(page)).points[0]).toEqual([0.25, 4.5]);
});

test("on a phone, two fingers zoom, one pans, and one on a point drags it", async () => {
  const page = await start({viewport: {width: 390, height: 800}, hasTouch: true, isMobile: true});
  const session = await page.context().newCDPSession(page);
  const swipe = async (...frames) => {
    for (const [i, frame] of frames.entries()) {
      const touchPoints = frame.map(([x, y], id) => ({x, y, id}));
      await session.send("Input.dispatchTouchEvent", {type: i === 0 ? "touchStart" : "touchMove", touchPoints});
    }
    await session.send("Input.dispatchTouchEvent", {type: "touchEnd", touchPoints: []});
  };
  const [shape, first] = [await selected(page), await viewport(page)];
  const [x, y] = await centreOf(canvas(page).locator("[data-handle=point-3]"));
  await swipe([[x, y]], [[x + 20, y]], [[x + 40, y]]);
  await expect.poll(async () => (await selected(page)).points[3][0]).toBeGreaterThan(shape.points[3][0] + 1);
  expect(await viewport(page)).toEqual(first);
  const top = (await canvas(page).boundingBox()).y + 30;
  await swipe([[250, top]], [[220, top]], [[190, top]]);
  await expect.poll(async () => (await viewport(page)).center[0]).toBeGreaterThan(first.center[0] + 1);
  await swipe(...[40, 60, 80].map((gap) => [200 - gap, 200 + gap].map((at) => [at, top])));
  await expect.poll(async () => (await viewport(page)).half[0]).toBeCloseTo(first.half[0] / 2, 1);
});

test("the keyboard alone edits, pans, zooms, changes tool and exports", async () => {
  const page = await start();
  const tabTo = async (selector, key = "Tab") => {
    for (let step = 0; step < 120 && (await page.locator(`${selector}:focus`).count()) === 0; step++)
      await page.keyboard.press(key);
    expect(await page.locator(`${selector}:focus`).count()).toBe(1);
  };
  const first = await viewport(page);
  await tabTo("[data-panel]");
  for (const key of ["Shift+ArrowRight", "+"]) await page.keyboard.press(key);
  expect((await viewport(page)).center[0]).toBeGreaterThan(first.center[0]);
  expect((await viewport(page)).half[0]).toBeCloseTo(first.half[0] / 1.5);
  await tabTo("[data-handle=point-7]");
  await page.keyboard.press("Delete");
  expect((await selected(page)).points).toHaveLength(8);
  await tabTo('[aria-label="x of point 0"]');
  await page.keyboard.type("-1\n-2\n");
  expect((await selected(page)).points.slice(0, 3).map(([x]) => x)).toEqual([-1, -2, 3]);
  await tabTo("[role=tab]", "Shift+Tab");
  await page.keyboard.press("ArrowLeft");
  await tabTo('button:text-is("Add the offset")');
  await page.keyboard.press("Enter");
  await told(page, /Added the offset/);
  await tabTo('button:text-is("Export…")', "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo("[data-format=dxf]");
  const {name, bytes} = await downloaded(page, () => page.keyboard.press("Enter"));
  expect(readShapes(name, bytes).shapes.length).toBeGreaterThan(1);
});

test("a weight, a reparametrisation and an offset do what their chapters say", async () => {
  const page = await start();
  await setSlider(page, "weight", 4);
  const before = await selected(page);
  expect(before.weights[2]).toBe(4);
  await tool(page, "Reparametrise");
  await setSlider(page, "k", 2);
  await press(page, "Apply k");
  await told(page, /reparametrised/);
  // With k = 2 the Möbius map takes 1/2 to 3/4.
  expect(distance(curvePoint(await selected(page), 0.5), curvePoint(before, 0.75))).toBeLessThan(1e-12);
  await press(page, "Find the k nearest to constant speed");
  await told(page, /With k = −0\.\d+/);
  await tool(page, "Offset");
  await type(page, "distance", -0.5);
  await type(page, "tolerance", 1e-4);
  await press(page, "Add the offset");
  await told(page, /error at most/);
  const [, {shape, offset}] = openSheet(await stateOf(canvas(page))).items;
  expect(offset).toBe(true);
  for (const u of linspace(0, shape.knots.at(-1), 50))
    expect(Math.abs(nearestPoint(before, curvePoint(shape, u)).distance - 0.5)).toBeLessThan(1e-4);
});

test("a washer in inches is offset as a part, and keeps its unit and layer through a reload and an export", async () => {
  const page = await start();
  const circle = (radius) => `0\nCIRCLE\n8\nCUT\n10\n0\n20\n0\n40\n${radius}\n`;
  const header = "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n1\n0\nENDSEC\n";
  await openFile(page, "washer.dxf", `${header}0\nSECTION\n2\nENTITIES\n${circle(2)}${circle(1)}0\nENDSEC\n0\nEOF\n`);
  await told(page, /2 curves\..*The unit is in/);
  await tool(page, "Offset");
  expect(await page.getByLabel("side", {exact: true}).inputValue()).toBe("outside");
  await type(page, "distance", "1.5 furlongs");
  await press(page, "Add the offset");
  expect(await page.locator(".number-reason").textContent()).toContain("furlongs");
  await type(page, "distance", "3/2");
  await press(page, "Add the offset");
  await told(page, /1 closed run.*Warning: .*hole/);
  await press(page, "Undo");
  await type(page, "distance", "6,35mm");
  await press(page, "Add the offset");
  await told(page, /2 closed runs/);

  await page.getByLabel("Unit").selectOption("mm");
  await press(page, "Keep the size, and convert the coordinates");
  await reload(page);
  const {shapes} = readShapes("a.dxf", (await exported(page, "dxf")).bytes);
  expect(new Set(shapes.map(({unit, layer}) => `${unit} ${layer}`))).toEqual(new Set(["mm CUT"]));
  const radii = shapes.map((c) => Math.hypot(...curvePoint(c, c.knots[0]))).sort((a, b) => a - b);
  expect(radii).toEqual([19.05, 25.4, 50.8, 57.15].map((radius) => expect.closeTo(radius, 9)));
});

test("one click makes a third column the weight, and typed knots and interpolation follow", async () => {
  const page = await start();
  await press(page, "Paste…");
  await page.getByLabel("Text to read").fill("0 0 1\n1 2 1\n3 2 4\n4 0 1\n6 1 1");
  await press(page, "Add to this sheet");
  await press(page, "Use the third column as the weight");
  await told(page, /x, y and weight/);
  const [, shape, ...others] = shapesOf(openSheet(await stateOf(canvas(page))));
  expect([shape.points[2], shape.weights, others]).toEqual([[3, 2], [1, 1, 4, 1, 1], []]);
  await tool(page, "Knots");
  await type(page, "knot vector", "0 0 0 0 1/3 1 1 1 1");
  expect((await selected(page)).knots[4]).toBe(1 / 3);
  await page.getByLabel("parameters").selectOption("uniform");
  await press(page, "Interpolate the points");
  await told(page, /passes through/);
  expect(distance(curvePoint(await selected(page), 0.25), [1, 2])).toBeLessThan(1e-12);
});

test("a blend that folds is refused as a solid, and exports once it has the best weights", async () => {
  const page = await start();
  await fromMenu(page, "Pipe blend");
  await setSlider(page, "weights.1", 1);
  await setSlider(page, "weights.2", 1);
  await press(page, "STL");
  await told(page, /folds.*would fit/);
  await setSlider(page, "from.radii.0", 0.5);
  await page.getByLabel("second pipe is elliptical").check();
  await choose(page, "continuity", 2);
  await press(page, "Find the best weights");
  await told(page, /greatest curvature/);
  expect(await selected(page)).toMatchObject({continuity: 2, from: {radii: [0.5, 0.5]}, to: {radii: [0.7, 0.42]}});
  const {name, bytes} = await downloaded(page, () => press(page, "STL"));
  expect([name, bytes.length]).toEqual(["Pipe blend.stl", 84 + 50 * bytes.readUInt32LE(80)]);
});

test("a surface is edited in space, and every format exports what the library writes", async () => {
  const page = await start();
  await fromMenu(page, "Surface");
  const [x, y, z] = (await selected(page)).points[0][0];
  await choose(page, "axis", "z");
  await drag(canvas(page), "point-0", 10, -30);
  const shape = await selected(page);
  expect(shape.points[0][0].slice(0, 2)).toEqual([x, y]);
  expect(shape.points[0][0][2]).toBeGreaterThan(z + 0.2);
  const undated = (content) =>
    Buffer.from(content)
      .toString("latin1")
      .replace(/\d{4}-\d\d-\d\dT[\d:.]+/, "");
  for (const [format, {extensions}] of Object.entries(WRITERS)) {
    const {name, bytes} = await exported(page, format);
    expect(name).toBe(`Surface${extensions[0]}`);
    expect(undated(bytes) === undated(writeShapes(format, [shape])), format).toBe(true);
  }
});

test("markup in a name stays text", async () => {
  const page = await start();
  const name = "<img src=x onerror=alert(1)> $\\oops{$";
  await openFile(page, `${name}.json`, JSON.stringify({version: 1, shapes: [{...(await selected(page)), name}]}));
  await told(page, name);
  await fromMenu(page, "Rename the sheet");
  await type(page, "New name", `<i>${name}`);
  await reload(page);
  expect(await page.locator(".workbench option", {hasText: "img"}).allTextContents()).toEqual([
    `<i>${name}`,
    `1. ${name}`,
  ]);
  expect(await page.locator("main img").count()).toBe(0);
  expect((await exported(page, "svg")).bytes.toString()).not.toContain("<img");
});

test("100,000 points open, can be edited and kept, and their offset can be cancelled", async () => {
  const page = await start();
  await page.locator("progress").evaluate((bar) => {
    globalThis.shares = new Set();
    new MutationObserver(() => globalThis.shares.add(bar.value)).observe(bar, {attributes: true});
  });
  await openFile(page, "long.csv", spiral(100_000));
  await told(page, /1 curve/);
  expect(await page.evaluate(() => globalThis.shares.size)).toBeGreaterThan(20);
  expect(await canvas(page).evaluate((figure) => figure.innerHTML.length)).toBeLessThan(200_000);
  await tool(page, "Offset");
  await type(page, "tolerance", 1e-6);
  await press(page, "Add the offset");
  await page.getByRole("progressbar").waitFor();
  // The page answers while the job runs.
  await tool(page, "Points");
  await type(page, "Go to point", 76_543);
  await press(page, "Cancel");
  await told(page, /Cancelled/);
  await expect.poll(() => page.workers().length).toBe(0);
  await type(page, "y of point 76543", 12.5);
  const [shape, ...others] = readShapes("a.csv", (await exported(page, "csv")).bytes).shapes;
  expect([shape.points.length, shape.points[76_543][1], others]).toEqual([100_000, 12.5, []]);
  await reload(page);
  await type(page, "Go to point", 76_543);
  expect(await page.getByLabel("y of point 76543").inputValue()).toBe("12.5");
});

test.skipIf(!existsSync(SAMPLES))("every sample file opens (skipped without the samples)", async () => {
  const page = await start();
  const names = readdirSync(SAMPLES).filter(
    (name) => READ_EXTENSIONS.some((end) => name.endsWith(end)) && !/^(expected|LICENSES|SOURCES)/.test(name),
  );
  expect(names.length).toBeGreaterThan(5);
  for (const name of names) {
    await openFile(page, name, readFileSync(`${SAMPLES}/${name}`));
    await told(page, `Opened ${name}`);
  }
  await reload(page);
  expect(await sheetNames(page)).toHaveLength(names.length);
});

test("damaged, too new and over-full storage each give a notice, and lose nothing", async () => {
  const page = await start();
  await type(page, "x of point 0", -7);
  const bad = {"cagd-workbench/sheet/x": '{"version": 1, "na', "cagd-workbench/sheet/y": '{"version": 9}'};
  await page.evaluate((bad) => Object.assign(localStorage, bad), bad);
  await reload(page);
  const warnings = () => page.locator(".workbench-warning p").allTextContents();
  expect(await warnings()).toEqual([expect.stringContaining("damaged"), expect.stringContaining("version 9")]);
  const copy = await downloaded(page, () => page.getByRole("button", {name: "Download it"}).first().click());
  expect(copy.bytes.toString()).toBe(bad["cagd-workbench/sheet/x"]);

  await openFile(page, "huge.csv", spiral(350_000));
  await expect.poll(async () => (await warnings())[2]).toContain("“huge” is not saved");
  const rescued = await downloaded(page, () => press(page, "Export it"));
  expect(JSON.parse(rescued.bytes.toString()).shapes[0].points).toHaveLength(350_000);
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  await reload(page);
  expect([asked, (await selected(page)).points[0]]).toEqual([["beforeunload"], [-7, 4.5]]);
  expect(await page.evaluate(() => ({...localStorage}))).toMatchObject(bad);
});

const mainFigures = [...new Set(catalogue.map(({page}) => page))].map((name) => [
  name,
  catalogue.find(({page, figure}) => page === name && figure.shapes)?.figure,
]);

test("each chapter's main figure opens as it stands, beside the saved work", {timeout: 600_000}, async () => {
  const page = await start();
  await type(page, "x of point 0", -7);
  const wanted = [];
  for (const [name, figure] of mainFigures) {
    await page.goto(`${name}.html`);
    const source = await reach(page, figure.id);
    await source.locator("[data-handle], input[type=range]").first().press("ArrowRight");
    wanted.push(documentShapes({version: 1, shapes: figure.shapes(await stateOf(source))}));
    await useMenu(source, "Open in the workbench");
    await told(page, /figure’s shapes/);
  }
  await reload(page);
  const [example, ...opened] = (await stateOf(canvas(page))).sheets;
  const numbers = (shapes) => JSON.stringify(shapes, (_, x) => (typeof x === "number" ? Number(x.toFixed(8)) : x));
  expect(opened.map((sheet) => sheet.name)).toEqual(mainFigures.map(([name]) => `From ${name}`));
  expect(opened.map((sheet) => numbers(shapesOf(sheet)))).toEqual(wanted.map(numbers));
  expect([example.name, example.items[0].shape.points[0]]).toEqual(["Example", [-7, 4.5]]);
});

test("pasted data are fitted, evaluated, refined, revolved and shared", async () => {
  const page = await start({permissions: ["clipboard-read", "clipboard-write"]});
  // Even steps of x on y = x², which a quadratic with uniform parameters fits exactly.
  const rows = linspace(0, 1, 21).map((x) => `${x}\t${x * x}`);
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows.join("\n"));
  await page.keyboard.press("ControlOrMeta+V");
  await told(page, /Fit data/);
  await tool(page, "Fit data");
  await press(page, "Fit a curve");
  await told(page, /5 control points to 21 points. The largest error is 0.00/);
  await type(page, "control points", 3);
  await type(page, "degree", 2);
  await page.getByLabel("spacing", {exact: true}).selectOption("uniform");
  await press(page, "Fit a curve");
  await told(page, /3 control points to 21 points. The largest error is \S+ × 10⁻¹/);

  await tool(page, "Evaluate");
  await type(page, "parameter u, typed", "3/8");
  const value = (name) => page.locator(".workbench-values > div", {hasText: name}).locator("dd").first().textContent();
  expect(await Promise.all(["point", "1st derivative", "curvature", "whole length"].map(value))).toEqual([
    "0.375, 0.140625",
    "1, 0.75",
    "1.024",
    (Math.sqrt(5) / 2 + Math.asinh(2) / 4).toPrecision(8),
  ]);
  expect(await page.locator('.workbench-basis:visible path[stroke="var(--green)"]').count()).toBeGreaterThan(0);

  await tool(page, "Refine");
  await press(page, "Insert a knot at u");
  await told(page, /inserted/);
  await press(page, "Raise the degree");
  await told(page, /one higher/);
  expect((await selected(page)).knots).toEqual([0, 0, 0, 0, 0.375, 0.375, 1, 1, 1, 1]);
  await press(page, "Remove the nearest knot, 0.375");
  await told(page, /Removed.*shape is the same/);
  await drag(canvas(page), "point-2", -40, 0);
  await press(page, "Remove the nearest knot, 0.375");
  await told(page, /would move the curve by up to/);
  expect((await selected(page)).points).toHaveLength(5);
  await press(page, "Remove it anyway");
  expect((await selected(page)).points).toHaveLength(4);

  await tool(page, "Revolve");
  await type(page, "axis through", "-1 0");
  await press(page, "Add the surface");
  await told(page, /Added the surface/);
  const {items} = openSheet(await stateOf(canvas(page)));
  const [x, y] = items[0].shape.points[0];
  expect(distance(items[1].shape.points[4][0], [-2 - x, y, 0])).toBeLessThan(1e-12);

  await press(page, "Link");
  await told(page, /Link copied/);
  await fromMenu(page, "Delete the sheet");
  await page.evaluate(async () => location.assign(await navigator.clipboard.readText()));
  await told(page, /link’s shapes/);
  expect(JSON.stringify(openSheet(await stateOf(canvas(page))).items[0].data)).toBe(JSON.stringify(items[0].data));
  expect((await selected(page)).knots).toEqual(items[0].shape.knots);
  expect(await sheetNames(page)).toEqual(["Example", "Pasted text"]);
});

test("a link that is cut short says so", async () => {
  const page = await start({}, `workbench${encodeLink("shapes", {version: 1, shapes: []}).slice(0, -9)}`);
  await told(page, /link could not be used/);
  expect(await sheetNames(page)).toEqual(["Example"]);
});

test.each([
  ["light", 1280],
  ["dark", 390],
])("every tool and dialog meets WCAG 2.1 AA, %s and %i px wide", {timeout: 600_000}, async (colorScheme, width) => {
  const page = await start({colorScheme, viewport: {width, height: 900}});
  await page.evaluate(axe.source);
  const audit = async (scope: string) => {
    const faults = await page.evaluate(async (scope) => {
      const {violations} = await globalThis.axe.run(scope, {
        runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
      });
      return violations.flatMap(({id, nodes}) =>
        nodes.map(({html, failureSummary}) => `${id}: ${html} ${failureSummary}`),
      );
    }, scope);
    expect(faults).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  await openFile(page, `${"long".repeat(30)}.tsv`, TABLE);
  await told(page, /Opened/);
  for (const example of [undefined, "Surface", "Pipe blend"]) {
    if (example) await fromMenu(page, example);
    for (const [i, tab] of (await page.getByRole("tab").all()).entries()) {
      await tab.click();
      // Another tool changes only its own panel and the picture.
      await audit(i === 0 ? ".workbench" : "[role=tabpanel], .workbench .figure-stage");
    }
  }
  for (const name of ["Paste…", "Export…"]) {
    await press(page, name);
    await audit("dialog");
    await page.keyboard.press("Escape");
  }
});

test("without scripts there is a picture, a sentence, and no dead control", async () => {
  const page = await open("workbench", {javaScriptEnabled: false});
  expect(await canvas(page).locator('path[stroke="var(--blue)"]').isVisible()).toBe(true);
  expect(await page.getByText("need JavaScript").isVisible()).toBe(true);
  expect(await page.locator("main :is(button, input, select):visible").count()).toBe(0);
});
