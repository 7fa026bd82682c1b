import bSplineSurfaces from "../../../data/lectures/b-spline-surfaces.json" with {type: "json"};
import bSplines from "../../../data/lectures/b-splines.json" with {type: "json"};
import bezierCurves from "../../../data/lectures/bezier-curves.json" with {type: "json"};
import curvature from "../../../data/lectures/curvature.json" with {type: "json"};
import deBoor from "../../../data/lectures/de-boor.json" with {type: "json"};
import interpolation from "../../../data/lectures/interpolation.json" with {type: "json"};
import offsets from "../../../data/lectures/offsets.json" with {type: "json"};
import pipeBlending from "../../../data/lectures/pipe-blending.json" with {type: "json"};
import rationalCurves from "../../../data/lectures/rational-curves.json" with {type: "json"};
import shapeAndTiming from "../../../data/lectures/shape-and-timing.json" with {type: "json"};
import subdivision from "../../../data/lectures/subdivision.json" with {type: "json"};
import surfaces from "../../../data/lectures/surfaces.json" with {type: "json"};
import weights from "../../../data/lectures/weights.json" with {type: "json"};
import {type Lecture, parseLecture} from "./format.js";

/** A lecture of the course. Its prerequisites and its homework are Markdown. */
export interface Plan extends Lecture {
  readonly id: string;
  /** A released anchor on the Teaching page, which leads to this lecture. */
  readonly anchor?: string;
  readonly prerequisites: string;
}

/** In the order of teaching. */
export const COURSE = [
  bezierCurves,
  bSplines,
  curvature,
  rationalCurves,
  weights,
  shapeAndTiming,
  offsets,
  deBoor,
  bSplineSurfaces,
  pipeBlending,
  interpolation,
  subdivision,
  surfaces,
] as readonly Plan[];

/** A plan as a lecture to play or to copy, where all words are plain text. */
export function lectureOf(plan: Plan): Lecture {
  return parseLecture({...plan, homework: plan.homework.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")});
}
