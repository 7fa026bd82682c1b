// Decides what is material. An outline inside no other bounds material, one inside that is a hole, one inside a hole is an
// island, and so on. Outlines that overlap, with neither inside the other, count as their union.

import {t} from "../../i18n/t.js";
import {gap, type Place} from "../offset/convex-arc.js";
import {arrange, type HalfEdge, type Link, opposite, type Vertex} from "./arrangement.js";
import {type BoxTree, boxOfPlaces, sizeOf} from "./box-tree.js";
import {faceWalks, simpleCycles} from "./cycles.js";
import {type Edge, ROUNDING, sampleAtShare} from "./edge.js";
import {centreOfWalk, edgesOnVertices, type Mending, noteSnappedGaps} from "./outlines.js";
import {edgeTree, isNearAny, loopFinder, windingNumber} from "./point-queries.js";
import {AmbiguousEdges} from "./report.js";

/** The indices of the outlines that wind round the points just left of a half-edge, and just right of it. */
interface Sides {
  readonly half: HalfEdge;
  readonly left: readonly number[];
  readonly right: readonly number[];
}

/** Where along an edge its sides are tested. An irrational share keeps the test's ray clear of a regular drawing's vertices. */
const TEST_SHARE = Math.SQRT2 - 1;
/** A loop counts as a slip of the pen below this share of its outline's size. It is a judgement, and each removal gets a note. */
const TINY_LOOP = 0.05;

const sizeOfWalk = (walk: readonly HalfEdge[]): number => sizeOf(boxOfPlaces(walk.map(({from}) => from)));

/** An outline without the parts that it retraces, and without loops that are tiny against both it and `largestLoop`. */
function withoutTinyLoops(walk: HalfEdge[], largestLoop: number, {gap: widest, report}: Mending): HalfEdge[] {
  if (walk.every(({from, link}) => from.links.length === 2 && link.length === 1)) return walk;
  const {cycles} = simpleCycles(walk);
  const tiny = Math.max(widest, Math.min(largestLoop, TINY_LOOP * sizeOfWalk(walk)));
  const seen = new Set<Link>();
  const kept = cycles.filter((cycle) => {
    const retraced = cycle.every(({link}) => seen.has(link)) || cycle[0].link === cycle[1].link;
    for (const {link} of cycle) seen.add(link);
    if (retraced) report.note("duplicate", sampleAtShare(cycle[0].edge, 0.5));
    else if (cycles.length > 1 && sizeOfWalk(cycle) <= tiny) report.note("loop", centreOfWalk(cycle));
    else return true;
    return false;
  });
  const visited = new Set<Vertex>();
  for (const {from} of kept.flat()) {
    if (visited.has(from)) report.note("selfCrossing", from);
    visited.add(from);
  }
  return kept.flat();
}

function findSides(walks: readonly HalfEdge[][], trees: readonly BoxTree<Edge>[]): Sides[] {
  const nearby = loopFinder(trees);
  const around = (p: Place): number[] => nearby(p).filter((i) => windingNumber(trees[i], p) !== 0);
  const done = new Set<Link>();
  const found: Sides[] = [];
  for (const half of walks.flat()) {
    if (done.has(half.link)) continue;
    done.add(half.link);
    const last = found.at(-1);
    // The sides can change only at a junction.
    if (last?.half.to === half.from && half.from.links.length === 2) found.push({...last, half});
    else {
      const {x, y, tx, ty} = sampleAtShare(edgesOnVertices([half])[0] ?? half.edge, TEST_SHARE);
      const [left, right] = [4 * ROUNDING, -4 * ROUNDING].map((step) => around({x: x - step * ty, y: y + step * tx}));
      found.push({half, left, right});
    }
  }
  return found;
}

/** For each outline, those that cover all that it covers, itself among them. Nothing for an outline with no area. */
function findContainers(areas: Iterable<readonly number[]>, count: number): (readonly number[] | undefined)[] {
  const containers = new Array<readonly number[] | undefined>(count).fill(undefined);
  for (const area of areas)
    for (const i of area) containers[i] = containers[i]?.filter((j) => area.includes(j)) ?? area;
  return containers;
}

