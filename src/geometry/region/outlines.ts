// From a drawing's curves, in any order and direction, to closed outlines. A closed curve is an outline as it stands.
// Open curves are linked by their ends, once the edges drawn twice are merged and the gaps are closed.

import {t} from "../../i18n/t.js";
import {gap, type Place} from "../offset/convex-arc.js";
import {type Arrangement, arrange, type HalfEdge, type Link, opposite, type Vertex} from "./arrangement.js";
import {boxOfPlaces, centreOf} from "./box-tree.js";
import {gapClosingMoves, leaving, openOutlineError} from "./close-gaps.js";
import {faceWalks, simpleCycles} from "./cycles.js";
import {type Edge, loopArea, sampleAtShare, withEnds} from "./edge.js";
import {AmbiguousEdges, type Report} from "./report.js";

/** The lengths that mending goes by, in the plane's units. */
export interface Mending {
  /** Points this near differ only by rounding, which is not worth a note. */
  readonly noise: number;
  /** Points this near are merged wherever they are. */
  readonly snap: number;
  /** Loose ends this near are joined. */
  readonly gap: number;
  readonly report: Report;
}

/** An edge, with the index of the closed curve that it belongs to, if any. */
interface Drawn {
  readonly edge: Edge;
  readonly outline: number | undefined;
}

/** Each round of closing gaps at least halves the ends that crowd at one place, so this is enough for any real drawing. */
const MAX_ROUNDS = 8;

export const edgesOnVertices = (walk: readonly HalfEdge[]): Edge[] =>
  walk.flatMap(({edge, from, to}) => withEnds(edge, from, to));

export const centreOfWalk = (walk: readonly HalfEdge[]): Place => centreOf(boxOfPlaces(walk.map(({from}) => from)));

export function noteSnappedGaps({parts}: Arrangement, {noise, report}: Mending): void {
  for (const {edge, from, to} of parts.flat()) {
    if (gap(edge.start, from) > noise) report.note("gap", from, gap(edge.start, from));
    if (gap(edge.end, to) > noise) report.note("gap", to, gap(edge.end, to));
  }
}

/** The links of each connected part of a graph. */
function components({vertices}: Arrangement): Link[][] {
  const unseen = new Set(vertices);
  const found: Link[][] = [];
  for (const first of unseen) {
    const links = new Set(first.links);
    for (const [{from, to}] of links)
      for (const vertex of [from, to]) if (unseen.delete(vertex)) for (const link of vertex.links) links.add(link);
    found.push([...links]);
  }
  return found;
}

/** The one way round links that meet two at every vertex. */
function ring(links: readonly Link[]): HalfEdge[] {
  const walk = [links[0][0]];
  while (walk.length < links.length) {
    const {to, link} = walk[walk.length - 1];
    walk.push(leaving(to.links[Number(to.links[0] === link)], to));
  }
  return walk;
}

/**
 * Where three edges or more meet, nothing says which belong together. So each group of faces that share edges becomes one
 * outline, round them all. Groups that only touch at a point stay apart, since one may be a hole in the other.
 */
function outerBoundaries(edges: readonly Edge[], {snap, report}: Mending): HalfEdge[][] {
  const {links} = arrange(edges, snap);
  const walks = faceWalks(links.flatMap(([half]) => [half, opposite(half)]));
  if (!walks) throw new AmbiguousEdges(report, edges[0].start);
  const outer: HalfEdge[][] = [];
  const faces: HalfEdge[][] = [];
  for (const cycle of walks.flatMap((walk) => simpleCycles(walk).cycles)) {
    if (cycle.length === 2 && cycle[0].link === cycle[1].link)
      report.warn(centreOfWalk(cycle), (at) => t`the edge at ${at} is part of no closed outline, and was left out`);
    else (loopArea(cycle.map(({edge}) => edge)) < 0 ? outer : faces).push(cycle);
  }
  const kept = new Set(outer.flat().map(({link}) => link));
  for (const face of faces) {
    const inner = face.filter(({link}) => !kept.has(link));
    if (inner.length === face.length)
      report.warn(centreOfWalk(face), (at) => t`the area at ${at} is joined to the outline round it, so it is no hole`);
    const shared = inner.find(({from}) => from.links.length > 2);
    if (shared) report.note("touch", shared.from);
  }
  return outer;
}

/** The closed outlines of a drawing, given as the edges of each unbroken curve. Throws if an outline stays open. */
export function closedOutlines(curves: readonly Edge[][], mending: Mending): Edge[][] {
  const {snap, report} = mending;
  const closed = curves.map((edges) => gap(edges[0].start, edges[edges.length - 1].end) <= snap);
  if (closed.every(Boolean)) return [...curves];
  let drawn = curves.flatMap((edges, i) => edges.map((edge): Drawn => ({edge, outline: closed[i] ? i : undefined})));
  const isLoose = ({input}: HalfEdge): boolean => drawn[input].outline === undefined;
  const isLooseEnd = ({links}: Vertex): boolean => links.length === 1 && links[0].every(isLoose);

  let graph: Arrangement;
  for (let round = 0; ; round++) {
    const edges = drawn.map(({edge}) => edge);
    graph = arrange(edges, snap, false);
    noteSnappedGaps(graph, mending);
    const ends = graph.vertices.filter(isLooseEnd);
    if (ends.length === 0) break;
    const moves = gapClosingMoves(graph, ends, mending.gap, report);
    if (moves.size === 0 || round === MAX_ROUNDS) throw openOutlineError(ends, mending.gap, report);
    drawn = graph.parts.flat().flatMap(({edge, from, to, input}) => {
      const {outline} = drawn[input];
      return withEnds(edge, moves.get(from) ?? from, moves.get(to) ?? to).map((moved) => ({edge: moved, outline}));
    });
  }
  for (const link of graph.links)
    if (link.length > 1 && link.some(isLoose)) report.note("duplicate", sampleAtShare(link[0].edge, 0.5));

  const outlines: Edge[][] = [];
  const absorbed = new Set<number | undefined>();
  for (const links of components(graph)) {
    if (!links.some((link) => link.every(isLoose))) continue;
    for (const {input} of links.flat()) absorbed.add(drawn[input].outline);
    const isRing = links.every(([{from, to}]) => from.links.length === 2 && to.links.length === 2);
    const walks = isRing ? [ring(links)] : outerBoundaries(edgesOnVertices(links.map(([half]) => half)), mending);
    for (const walk of walks) outlines.push(edgesOnVertices(walk));
  }
  return [...curves.filter((_, i) => closed[i] && !absorbed.has(i)), ...outlines];
}
