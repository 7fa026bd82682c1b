import {fixed} from "../../drawing/format.js";
import {line, path} from "../../drawing/marks.js";
import type {Marks, Readout} from "../../drawing/scene.js";
import {comb} from "../../drawing/shapes/curvature-comb.js";
import {curvature} from "../../geometry/curvature.js";
import {bezier, type Curve} from "../../geometry/curve.js";
import {curveDerivatives} from "../../geometry/curve-evaluate.js";
import {
  addScaled,
  cross2d,
  dot,
  lerp,
  lineParameter,
  norm,
  subtract,
  turnLeft,
  unit,
  type Vec,
} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

// Seven control points make two cubics, which meet at the middle one.

export const SMOOTHNESS = ["G0", "G1", "C1", "G2", "C2"] as const;
export type Smoothness = (typeof SMOOTHNESS)[number];

/** The second cubic must set off forwards, at no less than this fraction of the first one's speed. */
const LEAST_SPEED_RATIO = 0.2;

export function twoCubics(points: readonly Vec[]): [Curve, Curve] {
  return [bezier(points.slice(0, 4)), bezier(points.slice(3))];
}

/** The points with the fifth, then the sixth, moved as little as will make the joint this smooth. */
export function enforceContinuity(points: readonly Vec[], smoothness: Smoothness): readonly Vec[] {
  if (smoothness === "G0") return points;
  const [, second, third, joint, fifth, sixth] = points;
  const leg = subtract(joint, third);
  const ratio = smoothness[0] === "C" ? 1 : Math.max(LEAST_SPEED_RATIO, lineParameter(fifth, third, joint) - 1);
  const smooth = points.with(4, lerp(third, joint, 1 + ratio));
  if (smoothness === "C2") return smooth.with(5, addScaled(second, leg, 4));
  if (smoothness !== "G2") return smooth;
  // A cubic's end curvature is ⅔ h / l², for an end leg l and the next point a distance h from the tangent.
  const normal = turnLeft(unit(leg));
  const height = (at: Vec) => dot(subtract(at, joint), normal);
  return smooth.with(5, addScaled(sixth, normal, ratio ** 2 * height(second) - height(sixth)));
}

/** The corner in degrees, and the speed and the curvature on each side of the joint. */
export function measureJoint(points: readonly Vec[]): {corner: number; speeds: number[]; curvatures: number[]} {
  const sides = twoCubics(points);
  const [before, after] = sides.map((side, i) => curveDerivatives(side, 1 - i, 1)[1]);
  return {
    corner: Math.abs((Math.atan2(cross2d(before, after), dot(before, after)) * 180) / Math.PI),
    speeds: [norm(before), norm(after)],
    curvatures: sides.map((side, i) => curvature(side, 1 - i)),
  };
}

export function jointReadouts(points: readonly Vec[]): Readout[] {
  const {corner, speeds, curvatures} = measureJoint(points);
  return [
    {text: t`corner`, value: `${fixed(corner, 1)}°`, tone: "green"},
    {text: t`speed`, value: speeds.map((speed) => fixed(speed)).join(" → ")},
    {text: t`curvature`, value: curvatures.map((kappa) => fixed(kappa, 3)).join(" → "), tone: "teal"},
  ];
}

export function jointMarks(points: readonly Vec[]): Marks {
  const [first, second] = twoCubics(points);
  return [comb(first, 2), comb(second, 2), line(points), path(first), path(second, {tone: "purple"})];
}