/** Notes the vertices that outlines share, as overlaps or as touches. */
function noteMeetings(
  walks: readonly HalfEdge[][],
  sides: readonly Sides[],
  overlap: (area: readonly number[], meeting: readonly number[]) => boolean,
  {report}: Mending,
): void {
  const outlinesAt = new Map<Vertex, number[]>();
  for (const [i, walk] of walks.entries())
    for (const {from} of walk) if (from.links.length > 2 && !outlinesAt.get(from)?.push(i)) outlinesAt.set(from, [i]);
  const overlaps = new Set<Vertex>();
  for (const {half, left, right} of sides) {
    for (const vertex of [half.from, half.to]) {
      const meeting = outlinesAt.get(vertex);
      if (meeting && (overlap(left, meeting) || overlap(right, meeting))) overlaps.add(vertex);
    }
  }
  for (const [vertex, meeting] of outlinesAt)
    if (new Set(meeting).size > 1) report.note(overlaps.has(vertex) ? "overlap" : "touch", vertex);
}

/**
 * The boundary of the material, as loops that do not cross. Each has the material on its left, or else on its right.
 * A loop in an outline is never removed as tiny if it is larger than `largestLoop`.
 */
export function materialBoundary(
  outlines: readonly Edge[][],
  materialOnLeft: boolean,
  largestLoop: number,
  mending: Mending,
): Edge[][] {
  const {report} = mending;
  const graph = arrange(outlines.flat(), mending.snap);
  noteSnappedGaps(graph, mending);
  let input = 0;
  const walks = outlines.map((edges) => {
    const walk = edges.flatMap(() => graph.parts[input++]);
    return withoutTinyLoops(walk, largestLoop, mending);
  });
  const shapes = walks.map(edgesOnVertices);
  const trees = shapes.map(edgeTree);
  const sides = findSides(walks, trees);
  const containers = findContainers(new Set(sides.flatMap(({left, right}) => [left, right])), walks.length);
  const isInside = (i: number, j: number): boolean => containers[i]?.includes(j) ?? false;

  const follows = (i: number, j: number): boolean =>
    shapes[i].every((edge) => isNearAny(trees[j], sampleAtShare(edge, TEST_SHARE), mending.gap + mending.snap));
  const counts = containers.map((around, i) => {
    const {start} = outlines[i][0];
    if (!around) report.warn(start, (at) => t`the outline at ${at} encloses nothing, and was left out`);
    const isCopy = around?.some((j) => (isInside(j, i) ? j < i : follows(i, j) && follows(j, i)));
    if (isCopy) report.note("duplicate", start);
    return around !== undefined && !isCopy;
  });
  const depths: number[] = [];
  const depthOf = (i: number): number => {
    depths[i] ??= 1 + Math.max(-1, ...(containers[i] ?? []).filter((j) => j !== i && counts[j]).map(depthOf));
    return depths[i];
  };
  // A point is material if some part or island covers it, and none of that one's own holes does.
  const isMaterial = (area: readonly number[]): boolean => {
    const covering = area.filter((i) => counts[i]);
    const hasHole = (i: number): boolean => covering.some((j) => depthOf(j) === depthOf(i) + 1 && isInside(j, i));
    return covering.some((i) => depthOf(i) % 2 === 0 && !hasHole(i));
  };
  const overlap = (area: readonly number[], meeting: readonly number[]): boolean => {
    const both = meeting.filter((i) => area.includes(i));
    return both.some((i) => both.some((j) => !isInside(i, j) && !isInside(j, i)));
  };
  const counted = walks.map((walk, i) => (counts[i] ? walk : []));
  noteMeetings(counted, sides, overlap, mending);

  const boundary = sides.flatMap(({half, left, right}) => {
    const onLeft = isMaterial(left);
    return onLeft === isMaterial(right) ? [] : onLeft === materialOnLeft ? half : opposite(half);
  });
  const loops = faceWalks(boundary);
  if (loops) return loops.map(edgesOnVertices);
  const [stray] = [
    ...simpleCycles(boundary).deadEnds,
    ...boundary.toSorted((a, b) => gap(a.from, a.to) - gap(b.from, b.to)),
  ];
  throw new AmbiguousEdges(report, stray.from);
}
