import {getSystemErrorMap} from "node:util";
import {oneLine} from "../formats/messages.js";
import {ShapeError} from "../geometry/error.js";

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`cagd: ${oneLine(message).trim()}\n`);
}

/** A failed system call as a line such as "cannot read a.csv: no such file or directory". Other errors stay as they are. */
export function systemFailure(action: string, error: unknown): unknown {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return cause ? new ShapeError(`cannot ${action}: ${cause}`, {code: "file-access"}) : error;
}

const pending: string[] = [];

/** A line for when the command has succeeded. If it fails, the cause is all that it says. */
export function reportOnSuccess(...messages: readonly string[]): void {
  if (messages.length > 0 && pending.length === 0)
    process.once("exit", (code) => code === 0 && pending.forEach(report));
  pending.push(...messages);
}
