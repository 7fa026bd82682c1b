import {ShapeError} from "../geometry/error.js";
import {writeDocument} from "./document.js";
import {quote} from "./messages.js";
import type {Shape} from "./shape.js";

interface Writer {
  readonly title: string;
  /** The first is the usual one. */
  readonly extensions: readonly string[];
  readonly write: (shapes: readonly Shape[]) => string | Uint8Array;
}

/** Each format that `writeShapes` knows. */
export const WRITERS = {
  json: {title: "Shape document", extensions: [".json"], write: writeDocument},
} as const satisfies Record<string, Writer>;

export type OutputFormat = keyof typeof WRITERS;

/** The format that a file's name asks for. The longest extension wins, so `a.geomdl.json` is geomdl's. */
export function outputFormat(name: string): OutputFormat {
  const known = Object.entries(WRITERS).flatMap(([format, {extensions}]) => extensions.map((end) => ({format, end})));
  const match = known.toSorted((a, b) => b.end.length - a.end.length).find(({end}) => name.toLowerCase().endsWith(end));
  if (!match) {
    throw new ShapeError(`cannot tell a format from ${quote(name)}: end it in ${known.map(({end}) => end).join(", ")}`);
  }
  return match.format as OutputFormat;
}

/** Shapes as the content of a file. Throws a `ShapeError` if the format cannot hold one of them. */
export function writeShapes(format: OutputFormat, shapes: readonly Shape[]): string | Uint8Array {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new ShapeError(`unknown format ${quote(String(format))}: use ${Object.keys(WRITERS).join(", ")}`);
  }
  return WRITERS[format].write(shapes);
}
