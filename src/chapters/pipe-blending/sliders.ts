import {blendWeightSlider} from "../../drawing/blend-weight-slider.js";
import {U_SLIDER} from "../../drawing/controls.js";
import type {Slider} from "../../drawing/figure.js";

/** The parameter u along the axis, which figure links store under the key `t`. */
export const AXIS_PARAMETER_SLIDER: Slider = {...U_SLIDER, key: "t", play: 8};

export const OMEGA_SLIDER = blendWeightSlider("omega", "\\omega", 0.01);
export const INNER_WEIGHT_SLIDERS = [blendWeightSlider("weights.1", "w_1"), blendWeightSlider("weights.2", "w_2")];

export function radiusSlider(key: string, text: string, max = 2): Slider {
  return {kind: "slider", key, text, min: 0.2, max, step: 0.01};
}
