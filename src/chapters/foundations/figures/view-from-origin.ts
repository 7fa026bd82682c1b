import {defineFigure} from "../../../drawing/figure.js";
import {line, lines, point, trace} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {lift} from "../../../geometry/homogeneous.js";
import {scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {
  CIRCLE_WEIGHTS,
  CORNER,
  coneRing,
  cornerArc,
  liftedArc,
  middleWeightSlider,
  ORIGIN,
  PLANE,
} from "../corner-arc.js";

interface State {
  /** How far the eye has gone, from O (0) to the side of the cone (1). */
  away: number;
  weight: number;
}

/** Where the eye ends up, as in the cone figure: its angle from the axis, and its distance from (0, 0, 1). */
const SIDE_ANGLE = (103 * Math.PI) / 180;
const SIDE_DISTANCE = 9;
const HEAVIEST = 2;
/** The outermost points that can be drawn. The picture is scaled to hold them all. */
const OUTERMOST = [...PLANE, ...coneRing(HEAVIEST, 9), lift(CORNER[1], HEAVIEST)];

/**
 * The perspective picture of a point (x, y, w), for an eye that looks at (0, 0, 1) and swings out from O towards the
 * arc. A panel's own camera has no perspective, so it cannot show this.
 */
export function perspective(away: number, [x, y, w]: Vec): Vec {
  const [right, towardsArc] = [(y - x) * Math.SQRT1_2, (x + y) * Math.SQRT1_2];
  const [sin, cos] = [Math.sin(away * SIDE_ANGLE), Math.cos(away * SIDE_ANGLE)];
  const depth = 1 + away * (SIDE_DISTANCE - 1) - towardsArc * sin + (w - 1) * cos;
  return [right / depth, (towardsArc * cos + (w - 1) * sin) / depth];
}

export const viewFromOrigin = defineFigure<State>({
  id: "foundations-eye",
  title: t`The cone seen from its apex`,
  caption: t`The same cone, in perspective. From $O$, under the plane, each ray looks like one point and the whole cone like one circle, so $D_i$ hides behind $d_i$ and the purple parabola behind the blue curve. They come apart as the eye moves away.`,
  source: ["chapters/foundations/figures/view-from-origin.ts", "geometry/homogeneous.ts"],
  state: {away: 0, weight: CIRCLE_WEIGHTS[1]},
  controls: () => [
    {kind: "slider", key: "away", text: t`step back`, min: 0, max: 1, play: 5},
    middleWeightSlider(0.4, HEAVIEST),
  ],
  shapes: ({weight}) => [cornerArc(CIRCLE_WEIGHTS.with(1, weight))],
  scene({away, weight}) {
    const weights = CIRCLE_WEIGHTS.with(1, weight);
    const [lifted, arc] = [liftedArc(weights), cornerArc(weights)];
    const reach = Math.max(...OUTERMOST.flatMap((at) => perspective(away, at).map(Math.abs)));
    const seen = (at: Vec) => scale(perspective(away, at), 1 / reach);
    const inPlane = CORNER.map((at) => seen(lift(at, 1)));
    const raysTo = (ends: readonly Vec[]) => ends.map((end) => [seen(ORIGIN), seen(end)]);
    // The rays fade as the eye nears O, where each shrinks to a point and O itself cannot be seen.
    const opacity = Math.min(1, 5 * away);
    const marks = [
      line(PLANE.map(seen), {closed: true, tone: "faint", fill: "grey", fillOpacity: 0.1}),
      lines(
        [0.5, 1.5, HEAVIEST].map((w) => coneRing(w).map(seen)),
        {tone: "faint"},
      ),
      away > 0 && [
        lines(raysTo(coneRing(HEAVIEST, 13)), {tone: "faint", opacity}),
        lines(raysTo(CORNER.map((at) => lift(at, HEAVIEST))), {dash: "dotted", opacity}),
        point(seen(ORIGIN), {tone: "ink", opacity, label: opacity === 1 ? "O" : undefined, side: "s"}),
      ],
      line(coneRing(1).map(seen), BEFORE),
      line(lifted.points.map(seen), {tone: "purple", opacity: 0.6}),
      trace((u) => seen(curvePoint(lifted, u)), [0, 1], {tone: "purple", width: 8, opacity: 0.45}),
      lifted.points.map((at, i) =>
        point(seen(at), {tone: "purple", size: 7, label: `D_{${i}}`, side: i === 0 ? "nw" : "ne"}),
      ),
      line(inPlane),
      trace((u) => seen(lift(curvePoint(arc, u), 1)), [0, 1]),
      inPlane.map((at, i) => point(at, {tone: "ink", size: 3, label: `d_{${i}}`, side: "s"})),
    ];
    return {panels: [{x: [-1.2, 1.2], y: [-1.05, 1.15], marks}]};
  },
});
