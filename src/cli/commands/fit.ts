import {type Command, Option} from "commander";
import {LIMITS} from "../../formats/limits.js";
import {counted, within} from "../../formats/messages.js";
import type {ReadOptions} from "../../formats/read.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {type DataFit, fitData} from "../../geometry/fit/fit-data.js";
import type {Spacing} from "../../geometry/interpolate.js";
import {wholeNumber} from "../arguments.js";
import {loadShapes, withFile} from "../input.js";
import {type Length, lengthIn, lengthText, positiveLength} from "../lengths.js";
import {type OutputOptions, saveShapes, withOutput} from "../output.js";
import {reportOnSuccess} from "../report.js";

interface Flags extends Omit<ReadOptions, "degree" | "knots">, OutputOptions {
  readonly degree?: number;
  readonly count?: number;
  readonly tolerance?: Length;
  readonly parameters?: Spacing;
  readonly fixEnds?: boolean;
}

function summary(data: Curve, {curve, maxError, rmsError, worst}: DataFit): string {
  const [largest, typical] = [maxError, rmsError].map((error) => lengthText(error, data.unit, 3));
  const size = `${counted(curve.points.length, "control point")} of degree ${curve.degree}`;
  return `${size} for ${counted(data.points.length, "point")}: largest error ${largest}, at point ${worst + 1}; root mean square ${typical}`;
}

function warnings({degree, weights}: Curve): string[] {
  if (degree > 1)
    return [
      `warning: this is a curve of degree ${degree}, and its control points were taken as the data; cagd sample gives points on it`,
    ];
  return weights.some((weight) => weight !== 1)
    ? ["warning: the weights were not used, and every point counts alike"]
    : [];
}

export function fitCommand(program: Command): void {
  const command = withFile(program.command("fit"))
    .description("fit a B-spline to each list of points, by least squares, and report its error")
    .option(
      "--degree <k>",
      "the degree of the curve (default: 3, or less for few points)",
      wholeNumber(1, LIMITS.degree),
    )
    .option(
      "--count <n>",
      "control points (default: the square root of the number of points)",
      wholeNumber(2, LIMITS.points),
    )
    .addOption(
      new Option("--tolerance <t>", "add control points until no error is larger, as in 0.1 or 0.1mm")
        .argParser(positiveLength)
        .conflicts("count"),
    )
    .addOption(
      new Option("--parameters <rule>", "how the points are spaced in u (default: chord)").choices([
        "chord",
        "centripetal",
        "uniform",
      ]),
    )
    .option("--fix-ends", "pass exactly through the first and the last point");
  withOutput(command).action(async (file: string, flags: Flags) => {
    const {degree, count, parameters, fixEnds} = flags;
    // Bare points are read as a polyline, which tells them from a file's own curves.
    const shapes = await loadShapes(file, {...flags, degree: 1}, (note) => note !== "kept the file's own degree");
    const lists = shapes.filter((shape) => shape.type === "curve");
    if (lists.length === 0)
      throw new ShapeError("there is no list of points in the file, and only curves can be fitted", {
        code: "no-shapes",
      });
    const fits = lists.map((data) => {
      const tolerance = flags.tolerance && lengthIn(data.unit, flags.tolerance, "--tolerance");
      const place = shapes.length > 1 ? `shape ${shapes.indexOf(data) + 1}` : undefined;
      const run = (): DataFit => fitData(data, {degree, count, tolerance, parameters, fixEnds});
      const fit = place ? within(place, run) : run();
      return {
        curve: fit.curve,
        lines: [...warnings(data), summary(data, fit)].map((line) => (place ? `${place}: ${line}` : line)),
      };
    });
    saveShapes(
      fits.map(({curve}) => curve),
      flags,
    );
    if (lists.length < shapes.length)
      reportOnSuccess(`skipped ${counted(shapes.length - lists.length, "shape")}: only curves can be fitted`);
    for (const {lines} of fits) reportOnSuccess(...lines);
  });
}
