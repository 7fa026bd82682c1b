import {defineFigure} from "../../../drawing/figure.js";
import {arrow, handle, label, line, point, trace} from "../../../drawing/marks.js";
import type {Marks, Panel, Stroke} from "../../../drawing/scene.js";
import {doubleReflection, type Frame, reflect} from "../../../geometry/blend/frames.js";
import {add, addScaled, clamp, lerp, subtract, turnLeft, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

interface State {
  /** How far along x the next point is. */
  x: number;
}

/** Between these, the two frames neither overlap nor leave the picture. */
const [NEAREST, FURTHEST] = [1.8, 4];
/** The frame after the first reflection. */
const FIRST_IMAGE: Stroke = {tone: "grey", dash: "dashed", width: 1.5};

/** A flat S-bend. On a circle the first mirror would leave the second nothing to do but reverse the tangent. */
function frameAt(x: number): Frame {
  const tangent = unit([1, 0.75 * Math.sin(x)]);
  return {point: [x, 0.75 * (1 - Math.cos(x))], tangent, normal: turnLeft(tangent)};
}

function frameArrows({point: at, tangent, normal}: Frame, style: Stroke = {}): Marks {
  return [tangent, normal].map((direction, i) => {
    const own: Stroke = {tone: i === 0 ? "green" : "teal", ...style};
    return [arrow(at, add(at, direction), own), label(add(at, direction), "TU"[i], {tone: own.tone})];
  });
}

function mirror(at: Vec, facing: Vec): Marks {
  const along = turnLeft(unit(facing));
  const [from, to] = [-1.5, 1.7].map((reach) => addScaled(at, along, Math.sign(along[1]) * reach));
  return [
    line([from, to], {tone: "purple", width: 2}),
    label(from, `\\text{${t`mirror`}}`, {tone: "purple", side: "s", size: 14}),
  ];
}

export const doubleReflectionStep = defineFigure<State>({
  id: "pipe-blending-mirrors",
  title: t`One step, by two mirrors`,
  caption: t`The first mirror carries the frame to the next point, with $T$ backwards. The second puts $T$ on the tangent there, and $U$ follows.`,
  source: ["geometry/blend/frames.ts"],
  state: {x: 3.3},
  scene(state) {
    const [start, next] = [frameAt(0), frameAt(clamp(state.x, NEAREST, FURTHEST))];
    const step = subtract(next.point, start.point);
    const carried = {point: next.point, tangent: reflect(start.tangent, step), normal: reflect(start.normal, step)};
    const arrived = {...next, normal: doubleReflection(start, next.point, next.tangent)};
    const moved = (x: number): State => ({x: clamp(x, NEAREST, FURTHEST)});
    const panel = (id: string, title: string, marks: Marks): Panel<State> => ({
      title,
      x: [-0.7, 5.4],
      y: [-1.4, 3.4],
      marks: [
        trace((x) => frameAt(x).point, [-0.6, 5], {width: 1.5}),
        marks,
        point(start.point, {tone: "ink"}),
        handle<State>({
          id,
          name: t`the next point`,
          at: next.point,
          tone: "orange",
          move: ([x]) => moved(x),
          step: (direction) => moved(state.x + direction / 20),
        }),
      ],
    });
    return {
      panels: [
        panel("first-mirror", t`First mirror`, [
          mirror(lerp(start.point, next.point, 0.5), step),
          frameArrows(start),
          frameArrows(carried, FIRST_IMAGE),
        ]),
        panel("second-mirror", t`Second mirror`, [
          mirror(next.point, subtract(next.tangent, carried.tangent)),
          [carried.tangent, carried.normal].map((direction) =>
            arrow(next.point, add(next.point, direction), FIRST_IMAGE),
          ),
          frameArrows(arrived),
        ]),
      ],
    };
  },
});
