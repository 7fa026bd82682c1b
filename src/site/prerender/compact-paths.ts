// Polylines are most of a built page's weight. As cubics, in steps from point to point, they compress to a third.

import {addScaled, distance, distanceToSegment, lerp, subtract, type Vec} from "../../geometry/vector.js";

/** In pixels. A figure's polylines are themselves a tenth of a pixel from their curves. */
const TOLERANCE = 0.15;
/** A cubic takes three points, so it must stand for more segments than that. */
const LEAST_SEGMENTS = 4;

const POINT = String.raw`-?[\d.]+,-?[\d.]+`;
/** A move and the straight lines after it, in absolute coordinates, as our figures and Plot write them. */
const POLYLINE = new RegExp(`M(${POINT}(?:[ L]${POINT})*)(?=[MmLZzCAHVhva]|$)`, "g");

/** Whether each point of one polyline is near the other, within two segments of its own number. */
function follows(points: readonly Vec[], other: readonly Vec[]): boolean {
  return points.every((at, i) =>
    [i - 2, i - 1, i, i + 1].some(
      (k) => other[k] && other[k + 1] && distanceToSegment(at, other[k], other[k + 1]) < TOLERANCE,
    ),
  );
}

/** The last three control points of the least-squares cubic along a polyline, if it keeps within the tolerance. */
function fitCubic(points: readonly Vec[]): Vec[] | undefined {
  const [start, end] = [points[0], points[points.length - 1]];
  const lengths = [0];
  for (let i = 1; i < points.length; i++) lengths.push(lengths[i - 1] + distance(points[i - 1], points[i]));
  const total = lengths[lengths.length - 1];
  // Each segment's start and thirds, at its share of the length.
  const samples = points.slice(1).flatMap((next, i) =>
    [0, 1 / 3, 2 / 3].map((share) => {
      const u = (lengths[i] + share * (lengths[i + 1] - lengths[i])) / total;
      return {u, at: lerp(points[i], next, share), b1: 3 * u * (1 - u) ** 2, b2: 3 * u * u * (1 - u)};
    }),
  );
  // The cubic is the chord plus b₁·p + b₂·q. These are the normal equations for p and q.
  let [a, b, c] = [0, 0, 0];
  let [first, second]: Vec[] = [
    [0, 0],
    [0, 0],
  ];
  for (const {u, at, b1, b2} of samples) {
    const offChord = subtract(at, lerp(start, end, u));
    [a, b, c] = [a + b1 * b1, b + b1 * b2, c + b2 * b2];
    [first, second] = [addScaled(first, offChord, b1), addScaled(second, offChord, b2)];
  }
  const p = [0, 1].map((d) => (c * first[d] - b * second[d]) / (a * c - b * b));
  const q = [0, 1].map((d) => (a * second[d] - b * first[d]) / (a * c - b * b));
  const onPolyline = [...samples.map(({at}) => at), end];
  const onCubic = [...samples.map(({u, b1, b2}) => addScaled(addScaled(lerp(start, end, u), p, b1), q, b2)), end];
  const fits = follows(onCubic, onPolyline) && follows(onPolyline, onCubic);
  return fits ? [addScaled(lerp(start, end, 1 / 3), p, 1), addScaled(lerp(start, end, 2 / 3), q, 1), end] : undefined;
}

/** A polyline as pieces: one point for a line, or three for a cubic. Each cubic is as long as will fit. */
function pieces(points: readonly Vec[]): Vec[][] {
  const found: Vec[][] = [];
  for (let from = 0; from < points.length - 1; ) {
    let [piece, to] = [[points[from + 1]], from + 1];
    for (let count = LEAST_SEGMENTS; from + count < points.length; count += Math.ceil(count / 16)) {
      const cubic = fitCubic(points.slice(from, from + count + 1));
      if (!cubic) break;
      [piece, to] = [cubic, from + count];
    }
    found.push(piece);
    from = to;
  }
  return found;
}

/** A point, or the step to it, in tenths of a pixel. Places are rounded, and not steps, so errors do not add up. */
function written(point: Vec, from: Vec = [0, 0]): string {
  const steps = point.map((value, d) => (Math.round(10 * value) - Math.round(10 * from[d])) / 10);
  return steps.map((step) => String(step).replace(/^(-?)0\./, "$1.")).join(" ");
}

/** Path data that draws the same, to a quarter of a pixel. */
export function compactPath(data: string): string {
  return data.replace(POLYLINE, (_, run: string) => {
    const points = run.split(/[ L]/).map((point) => point.split(",").map(Number));
    const commands = pieces(points).map((piece, i, all) => {
      const letter = piece.length === all[i - 1]?.length ? " " : piece.length === 1 ? "l" : "c";
      return letter + piece.map((point) => written(point, all[i - 1]?.at(-1) ?? points[0])).join(" ");
    });
    return `M${written(points[0])}${commands.join("")}`.replaceAll(" -", "-");
  });
}

/** Compacts the paths of figures and charts, whose units are pixels. A path with markers needs all of its points. */
export function compactPaths(root: Element): void {
  for (const path of root.querySelectorAll("svg.picture path[d], svg.chart path[d]:not([marker-mid])"))
    path.setAttribute("d", compactPath(path.getAttribute("d") as string));
}
