import type {Curve} from "cagd-notebooks";
import {liftAll} from "../../src/geometry/homogeneous.js";

// The package's main file throws in Node. Its module build does not, but prints its version as it loads.
const {log} = console;
console.log = () => {};
export const {default: verb} = await import(
  new URL("../../node_modules/verb-nurbs/build/js/verb.es.js", import.meta.url).href
);
console.log = log;

export function verbCurve(c: Curve) {
  return new verb.core.NurbsCurveData(c.degree, c.knots, liftAll(c));
}
