import {defineFigure} from "../../../drawing/figure.js";
import {arrow, handle} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Marks} from "../../../drawing/scene.js";
import {type Curve, curveDomain} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {addScaled, clamp, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {closedSpline, EXAMPLES, POCKET_WINDOW} from "../examples.js";
import {cutterDisc, millPocket} from "../milling.js";
import {distanceSlider} from "../sliders.js";

interface State {
  r: number;
  /** From 0 to 1, through all the paths in turn. */
  progress: number;
}

const WALL = closedSpline(EXAMPLES.pocket);
/** Turns of the cutter in one pass, to show that it spins. */
const SPINS = 12;

const milled = memoizeLast((r: number) => millPocket(WALL, r));
const lastParameter = (c: Curve): number => curveDomain(c)[1];

function centreAt(paths: readonly Curve[], progress: number): Vec {
  const position = clamp(progress, 0, 1) * paths.length;
  const index = Math.min(Math.floor(position), paths.length - 1);
  return curvePoint(paths[index], (position - index) * lastParameter(paths[index]));
}

function progressNear(paths: readonly Curve[], to: Vec): number {
  const places = paths.map((c, i) => ({...nearestPoint(c, to), i}));
  const {i, u} = places.reduce((best, place) => (place.distance < best.distance ? place : best));
  // The end of a closed path is its start, and must not count as the start of the next.
  return (i + ((u / lastParameter(paths[i])) % 1)) / paths.length;
}

function movingCutter(paths: readonly Curve[], {r, progress}: State): Marks<State> {
  const centre = centreAt(paths, progress);
  const angle = -2 * Math.PI * SPINS * progress;
  return [
    cutterDisc(centre, r),
    arrow(centre, addScaled(centre, [Math.cos(angle), Math.sin(angle)], r), {tone: "orange", width: 1.25}),
    handle<State>({
      id: "cutter",
      name: t`the cutter`,
      at: centre,
      tone: "orange",
      move: (to) => ({progress: progressNear(paths, to)}),
      step: (direction) => ({progress: (progress + 1 + direction / 100) % 1}),
    }),
  ];
}

export const pocketMilling = defineFigure<State>({
  id: "offsets-cutter",
  title: t`What a cutter cannot reach`,
  caption: t`A round cutter of radius $r$ follows the trimmed offset, in purple, and just touches the wall of the pocket. It cannot reach the regions filled in red.`,
  source: ["geometry/offset/offset.ts", "geometry/offset/trim.ts"],
  state: {r: 1.25, progress: 0.1},
  controls: () => [
    {kind: "slider", key: "progress", text: t`progress`, min: 0, max: 1, tone: "orange", play: 10},
    distanceSlider([0.2, 2.4]),
  ],
  shapes: ({r}) => [WALL, ...milled(r).paths],
  scene(state) {
    const {paths, marks, uncutReadout} = milled(state.r);
    return {
      panels: [{...POCKET_WINDOW, marks: [marks, paths.length > 0 && movingCutter(paths, state)]}],
      readouts: [{text: t`separate paths`, value: String(paths.length), tone: "purple"}, uncutReadout],
      message: paths.length === 0 ? t`This cutter fits nowhere in the pocket.` : undefined,
    };
  },
});
