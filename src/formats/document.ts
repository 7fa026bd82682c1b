import {type CurveSpec, curve} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import {type SurfaceSpec, surface} from "../geometry/surface.js";
import {checkList} from "../geometry/validate.js";
import {checkDegreeLimit} from "./limits.js";
import {within} from "./messages.js";
import type {Shape} from "./shape.js";

const VERSION = 1;

function checkShape(value: unknown): Shape {
  const spec = (value ?? {}) as {type?: unknown; degree?: unknown};
  checkDegreeLimit(spec.degree);
  if (spec.type === "curve") return curve(spec as CurveSpec);
  if (spec.type === "surface") return surface(spec as SurfaceSpec);
  throw new ShapeError('type must be "curve", "surface" or "blend"');
}

/** The shapes of a parsed shape document, checked, with their defaults filled in. */
export function documentShapes(document: unknown): Shape[] {
  const {version, shapes} = (document ?? {}) as {version?: unknown; shapes?: unknown};
  if (version !== VERSION) throw new ShapeError(`a shape document needs "version": ${VERSION}`);
  return checkList(shapes, "shapes").map((shape, i) => within(`shapes[${i}]`, () => checkShape(shape)));
}

/** A shape document, with a line for each shape. */
export function writeDocument(shapes: readonly Shape[]): string {
  return `{"version": ${VERSION}, "shapes": [${shapes.map((shape) => `\n  ${JSON.stringify(shape)}`).join(",")}\n]}\n`;
}
