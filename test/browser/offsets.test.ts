import {expect, it} from "vitest";
import {centreOf, choose, drag, liveFormulas, place, reach, readouts, setSlider, stateOf, useSite} from "./site.js";

const open = useSite();
const patience = {timeout: 30_000};
const shown = (point) => point.map((x) => x.toFixed(2).replace("-", "−"));

/** The rational cubic, straight from its definition. */
function pointAt({points, weights}, u) {
  const masses = [1, 3, 3, 1].map((count, i) => count * u ** i * (1 - u) ** (3 - i) * weights[i]);
  const total = masses.reduce((a, b) => a + b);
  return [0, 1].map((axis) => masses.reduce((sum, mass, i) => sum + mass * points[i][axis], 0) / total);
}

it("shows the point, normal and offset of the dragged construction", async () => {
  const page = await open("offsets");
  const figure = await reach(page, "offsets-construction");
  const chart = page.locator('svg.chart[aria-label^="The step"]');
  const [start, drawn] = [await stateOf(figure), await chart.innerHTML()];
  await drag(figure, "point-2", -40, 30);
  await drag(figure, "u", 130, 30);
  await drag(figure, "r", 10, -30);
  const state = await stateOf(figure);
  expect([state.u > start.u + 0.1, state.r > start.r + 0.2, state.points[2][0] < start.points[2][0]]).toEqual([
    true,
    true,
    true,
  ]);

  const [behind, point, ahead] = [-1e-6, 0, 1e-6].map((step) => pointAt(state, state.u + step));
  const [dx, dy] = ahead.map((x, i) => x - behind[i]);
  const normal = [-dy, dx].map((x) => x / Math.hypot(dx, dy));
  const offset = point.map((x, i) => x + state.r * normal[i]);
  await expect.poll(() => readouts(figure)).toEqual([point, normal, offset].map((p) => `(${shown(p).join(", ")})`));
  const typeset = `(${shown(offset).join(",\\ ")})`;
  await expect.poll(() => liveFormulas(page), patience).toContain(`= \\purple{${typeset}}`);
  // The listing on the page has its own code, and must agree.
  await expect.poll(() => liveFormulas(page), patience).toContain(`P_r(${state.u.toFixed(2)})} = ${typeset}`);
  await expect.poll(() => chart.innerHTML(), patience).not.toBe(drawn);

  const pixels = async (a, b) => {
    const [p, q] = [
      await centreOf(figure.locator(`[data-handle="${a}"]`)),
      await centreOf(figure.locator(`[data-handle="${b}"]`)),
    ];
    return Math.hypot(p[0] - q[0], p[1] - q[1]);
  };
  const base = Math.hypot(...state.points[3].map((x, i) => x - state.points[0][i]));
  expect((base * (await pixels("u", "r"))) / (await pixels("point-0", "point-3"))).toBeCloseTo(Math.abs(state.r), 2);
});

it("marks the cusps in the figure and in its chart", async () => {
  const page = await open("offsets");
  const figure = await reach(page, "offsets-cusps");
  const marked = page.locator('svg.chart[aria-label^="The curvature"] [data-mark="dot"] path');
  await expect.poll(() => marked.count(), patience).toBe(2);
  await setSlider(figure, "r", 0.8);
  await expect.poll(async () => (await readouts(figure))[1]).toBe("0");
  await expect.poll(() => marked.count(), patience).toBe(0);
  await expect.poll(() => page.locator("main").textContent()).toContain("takes a curvature of 1.25");
});

it("edits the weight of the chosen point, at any degree", async () => {
  const figure = await reach(await open("offsets"), "fang-2");
  await drag(figure, "point-4", -5, -5);
  await setSlider(figure, "weights.4", 7);
  await expect.poll(() => readouts(figure)).toEqual(["1.00, 1.50, 2.00, 2.00, 7.00, 1.00"]);
  await setSlider(figure, "degree", 8);
  await expect.poll(() => figure.locator("[data-handle]").count()).toBe(9);
});

it("says when the offset vanishes, and when there is no normal", async () => {
  const page = await open("offsets");
  const first = await reach(page, "offsets-construction");
  await setSlider(first, "u", 0);
  await place(first, "point-1", (await stateOf(first)).points[0]);
  await expect.poll(() => first.textContent()).toContain("gives no normal");
  const figure = await reach(page, "offsets-trimming");
  await setSlider(figure, "r", 2.4);
  await expect.poll(() => figure.textContent()).toContain("has vanished");
});

it("measures the orders of convergence again for another distance", async () => {
  const page = await open("offsets");
  const figure = await reach(page, "offsets-fitting");
  const chart = page.locator('svg.chart[aria-label^="Error against"]');
  const drawn = await chart.innerHTML();
  await choose(figure, "r", 0.3);
  await expect.poll(() => chart.innerHTML(), patience).not.toBe(drawn);
  expect(await chart.textContent()).toMatch(/Hanson: order (1\.9|2\.0).*fitted: order [56]\./);
});

it("offsets the bracket, and shows the library's warnings", async () => {
  const page = await open("offsets");
  const figure = await reach(page, "offsets-part");
  const text = () => page.locator("main").textContent();
  expect(await readouts(figure)).toEqual(["8", "7", "1"]);
  expect(await text()).toMatch(/The hole at \(144, 40\).* is too small/);
  await setSlider(figure, "r", 2);
  await expect.poll(() => readouts(figure)).toEqual(["8", "8", "0"]);
  await expect.poll(text, patience).toContain("has no warning");
});

it("marks the search for the largest cutter", async () => {
  const figure = await reach(await open("offsets"), "offsets-largest-cutter");
  await expect.poll(() => figure.textContent()).toContain("Too large");
  await setSlider(figure, "r", 1.5);
  await expect.poll(() => figure.textContent()).toContain("one 20% larger");
  await setSlider(figure, "r", 1.8);
  await expect.poll(() => figure.textContent()).toContain("the limit is 1.80");
});

it("a link to a figure shows it from its top edge", async () => {
  const figure = (await open("offsets#offsets-fitting")).locator("#offsets-fitting");
  await figure.locator("[data-live]").waitFor();
  // The figure scrolls the page in the frame after it is mounted.
  await figure.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const {y} = await figure.boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y).toBeLessThan(60);
});
