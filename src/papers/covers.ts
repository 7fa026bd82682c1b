// The live pictures on the home page. Each is imported from its own file, so that the page loads no other figure.

import {cover} from "../drawing/cover.js";
import {joined} from "./bai/joined.js";
import {family} from "./chen/family.js";
import {construction} from "./fang/construction.js";
import {threads} from "./foundations/threads.js";
import {slide} from "./liang/slide.js";
import {twoStage} from "./zhao/two-stage.js";

export const covers = {
  foundations: cover(threads),
  weights: cover(family),
  rbCurves: cover(slide),
  offsets: cover(construction),
  deBoor: cover(twoStage),
  pipeBlending: cover(joined),
};
