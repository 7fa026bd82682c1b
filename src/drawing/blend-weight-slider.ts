// Apart from the other shared controls, or every chapter would load the code for blends.

import {WEIGHT_RANGE} from "../geometry/blend/best-weights.js";
import {t} from "../i18n/t.js";
import type {Slider} from "./figure.js";

export function blendWeightSlider(key: string, symbol: string, min: number = WEIGHT_RANGE[0]): Slider {
  return {kind: "slider", key, text: t`weight $${symbol}$`, min, max: WEIGHT_RANGE[1], log: true, tone: "orange"};
}
