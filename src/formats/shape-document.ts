import {type BlendSpec, blend} from "../geometry/blend/blend.js";
import type {CurveSpec} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import type {SurfaceSpec} from "../geometry/surface.js";
import {checkList, describe} from "../geometry/validate.js";
import {t} from "../i18n/t.js";
import {checkRecord, countPoints, isRecord} from "./json.js";
import {within} from "./messages.js";
import {ReadContext} from "./read-context.js";
import type {Shape} from "./shape.js";
import {curveWithDefaults, surfaceWithDefaults} from "./spline-defaults.js";

const VERSION = 1;
const SPLINE_KEYS = ["type", "name", "layer", "unit", "degree", "points", "weights", "knots"];
const BLEND_KEYS = ["type", "name", "layer", "unit", "points", "weights", "from", "to", "continuity"];

function checkShape(value: unknown, context: ReadContext): Shape {
  const spec = checkRecord(value, isRecord(value) && value.type === "blend" ? BLEND_KEYS : SPLINE_KEYS, context);
  context.count(countPoints(spec.points));
  if (spec.type === "curve") return curveWithDefaults(value as CurveSpec, context);
  if (spec.type === "surface") return surfaceWithDefaults(value as SurfaceSpec, context);
  if (spec.type === "blend") return blend(value as BlendSpec);
  throw new ShapeError(t`type must be "curve", "surface" or "blend", but is ${describe(spec.type)}`, {
    code: "invalid-data",
  });
}

/** The shapes of a parsed shape document, checked, with their defaults filled in. */
export function documentShapes(document: unknown, context = new ReadContext()): Shape[] {
  const {version, shapes} = within(t`the document`, () => checkRecord(document, ["version", "shapes"], context));
  if (typeof version === "number" && version > VERSION) {
    throw new ShapeError(t`the document is of version ${version}, but this program reads only version ${VERSION}`, {
      code: "unsupported-version",
    });
  }
  if (version !== VERSION)
    throw new ShapeError(t`a shape document needs "version": ${VERSION}, but that is ${describe(version)}`, {
      code: "invalid-data",
    });
  return checkList(shapes, "shapes").map((shape, i) => within(`shapes[${i}]`, () => checkShape(shape, context)));
}

/** A shape without a document, whose type shows in its keys and points. */
function looseShape(spec: Record<string, unknown>, context: ReadContext): Shape {
  const isNet = Array.isArray((spec.points as unknown[][] | undefined)?.[0]?.[0]);
  return checkShape({type: "from" in spec ? "blend" : isNet ? "surface" : "curve", ...spec}, context);
}

/** A shape document, or any part of one: a list of shapes, one shape, a net or a list of points. */
export function readDocument(value: unknown, context: ReadContext): Shape[] {
  if (isRecord(value) && "points" in value) return [looseShape(value, context)];
  if (!Array.isArray(value)) return documentShapes(value, context);
  if (!value.every((item) => isRecord(item) && "points" in item)) return [looseShape({points: value}, context)];
  return value.map((item, i) => within(`[${i}]`, () => looseShape(item, context)));
}

/** A shape document, with a line for each shape. */
export function writeDocument(shapes: readonly Shape[]): string {
  return `{"version": ${VERSION}, "shapes": [${shapes.map((shape) => `\n  ${JSON.stringify(shape)}`).join(",")}\n]}\n`;
}
