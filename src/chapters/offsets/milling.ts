import {fixed} from "../../drawing/format.js";
import {circle, lines, path} from "../../drawing/marks.js";
import type {Marks, Readout} from "../../drawing/scene.js";
import type {Curve} from "../../geometry/curve.js";
import {flatten} from "../../geometry/flatten.js";
import {offsetCurves} from "../../geometry/offset/offset.js";
import {cross2d, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {TOLERANCE} from "./examples.js";
import {OFFSET_STYLE} from "./offset-marks.js";

export interface Milling {
  /** Where the cutter's centre goes. */
  readonly paths: readonly Curve[];
  /** The wall, the paths and, in red, what the cutter cannot reach. */
  readonly marks: Marks;
  readonly uncutReadout: Readout;
}

/** The area inside a closed polyline: positive if it runs anticlockwise. */
function signedArea(loop: readonly Vec[]): number {
  return loop.reduce((sum, at, i) => sum + cross2d(at, loop[(i + 1) % loop.length]), 0) / 2;
}

/** Mills an anticlockwise pocket. What the cutter reaches is the inward offset, offset outward again. */
export function millPocket(wall: Curve, r: number): Milling {
  const tolerance = TOLERANCE / 2;
  const paths = offsetCurves([wall], {distance: r, tolerance}).runs;
  const reached = paths.length > 0 ? offsetCurves(paths, {distance: -r, tolerance}).runs : [];
  const [whole, ...cleared] = [wall, ...reached].map((c) => flatten(c, tolerance).points);
  const loops = [whole, ...cleared.map((loop) => loop.toReversed())];
  const fraction = loops.reduce((sum, loop) => sum + signedArea(loop), 0) / signedArea(whole);
  return {
    paths,
    marks: [
      lines(loops, {width: 0, fill: "red", fillOpacity: 0.55}),
      path(wall),
      path(paths, {...OFFSET_STYLE, width: 1.75}),
    ],
    uncutReadout: {text: t`left uncut`, value: t`${fixed(100 * Math.max(0, fraction), 1)}% of the area`, tone: "red"},
  };
}

export function cutterDisc(centre: Vec, r: number): Marks {
  return circle(centre, r, {tone: "orange", width: 1.75, fill: "orange"});
}
