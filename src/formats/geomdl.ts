import type {CurveSpec} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import type {SurfaceSpec} from "../geometry/surface.js";
import {checkList, describe} from "../geometry/validate.js";
import {to3d} from "../geometry/vector.js";
import {t} from "../i18n/t.js";
import {checkRecord, isRecord} from "./json.js";
import {within} from "./messages.js";
import type {ReadContext} from "./read-context.js";
import type {Spline} from "./shape.js";
import {curveWithDefaults, inRows, surfaceWithDefaults} from "./spline-defaults.js";

// The JSON of NURBS-Python (geomdl). Points are not premultiplied, and a net is one list in which v varies fastest.

const COMMON_KEYS = ["control_points", "name", "type", "rational", "dimension", "delta", "id", "reversed"];
const REQUIRED_KEYS = {
  curve: ["degree", "knotvector"],
  surface: ["degree_u", "degree_v", "knotvector_u", "knotvector_v", "size_u", "size_v"],
};

function readEntry(type: "curve" | "surface", value: unknown, context: ReadContext): Spline {
  const data = checkRecord(value, [...COMMON_KEYS, ...REQUIRED_KEYS[type]], context);
  const missing = [...REQUIRED_KEYS[type], "control_points"].find((key) => (data[key] ?? undefined) === undefined);
  if (missing) throw new ShapeError(t`${missing} is missing`, {code: "invalid-data"});
  const control = within("control_points", () => checkRecord(data.control_points, ["points", "weights"], context));
  const points = checkList(control.points, "points");
  const weights = control.weights === undefined ? undefined : checkList(control.weights, "weights");
  const {name, size_u: rows, size_v: columns} = data;
  context.count(points.length);
  if (type === "curve") {
    return curveWithDefaults(
      {name, degree: data.degree, points, weights, knots: data.knotvector} as CurveSpec,
      context,
    );
  }
  const isSize = (size: unknown): size is number => Number.isInteger(size) && (size as number) > 0;
  if (!isSize(rows) || !isSize(columns)) {
    throw new ShapeError(
      t`size_u and size_v must be whole numbers, but are ${describe(rows)} and ${describe(columns)}`,
      {code: "invalid-data"},
    );
  }
  if (rows * columns !== points.length) {
    throw new ShapeError(t`size_u times size_v must be the number of points, ${points.length}`, {code: "invalid-data"});
  }
  if (weights && weights.length !== points.length) {
    throw new ShapeError(t`weights has ${weights.length} entries for ${points.length} points`, {code: "invalid-data"});
  }
  const spec = {
    name,
    degree: [data.degree_u, data.degree_v],
    points: inRows(points, columns),
    weights: weights && inRows(weights, columns),
    knots: [data.knotvector_u, data.knotvector_v],
  };
  return surfaceWithDefaults(spec as SurfaceSpec, context);
}

/** The shapes under the `shape` key of a geomdl file. */
export function readGeomdl(shape: unknown, context: ReadContext): Spline[] {
  const {type, data} = isRecord(shape) ? shape : ({} as Record<string, unknown>);
  if (type !== "curve" && type !== "surface")
    throw new ShapeError(t`shape.type must be "curve" or "surface", but is ${describe(type)}`, {code: "invalid-data"});
  return checkList(data, "shape.data").map((entry, i) =>
    within(`shape.data[${i}]`, () => readEntry(type, entry, context)),
  );
}

function writeEntry(shape: Spline): object {
  const common = {type: "spline", name: shape.name, rational: true};
  if (shape.type === "curve") {
    const {degree, knots, points, weights} = shape;
    return {...common, dimension: points[0].length, degree, knotvector: knots, control_points: {points, weights}};
  }
  const {degree, knots, points, weights} = shape;
  return {
    ...common,
    dimension: 3,
    degree_u: degree[0],
    degree_v: degree[1],
    knotvector_u: knots[0],
    knotvector_v: knots[1],
    size_u: points.length,
    size_v: points[0].length,
    control_points: {points: points.flat().map(to3d), weights: weights.flat()},
  };
}

export function writeGeomdl(shapes: readonly Spline[]): string {
  const type = shapes[0]?.type ?? "curve";
  if (shapes.some((shape) => shape.type !== type)) {
    throw new ShapeError(t`a geomdl file holds curves or surfaces, never both`, {code: "unsupported-shape"});
  }
  return `${JSON.stringify({shape: {type, count: shapes.length, data: shapes.map(writeEntry)}})}\n`;
}
