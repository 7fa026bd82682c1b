import {expect} from "vitest";
import {blend} from "../../../src/geometry/blend/blend.js";
import {blendTube, tubeSection} from "../../../src/geometry/blend/tube.js";
import {toPoints} from "../../../src/geometry/sample.js";
import {cross, dot, linspace, norm, subtract} from "../../../src/geometry/vector.js";

const round = (radius) => ({radii: [radius, radius]});
const skew = {
  points: [
    [3, -3, 0],
    [3, 0, 0],
    [0, 4, 0],
    [0, 4, 3],
  ],
  weights: [1, 0.02, 0.02, 1],
  from: round(1),
  to: round(1),
};
const ellipses = {from: {radii: [1, 0.5], major: [1, 0, 0]}, to: {radii: [0.4, 0.8], major: [1, 1, 0]}};

export const BLENDS = {
  circular: blend(skew),
  elliptical: blend({...skew, ...ellipses}),
  smooth: blend({...skew, ...ellipses, continuity: 2}),
  planar: blend({
    points: [
      [0, 0],
      [6, 0],
      [0, 3],
      [6, 3],
    ],
    from: round(0.3),
    to: round(0.3),
  }),
  straight: blend({
    points: [
      [0, 0, 0],
      [1, 2, 2],
      [1, 2, 2],
      [2, 4, 4],
    ],
    from: round(1),
    to: round(1),
  }),
  tight: blend({...skew, from: round(1.48), to: round(1.48)}),
};

export const FOLDED = blend({...skew, from: round(2), to: round(2)});

/** The integral of the section's area along the axis. */
export function sweptVolume(b) {
  const tube = blendTube(b);
  const slices = linspace(0.0005, 0.9995, 1000).map((t) => {
    const {first, second, rate} = tubeSection(tube, t);
    return (Math.PI * norm(first) * norm(second) * norm(rate.center)) / 1000;
  });
  return slices.reduce((sum, x) => sum + x);
}

/** The signed volume: positive when the triangles face outward. */
export function volumeOf({positions, triangles}) {
  const points = toPoints(positions, 3).map((point, _, all) => subtract(point, all[0]));
  let volume = 0;
  for (let i = 0; i < triangles.length; i += 3)
    volume += dot(points[triangles[i]], cross(points[triangles[i + 1]], points[triangles[i + 2]])) / 6;
  return volume;
}

/** Each edge is used exactly once in each direction, and the mesh has the Euler number of a sphere. */
export function expectClosed({positions, triangles}) {
  const edges = Array.from(triangles, (from, i) => [from, triangles[i % 3 === 2 ? i - 2 : i + 1]]);
  const keys = new Set(edges.map(String));
  expect(keys.size).toBe(edges.length);
  expect(edges.filter(([from, to]) => !keys.has(`${to},${from}`))).toEqual([]);
  expect(positions.length / 3 - edges.length / 2 + triangles.length / 3).toBe(2);
}
