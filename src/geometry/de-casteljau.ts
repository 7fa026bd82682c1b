import {blendWeighted, type WeightedPoints} from "./homogeneous.js";

/**
 * The rational de Casteljau algorithm (Farin; Fang and Zhao, §1.3), with every intermediate point.
 * Level 0 is the control polygon; each level has one point fewer, and the last holds the curve's point.
 */
export function deCasteljau({points, weights}: WeightedPoints, t: number): WeightedPoints[] {
  const levels: WeightedPoints[] = [{points, weights}];
  for (let count = points.length - 1; count > 0; count--) {
    const previous = levels[levels.length - 1];
    const level = {points: previous.points.slice(1), weights: previous.weights.slice(1)};
    for (let i = 0; i < count; i++) [level.points[i], level.weights[i]] = blendWeighted(previous, i, t);
    levels.push(level);
  }
  return levels;
}
