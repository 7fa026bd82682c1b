import {describe, expect, it} from "vitest";
import {centreOf, choose, drag, liveFormulas, place, reach, readouts, setSlider, stateOf, useSite} from "./site.js";

const open = useSite();
const SLOWLY = {timeout: 30_000};

const press = (figure, name) => figure.getByRole("button", {name, exact: true}).click();

/** Clicks at a point of the 10 by 5.2 window that the polygons are drawn on. */
async function clickAt(figure, [x, y]) {
  const panel = figure.locator(".clickable");
  const {width, height} = await panel.boundingBox();
  const [left, top] = await centreOf(panel);
  await figure.page().mouse.click(left + ((x - 5) * width) / 10, top - ((y - 2.6) * height) / 5.2);
}

async function openFile(figure, name, text) {
  const chooser = figure.page().waitForEvent("filechooser");
  await press(figure, "Open a net");
  await (await chooser).setFiles({name, mimeType: "text/plain", buffer: Buffer.from(text)});
}

describe("curves", () => {
  it("builds a curve from nothing, gives it knots by length, and undoes an edit", async () => {
    const page = await open("de-boor");
    const figure = await reach(page, "zhao-4");
    await press(figure, "Clear");
    // Legs of 1, 2, 4, 3, 5 and 1.
    const points = [1, 1, 3, 3, 6, 9, 9].map((x, i) => [x, [3.5, 4.5, 4.5, 0.5, 0.5, 4.5, 3.5][i]]);
    for (const point of points.slice(0, 3)) await clickAt(figure, point);
    await expect.poll(() => figure.textContent()).toContain("needs at least 4 points");
    for (const point of points.slice(3)) await clickAt(figure, point);
    expect((await stateOf(figure)).points.flat()).toEqual(points.flat().map((x) => expect.closeTo(x, 1)));
    await expect.poll(() => readouts(figure)).toEqual(["7", "4"]);

    for (const [i, point] of points.entries()) await place(figure, `point-${i}`, point);
    await choose(figure, "type", "hartley-judd");
    const inner = async () => (await liveFormulas(page)).match(/(?<=\\blue\{)[\d.]+/g);
    await expect.poll(inner, SLOWLY).toEqual([7, 16, 28].map((sum) => (sum / 37).toFixed(3)));

    await choose(figure, "type", "piecewise-bezier");
    await figure.locator('[data-handle="point-3"]').press("Delete");
    await expect.poll(() => figure.textContent()).toContain("use 4 or 7 points");
    await press(figure, "Undo");
    await expect.poll(() => readouts(figure)).toEqual(["7", "2"]);
    await press(figure, "Redo");
    await expect.poll(() => readouts(figure)).toEqual(["6", "0"]);
  });

  it("stacks knots, and redraws their basis functions", async () => {
    const page = await open("de-boor");
    const figure = await reach(page, "de-boor-knots");
    const chart = page.locator('svg.chart[aria-label^="The basis functions"]');
    const before = await chart.innerHTML();
    const [[from], [to]] = [
      await centreOf(figure.locator('[data-handle="knot-0"]')),
      await centreOf(figure.locator('[data-handle="knot-1"]')),
    ];
    await drag(figure, "knot-0", to - from - 6, 0);
    expect((await stateOf(figure)).inner).toEqual([0.4, 0.4, 0.6, 0.8]);
    await expect.poll(() => chart.innerHTML(), SLOWLY).not.toBe(before);
  });

  it("shows the present ratio in the figure, and runs the page's code on it", async () => {
    const page = await open("de-boor");
    const figure = await reach(page, "de-boor-steps");
    await setSlider(figure, "u", 0.8);
    await setSlider(figure, "step", 3);
    // 0.4 of (7.8, 1) and 0.6 of (4, 0.5).
    await expect.poll(() => readouts(figure)).toEqual(["4", "1", "(5.52, 0.70)"]);
    expect(await figure.textContent()).toMatch(/0\.8\s*−\s*0\.5/);
    await setSlider(figure, "u", 1);
    await expect.poll(() => page.locator("main").textContent(), SLOWLY).toContain("it returns (4.000, 0.500)");
  });

  it("moves a cubic by two thirds of its control point's move", async () => {
    const page = await open("de-boor");
    const figure = await reach(page, "zhao-5");
    await drag(figure, "moved", -90, 60);
    const length = Math.hypot(...(await stateOf(figure)).delta);
    expect(length).toBeLessThan(2);
    const [moved, followed] = [length, (2 * length) / 3].map((x) => x.toFixed(2));
    await expect.poll(() => readouts(figure)).toEqual([moved, followed, "0.25 to 0.75"]);
    await expect.poll(() => page.locator("main").textContent()).toContain(`followed by at most ${followed}.`);
  });
});

describe("surfaces", () => {
  it("follows a dragged vertex in both orders, in the formula and in the chart", async () => {
    const page = await open("de-boor");
    const figure = await reach(page, "de-boor-two-stage");
    for (const key of ["u", "v"]) await setSlider(figure, key, 0.5);
    const chart = page.locator('svg.chart[aria-label^="The second stage"]');
    await expect.poll(() => liveFormulas(page), SLOWLY).toContain("0.25\\, \\purple{c_{1}} + 0.50\\, \\purple{c_{2}}");
    const before = await chart.innerHTML();
    await drag(figure, "point-12", 25, -60);
    const {points} = await stateOf(figure);
    expect(points[2][2]).toEqual([0, 0, expect.toSatisfy((z) => z > 2.5)]);
    // At the middle knot the basis functions are 1/4, 1/2 and 1/4 each way.
    const basis = [0, 1 / 4, 1 / 2, 1 / 4, 0];
    const heights = points.flatMap((row, i) => row.map(([, , z], j) => basis[i] * basis[j] * z));
    const expected = `(0.000, 0.000, ${heights.reduce((a, b) => a + b).toFixed(3)})`;
    await expect.poll(() => readouts(figure)).toEqual([expected, expected]);
    await expect.poll(() => liveFormulas(page), SLOWLY).toContain(expected);
    await expect.poll(() => chart.innerHTML(), SLOWLY).not.toBe(before);
  });

  it("moves a vertex of the exact sphere by key and by typing, and shades it", async () => {
    const figure = await reach(await open("de-boor"), "zhao-6");
    await choose(figure, "net", "sphere");
    await choose(figure, "view", "gaussian");
    await figure.locator("canvas:visible").waitFor();
    await expect.poll(() => readouts(figure)).toContain("0.25 to 0.25");
    await figure.locator('[data-handle="point-selected"]').press("ArrowUp");
    const [[, , x, y, z]] = (await stateOf(figure)).moves;
    expect([Math.hypot(x, y), Math.sign(z)]).toEqual([2, 1]);
    await place(figure, "point-selected", [-3, 0.5, 1]);
    await expect.poll(() => readouts(figure)).toContain("(−3.00, 0.50, 1.00)");
    expect(await readouts(figure)).not.toContain("0.25 to 0.25");

    // The menus follow the state, and a dense net's controls all fit on a small projector.
    await setSlider(figure, "degree.0", 3);
    expect(await figure.locator('select[data-key="type.0"]').inputValue()).toBe("quasi-uniform");
    await figure.page().setViewportSize({width: 1280, height: 720});
    await press(figure, "Present");
    const {y: barTop} = await figure.locator(".figure-bar").boundingBox();
    const controls = await figure.locator(".figure-controls").boundingBox();
    expect(controls.y + controls.height).toBeLessThanOrEqual(barTop);
  });

  it("builds a surface from a table, and keeps it when the next file is bad", async () => {
    const figure = await reach(await open("de-boor"), "zhao-6");
    // The saddle z = xy, whose Gaussian curvature is −1 / (1 + x² + y²)².
    const rows = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => [i, j, i - 1, j - 1, (i - 1) * (j - 1)]));
    await openFile(figure, "saddle.csv", ["i,j,x,y,z", ...rows].join("\n"));
    await expect.poll(() => readouts(figure), SLOWLY).toEqual(["3 by 3", "(0.00, 0.00, 0.00)"]);
    await choose(figure, "view", "gaussian");
    await expect.poll(() => readouts(figure)).toContain("−1 to −0.111");
    await openFile(figure, "line.csv", "x,y\n0,0\n1,1\n2,0");
    await expect.poll(() => figure.locator(".figure-notice").textContent()).toContain("line.csv holds no surface");
    expect(await readouts(figure)).toContain("3 by 3");
  });

  it("moves a bicubic by four ninths of its vertex's move", async () => {
    const figure = await reach(await open("de-boor"), "zhao-7");
    await drag(figure, "moved", 30, 70);
    const {delta} = await stateOf(figure);
    expect(delta).toEqual([0, 0, expect.toSatisfy((z) => z > 0 && z < 2.5)]);
    const expected = [delta[2].toFixed(2), ((4 * delta[2]) / 9).toFixed(2), "25% of the domain"];
    await expect.poll(() => readouts(figure)).toEqual(expected);
  });
});

describe("without WebGL", () => {
  it("shades the surface in SVG, and still edits it", async () => {
    const figure = await reach(await open("de-boor"), "zhao-6");
    // Chromium's switches against WebGL leave it on for an offscreen canvas.
    await figure.evaluate(() => {
      OffscreenCanvas.prototype.getContext = () => null;
    });
    await choose(figure, "view", "shaded");
    const paint = figure.locator("[data-meshes]");
    await expect.poll(() => paint.locator("path").count(), SLOWLY).toBeGreaterThan(5);
    await figure.page().waitForLoadState("networkidle");
    const before = await paint.innerHTML();
    await place(figure, "point-12", [0, 0, 4]);
    await expect.poll(() => readouts(figure)).toContain("(0.00, 0.00, 4.00)");
    await expect.poll(() => paint.locator("path").count(), SLOWLY).toBeGreaterThan(5);
    expect(await paint.innerHTML()).not.toBe(before);
    expect(await figure.locator("canvas").count()).toBe(0);
  });
});
