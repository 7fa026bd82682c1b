import nurbs from "nurbs";
import {Vector3, Vector4} from "three";
import {NURBSCurve} from "three/addons/curves/NURBSCurve.js";
import {NURBSSurface} from "three/addons/curves/NURBSSurface.js";
import {lift, liftAll} from "../../src/geometry/homogeneous.js";
import {seededRandom} from "../../src/geometry/random.js";
import {linspace} from "../../src/geometry/vector.js";
import {curvePoint, sampleCurve, sampleSurface, surfacePoint} from "../../src/index.js";
import {race} from "./measure.js";
import {benchCurve, benchSurface} from "./shapes.js";

// The package's main file throws in Node; its module build does not.
const {default: verb} = await import(
  new URL("../../node_modules/verb-nurbs/build/js/verb.es.js", import.meta.url).href
);

type Evaluate = (u: number, v: number) => ArrayLike<number>;

/** Each peer is built once, outside the timing, and reuses its output where it can. */
const reused = [0.5, 0.5, 0.5];
const vector = new Vector3();

function curvePeers(c): Record<string, Evaluate> {
  const spline = nurbs({points: c.points, weights: c.weights, knots: c.knots, degree: c.degree});
  const three = new NURBSCurve(
    c.degree,
    c.knots,
    c.points.map((point, i) => new Vector4(...point, c.weights[i])),
  );
  const data = new verb.core.NurbsCurveData(c.degree, c.knots, liftAll(c));
  return {
    nurbs: (u) => spline.evaluate(reused, u),
    three: (u) => three.getPoint(u, vector).toArray(reused),
    "verb-nurbs": (u) => verb.eval.Eval.rationalCurvePoint(data, u),
  };
}

function surfacePeers(s): Record<string, Evaluate> {
  const net = (make) => s.points.map((row, i) => row.map((point, j) => make(point, s.weights[i][j])));
  const spline = nurbs({points: s.points, weights: s.weights, knots: s.knots, degree: s.degree});
  const three = new NURBSSurface(
    ...s.degree,
    ...s.knots,
    net((point, weight) => new Vector4(...point, weight)),
  );
  const data = new verb.core.NurbsSurfaceData(...s.degree, ...s.knots, net(lift));
  return {
    nurbs: (u, v) => spline.evaluate(reused, u, v),
    three: (u, v) => {
      three.getPoint(u, v, vector);
      return vector.toArray(reused);
    },
    "verb-nurbs": (u, v) => verb.eval.Eval.rationalSurfacePoint(data, u, v),
  };
}

/** Turns functions of one point into contenders that visit every (us[i], vs[i]). */
function visiting(evaluators: Record<string, Evaluate>, us: number[], vs = us) {
  const visit = (evaluate: Evaluate) => () => {
    const out = new Float64Array(3 * us.length);
    for (let i = 0; i < us.length; i++) {
      const point = evaluate(us[i], vs[i]);
      for (let d = 0; d < 3; d++) out[3 * i + d] = point[d];
    }
    return out;
  };
  return Object.fromEntries(Object.entries(evaluators).map(([name, evaluate]) => [name, visit(evaluate)]));
}

export default function () {
  const c = benchCurve(50);
  const s = benchSurface(20, 20);
  const grid = linspace(0, 1, 200);
  const random = seededRandom(3);
  const [us, vs] = [0, 1].map(() => Array.from({length: 10_000}, () => random()));
  return [
    race({
      title: "sampleCurve: a rational cubic in 3D, 50 control points, 50,000 samples",
      points: 50_000,
      target: 5,
      contenders: {"cagd-notebooks": () => sampleCurve(c, 50_000), ...visiting(curvePeers(c), linspace(0, 1, 50_000))},
    }),
    race({
      title: "sampleSurface: a rational bicubic, 20 by 20 net, 200 by 200 samples",
      points: 40_000,
      target: 10,
      contenders: {
        "cagd-notebooks": () => sampleSurface(s, 200, 200),
        ...visiting(
          surfacePeers(s),
          grid.flatMap((u) => grid.map(() => u)),
          grid.flatMap(() => grid),
        ),
      },
    }),
    race({
      title: "curvePoint: the same curve, at random parameters",
      points: us.length,
      target: 1,
      contenders: visiting({"cagd-notebooks": (u) => curvePoint(c, u), ...curvePeers(c)}, us),
    }),
    race({
      title: "surfacePoint: the same surface, at random parameters",
      points: us.length,
      target: 1,
      contenders: visiting({"cagd-notebooks": (u, v) => surfacePoint(s, u, v), ...surfacePeers(s)}, us, vs),
    }),
  ];
}
