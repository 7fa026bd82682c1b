import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Stroke} from "../../../drawing/scene.js";
import {offsetCurves} from "../../../geometry/offset/offset.js";
import {stations} from "../../../geometry/offset/pointwise.js";
import {bezierPieces} from "../../../geometry/refine.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {closedSpline, EXAMPLES, POCKET_WINDOW, TOLERANCE} from "../examples.js";
import {OFFSET_STYLE, offsetPolyline} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State {
  points: readonly Vec[];
  r: number;
  raw: boolean;
}

const RAW: Stroke = {tone: "red", width: 1.25, dash: "dashed"};

const stationsOf = memoizeLast((ring: readonly Vec[]) =>
  bezierPieces(closedSpline(ring)).flatMap((piece) => stations(piece, 4)),
);

export const trimming = defineFigure<State>({
  id: "offsets-trimming",
  title: t`Raw and trimmed`,
  caption: t`A closed outline, travelled anticlockwise so that a positive $r$ goes inward. The dashed red parts of the raw offset come nearer than $r$ to the outline. Trimming leaves the purple loops.`,
  source: ["geometry/offset/trim.ts", "geometry/offset/interference.ts", "geometry/offset/offset.ts"],
  state: {points: EXAMPLES.pocket, r: 1.15, raw: true},
  controls: () => [
    {...distanceSlider([-0.6, 2.4]), play: 8},
    {kind: "toggle", key: "raw", text: t`raw offset`, tone: "red"},
  ],
  shapes: ({points}) => [closedSpline(points)],
  scene(state) {
    const c = closedSpline(state.points);
    const {runs, pieces, error} = offsetCurves([c], {distance: state.r, tolerance: TOLERANCE});
    const marks = [
      line(state.points, {closed: true, tone: "faint"}),
      state.raw && line(offsetPolyline(stationsOf(state.points), state.r), RAW),
      path(runs, {...OFFSET_STYLE, width: 2.75}),
      path(c),
      pointHandles(state, undefined),
    ];
    return {
      panels: [{...POCKET_WINDOW, marks}],
      readouts: [
        {text: t`separate loops`, value: String(runs.length), tone: "purple"},
        {text: t`pieces`, value: String(pieces)},
        {text: t`error at most`, value: brief(error, 2)},
      ],
      message:
        runs.length === 0 ? t`The offset has vanished: no point on this side is so far from the outline.` : undefined,
    };
  },
});
