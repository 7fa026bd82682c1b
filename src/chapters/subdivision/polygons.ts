// The polygons, windows and marks that this chapter's figures share.

import type {Slider} from "../../drawing/figure.js";
import {dots, line} from "../../drawing/marks.js";
import type {Marks, Stroke} from "../../drawing/scene.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

export const WINDOW = {x: [-0.6, 10.6], y: [-0.6, 5.6]} as const;

export const CUBIC: readonly Vec[] = [
  [0.5, 0.5],
  [2, 4.8],
  [7.5, 4.8],
  [9.5, 0.5],
];

/** A closed polygon in the shape of a fish, with corners both sharp and blunt. */
export const FISH: readonly Vec[] = [
  [0, 2.5],
  [3, 5],
  [7, 2.9],
  [10, 5],
  [10, 0],
  [7, 2.1],
  [3, 0],
];

/** A closed polygon of few points, for figures in which each new point must be seen. */
export const PENTAGON: readonly Vec[] = [
  [1, 1],
  [2, 4.5],
  [5.5, 3],
  [9, 4.5],
  [8, 0.7],
];

export function roundsSlider(max: number): Slider {
  return {kind: "slider", key: "rounds", text: t`rounds`, min: 0, max, step: 1, play: max + 1};
}

/** More dots than this run together and hide their polygon. */
const MOST_DOTS = 60;

/** A polygon, with a dot on each point while they are few. */
export function dottedPolygon(points: readonly Vec[], style: Stroke): Marks {
  return [line(points, {width: 2, ...style}), points.length <= MOST_DOTS && dots(points, {tone: style.tone, size: 3})];
}
