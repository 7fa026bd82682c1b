import {type Command, InvalidArgumentError, Option} from "commander";
import {counted} from "../../formats/messages.js";
import type {ReadOptions} from "../../formats/read.js";
import {firstUnit, inOneUnit} from "../../formats/shape-units.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {NESTED_OUTLINES, offsetCurves} from "../../geometry/offset/offset.js";
import {OFFSET_JOINS, OFFSET_SIDES, type Offset, type OffsetOptions} from "../../geometry/offset/options.js";
import {loadShapes, withInput} from "../input.js";
import {finiteLength, type Length, lengthIn, positiveLength} from "../lengths.js";
import {type OutputOptions, saveShapes, withOutput} from "../output.js";
import {reportOnSuccess} from "../report.js";

interface Flags extends ReadOptions, OutputOptions, Pick<OffsetOptions, "side" | "join" | "arcs" | "raw"> {
  readonly distance: Length;
  readonly tolerance: Length;
  readonly gap?: Length;
}

const isOpen = ({points}: Curve): boolean => points[0].some((x, i) => x !== points[points.length - 1][i]);

function summary({runs, pieces, error}: Offset, {distance, tolerance, side}: OffsetOptions): string {
  if (runs.length === 0) return `the offset vanishes: nothing on that side is ${Math.abs(distance)} from every curve`;
  // Rounded up, so that it is still a bound.
  const bound = `error at most ${Math.min(tolerance, Number((1.005 * error).toPrecision(3)))}`;
  if (side) return `${counted(runs.length, "closed run")}, ${counted(pieces, "piece")}, ${bound}`;
  const open = runs.filter(isOpen).length;
  return `${counted(runs.length, "run")}, ${counted(pieces, "cubic piece")}, ${bound}${open > 0 ? `; ${open} open` : ""}`;
}

function gapLength(text: string): Length {
  const length = finiteLength(text);
  if (length.value < 0) throw new InvalidArgumentError("It must not be negative.");
  return length;
}

/** The library refuses these too, but cannot name the flags. */
function checkSide({side, join, gap, arcs}: Flags): void {
  const flag = (join && join !== "round" && `--join ${join}`) || (gap && "--gap") || (arcs && "--arcs");
  if (flag && !side) throw new ShapeError(`${flag} needs --side outside or --side inside`, {code: "invalid-argument"});
}

export function offsetCommand(program: Command): void {
  const command = withInput(program.command("offset"))
    .description("offset a part with its holes, or any planar curves")
    .requiredOption("--distance <d>", "how far, as in 3 or 3mm; without --side, to the left of travel", finiteLength)
    .requiredOption("--tolerance <t>", "the greatest error allowed", positiveLength)
    .addOption(
      new Option("--side <side>", "offset the part that the outlines bound, holes and all").choices(OFFSET_SIDES),
    )
    .addOption(new Option("--join <join>", "with --side, the shape of corners (default: round)").choices(OFFSET_JOINS))
    .option("--gap <g>", "with --side, the widest gap to close (default: the tolerance)", gapLength)
    .option("--arcs", "with --side, write only lines and circular arcs")
    .addOption(new Option("--raw", "keep the loops and the parts that come too near the curves").conflicts("side"));
  withOutput(command).action(async (file: string, flags: Flags) => {
    checkSide(flags);
    const shapes = await loadShapes(file, flags);
    const curves = inOneUnit(shapes.filter((shape) => shape.type === "curve"));
    if (curves.length === 0)
      throw new ShapeError("there is no curve in the file, and only curves can be offset", {code: "no-shapes"});
    const unit = firstUnit(curves);
    const options: OffsetOptions = {
      ...flags,
      distance: lengthIn(unit, flags.distance, "--distance"),
      tolerance: lengthIn(unit, flags.tolerance, "--tolerance"),
      gap: flags.gap && lengthIn(unit, flags.gap, "--gap"),
    };
    const offset = offsetCurves(curves, options);
    saveShapes(offset.runs, flags);
    const skipped = shapes.length - curves.length;
    reportOnSuccess(
      ...(skipped > 0 ? [`skipped ${counted(skipped, "shape")}: only curves can be offset`] : []),
      ...offset.notes.map((note) => (note === NESTED_OUTLINES ? `${note} (--side outside or --side inside)` : note)),
      ...offset.warnings.map((warning) => `warning: ${warning}`),
      summary(offset, options),
    );
  });
}
