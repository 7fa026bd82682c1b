// The file that a student hands in: their name, and what they typed or dragged. It holds no marks.

import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {readWork, type Work} from "./work.js";

const FORMAT = "cagd-notebooks-work";
const VERSION = 1;

export interface HandIn {
  readonly name: string;
  /** By the exercise's id. */
  readonly work: ReadonlyMap<string, Work>;
}

function handedIn({answers, state, code, proof}: Work): Work {
  return {answers, state, code, proof};
}

export function writeHandIn({name, work}: HandIn): string {
  const entries = [...work].map(([id, each]) => [id, handedIn(each)]);
  return `${JSON.stringify({format: FORMAT, version: VERSION, name, work: Object.fromEntries(entries)}, null, 2)}\n`;
}

function parse(text: string): Record<string, unknown> {
  if (!text.trim()) throw new ShapeError(t`the file is empty`, {code: "invalid-data"});
  try {
    return Object(JSON.parse(text.trim()));
  } catch {
    throw new ShapeError(
      text.includes(FORMAT) ? t`the file is damaged or cut short` : t`this is not a file from Hand in`,
      {code: "invalid-data"},
    );
  }
}

/** Throws a `ShapeError` that says why, if the text is not such a file. */
export function readHandIn(text: string): HandIn {
  const {format, version, name, work} = parse(text);
  if (format !== FORMAT) throw new ShapeError(t`this is not a file from Hand in`, {code: "invalid-data"});
  if (typeof version === "number" && version > VERSION)
    throw new ShapeError(t`the file has version ${version}, and this copy of the site reads version ${VERSION}`, {
      code: "unsupported-version",
    });
  if (version !== VERSION) throw new ShapeError(t`the file is damaged: it has no version`, {code: "invalid-data"});
  if (typeof name !== "string")
    throw new ShapeError(t`the file is damaged: it has no name in it`, {code: "invalid-data"});
  if (typeof work !== "object" || work === null || Array.isArray(work))
    throw new ShapeError(t`the file is damaged: it has no work in it`, {code: "invalid-data"});
  return {name, work: new Map(Object.entries(work).map(([id, each]) => [id, handedIn(readWork(each))]))};
}
