import {extname} from "node:path";
import type {Command} from "commander";
import {checkCount} from "../../formats/limits.js";
import type {ReadOptions} from "../../formats/read.js";
import type {Shape} from "../../formats/shape.js";
import type {Blend} from "../../geometry/blend/blend.js";
import {blendTube, ellipsePoint, tubeSection} from "../../geometry/blend/tube.js";
import {ShapeError} from "../../geometry/error.js";
import {sampleCurve, sampleSurface, toPoints} from "../../geometry/sample.js";
import {linspace, type Vec} from "../../geometry/vector.js";
import {wholeNumber} from "../arguments.js";
import {loadShapes, withInput} from "../input.js";
import {type OutputOptions, withOutput, writeOutput} from "../output.js";

/** More would make a text longer than the longest string. */
const MAX_SAMPLES = 5_000_000;
const FORMATS = ["json", "csv"];

/** n rings from one pipe to the other, each a whole turn that ends where it began. */
function sampleBlend(b: Blend, n: number): Vec[] {
  const tube = blendTube(b);
  const shares = linspace(0, 1, n);
  return shares.flatMap((t) => {
    const section = tubeSection(tube, t);
    return shares.map((share) => ellipsePoint(section, 2 * Math.PI * (share % 1)));
  });
}

function samplePoints(shape: Shape, n: number): Vec[] {
  if (shape.type === "blend") return sampleBlend(shape, n);
  return shape.type === "curve"
    ? toPoints(sampleCurve(shape, n), shape.points[0].length)
    : toPoints(sampleSurface(shape, n, n), shape.points[0][0].length);
}

function csv(samples: readonly Vec[][]): string {
  const axes = samples.some(([first]) => first.length === 3) ? ["x", "y", "z"] : ["x", "y"];
  const rows = samples.map((points, shape) =>
    points.map((point) => `${axes.map((_, d) => point[d] ?? 0)},${shape}\n`).join(""),
  );
  return `${axes},shape\n${rows.join("")}`;
}

export function sampleCommand(program: Command): void {
  withOutput(withInput(program.command("sample")), FORMATS)
    .description("list points evenly spaced over each shape's domain, ends included")
    .requiredOption("--n <count>", "points on a curve; a surface or blend gets n by n", wholeNumber(2, MAX_SAMPLES))
    .action(async (file: string, options: ReadOptions & OutputOptions & {n: number}) => {
      const {n, output = "-", to} = options;
      const format = to ?? (output === "-" ? "json" : extname(output).slice(1).toLowerCase());
      if (!FORMATS.includes(format))
        throw new ShapeError(`cannot write samples to ${output}: end it in .json or .csv`, {
          code: "unsupported-format",
        });
      const shapes = await loadShapes(file, options);
      checkCount(
        shapes.reduce((total, {type}) => total + (type === "curve" ? n : n * n), 0),
        MAX_SAMPLES,
        (most) => `more than ${most} samples, the limit`,
      );
      const samples = shapes.map((shape) => samplePoints(shape, n));
      writeOutput(output, format === "csv" ? csv(samples) : `${JSON.stringify(samples.map((points) => ({points})))}\n`);
    });
}
