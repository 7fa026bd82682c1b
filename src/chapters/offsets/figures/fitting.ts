import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, line, lines, path} from "../../../drawing/marks.js";
import type {Panel} from "../../../drawing/scene.js";
import {stations} from "../../../geometry/offset/pointwise.js";
import {t} from "../../../i18n/t.js";
import {type Approximation, fittedOffset, HOOK, tillerHansonOffset} from "../approximation-error.js";
import {OFFSET_STYLE, offsetPolyline} from "../offset-marks.js";

interface State {
  tolerance: number;
  r: number;
}

const ALONG = stations(HOOK);

function panel(title: string, {pieces}: Approximation, r: number): Panel {
  const polygons = pieces.map(({points}) => points);
  const marks = [
    line(offsetPolyline(ALONG, r), {tone: "faint", width: 7}),
    line(HOOK.points, {dash: "dotted"}),
    path(HOOK),
    lines(polygons, {tone: "green", width: 1}),
    path(pieces, OFFSET_STYLE),
    dots(
      polygons.flatMap((points) => [points[0], points[3]]),
      {tone: "purple"},
    ),
  ];
  return {title, x: [-1.5, 7.6], y: [-0.2, 8], marks};
}

export const fitting = defineFigure<State>({
  id: "offsets-fitting",
  title: t`Two approximations with the same number of pieces`,
  caption: t`The exact offset is the broad grey band. Both methods follow it with the same number of purple cubics, whose control polygons are green. One moves the polygon’s legs sideways, and the other fits the curve.`,
  source: ["geometry/offset/tiller-hanson.ts", "geometry/offset/fit-path.ts", "geometry/offset/fit-cubic.ts"],
  state: {tolerance: 0.1, r: 1.2},
  controls: () => [
    {kind: "slider", key: "tolerance", text: t`tolerance`, min: 1e-4, max: 0.3, log: true},
    {
      kind: "choice",
      key: "r",
      text: "$r$",
      tone: "purple",
      options: [0.3, 0.6, 1.2, 1.5].map((value) => ({value, text: String(value)})),
    },
  ],
  shapes: ({r, tolerance}) => [HOOK, ...fittedOffset(r, tolerance).pieces],
  scene({r, tolerance}) {
    const fit = fittedOffset(r, tolerance);
    const moved = tillerHansonOffset(r, fit.pieces.length);
    return {
      panels: [panel("Tiller–Hanson", moved, r), panel(t`Fitted`, fit, r)],
      readouts: [
        {text: t`pieces`, value: String(fit.pieces.length), tone: "purple"},
        {text: t`error of Tiller–Hanson`, value: brief(moved.error, 2)},
        {text: t`error of the fit`, value: brief(fit.error, 2)},
      ],
    };
  },
});
