import type {KatexOptions} from "katex";
import {t} from "../i18n/t.js";
import {PALETTE} from "./palette.js";

const CLASSES = [...Object.keys(PALETTE), "diff"];

/** An equation's number, with the paper's number for it in small type. */
const PAPER_TAG = String.raw`\tag*{(#1)\htmlClass{paper-tag}{ ${t`paper’s (${"#2"})`}}}`;

/** KaTeX's settings for the whole site. `\blue{…}` colours with a tone, `\diff{…}` highlights, and `\papertag{3}{14}` numbers. */
export function texOptions(): KatexOptions {
  return {
    macros: {
      ...Object.fromEntries(CLASSES.map((name) => [`\\${name}`, `\\htmlClass{${name}}{#1}`])),
      "\\papertag": PAPER_TAG,
    },
    trust: ({command}) => command === "\\htmlClass",
    strict: "ignore",
    throwOnError: true,
  };
}
