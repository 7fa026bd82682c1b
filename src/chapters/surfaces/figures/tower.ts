import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import type {Camera} from "../../../drawing/scene.js";
import {circle, circularArc} from "../../../geometry/arcs.js";
import {ruledSurface} from "../../../geometry/construct/skin.js";
import type {Surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

const RADIUS = 2;

/** The ruled surface between two equal circles, of which the upper starts some degrees further round. */
export function towerOf(radius: number, degrees: number): Surface {
  const twist = (degrees * Math.PI) / 180;
  return ruledSurface(circle([0, 0, 0], radius), circularArc([0, 0, 4], radius, twist, twist + 2 * Math.PI));
}

export function waistOf(s: Surface): number {
  return Math.hypot(...surfacePoint(s, 0, 0.5).slice(0, 2));
}

export const tower = defineFigure<{twist: number; camera: Camera}>({
  id: "surfaces-tower",
  title: t`A curved tower of straight lines`,
  caption: t`The ruled surface between two circles of radius 2. The upper circle is turned through the angle $\\varphi$.`,
  source: ["geometry/construct/skin.ts"],
  state: {twist: 110, camera: {yaw: 145, pitch: 16}},
  controls: () => [
    {
      kind: "slider",
      key: "twist",
      text: t`twist $\\varphi$, in degrees`,
      min: 0,
      max: 180,
      step: 1,
      play: 6,
      degrees: true,
    },
  ],
  shapes: ({twist}) => [towerOf(RADIUS, twist)],
  scene({twist, camera}) {
    const s = towerOf(RADIUS, twist);
    const lines = [
      heldAt(s, "u", linspace(0, 1, 33).slice(1, -1), {tone: "blue", width: 1, opacity: 0.7}, 17),
      heldAt(s, "v", [0], {tone: "purple", width: 2.5}, 65),
      heldAt(s, "v", [1], {tone: "green", width: 2.5}, 65),
      heldAt(s, "u", [0], {tone: "orange", width: 3}, 17),
    ];
    return {
      panels: [{x: [-3.6, 3.6], y: [-2.9, 2.9], center: [0, 0, 2], camera, marks: shaded(s, [64, 32], {lines})}],
      readouts: [{text: t`radius of the waist`, value: fixed(waistOf(s))}],
    };
  },
});
