import type {Command} from "commander";
import type {ReadOptions} from "../../formats/read.js";
import {ShapeError} from "../../geometry/error.js";
import {type Offset, type OffsetOptions, offsetCurves} from "../../geometry/offset/offset.js";
import {finiteNumber, positiveNumber} from "../arguments.js";
import {loadShapes, withInput} from "../input.js";
import {type OutputOptions, saveShapes, withOutput} from "../output.js";
import {report} from "../report.js";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function summary({runs, pieces, error}: Offset, {distance, tolerance}: OffsetOptions): string {
  if (runs.length === 0) return `the offset vanishes: nothing on that side is ${Math.abs(distance)} from every curve`;
  // Rounded up, so that it is still a bound.
  const bound = Math.min(tolerance, Number((1.005 * error).toPrecision(3)));
  return `${counted(runs.length, "run")}, ${counted(pieces, "cubic piece")}, error at most ${bound}`;
}

export function offsetCommand(program: Command): void {
  const command = withInput(program.command("offset"))
    .description("offset a file's planar curves: one cubic spline for each connected run")
    .requiredOption("--distance <d>", "how far; positive is to the left of travel, with y up", finiteNumber)
    .requiredOption("--tolerance <t>", "the greatest error allowed", positiveNumber)
    .option("--raw", "keep the loops and the parts that come too near the curves");
  withOutput(command).action(async (file: string, options: ReadOptions & OffsetOptions & OutputOptions) => {
    const shapes = await loadShapes(file, options);
    const curves = shapes.filter((shape) => shape.type === "curve");
    if (curves.length === 0) throw new ShapeError("there is no curve in the file, and only curves can be offset");
    const offset = offsetCurves(curves, options);
    saveShapes(offset.runs, options);
    const skipped = shapes.length - curves.length;
    if (skipped > 0) report(`skipped ${counted(skipped, "shape")}: only curves can be offset`);
    report(summary(offset, options));
  });
}
