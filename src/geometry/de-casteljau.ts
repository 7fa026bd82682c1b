import {blendWeighted, type WeightedPoints} from "./homogeneous.js";

/**
 * The rational de Casteljau algorithm (Farin; Fang and Zhao, §1.3), with every intermediate point.
 * Level 0 is the control polygon; each level has one point fewer, and the last holds the curve's point.
 */
export function deCasteljau({points, weights}: WeightedPoints, t: number): WeightedPoints[] {
  const levels: WeightedPoints[] = [{points, weights}];
  for (let count = points.length - 1; count > 0; count--) {
    const previous = levels[levels.length - 1];
    const blends = Array.from({length: count}, (_, i) => blendWeighted(previous, i, t));
    levels.push({points: blends.map(([point]) => point), weights: blends.map(([, weight]) => weight)});
  }
  return levels;
}
