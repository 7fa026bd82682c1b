// Time and memory at one size and at ten times that. The smaller case is already too large for the processor's cache,
// and allocates more than V8's young generation holds: either would flatter it.
import {GCProfiler, getHeapStatistics} from "node:v8";
import {
  approximate,
  arcLength,
  type Curve,
  curve,
  flatten,
  intersectCurves,
  type OutputFormat,
  offsetCurves,
  readShapes,
  type Surface,
  sampleCurve,
  surface,
  surfaceMesh,
  writeShapes,
} from "cagd-notebooks";
import {uniformKnots} from "../../src/geometry/knots.js";
import {seededRandom} from "../../src/geometry/random.js";
import {plate} from "../geometry/offset/sheets.js";
import {benchCurve, benchSurface, helix} from "./shapes.js";
import type {Table} from "./table.js";

type Work = () => unknown;

/** Ten times the size may cost this many times the time and the memory. */
const MAX_GROWTH = 12;
const ROUNDS = 3;

/** Typed arrays lie outside the heap, and are nearly all of a result such as samples or a mesh. */
function typedArrayBytes(result: unknown): number {
  if (ArrayBuffer.isView(result)) return result.byteLength;
  if (typeof result !== "object" || Array.isArray(result)) return 0;
  return Object.values(result).reduce((sum, field) => sum + typedArrayBytes(field), 0);
}

/** A call's milliseconds, and the bytes that it returns or allocates on the heap, kept or not, as means over some calls. */
function cost(work: Work, calls: number): {ms: number; bytes: number} {
  const profiler = new GCProfiler();
  profiler.start();
  let bytes = -getHeapStatistics().used_heap_size;
  const start = performance.now();
  for (let i = 0; i < calls; i++) bytes += typedArrayBytes(work());
  const ms = performance.now() - start;
  bytes += getHeapStatistics().used_heap_size;
  for (const {beforeGC, afterGC} of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return {ms: ms / calls, bytes: bytes / calls};
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** `prepare` takes the size and returns the work. The small case runs several times, so as to pay for its own garbage. */
function growth(name: string, size: number, prepare: (size: number) => Work): () => Table[] {
  return () => {
    const [small, large] = [prepare(size), prepare(10 * size)];
    cost(small, 2);
    const rounds = Array.from({length: ROUNDS}, () => [cost(small, 4), cost(large, 1)]);
    const [time, memory] = (["ms", "bytes"] as const).map((key) => median(rounds.map(([a, b]) => b[key] / a[key])));
    const missed = Object.entries({time, memory})
      .filter(([, ratio]) => !(ratio <= MAX_GROWTH))
      .map(([what, ratio]) => `${name}: ${ratio.toFixed(1)} times the ${what}, against ${MAX_GROWTH}`);
    const row = [name, size, median(rounds.map(([{ms}]) => ms)), time, memory];
    const columns = ["work", "size", "ms", "times the time", "times the memory"];
    return [{title: "Ten times the size", columns, rows: [row], missed, printOnly: true}];
  };
}

/** A closed rational cubic like a rough gear, with teeth of one size, so that more points make a larger wheel. */
function gear(count: number): Curve {
  const random = seededRandom(3);
  const ring = Array.from({length: count}, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / count, count / 6 + random(-2, 2)];
    return {point: [radius * Math.cos(angle), radius * Math.sin(angle)], weight: random(0.5, 2)};
  });
  const rows = [...ring, ...ring.slice(0, 3)];
  const [points, weights] = [rows.map(({point}) => point), rows.map(({weight}) => weight)];
  return curve({degree: 3, points, weights, knots: uniformKnots(3, rows.length)});
}

/** Plane cubics of 50 control points each. */
function drawing(points: number): Curve[] {
  return Array.from({length: points / 50}, (_, seed) => benchCurve(50, {dimension: 2, rational: false, seed}));
}

const on =
  <Input>(make: (size: number) => Input, work: (input: Input, size: number) => unknown) =>
  (size: number): Work => {
    const input = make(size);
    return () => work(input, size);
  };
const file = (format: OutputFormat) => (points: number) => Buffer.from(writeShapes(format, drawing(points)));
const net = (points: number) => [benchSurface(100, points / 100)];
/** A mesh is as fine as its roughest row needs. Repeating the same waves keeps its size in proportion to the net's. */
function ripples(count: number): Surface[] {
  const point = (i: number, j: number) => [i, j, Math.sin(i) * Math.sin((j * Math.PI) / 2)];
  const points = Array.from({length: 20}, (_, i) => Array.from({length: count / 20}, (_, j) => point(i, j)));
  return [surface({degree: [3, 3], points})];
}

const waves = (count: number) => [1, 2].map((seed) => benchCurve(count, {dimension: 2, seed}));
const OFFSET = {distance: 0.8, tolerance: 0.01};

// biome-ignore format: a case a line
export default [
  growth("sampleCurve, control points", 50_000, on(benchCurve, (c, size) => sampleCurve(c, 5 * size))),
  growth("flatten, control points", 50_000, on(benchCurve, (c) => flatten(c, 0.05))),
  growth("surfaceMesh, control points", 20_000, on(net, ([s], size) => surfaceMesh(s, 200, size / 50))),
  growth("arcLength, control points", 5000, on(benchCurve, arcLength)),
  growth("intersectCurves, control points", 2000, on(waves, ([a, b]) => intersectCurves(a, b))),
  growth("approximate, points", 100_000, on(helix, (points, size) => approximate(points, {count: size / 10}))),
  growth("approximate to a tolerance, points", 50_000, on(helix, (points) => approximate(points, {tolerance: 0.001}))),
  growth("offset of an outline, control points", 1000, on(gear, (c) => offsetCurves([c], OFFSET))),
  growth("offset of a plate, holes", 500, on(plate, (curves) => offsetCurves(curves, {...OFFSET, side: "outside"}))),
  // JSON is so quick that 20,000 points are read before the first full garbage collection.
  ...([["json", 50_000], ["csv", 20_000], ["svg", 20_000], ["dxf", 20_000]] as const).flatMap(([format, size]) => [
    growth(`read ${format}, control points`, size, on(file(format), (bytes) => readShapes("drawing", bytes))),
    growth(`write ${format}, control points`, size, on(drawing, (shapes) => writeShapes(format, shapes))),
  ]),
  growth("write step, control points", 20_000, on(net, (shapes) => writeShapes("step", shapes))),
  ...(["stl", "obj"] as const).map((format) =>
    growth(`write ${format}, control points`, 10_000, on(ripples, (shapes) => writeShapes(format, shapes, {tolerance: 0.5}))),
  ),
];
