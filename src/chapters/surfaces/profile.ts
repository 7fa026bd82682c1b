// A vase's profile: points (r, z) that the reader edits, the curve they make, and the surface it turns into.

import {pointsEditor} from "../../drawing/editors/polygon-editor.js";
import {label, line, path} from "../../drawing/marks.js";
import type {Camera, Marks, Panel} from "../../drawing/scene.js";
import {revolve} from "../../geometry/construct/revolve.js";
import {type Curve, curve} from "../../geometry/curve.js";
import type {Surface} from "../../geometry/surface.js";
import {clamp, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

export interface ProfileState {
  points: readonly Vec[];
  camera: Camera;
}

const [WIDEST, TALLEST] = [2.7, 4.8];

export const VASE: ProfileState = {
  points: [
    [0.8, 0],
    [1.9, 0.7],
    [2.1, 2.2],
    [0.5, 2.9],
    [0.4, 3.8],
    [1.1, 4.4],
  ],
  camera: {yaw: 50, pitch: 18},
};

export const TOO_FEW = t`A profile needs two points. Click beside the axis to add one.`;

/** The nearest point that the panel has room for. */
export function inReach([r, z]: Vec): Vec {
  return [clamp(r, 0, WIDEST), clamp(z, 0, TALLEST)];
}

/** A clamped B-spline, cubic if there are points enough. */
export function profileCurve(points: readonly Vec[]): Curve {
  return curve({degree: Math.min(3, points.length - 1), points});
}

export function vaseOf(points: readonly Vec[]): Surface {
  return revolve(profileCurve(points.map(([r, z]) => [r, 0, z])));
}

export function profileEditor(points: readonly Vec[]) {
  return pointsEditor<ProfileState>(points, (edited) => ({points: edited.map(inReach)}));
}

/** The profile beside its axis, with its mirror image, under the marks that edit it. */
export function profilePanel(points: readonly Vec[], marks: Marks<ProfileState>): Panel<ProfileState> {
  const top = [0, TALLEST];
  const mirrored = points.map(([r, z]) => [-r, z]);
  return {
    title: t`The profile`,
    x: [-3, 3],
    y: [-0.9, 5.4],
    marks: [
      line([[0, -0.4], top], {dash: "dashed"}),
      label(top, `\\text{${t`axis`}}`, {tone: "grey", side: "n"}),
      points.length > 1 && [
        path(profileCurve(mirrored), {tone: "faint", width: 2}),
        path(profileCurve(points), {tone: "orange"}),
      ],
      marks,
    ],
  };
}

/** A profile that can be drawn: a click on either side of the axis adds a point. */
export function drawnProfilePanel(points: readonly Vec[]): Panel<ProfileState> {
  const {marks, click} = profileEditor(points);
  return {...profilePanel(points, marks), click: ([r, z]) => click([Math.abs(r), z])};
}

export function vasePanel(camera: Camera, marks: Marks): Panel<ProfileState> {
  return {title: t`The surface`, x: [-3, 3], y: [-3.15, 3.15], center: [0, 0, 2.25], camera, marks};
}
