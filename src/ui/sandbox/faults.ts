import type {Fault} from "../../chapters/mark-program.js";
import {t} from "../../i18n/t.js";

/** What the reader is told when their code does not run to its end. */
export const FAULTS = {
  syntax: (reason: string, line?: number): Fault => ({
    kind: "syntax",
    message: t`This cannot be read as JavaScript or TypeScript: ${reason}`,
    line,
  }),
  missing: (name: string): Fault => ({kind: "missing", message: t`Your code must define a function called ${name}.`}),
  thrown: (reason: string, line?: number): Fault => ({
    kind: "throw",
    message: t`Your code stopped with an error: ${reason}`,
    line,
  }),
  import: {kind: "throw", message: t`Your code cannot import anything. Write what it needs here.`},
  time: {kind: "time", message: t`Your code ran for too long, and was stopped. Look for a loop that never ends.`},
  memory: {kind: "memory", message: t`Your code used too much memory. Look for an array that never stops growing.`},
  recursion: {
    kind: "recursion",
    message: t`Your function calls itself without end. Check the case that should stop it, and that each call gets nearer to that case.`,
  },
  crashed: {
    kind: "throw",
    message: t`Your code stopped the interpreter. Look for something very large or very deeply nested.`,
  },
  tooLong: {kind: "type", message: t`Your function returned far more than the answer needs.`},
  input: {
    kind: "input",
    message: t`Your function changed an array that it was given, which its caller still needs. Work on a copy.`,
  },
} satisfies Record<string, Fault | ((...values: never[]) => Fault)>;
