import {line, lines} from "../../drawing/marks.js";
import type {Panel} from "../../drawing/scene.js";
import {BEFORE} from "../../drawing/shapes/curve-marks.js";
import {mobius, mobiusSlope} from "../../geometry/rb/mobius.js";
import type {RbCurve} from "../../geometry/rb/rb-curve.js";
import {rbAsBezier} from "../../geometry/rb/rb-curve.js";
import {speed} from "../../geometry/rb/speed.js";
import {lerp, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {GUIDE, graphRuns} from "./graphs.js";

/** The height of the panel, in multiples of the mean speed. */
const TOP = 3;

/** The stretches of a graph that fit under the top of the panel. */
function belowTop(run: readonly Vec[]): Vec[][] {
  const stretches: Vec[][] = [[]];
  for (const [j, at] of run.entries()) {
    const last = run[j - 1] ?? at;
    const [inside, wasInside] = [at[1] <= TOP, last[1] <= TOP];
    if (inside && !wasInside) stretches.push([]);
    const stretch = stretches[stretches.length - 1];
    if (inside !== wasInside) stretch.push(lerp(last, at, (TOP - last[1]) / (at[1] - last[1])));
    if (inside) stretch.push(at);
  }
  return stretches.filter((stretch) => stretch.length > 1);
}

/** Speed against u, as a multiple of the mean speed, with the graph for k = 0 behind it. */
export function speedPanel(rb: RbCurve, length: number): Panel {
  const {k} = rb;
  const c = rbAsBezier({...rb, k: 0});
  const [before, now] = graphRuns((u) =>
    [speed(c, u), speed(c, mobius(k, u)) * mobiusSlope(k, u)].map((value) => value / (length || 1)),
  );
  return {
    x: [0, 1],
    y: [0, TOP],
    aspect: 1.2,
    axes: {x: "u", y: `\\text{${t`speed`}} / \\text{${t`mean`}}`},
    marks: [
      line(
        [
          [0, 1],
          [1, 1],
        ],
        GUIDE,
      ),
      lines(belowTop(before), BEFORE),
      lines(belowTop(now), {tone: "orange", width: 2.5}),
    ],
  };
}
