import type {KatexOptions} from "katex";
import {PALETTE} from "./palette.js";

const CLASSES = [...Object.keys(PALETTE), "diff"];

/** KaTeX's settings for the whole site. `\blue{…}` colours with a tone, and `\diff{…}` highlights. */
export function texOptions(): KatexOptions {
  return {
    macros: Object.fromEntries(CLASSES.map((name) => [`\\${name}`, `\\htmlClass{${name}}{#1}`])),
    trust: ({command}) => command === "\\htmlClass",
    strict: "ignore",
    throwOnError: true,
  };
}
