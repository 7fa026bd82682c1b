import type {Command} from "commander";
import {within} from "../../formats/messages.js";
import type {ReadOptions} from "../../formats/read.js";
import {firstUnit, inOneUnit} from "../../formats/shape-units.js";
import {solidTube} from "../../geometry/blend/solid-check.js";
import {ShapeError} from "../../geometry/error.js";
import {blendSurface} from "../../geometry/export/blend-surface.js";
import {loadShapes, withUnitsAndLayers} from "../input.js";
import {type Length, lengthIn, positiveLength} from "../lengths.js";
import {chosenFormat, type OutputOptions, saveShapes, withOutput} from "../output.js";
import {report} from "../report.js";

async function writeBlends(file: string, options: ReadOptions & OutputOptions & {tolerance?: Length}): Promise<void> {
  const format = chosenFormat(options);
  const shapes = await loadShapes(file, options);
  const blends = inOneUnit(shapes.filter((shape) => shape.type === "blend"));
  if (blends.length === 0)
    throw new ShapeError(`${file === "-" ? "standard input" : file} holds no shape of type "blend"`, {
      code: "no-shapes",
    });
  // Checked here, where a refusal can say which shape it means.
  for (const [i, shape] of shapes.entries()) if (shape.type === "blend") within(`shapes[${i}]`, () => solidTube(shape));
  const tolerance = options.tolerance && lengthIn(firstUnit(blends), options.tolerance, "--tolerance");
  // A shape document would hold the blends as they came, so it gets their walls.
  saveShapes(format === "json" ? blends.map((b) => blendSurface(b, tolerance)) : blends, options, tolerance);
  if (blends.length < shapes.length)
    report(`left out ${shapes.length - blends.length} of ${shapes.length} shapes: not blends`);
}

export function blendCommand(program: Command): void {
  withOutput(withUnitsAndLayers(program.command("blend")))
    .description("write each pipe blend as a closed solid in STL, OBJ or STEP, or in another format as a NURBS surface")
    .argument("<file>", "a shape document; - is standard input")
    .option(
      "--tolerance <t>",
      "the greatest distance from the true blend (default: 1e-3 of the least radius for a mesh, 1e-5 for a surface)",
      positiveLength,
    )
    .action(writeBlends);
}
