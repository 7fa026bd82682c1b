import {expect, test} from "vitest";
import {choose, drag, liveFormulas, place, reach, readouts, setSlider, stateOf, useSite} from "./site.js";

const open = useSite();

test("the sections that the chapters link to are there", async () => {
  const page = await open("foundations", {javaScriptEnabled: false});
  const ids = await page.locator("main h2").evaluateAll((headings) => headings.map(({id}) => id));
  const linked =
    "de-casteljau bernstein homogeneous b-splines surfaces curvature continuity notation glossary exercises";
  expect(ids).toEqual(expect.arrayContaining(linked.split(" ")));
});

test("the opening sentence, the echoed cell and the formulas follow their figures", async () => {
  const page = await open("foundations");
  const parabola = await reach(page, "foundations-threads");
  await drag(parabola, "u", 150, 0);
  expect((await stateOf(parabola)).u).toBeGreaterThan(0.6);
  await setSlider(parabola, "u", 0.5);
  await place(parabola, "point-1", [5, 4]);
  await page.getByText("is (5.00, 2.38)").waitFor();

  const casteljau = await reach(page, "foundations-casteljau");
  await choose(casteljau, "degree", 1);
  await setSlider(casteljau, "u", 0.25);
  await page.getByText("it returns (3.00, 1.75)").waitFor();

  await setSlider(await reach(page, "foundations-bernstein"), "u", 0.2);
  await expect.poll(() => liveFormulas(page), {timeout: 30_000}).toMatch(/0\.512.*0\.384.*0\.096.*0\.008/);

  // At u = 0.42 the Bernstein values are 0.195, 0.424, 0.307 and 0.074.
  const weights = await reach(page, "foundations-weights");
  await setSlider(weights, "weights.1", 10);
  await expect.poll(() => readouts(weights)).toEqual(["0.041", "0.880", "0.064", "0.015"]);
  await expect.poll(() => liveFormulas(page), {timeout: 30_000}).toMatch(/4\.239.*4\.815/);
});

test("raising a lifted point spoils the circle, and the button restores it", async () => {
  const figure = await reach(await open("foundations"), "foundations-lift");
  const radius = async () => Number((await readouts(figure))[1]);
  await drag(figure, "weight-1", 0, -60);
  await expect.poll(radius).toBeGreaterThan(1.02);
  await figure.getByRole("button", {name: "Make a circle"}).click();
  await expect.poll(radius).toBe(1);
});

test("a knot dragged onto another costs a derivative, and a knot is typed as one number", async () => {
  const page = await open("foundations");
  const figure = await reach(page, "foundations-knots");
  expect(await readouts(figure)).toEqual(["4", "1", "2"]);
  const [from, to] = await Promise.all([0, 1].map((i) => figure.locator(`[data-handle="knot-${i}"]`).boundingBox()));
  await drag(figure, "knot-0", to.x - from.x, 0);
  await expect.poll(() => readouts(figure)).toEqual(["3", "2", "1"]);
  await page.getByText("(0, 0, 0, 0, 0.50, 0.50, 0.75, 1, 1, 1, 1)").waitFor();
  const box = figure.locator(".figure-coordinates input:visible");
  expect(await box.count()).toBe(1);
  await box.fill("0.1");
  await box.press("Enter");
  await page.getByText("(0, 0, 0, 0, 0.10, 0.50, 0.75, 1, 1, 1, 1)").waitFor();
});

test("a G² joint keeps its curvature and not its speed", async () => {
  const figure = await reach(await open("foundations"), "foundations-continuity");
  await choose(figure, "smoothness", "G2");
  await place(figure, "point-2", [3.4, 3.4]);
  await expect.poll(() => readouts(figure)).toEqual(["0.0°", "3.00 → 6.00", "−0.533 → −0.533"]);
});
