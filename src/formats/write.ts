import {
  checkBlend,
  checkCurve,
  checkNumber,
  checkOptional,
  checkOptions,
  checkSurface,
  checkText,
} from "../geometry/check-arguments.js";
import {ShapeError} from "../geometry/error.js";
import {blendSurface} from "../geometry/export/blend-surface.js";
import {metadataOf} from "../geometry/metadata.js";
import {unitText} from "../geometry/units.js";
import {checkList, describe} from "../geometry/validate.js";
import {commaList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {writeDxf} from "./dxf/write.js";
import {writeGeomdl} from "./geomdl.js";
import {quote, within} from "./messages.js";
import {writeObj} from "./obj.js";
import type {Shape, Spline} from "./shape.js";
import {writeDocument} from "./shape-document.js";
import {firstUnit, inOneUnit} from "./shape-units.js";
import {writeStep} from "./step/write.js";
import {writeStl} from "./stl.js";
import {writeSvg} from "./svg/write.js";
import {writeCsv} from "./table/write.js";
import {writeLatex, writeTikz} from "./tikz.js";
import type {WriteOptions} from "./write-options.js";

interface Writer {
  readonly title: string;
  /** The first is the usual one. */
  readonly extensions: readonly string[];
  readonly write: (shapes: readonly Shape[], options?: WriteOptions) => string | Uint8Array;
}

/** A writer for a format that knows no blends. It gets their walls, as surfaces. */
function ofSplines(write: (splines: readonly Spline[], options?: WriteOptions) => string): Writer["write"] {
  return (shapes, options) =>
    write(
      shapes.map((shape) => (shape.type === "blend" ? blendSurface(shape, options?.tolerance) : shape)),
      options,
    );
}

/** A writer for a format that knows no units. It gets the shapes in one, and a note names it. */
function withoutUnits(write: Writer["write"]): Writer["write"] {
  return (shapes, options) => {
    const unit = firstUnit(shapes);
    // Millimetres are what other programs assume.
    if (unit !== undefined && unit !== "mm")
      options?.note?.(
        t`this format holds no unit: one step of its coordinates is ${typeof unit === "number" ? unitText(unit) : `1 ${unit}`}`,
      );
    return write(inOneUnit(shapes), options);
  };
}

/** Each format that `writeShapes` knows. */
export const WRITERS = {
  json: {title: t`Shape document`, extensions: [".json"], write: writeDocument},
  geomdl: {title: "geomdl JSON", extensions: [".geomdl.json"], write: withoutUnits(ofSplines(writeGeomdl))},
  csv: {title: "CSV", extensions: [".csv"], write: ofSplines(writeCsv)},
  svg: {title: "SVG", extensions: [".svg"], write: ofSplines(writeSvg)},
  dxf: {title: "DXF", extensions: [".dxf"], write: ofSplines(writeDxf)},
  tikz: {title: t`TikZ picture`, extensions: [".tikz"], write: ofSplines(writeTikz)},
  tex: {title: t`LaTeX document`, extensions: [".tex"], write: ofSplines(writeLatex)},
  obj: {title: "OBJ", extensions: [".obj"], write: withoutUnits(writeObj)},
  stl: {title: "STL", extensions: [".stl"], write: withoutUnits(writeStl)},
  step: {title: "STEP", extensions: [".step", ".stp"], write: writeStep},
} as const satisfies Record<string, Writer>;

/** The name of a format that can be written. */
export type OutputFormat = keyof typeof WRITERS;

/** The format that a file's name asks for. The longest extension wins, so `a.geomdl.json` is geomdl's. */
export function outputFormat(name: string): OutputFormat {
  const known = Object.entries(WRITERS).flatMap(([format, {extensions}]) => extensions.map((end) => ({format, end})));
  const match = known.toSorted((a, b) => b.end.length - a.end.length).find(({end}) => name.toLowerCase().endsWith(end));
  if (!match) {
    throw new ShapeError(
      t`cannot tell a format from the name ${name}: end it in ${commaList(known.map(({end}) => end))}`,
      {code: "unsupported-format"},
    );
  }
  return match.format as OutputFormat;
}

function checkShape(shape: Shape, name: string): void {
  if (shape?.type === "curve") checkCurve(shape, name);
  else if (shape?.type === "surface") checkSurface(shape, name);
  else if (shape?.type === "blend") checkBlend(shape, name);
  else
    throw new ShapeError(t`${name} must be a curve, a surface or a blend, but is ${describe(shape)}`, {
      code: "invalid-argument",
    });
  within(name, () => metadataOf(shape));
}

/** Shapes as the content of a file: bytes for STL, and otherwise text. Throws a `ShapeError` if the format cannot hold one of them. */
export function writeShapes(
  format: OutputFormat,
  shapes: readonly Shape[],
  options: WriteOptions = {},
): string | Uint8Array {
  if (!Object.hasOwn(WRITERS, checkText(format, t`the format`))) {
    throw new ShapeError(t`unknown format ${quote(format)}: use ${commaList(Object.keys(WRITERS))}`, {
      code: "unsupported-format",
    });
  }
  checkList(shapes, t`the shapes`);
  for (const [i, shape] of shapes.entries()) checkShape(shape, `shapes[${i}]`);
  const {tolerance, note} = checkOptions(options);
  if (tolerance !== undefined) checkNumber(tolerance, t`the tolerance`);
  checkOptional(note, "function", "note");
  const notes = new Set<string>();
  const write: Writer["write"] = WRITERS[format].write;
  const content = write(shapes, {tolerance, note: (sentence) => notes.add(sentence)});
  for (const sentence of notes) note?.(sentence);
  return content;
}
