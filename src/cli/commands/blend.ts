import type {Command} from "commander";
import {within} from "../../formats/messages.js";
import {writeObj} from "../../formats/obj.js";
import {writeStep} from "../../formats/step/write.js";
import {writeStl} from "../../formats/stl.js";
import {writeShapes} from "../../formats/write.js";
import {solidTube} from "../../geometry/blend/solid-check.js";
import {ShapeError} from "../../geometry/error.js";
import {blendSurface} from "../../geometry/export/blend-surface.js";
import {positiveNumber} from "../arguments.js";
import {loadShapes} from "../input.js";
import {chosenFormat, type OutputOptions, withOutput, writeOutput} from "../output.js";
import {report} from "../report.js";

const SOLID_WRITERS = new Map(Object.entries({stl: writeStl, obj: writeObj, step: writeStep}));

async function writeBlends(file: string, {tolerance, ...output}: OutputOptions & {tolerance?: number}): Promise<void> {
  const format = chosenFormat(output);
  const shapes = await loadShapes(file, {});
  const blends = shapes.filter((shape) => shape.type === "blend");
  if (blends.length === 0)
    throw new ShapeError(`${file === "-" ? "standard input" : file} holds no shape of type "blend"`);
  // Checked here, where a refusal can say which shape it means.
  for (const [i, shape] of shapes.entries()) if (shape.type === "blend") within(`shapes[${i}]`, () => solidTube(shape));
  const content =
    SOLID_WRITERS.get(format)?.(blends, {tolerance}) ??
    writeShapes(
      format,
      blends.map((b) => blendSurface(b, tolerance)),
    );
  writeOutput(output.output, content);
  if (blends.length < shapes.length)
    report(`left out ${shapes.length - blends.length} of ${shapes.length} shapes: not blends`);
}

export function blendCommand(program: Command): void {
  withOutput(program.command("blend"))
    .description("write each pipe blend as a closed solid in STL, OBJ or STEP, or in another format as a NURBS surface")
    .argument("<file>", "a shape document; - is standard input")
    .option(
      "--tolerance <t>",
      "the greatest distance from the true blend (default: 1e-3 of the least radius for a mesh, 1e-5 for a surface)",
      positiveNumber,
    )
    .action(writeBlends);
}
