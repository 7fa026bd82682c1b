// Controls that several chapters and the workbench share.

import {KNOT_TYPE_NAMES, KNOT_TYPES} from "../geometry/knot-types.js";
import {t} from "../i18n/t.js";
import type {Choice, Slider} from "./figure.js";

export const U_SLIDER: Slider = {kind: "slider", key: "u", text: "$u$", min: 0, max: 1, play: 6, tone: "orange"};

export function degreeSlider(max: number, key = "degree", text = t`degree $k$`): Slider {
  return {kind: "slider", key, text, min: 1, max, step: 1};
}

export const typeChoice: Choice = {
  kind: "choice",
  key: "type",
  text: t`type`,
  options: KNOT_TYPES.map((value) => ({value, text: KNOT_TYPE_NAMES[value]})),
};

export const K_SLIDER: Slider = {kind: "slider", key: "k", text: "$k$", tone: "orange", min: -0.9, max: 5, step: 0.01};

export function turnSlider(key: string, text: string): Slider {
  return {kind: "slider", key, text: t`${text}, in degrees`, min: -90, max: 90, step: 1, degrees: true};
}

/** A slider for the weight with this index. It is logarithmic, since only ratios of weights matter. */
export function weightSlider(key: string, index: number, min = 0.1, max = 10): Slider {
  return {kind: "slider", key, text: `$w_{${index}}$`, min, max, log: true, tone: "orange"};
}
