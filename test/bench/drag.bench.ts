// Drags every figure of every chapter that has a handle, a slider or a view to turn, with the cells below it on screen.

import {quantile} from "d3";
import type {Locator, Page} from "playwright-core";
import {dragCosts, grab} from "./browser/frames.js";
import {bringUp, CHAPTERS, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

/** The first steps compile the figure's code, and are not counted. */
const WARM_UP = 5;
const STEPS = 30;
/** Cells off the screen catch up 400 ms after a drag. That must not fall in the next figure's turn. */
const CATCH_UP_MS = 450;

const LOADING_MS = 500;

const TARGETS = [
  {name: "median", ms: 8, share: 19 / 20, of: "median"},
  {name: "95th percentile", ms: 16, share: 19 / 20, of: "high"},
  {name: "95th percentile", ms: 33, share: 1, of: "high"},
];

/** Drags a figure, and says whether it had anything to drag. */
async function drag(figure: Locator): Promise<boolean> {
  const page = figure.page();
  await bringUp(figure);
  const requests = await page.evaluateHandle(() => [...document.querySelectorAll("draw-request")]);
  const move = await grab(figure);
  if (!move) return false;
  for (let step = 1; step <= WARM_UP + STEPS + 1; step++) await move(step);
  await page.mouse.up();
  const cellsRan = await requests.evaluate((all) => all.some((request) => !request.isConnected));
  if (cellsRan) await page.waitForTimeout(CATCH_UP_MS);
  return true;
}

async function measure(page: Page) {
  // A first touch fetches what a drag may need: Plot, KaTeX and the exercises.
  await page.locator("main h1").click();
  await page.waitForTimeout(LOADING_MS);
  const ids: string[] = [];
  const drags = await dragCosts(page, async () => {
    for (const figure of await page.locator("figure[data-figure]:visible").all()) {
      const id = await figure.getAttribute("data-figure");
      if (new RegExp(process.env.BENCH_FIGURES ?? "").test(id) && (await drag(figure))) ids.push(id);
    }
  });
  if (drags.length !== ids.length) throw new Error(`${ids.length} drags were made, and ${drags.length} traced`);
  return drags.map(({all, busy}, i) => {
    if (all.length < STEPS) throw new Error(`only ${all.length} steps of ${ids[i]} were traced`);
    const [median, high, busyMedian, busyHigh] = [all, busy].flatMap((costs) =>
      [0.5, 0.95].map((share) => quantile(costs.slice(-STEPS), share)),
    );
    return {id: ids[i], median, high, busyMedian, busyHigh};
  });
}

function summary(figures): Table {
  const missed: string[] = [];
  const rows = TARGETS.map(({name, ms, share, of}) => {
    const costs = figures.map((figure) => figure[of]);
    const within = costs.filter((cost) => cost <= ms).length;
    if (within < share * costs.length) missed.push(`${name}: ${costs.length - within} figures take over ${ms} ms`);
    return [name, quantile(costs, 0.5), Math.max(...costs), ms, within, Math.ceil(share * costs.length)];
  });
  const columns = ["step", "middle figure ms", "slowest figure ms", "target ms", "figures within it", "needed"];
  return {title: `One step of a drag, script and layout, in ${figures.length} figures`, columns, rows, missed};
}

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const figures = [];
    for (const name of CHAPTERS) {
      const page = await open(name);
      figures.push(...(await measure(page)));
      await page.close();
    }
    // Processor time leaves out the waits for a core, and so still guides tuning on a busy machine.
    const columns = ["figure", "median", "95th percentile", "median, processor time", "95th, processor time"];
    const rows = figures.sort((a, b) => b.high - a.high).map(Object.values);
    return [{title: "Milliseconds a step, slowest first", columns, rows, printOnly: true}, summary(figures)];
  });
}
