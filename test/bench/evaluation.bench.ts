// Each peer is built once, outside the timing, and called in a loop of its own. It reuses one point where it can, and
// stores nothing: it only adds up x, which shows that all contenders visit the same points.
import {type Curve, curvePoint, type Surface, sampleCurve, sampleSurface, surfacePoint} from "cagd-notebooks";
import nurbs from "nurbs";
import {Vector3, Vector4} from "three";
import {NURBSCurve} from "three/addons/curves/NURBSCurve.js";
import {NURBSSurface} from "three/addons/curves/NURBSSurface.js";
import {lift} from "../../src/geometry/homogeneous.js";
import {timeInTurns} from "./measure.js";
import {benchCurve, benchSurface} from "./shapes.js";
import type {Table} from "./table.js";
import {verb, verbCurve} from "./verb.js";

const SAMPLES = 50_000;
const SIDE = 200;

/** `nurbs` compiles faster code if it is given no weights. */
function nurbsSpline({points, weights, knots, degree}: Curve | Surface) {
  return nurbs({points, knots, degree, weights: weights.flat().every((w) => w === 1) ? undefined : weights});
}

function curvePeers(c: Curve): (() => number)[] {
  const {evaluate} = nurbsSpline(c);
  const controls = c.points.map(([x, y, z = 0], i) => new Vector4(x, y, z, c.weights[i]));
  const three = new NURBSCurve(c.degree, c.knots, controls);
  const data = verbCurve(c);
  const [point, vector] = [c.points[0].map(() => 0.5), new Vector3()];
  return [
    () => {
      let sum = 0;
      for (let i = 0; i < SAMPLES; i++) sum += evaluate(point, i / (SAMPLES - 1))[0];
      return sum;
    },
    () => {
      let sum = 0;
      for (let i = 0; i < SAMPLES; i++) sum += three.getPoint(i / (SAMPLES - 1), vector).x;
      return sum;
    },
    () => {
      let sum = 0;
      for (let i = 0; i < SAMPLES; i++) sum += verb.eval.Eval.rationalCurvePoint(data, i / (SAMPLES - 1))[0];
      return sum;
    },
  ];
}

function surfacePeers(s: Surface): (() => number)[] {
  const net = (make) => s.points.map((row, i) => row.map((point, j) => make(point, s.weights[i][j])));
  const {evaluate} = nurbsSpline(s);
  const controls = net((point, weight) => new Vector4(...point, weight));
  const three = new NURBSSurface(...s.degree, ...s.knots, controls);
  const data = new verb.core.NurbsSurfaceData(...s.degree, ...s.knots, net(lift));
  const [point, vector, last] = [[0.5, 0.5, 0.5], new Vector3(), SIDE - 1];
  return [
    () => {
      let sum = 0;
      for (let i = 0; i < SIDE; i++) for (let j = 0; j < SIDE; j++) sum += evaluate(point, i / last, j / last)[0];
      return sum;
    },
    () => {
      let sum = 0;
      for (let i = 0; i < SIDE; i++) {
        for (let j = 0; j < SIDE; j++) {
          three.getPoint(i / last, j / last, vector);
          sum += vector.x;
        }
      }
      return sum;
    },
    () => {
      let sum = 0;
      for (let i = 0; i < SIDE; i++)
        for (let j = 0; j < SIDE; j++) sum += verb.eval.Eval.rationalSurfacePoint(data, i / last, j / last)[0];
      return sum;
    },
  ];
}

/** One row. `target` is how many times as fast as every peer ours must be, and `sum` is our own sum of x. */
function race(name: string, count: number, ours: () => unknown, sum: number, peers: (() => number)[], target: number) {
  if (!peers.every((peer) => Math.abs(peer() - sum) <= 1e-11 * sum)) throw new Error(`${name}: the points differ`);
  const [time, ...theirs] = timeInTurns([ours, ...peers], {rounds: 11});
  const ratios = theirs.map((ms) => ms / time);
  const lead = Math.min(...ratios);
  const table: Table = {
    title: "Our time for a point, and how many times as long each peer takes",
    columns: ["work", "ns", "nurbs", "three", "verb"],
    rows: [[name, (1e6 * time) / count, ...ratios]],
    missed: lead >= target ? [] : [`${name}: ${lead.toFixed(1)} times the fastest peer's speed, against ${target}`],
  };
  return [table];
}

const sumOfX = (samples: Float64Array, dimension: number): number =>
  samples.reduce((sum, x, i) => (i % dimension === 0 ? sum + x : sum), 0);

function curveSamples(kind: string, c: Curve, target = 1): Table[] {
  const dimension = c.points[0].length;
  const out = new Float64Array(dimension * SAMPLES);
  const ours = () => sampleCurve(c, SAMPLES, out);
  return race(`sampleCurve, ${kind}`, SAMPLES, ours, sumOfX(ours(), dimension), curvePeers(c), target);
}

function surfaceSamples(kind: string, s: Surface, target = 1): Table[] {
  const out = new Float64Array(3 * SIDE * SIDE);
  const ours = () => sampleSurface(s, SIDE, SIDE, out);
  return race(`sampleSurface, ${kind}`, SIDE * SIDE, ours, sumOfX(ours(), 3), surfacePeers(s), target);
}

function curvePoints(c: Curve): Table[] {
  const ours = () => {
    let sum = 0;
    for (let i = 0; i < SAMPLES; i++) sum += curvePoint(c, i / (SAMPLES - 1))[0];
    return sum;
  };
  return race("curvePoint, rational cubic", SAMPLES, ours, ours(), curvePeers(c), 1);
}

function surfacePoints(s: Surface): Table[] {
  const last = SIDE - 1;
  const ours = () => {
    let sum = 0;
    for (let i = 0; i < SIDE; i++) for (let j = 0; j < SIDE; j++) sum += surfacePoint(s, i / last, j / last)[0];
    return sum;
  };
  return race("surfacePoint, rational bicubic", SIDE * SIDE, ours, ours(), surfacePeers(s), 1);
}

export default [
  () => curveSamples("rational cubic", benchCurve(50), 10),
  () => curveSamples("plane polynomial cubic", benchCurve(50, {dimension: 2, rational: false})),
  () => curveSamples("rational quintic", benchCurve(50, {degree: 5})),
  () => surfaceSamples("rational bicubic", benchSurface(20, 20), 20),
  () => surfaceSamples("polynomial biquadratic", benchSurface(20, 20, {degree: 2, rational: false})),
  () => curvePoints(benchCurve(50)),
  () => surfacePoints(benchSurface(20, 20)),
];
