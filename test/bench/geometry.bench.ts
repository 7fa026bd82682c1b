import {nearestSurfacePoint} from "../../src/geometry/nearest.js";
import {surfaceMesh} from "../../src/geometry/surface-mesh.js";
import {
  curve,
  curveDerivatives,
  flatten,
  nearestPoint,
  sampleCurve,
  sampleSurface,
  surface,
  surfaceDerivatives,
} from "../../src/index.js";
import {scaling, timeInTurns} from "./measure.js";
import {benchCurve, benchSurface} from "./shapes.js";

/** The work that a figure repeats on each frame of a drag. */
function frameWork() {
  const c = benchCurve(10);
  const s = benchSurface(20, 20);
  const works = {
    "curve, 10 points": () => curve(c),
    "curveDerivatives, to the third": () => curveDerivatives(c, 0.37),
    "flatten, to 1e-4 of the size": () => flatten(c, 0.0015),
    nearestPoint: () => nearestPoint(c, [4, 1, 2]),
    "surface, 20 by 20 net": () => surface(s),
    "surfaceDerivatives, to the second": () => surfaceDerivatives(s, 0.37, 0.61),
    nearestSurfacePoint: () => nearestSurfacePoint(s, [7.3, 11.1, 1]),
    "surfaceMesh, 100 by 100": () => surfaceMesh(s, 100, 100),
    "surfaceMesh with curvature": () => surfaceMesh(s, 100, 100, {curvature: true}),
  };
  const times = timeInTurns(Object.values(works));
  return {
    title: "One call, on a rational cubic of 10 points or a rational bicubic of 20 by 20",
    columns: ["work", "µs", "spread %"],
    rows: Object.keys(works).map((name, i) => [name, 1000 * times[i].median, times[i].spread]),
  };
}

const on = (shape, work) => () => work(shape);

export default function () {
  return [
    frameWork(),
    scaling("Ten times the control points, or the samples", {
      "sampleCurve, from 50,000 samples": (k) => on(benchCurve(50), (c) => sampleCurve(c, 50_000 * k)),
      "sampleCurve, from 50 control points": (k) => on(benchCurve(50 * k), (c) => sampleCurve(c, 50_000)),
      "sampleCurve, from 1,000 control points and 5,000 samples": (k) =>
        on(benchCurve(1000 * k), (c) => sampleCurve(c, 5000 * k)),
      "sampleSurface, from 200 by 200 samples": (k) => on(benchSurface(20, 20), (s) => sampleSurface(s, 200 * k, 200)),
      "sampleSurface, from a 20 by 20 net": (k) => on(benchSurface(20, 20 * k), (s) => sampleSurface(s, 200, 200)),
      "surfaceMesh, from 100 by 100 vertices": (k) => on(benchSurface(20, 20), (s) => surfaceMesh(s, 100 * k, 100)),
      "surfaceMesh, from a 20 by 20 net": (k) => on(benchSurface(20, 20 * k), (s) => surfaceMesh(s, 100, 100)),
      "flatten, from 50 control points": (k) => on(benchCurve(50 * k), (c) => flatten(c, 0.05)),
    }),
  ];
}
