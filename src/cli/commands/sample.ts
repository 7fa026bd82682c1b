import type {Command} from "commander";
import type {ReadOptions} from "../../formats/read.js";
import type {Shape} from "../../formats/shape.js";
import {sampleCurve, sampleSurface, toPoints} from "../../geometry/sample.js";
import type {Vec} from "../../geometry/vector.js";
import {wholeNumber} from "../arguments.js";
import {loadShapes, withInput} from "../input.js";
import {writeOutput} from "../output.js";

function samplePoints(shape: Shape, n: number): Vec[] {
  return shape.type === "curve"
    ? toPoints(sampleCurve(shape, n), shape.points[0].length)
    : toPoints(sampleSurface(shape, n, n), shape.points[0][0].length);
}

export function sampleCommand(program: Command): void {
  withInput(program.command("sample"))
    .description("list points evenly spaced over each shape's domain, ends included")
    .requiredOption("--n <count>", "points on a curve; a surface gets n by n", wholeNumber(2, 5_000_000))
    .option("-o, --output <file>", "write to this .json or .csv file")
    .action(async (file: string, options: ReadOptions & {n: number; output?: string}) => {
      const samples = (await loadShapes(file, options)).map((shape) => ({points: samplePoints(shape, options.n)}));
      writeOutput(options.output, `${JSON.stringify(samples)}\n`);
    });
}
