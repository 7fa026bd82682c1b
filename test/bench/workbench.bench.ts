import {quantile} from "d3";
import {linspace} from "../../src/geometry/vector.js";
import {frameCosts, grab} from "./browser/frames.js";
import {withSite} from "./browser/session.js";
import type {Table} from "./table.js";

const STEPS = 30;

function spiral(count: number): string {
  return linspace(0, 120, count)
    .map((t) => [Math.cos(t), Math.sin(t)].map((x) => (x * (10 + t)).toFixed(4)).join())
    .join("\n");
}

function net(side: number): string {
  const across = linspace(0, side - 1, side);
  const rows = across.flatMap((i) =>
    across.map((j) => [i, j, i, j, (20 * Math.sin(i / 30) * Math.cos(j / 20)).toFixed(3)]),
  );
  return ["i,j,x,y,z", ...rows].join("\n");
}

const TABLES = {
  "curve, 1,000 points": spiral(1000),
  "curve, 100,000 points": spiral(100_000),
  "net, 316 by 316": net(316),
};

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const rows: Table["rows"][number][] = [];
    for (const [name, text] of Object.entries(TABLES)) {
      const page = await open("workbench");
      const file = {name: "points.csv", mimeType: "text/csv", buffer: Buffer.from(text)};
      const started = performance.now();
      await page.locator("input[type=file]").first().setInputFiles(file);
      await page.getByText("Opened points.csv").waitFor();
      const opening = performance.now() - started;
      await page.getByRole("tab", {name: "Points"}).click();
      const dragging = await frameCosts(page, await grab(page.locator("figure[data-figure]")), STEPS);
      await page.mouse.up();
      const {x, y} = await page.locator("[data-panel]").boundingBox();
      await page.mouse.move(x + 20, y + 20);
      await page.mouse.down();
      const move = async (step: number): Promise<void> => {
        await page.mouse.move(x + 20 + step, y + 20);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      };
      rows.push([name, opening, ...[dragging, await frameCosts(page, move, STEPS)].map(({all}) => quantile(all, 0.5))]);
      await page.close();
    }
    const columns = ["table", "opening ms", "median drag step ms", "median pan or orbit step ms"];
    return [
      {title: "The workbench: opening a table, then script and layout for each step", columns, rows, printOnly: true},
    ];
  });
}
