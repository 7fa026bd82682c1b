import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import {checkUnit, type Unit} from "./units.js";
import {describe} from "./validate.js";

/** What a shape carries besides its geometry. A shape that is made from another keeps it. */
export interface Metadata {
  readonly name?: string;
  /** The layer of the drawing that it lies on. */
  readonly layer?: string;
  /** Without one, the coordinates are bare numbers. */
  readonly unit?: Unit;
}

/** A shape's metadata, checked, to spread into another shape. Keys without a value are left out. */
export function metadataOf({name, layer, unit}: Metadata): Metadata {
  if (layer !== undefined && typeof layer !== "string") {
    throw new ShapeError(t`layer must be text, but is ${describe(layer)}`, {code: "invalid-argument"});
  }
  return {
    ...(typeof name === "string" && {name}),
    ...(layer && {layer}),
    ...(unit !== undefined && {unit: checkUnit(unit)}),
  };
}
