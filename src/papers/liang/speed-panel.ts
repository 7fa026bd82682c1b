import {line, lines} from "../../drawing/marks.js";
import type {Panel} from "../../drawing/scene.js";
import {mobius, mobiusSlope} from "../../geometry/rb/mobius.js";
import type {RbCurve} from "../../geometry/rb/rb-curve.js";
import {speed} from "../../geometry/rb/speed.js";
import {asBezier, BEFORE, GUIDE, graphRuns} from "./parts.js";

/** Speed against u, as a multiple of the mean speed, with the graph for k = 0 behind it. */
export function speedPanel(rb: RbCurve, length: number): Panel {
  const {k} = rb;
  const c = asBezier({...rb, k: 0});
  const [before, now] = graphRuns((u) =>
    [speed(c, u), speed(c, mobius(k, u)) * mobiusSlope(k, u)].map((value) => value / (length || 1)),
  );
  return {
    x: [0, 1],
    y: [0, 3],
    aspect: 1.2,
    axes: {x: "u", y: "\\text{speed} / \\text{mean}"},
    marks: [
      line(
        [
          [0, 1],
          [1, 1],
        ],
        GUIDE,
      ),
      line(before, BEFORE),
      lines([now], {tone: "orange", width: 2.5}),
    ],
  };
}
