import {lerp, unit, type Vec} from "../../geometry/vector.js";
import {PALETTE, printColor, type Tone} from "../palette.js";
import type {LinesMark, MeshMark} from "../scene.js";

// The colours and lamps that SVG and WebGL shading share. Their values were chosen for the look, not derived.
// Directions are in the screen's frame (right, up, toward the reader), so the lamps turn with the camera.

export const KEY_LAMP = unit([-0.45, 0.65, 0.6]);

/** Metal mirrors long lamps that lie across this axis, so that a straight pipe shows streaks along its length. */
export const METAL_AXIS = unit([-0.68, 0.73, 0]);

/** Each streak's middle and half-width, in the normal's part along that axis, and its share of white (or, negative, of shade). */
export const METAL_BANDS = [
  [0.42, 0.17, 0.8],
  [0.1, 0.14, 0.18],
  [-0.3, 0.26, -0.6],
  [-0.68, 0.12, 0.2],
  [-0.9, 0.25, -0.35],
  [0.85, 0.2, -0.3],
];

/** The one streak in the clear colorLayers of a lacquer. */
export const LACQUER_BAND = [0.5, 0.14, 1];

/** The zebra finish mirrors a room painted in rings round this axis. It is oblique, so that no pipe is left plain. */
export const ZEBRA_AXIS = unit([0.3, 0.85, 0.42]);

/** A ring is dark where sin(frequency × latitude) is positive. */
export const ZEBRA_FREQUENCY = 12;

/** Stripes crowd toward an outline, so a surface is plain dark where its normal faces the reader less than this. */
export const ZEBRA_RIM = 0.3;

/** Lines lie on the true surface and the triangles only near it, so a line shows from this many pixels below them. */
export const LINE_LIFT = 1.5;

/** Red, green and blue of "#rrggbb", each from 0 to 1. */
function channels(hex: string): Vec {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
}

/** Red, green and blue from 0 to 1: between the tone's light and dark forms, so that it suits either page. */
export function surfaceColor(tone: Tone = "blue"): Vec {
  const [light, dark] = PALETTE[tone].map(channels);
  if (tone === "paper" || tone === "faint") return lerp(light, dark, 0.06);
  return lerp(light, dark, tone === "ink" ? 0.2 : tone === "grey" ? 1.25 : 0.6);
}

export const SHADOW_COLOR = channels("#070b1c");
export const POSITIVE_COLOR = channels("#e0344b");
export const NEGATIVE_COLOR = channels("#2468d6");

/** The light and the dark stripe on a surface of some colour. */
export function zebraColors(color: Vec): [Vec, Vec] {
  return [lerp(color, [1, 1, 1], 0.8), lerp(color, [0.03, 0.04, 0.07], 0.72)];
}

/** The shadows, which are painted first and hide nothing, and the other meshes. */
export function splitShadows(marks: readonly MeshMark[]): [MeshMark[], MeshMark[]] {
  return [marks.filter(({finish}) => finish === "shadow"), marks.filter(({finish}) => finish !== "shadow")];
}

/** How a line on a surface is drawn. The pattern is the length of a dash and of a gap, in pixels. */
export function lineStyle({tone = "ink", width = 1, opacity = 1, dash}: LinesMark) {
  const pattern = dash && (dash === "dashed" ? [6, 5] : [width, 3 + width]);
  return {color: channels(printColor(tone)), width, opacity, pattern};
}
