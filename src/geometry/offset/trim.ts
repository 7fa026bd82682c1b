import {type Arc, bulge, type Formula, gap, halfway, locate, type Path, type Sample, turn} from "./arc.js";
import {alongTree, BARRIER, type Leaf, leaf, scatteredTree} from "./capsule.js";
import {coveringDisc, type Disc, findIntrusion, type Obstacle} from "./clearance.js";
import {zeroBetween} from "./polynomial.js";

/** Where an arc first leaves a disc, going from `from` inside it toward `to`; nothing if it stays inside. */
function exit(formula: Formula, disc: Disc, from: Sample, to: Sample, slack: number): Sample | undefined {
  const doubt = bulge(from, to);
  if (Math.max(gap(from, disc), gap(to, disc)) + doubt < disc.radius) return undefined;
  if (doubt > slack / 8) {
    const middle = halfway(formula, from, to);
    return exit(formula, disc, from, middle, slack) ?? exit(formula, disc, middle, to, slack);
  }
  if (gap(to, disc) < disc.radius) return undefined;
  const outside = (t: number): number => gap(locate(formula, t), disc) - disc.radius;
  return locate(formula, zeroBetween(outside, from.t, to.t));
}

/** The parts of a forward arc that keep their distance. `turned` is where it starts on the turning scale. */
function clearParts(obstacle: Obstacle, arc: Arc, turned: number): Arc[] {
  const {formula} = arc;
  const turnedAt = (p: Sample): number => turned + Math.abs(turn(arc.start, p));

  // Step from disc to disc. Only points inside a disc are passed over, so nothing valid is lost; and near the edge of
  // the forbidden region each disc touches that edge, so the steps converge as Newton's do.
  const firstClear = (from: Sample, to: Sample): Sample | undefined => {
    let at: Sample | undefined = from;
    while (at) {
      const disc = coveringDisc(obstacle, at, turnedAt(at));
      if (!disc) break;
      const next = exit(formula, disc, at, to, obstacle.slack);
      if (next?.t === at.t) break;
      at = next;
    }
    return at;
  };

  const visit = (from: Sample, to: Sample): Arc[] => {
    const start = firstClear(from, to);
    const end = start && firstClear(to, start);
    if (!start || !end || start.t >= end.t) return [];
    const inside = findIntrusion(obstacle, leaf(formula, start, end, turnedAt(start)));
    if (!inside || inside.t <= start.t || inside.t >= end.t) return [{...arc, start, end}];
    return [...visit(start, inside), ...visit(inside, end)];
  };
  return visit(arc.start, arc.end);
}

/**
 * The parts of exact offsets that come no nearer than `clearance` to any of their sources, in order.
 * It never looks for crossings, so tangent and overlapping branches need no special care.
 *
 * The turning scale adds up the angle turned along every source, left or right, with a barrier at each backward arc
 * and between sources. Two places less than a half turn apart on it cannot interfere.
 */
export function trim(paths: readonly Path[], clearance: number, slack: number): Arc[] {
  let turned = 0;
  const sources = paths.map(({arcs}) => {
    turned += 2 * BARRIER;
    return arcs.map(({formula, start, end, forward}): Leaf => {
      const source = {...formula, distance: 0};
      const capsule = leaf(source, locate(source, start.t), locate(source, end.t), turned, forward);
      turned = capsule.high;
      return capsule;
    });
  });
  const trees = sources.map((row) => alongTree(row));
  const tree = scatteredTree(trees);
  return paths.flatMap(({arcs, closed}, i) => {
    const obstacle = {tree, clearance, slack, period: closed ? trees[i].high - trees[i].low : 0};
    return arcs.flatMap((arc, k) => (arc.forward ? clearParts(obstacle, arc, sources[i][k].low) : []));
  });
}
