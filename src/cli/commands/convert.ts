import type {Command} from "commander";
import type {ReadOptions} from "../../formats/read.js";
import {loadShapes, withInput} from "../input.js";
import {type OutputOptions, saveShapes, withOutput} from "../output.js";

export function convertCommand(program: Command): void {
  withOutput(withInput(program.command("convert")))
    .description("write a file's shapes as a shape document with explicit knots, or in another format")
    .action(async (file: string, options: ReadOptions & OutputOptions) => {
      saveShapes(await loadShapes(file, options), options);
    });
}
