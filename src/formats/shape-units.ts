import type {PipeEnd} from "../geometry/blend/blend.js";
import {convertLength, type Unit} from "../geometry/units.js";
import {scale} from "../geometry/vector.js";
import type {Shape} from "./shape.js";

/** The unit of the first shape that has one. */
export function firstUnit(shapes: readonly Shape[]): Unit | undefined {
  return shapes.find(({unit}) => unit !== undefined)?.unit;
}

function inUnit(shape: Shape, unit: Unit): Shape {
  if (shape.unit === unit) return shape;
  const factor = convertLength(1, shape.unit ?? unit, unit);
  if (shape.type === "surface") {
    return {...shape, unit, points: shape.points.map((row) => row.map((point) => scale(point, factor)))};
  }
  const points = shape.points.map((point) => scale(point, factor));
  if (shape.type === "curve") return {...shape, unit, points};
  const pipe = (end: PipeEnd): PipeEnd => ({...end, radii: [end.radii[0] * factor, end.radii[1] * factor]});
  return {...shape, unit, points, from: pipe(shape.from), to: pipe(shape.to)};
}

/** The shapes at the same true size, all measured in one unit. A shape that has no unit is taken to be in that one. */
export function inOneUnit<S extends Shape>(shapes: readonly S[], unit = firstUnit(shapes)): readonly S[] {
  return unit === undefined ? shapes : shapes.map((shape) => inUnit(shape, unit) as S);
}
