import {quantile} from "d3";
import {type Costs, frameCosts, grab} from "./browser/frames.js";
import {bringUp, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

const WARM_UP = 10;
const STEPS = 40;
/** A 60 by 60 net counts as usable at 30 frames a second. */
const LIMIT_MS = 33;
const VIEWS = ["lines", "shaded", "gaussian"];

/** The cost of each step of a drag of the designer's vertex in hand. */
async function dragVertex(figure): Promise<Costs> {
  const place = () => figure.locator("[data-handle]").getAttribute("aria-label");
  await bringUp(figure);
  const before = await place();
  const move = await grab(figure);
  for (let step = -WARM_UP; step < 0; step++) await move(step);
  const costs = await frameCosts(figure.page(), move, STEPS);
  await figure.page().mouse.up();
  if ((await place()) === before) throw new Error("the drag did not move the vertex");
  return costs;
}

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const page = await open("de-boor");
    const figure = page.locator('figure[data-figure="zhao-6"]');
    const choose = (key, value) => figure.locator(`select[data-key="${key}"]`).selectOption(value);
    const rows: Table["rows"][number][] = [];
    const missed: string[] = [];
    for (const view of VIEWS) {
      await choose("view", view);
      await choose("net", "ripples-60");
      if (view !== "lines") await figure.locator("canvas:visible").waitFor();
      const {script, all} = await dragVertex(figure);
      const [median, tail] = [0.5, 0.95].map((share) => quantile(script, share));
      rows.push([view, median, tail, quantile(all, 0.5)]);
      if (!(tail < LIMIT_MS)) missed.push(`${view}: ${tail.toFixed(1)} ms at the 95th percentile, against ${LIMIT_MS}`);
    }
    const columns = ["view", "median ms", "95th percentile ms", "median with layout"];
    return [
      {title: "Script for one step of dragging a vertex of a 60 by 60 net", columns, rows, missed, printOnly: true},
    ];
  });
}
