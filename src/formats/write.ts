import type {Curve} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import type {Surface} from "../geometry/surface.js";
import {writeDocument} from "./document.js";
import {writeDxf} from "./dxf/write.js";
import {writeGeomdl} from "./geomdl.js";
import {quote} from "./messages.js";
import type {Shape} from "./shape.js";
import {writeSvg} from "./svg/write.js";
import {writeCsv} from "./table/write.js";
import {writeLatex, writeTikz} from "./tikz.js";

interface Writer {
  readonly title: string;
  /** The first is the usual one. */
  readonly extensions: readonly string[];
  readonly write: (shapes: readonly Shape[]) => string | Uint8Array;
}

function splines(shapes: readonly Shape[]): readonly (Curve | Surface)[] {
  if (shapes.every((shape) => shape.type !== "blend")) return shapes;
  throw new ShapeError(
    "this format holds only curves and surfaces: write a blend as STEP, STL, OBJ or a shape document",
  );
}

/** Each format that `writeShapes` knows. */
export const WRITERS = {
  json: {title: "Shape document", extensions: [".json"], write: writeDocument},
  geomdl: {title: "geomdl JSON", extensions: [".geomdl.json"], write: (shapes) => writeGeomdl(splines(shapes))},
  csv: {title: "CSV", extensions: [".csv"], write: (shapes) => writeCsv(splines(shapes))},
  svg: {title: "SVG", extensions: [".svg"], write: writeSvg},
  dxf: {title: "DXF", extensions: [".dxf"], write: writeDxf},
  tikz: {title: "TikZ picture", extensions: [".tikz"], write: writeTikz},
  tex: {title: "LaTeX document", extensions: [".tex"], write: writeLatex},
} as const satisfies Record<string, Writer>;

/** The name of a format that can be written. */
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
