import {checkText} from "../geometry/check-arguments.js";
import {ShapeError} from "../geometry/error.js";
import {unitText} from "../geometry/units.js";
import {describe} from "../geometry/validate.js";
import {t} from "../i18n/t.js";
import {patchLayout, readBpt, readNewell} from "./bezier-patches.js";
import {checkSignature, decode, opening, tidy} from "./decode-text.js";
import {readDxf} from "./dxf/read.js";
import {BINARY_SENTINEL, declaredEncoding} from "./dxf/tags.js";
import {readGeomdl} from "./geomdl.js";
import {isRecord, parseJson} from "./json.js";
import {DEFAULT_LAYER} from "./layers.js";
import {checkSize} from "./limits.js";
import {oneLine, within} from "./messages.js";
import {ReadContext, type ReadOptions} from "./read-context.js";
import type {Shape} from "./shape.js";
import {readDocument} from "./shape-document.js";
import {firstUnit} from "./shape-units.js";
import {readSvg} from "./svg/read.js";
import {readTable} from "./table/read.js";

export type {ReadOptions};

/** The extensions that `readShapes` knows, for a file picker's `accept`. */
export const READ_EXTENSIONS = [
  ".json",
  ".csv",
  ".tsv",
  ".txt",
  ".dat",
  ".xyz",
  ".cpt",
  ".cptw",
  ".bpt",
  ".svg",
  ".dxf",
];

/** What `readShapes` found. */
export interface Reading {
  readonly shapes: Shape[];
  /** A sentence for each thing that was skipped or assumed. */
  readonly notes: string[];
  /** Whether a third column was taken as z for want of a header. The option `thirdColumn` settles it. */
  readonly assumedZ?: boolean;
  /** Set if neither the file nor the options gave a degree, so that one was chosen. */
  readonly assumedDegree?: boolean;
}

/** The format that a text shows by its start. Lines such as {1, 2} and [1, 2], and NumPy's [[1 2], are a table's. */
function sniff(text: string): string | undefined {
  const head = text.slice(0, 4096).trimStart();
  if (/^\[\[ *[-+\d.e]+ +[-\d]/.test(head)) return undefined;
  if (/^(\{\s*["}]|\[\s*[[{]\s*[-\d["])/.test(head)) return "json";
  if (/^<(\?xml|!--|!doctype|(svg:)?svg|html|path)/i.test(head)) return "svg";
  return /^0 *\n *SECTION *$/m.test(head.replace(/^ +/gm, "")) ? "dxf" : undefined;
}

/** The shapes in any format but the two for drawings. */
function readData(format: string, text: string, context: ReadContext): Shape[] {
  if (format === "json") {
    const value = parseJson(text);
    return isRecord(value) && "shape" in value ? readGeomdl(value.shape, context) : readDocument(value, context);
  }
  const layout = patchLayout(text) ?? format;
  if (layout === "bpt") return readBpt(text, context);
  if (layout === "newell") return readNewell(text, context);
  return readTable(text, format === "cpt" || format === "cptw" || format === "xyz" ? format : "table", context);
}

function readText(extension: string, text: string, context: ReadContext): Shape[] {
  const format = sniff(text) ?? extension;
  if (format === "svg") return readSvg(text, context);
  if (format === "dxf") return readDxf(text, context);
  const shapes = readData(format, text, context);
  if (!context.layers.isMade) return shapes;
  const chosen = shapes.filter(({layer = DEFAULT_LAYER}) => context.layers.includes(layer));
  context.layers.checkAllFound();
  if (chosen.length < shapes.length) {
    const count = (shapes.length - chosen.length).toLocaleString("en");
    context.note(count === "1" ? t`skipped 1 shape on other layers` : t`skipped ${count} shapes on other layers`);
  }
  return chosen;
}

/** The note for each option that the file overruled. */
const KEPT: Record<string, string> = {
  degree: t`kept the file's own degree`,
  knots: t`kept the file's own knots`,
  units: t`kept the file's own units`,
  thirdColumn: t`kept the file's own columns`,
};

function readContent(extension: string, content: Uint8Array | string, context: ReadContext): Shape[] {
  const head = typeof content === "string" ? content.slice(0, 4096) : opening(content);
  if (typeof content !== "string" && head.startsWith(BINARY_SENTINEL)) return readDxf(content, context);
  checkSignature(head);
  if (extension === "obj" || extension === "stl")
    throw new ShapeError(t`meshes can be written but not read`, {code: "unsupported-format"});
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1] ?? declaredEncoding(head);
  const {text, guess} = typeof content === "string" ? {text: content} : decode(content, declared);
  const shapes = readText(extension, tidy(text), context);
  if (guess && shapes.some(({name, layer}) => /\P{ASCII}/u.test(`${name}${layer}`))) {
    context.note(t`the encoding is a guess, ${guess}: if names look wrong, save the file as UTF-8`);
  }
  return shapes;
}

/**
 * The shapes in a file: a shape document, a geomdl file, a table of points, Bézier patches, SVG or DXF. The content tells the format,
 * and the name's extension settles what it leaves open. Throws a `ShapeError` that names the file, the place and the cause.
 */
export function readShapes(name: string, content: Uint8Array | string, options: ReadOptions = {}): Reading {
  return within(oneLine(checkText(name, t`the file's name`)), () => {
    // Unlike `instanceof`, this knows bytes that come from another frame.
    if (typeof content !== "string" && !(ArrayBuffer.isView(content) && content.BYTES_PER_ELEMENT === 1)) {
      throw new ShapeError(t`the content must be text or a Uint8Array, but is ${describe(content)}`, {
        code: "invalid-argument",
      });
    }
    checkSize(content.length);
    const context = new ReadContext(options);
    const found = readContent(/\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? "", content, context);
    const own = firstUnit(found);
    const unit = found.every((shape) => shape.unit !== undefined && shape.unit !== options.units)
      ? undefined
      : context.take("units");
    const shapes = unit === undefined ? found : found.map((shape) => ({...shape, unit: shape.unit ?? unit}));
    for (const option of context.unused()) {
      if (option === "units" && own !== undefined) context.note(t`kept the file's own unit, ${unitText(own)}`);
      else context.note(KEPT[option]);
    }
    return {
      shapes,
      notes: [...context.notes],
      ...(context.assumedZ && {assumedZ: true}),
      ...(context.assumedDegree && {assumedDegree: true}),
    };
  });
}
