// Joins the loose ends of a drawing to each other, or to the edge that they stop beside.

import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {gap, type Place} from "../offset/convex-arc.js";
import {type Arrangement, type HalfEdge, type Link, opposite, type Vertex} from "./arrangement.js";
import {boxAround, boxTree, centreOf, forEachPair, itemsInBox} from "./box-tree.js";
import {edgeBox} from "./edge.js";
import {leftOf, nearestOnEdge} from "./point-queries.js";
import {byPosition, type Report} from "./report.js";

/** The half-edge by which a link leaves one of its vertices. */
export function leaving([half]: Link, vertex: Vertex): HalfEdge {
  return half.from === vertex ? half : opposite(half);
}

/** Where two loose ends should meet. Lines keep their direction if they can, and give way to curves. */
function meetingPoint(a: Vertex, b: Vertex, widest: number): Place {
  const [first, second] = [a, b].map((end) => leaving(end.links[0], end).edge);
  const middle = centreOf(boxAround(a, b, 0));
  if (first.curvature !== 0) return second.curvature === 0 ? a : middle;
  if (second.curvature !== 0) return b;
  const {tx, ty} = first.start;
  const step = leftOf(a, second.start) / (tx * second.start.ty - ty * second.start.tx);
  const corner = {x: a.x + step * tx, y: a.y + step * ty};
  // Lines that meet at 30° or more cross within twice the gap.
  return Math.max(gap(corner, a), gap(corner, b)) <= 2 * widest ? corner : middle;
}

/** The links that lead back from a loose end until they are clear of it, and the junction if they reach one first. */
function ownLinks(end: Vertex, widest: number): {links: Link[]; junction?: Vertex} {
  const links = [end.links[0]];
  let at = leaving(links[0], end).to;
  while (at.links.length === 2 && gap(at, end) <= widest) {
    const next = at.links[Number(at.links[0] === links.at(-1))];
    links.push(next);
    at = leaving(next, at).to;
  }
  return {links, junction: at.links.length > 2 && gap(at, end) <= widest ? at : undefined};
}

/** The nearest two ends are paired first. */
function pairEnds(ends: readonly Vertex[], widest: number, report: Report): Map<Vertex, Place> {
  const pairs: [Vertex, Vertex][] = [];
  const tree = boxTree(ends, (end) => boxAround(end, end, widest / 2));
  forEachPair(tree, (a, b) => pairs.push([a, b]));
  const moves = new Map<Vertex, Place>();
  for (const [a, b] of pairs.sort((p, q) => gap(...p) - gap(...q))) {
    if (gap(a, b) > widest || moves.has(a) || moves.has(b)) continue;
    const target = meetingPoint(a, b, widest);
    moves.set(a, target).set(b, target);
    report.note("gap", target, gap(a, b));
  }
  return moves;
}

/** Where to move loose ends so as to close gaps of up to `widest`. Some may close only once these moves are made. */
export function gapClosingMoves(
  graph: Arrangement,
  ends: readonly Vertex[],
  widest: number,
  report: Report,
): Map<Vertex, Place> {
  const moves = pairEnds(ends, widest, report);
  if (moves.size > 0) return moves;
  const tree = boxTree(graph.links, ([{edge}]) => edgeBox(edge));
  // A link that an end is moved onto must itself stay still.
  const held = new Set<Link>();
  for (const end of ends) {
    if (held.has(end.links[0])) continue;
    const own = ownLinks(end, widest);
    const [nearest] = itemsInBox(tree, boxAround(end, end, widest))
      .filter((link) => !own.links.includes(link) && !moves.has(link[0].from) && !moves.has(link[0].to))
      .flatMap((link) => [link[0].from, link[0].to, nearestOnEdge(link[0].edge, end)].map((place) => ({link, place})))
      .filter(({place}) => gap(place, end) <= widest)
      // A vertex is better than a point on an edge, which would leave a sliver of that edge beside it.
      .sort((a, b) => Number("links" in b.place) - Number("links" in a.place) || gap(a.place, end) - gap(b.place, end));
    const target = own.junction ?? nearest?.place;
    if (!target) continue;
    if (nearest) held.add(nearest.link);
    moves.set(end, target);
    report.note("gap", target, gap(end, target));
  }
  return moves;
}

/** The error for ends that stay loose. It names two that are each other's nearest, since they were probably meant to meet. */
export function openOutlineError(ends: readonly Vertex[], widest: number, report: Report): ShapeError {
  const nearestTo = (end: Vertex): Vertex =>
    ends.reduce((best, other) => (other !== end && (best === end || gap(other, end) < gap(best, end)) ? other : best));
  let [a] = ends.toSorted(byPosition);
  let b = nearestTo(a);
  for (let next = nearestTo(b); gap(b, next) < gap(a, b); next = nearestTo(b)) [a, b] = [b, next];
  const {layer} = a.links[0][0].edge;
  const [at, most] = [report.place(a), report.length(widest)];
  const where = layer
    ? t`an outline on the layer ${JSON.stringify(layer)} is open at ${at}`
    : t`an outline is open at ${at}`;
  const cause =
    a === b
      ? t`it ends there, and only gaps up to ${most} are closed`
      : t`the gap to ${report.place(b)} is ${report.length(gap(a, b))}, and only gaps up to ${most} are closed`;
  return new ShapeError(
    ends.length > 2 ? t`${where}: ${cause} (there are ${ends.length} loose ends)` : t`${where}: ${cause}`,
    {code: "not-closed"},
  );
}
