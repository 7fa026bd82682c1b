// The geometry of ISO 10303-42. Shapes arrive clamped and unbroken, with positive weights.
import type {Curve} from "../../geometry/curve.js";
import type {Surface} from "../../geometry/surface.js";
import {to3d, type Vec} from "../../geometry/vector.js";
import {type Add, list, real, text} from "./syntax.js";

export function addPoint(add: Add, point: Vec): string {
  return add(`CARTESIAN_POINT('',${list(to3d(point).map(real))})`);
}

/** STEP lists each distinct knot once, with how often it stands. */
function knotLists(knots: readonly number[]): {counts: string; values: string} {
  const counts = new Map<number, number>();
  for (const knot of knots) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  return {counts: list([...counts.values()]), values: list([...counts.keys()].map(real))};
}

export function addCurve(add: Add, {name, degree, points, weights, knots}: Curve): string {
  const {counts, values} = knotLists(knots);
  const controls = `${degree},${list(points.map((point) => addPoint(add, point)))},.UNSPECIFIED.,.U.,.U.`;
  const knotted = `${counts},${values},.UNSPECIFIED.`;
  if (weights.every((w) => w === weights[0]))
    return add(`B_SPLINE_CURVE_WITH_KNOTS(${text(name)},${controls},${knotted})`);
  // The parts of a complex entity stand in alphabetical order.
  return add(`(BOUNDED_CURVE() B_SPLINE_CURVE(${controls})
  B_SPLINE_CURVE_WITH_KNOTS(${knotted}) CURVE() GEOMETRIC_REPRESENTATION_ITEM()
  RATIONAL_B_SPLINE_CURVE(${list(weights.map(real))}) REPRESENTATION_ITEM(${text(name)}))`);
}

export function addSurface(add: Add, {name, degree, points, weights, knots}: Surface): string {
  const [u, v] = knots.map(knotLists);
  const net = list(points.map((row) => list(row.map((point) => addPoint(add, point)))));
  const controls = `${degree.join()},${net},.UNSPECIFIED.,.U.,.U.,.U.`;
  const knotted = `${u.counts},${v.counts},${u.values},${v.values},.UNSPECIFIED.`;
  if (weights.every((row) => row.every((w) => w === weights[0][0]))) {
    return add(`B_SPLINE_SURFACE_WITH_KNOTS(${text(name)},${controls},${knotted})`);
  }
  return add(`(BOUNDED_SURFACE() B_SPLINE_SURFACE(${controls})
  B_SPLINE_SURFACE_WITH_KNOTS(${knotted}) GEOMETRIC_REPRESENTATION_ITEM()
  RATIONAL_B_SPLINE_SURFACE(${list(weights.map((row) => list(row.map(real))))})
  REPRESENTATION_ITEM(${text(name)}) SURFACE())`);
}

/** A frame at a point, from the unit directions of its z axis and its x axis. */
export function addPlacement(add: Add, origin: Vec, z: Vec, x: Vec): string {
  const directions = [z, x].map((direction) => add(`DIRECTION('',${list(direction.map(real))})`));
  return add(`AXIS2_PLACEMENT_3D('',${addPoint(add, origin)},${directions.join()})`);
}
