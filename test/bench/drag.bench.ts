import {quantile} from "d3-array";
import {frameCosts, grab} from "./browser/frames.js";
import {bringUp, CHAPTERS, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

const WARM_UP = 15;
const STEPS = 60;
const BUDGETS = [
  {slowdown: 1, ms: 8},
  {slowdown: 4, ms: 33},
];

/** The median, then the 95th percentile at each slowdown. A figure with nothing to drag has none. */
async function measure(figure): Promise<number[] | undefined> {
  const page = figure.page();
  await bringUp(figure);
  const move = await grab(figure);
  if (!move) return undefined;
  for (let step = -WARM_UP; step < 0; step++) await move(step);
  const session = await page.context().newCDPSession(page);
  const runs: number[][] = [];
  for (const {slowdown} of BUDGETS) {
    await session.send("Emulation.setCPUThrottlingRate", {rate: slowdown});
    runs.push(await frameCosts(page, move, STEPS));
  }
  await session.send("Emulation.setCPUThrottlingRate", {rate: 1});
  await session.detach();
  await page.mouse.up();
  // Cells off screen catch up now, and not during the next figure's turn.
  await page.waitForTimeout(600);
  return [quantile(runs[0], 0.5), ...runs.map((costs) => quantile(costs, 0.95))];
}

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const rows: [string, ...number[]][] = [];
    for (const name of CHAPTERS) {
      const page = await open(name);
      for (const figure of await page.locator("figure[data-figure]:visible").all()) {
        const id = await figure.getAttribute("data-figure");
        if (!new RegExp(process.env.BENCH_FIGURES ?? "").test(id)) continue;
        const costs = await measure(figure);
        if (costs) rows.push([id, ...costs]);
      }
      await page.close();
    }
    rows.sort((a, b) => b[2] - a[2]);
    const missed = rows.flatMap(([id, , ...tails]) =>
      BUDGETS.flatMap(({slowdown, ms}, i) =>
        tails[i] < ms ? [] : `${id}: ${tails[i].toFixed(1)} ms at ${slowdown}× slowdown, against ${ms}`,
      ),
    );
    const columns = ["figure", "median ms", "95th percentile ms", "95th, CPU slowed 4×"];
    return [{title: "Script and layout for one step of a drag, slowest first", columns, rows, missed, recorded: 3}];
  });
}
