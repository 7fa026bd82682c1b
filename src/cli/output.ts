import {randomUUID} from "node:crypto";
import {chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {type Command, Option} from "commander";
import type {Shape} from "../formats/shape.js";

import {type OutputFormat, outputFormat, WRITERS, writeShapes} from "../formats/write.js";
import {report, systemFailure} from "./report.js";

export interface OutputOptions {
  readonly output?: string;
  readonly to?: OutputFormat;
}

/** Adds the options that `saveShapes` takes. */
export function withOutput(command: Command, formats = Object.keys(WRITERS)): Command {
  return command
    .option("-o, --output <file>", "write to this file, in the format that its extension names")
    .addOption(new Option("--to <format>", "the format, whatever the extension").choices(formats));
}

/** Writes beside the file and then renames, so that a failed write leaves an existing file as it was. */
function replaceFile(path: string, content: string | Uint8Array): void {
  const old = statSync(path, {throwIfNoEntry: false});
  // A pipe or a device must be written to, never replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.cagd-${randomUUID()}`);
  try {
    writeFileSync(draft, content, {flag: "wx"});
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, {force: true});
  }
}

/** Writes a whole result to a file, all or nothing, or to standard output if there is no path. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  try {
    if (path === undefined || path === "-") process.stdout.write(content);
    else replaceFile(path, content);
  } catch (error) {
    throw systemFailure(`write ${path}`, error);
  }
}

/** The format that `--to` or the extension of `-o` asks for: by default, the shape document. */
export function chosenFormat({output = "-", to}: OutputOptions): OutputFormat {
  return to ?? (output === "-" ? "json" : outputFormat(output));
}

/** How a writer's note starts when it had to assume a size. The command is always in English. */
const NO_UNIT = "the shapes have no unit";

/** Writes shapes where the options say. What the writer assumed goes to standard error. */
export function saveShapes(shapes: readonly Shape[], options: OutputOptions, tolerance?: number): void {
  const notes: string[] = [];
  const note = (sentence: string): void => {
    notes.push(sentence.startsWith(NO_UNIT) ? `${sentence} (--units names one)` : sentence);
  };
  writeOutput(options.output, writeShapes(chosenFormat(options), shapes, {tolerance, note}));
  notes.forEach(report);
}
