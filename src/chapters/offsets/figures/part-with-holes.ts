import {defineFigure} from "../../../drawing/figure.js";
import {arrow, circle, lines, path} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Marks} from "../../../drawing/scene.js";
import {PathBuilder} from "../../../formats/path-builder.js";
import {ellipticalArc} from "../../../geometry/arcs.js";
import type {Curve} from "../../../geometry/curve.js";
import {flatten} from "../../../geometry/flatten.js";
import {offsetCurves} from "../../../geometry/offset/offset.js";
import type {Offset, OffsetSide} from "../../../geometry/offset/options.js";
import {addScaled, subtract, unit} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {EXAMPLES} from "../examples.js";
import {OFFSET_STYLE} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State {
  /** The cutter's radius, in millimetres. */
  r: number;
  /** A side of the material, or the left of each outline as it was drawn. */
  side: OffsetSide | "left";
}

const {edge, holes, island} = EXAMPLES.bracket;
/** In millimetres: about a fifth of a pixel. */
const TOLERANCE = 0.05;

/** Each step of the edge is a line to one point, or a quarter circle given by its corner and its end. */
function outerEdge(): Curve {
  const builder = new PathBuilder(edge[0][0]);
  for (const step of edge.slice(1)) builder.add(step, step.length === 2 ? Math.SQRT1_2 : 1);
  return builder.toCurve() as Curve;
}

function clockwiseCircle({centre, radius}: typeof island): Curve {
  return ellipticalArc(centre, [0, radius], [radius, 0]) as Curve;
}

/** The bracket's outlines, all clockwise, and the marks that no control changes. */
const drawing = memoizeLast(() => {
  const [solids, cutOuts] = [[outerEdge(), clockwiseCircle(island)], holes.map(clockwiseCircle)];
  const polyline = (c: Curve) => flatten(c, TOLERANCE).points;
  // A fill leaves out the loops that run the other way.
  const loops = [...solids.map(polyline), ...cutOuts.map((c) => polyline(c).toReversed())];
  const outlines = [...solids, ...cutOuts].map((c): Curve => ({...c, unit: "mm"}));
  return {outlines, marks: [lines(loops, {width: 0, fill: "grey", fillOpacity: 0.22}), path(outlines, {width: 2})]};
});

/** An arrow along the start of each outline, which shows the way it was drawn. */
function directionArrow({points: [start, next]}: Curve): Marks {
  const ahead = unit(subtract(next, start));
  return arrow(start, addScaled(start, ahead, 7), {tone: "ink"});
}

const offsetFor = memoizeLast((r: number, side: State["side"]) =>
  offsetCurves(drawing().outlines, {distance: r, tolerance: TOLERANCE, ...(side !== "left" && {side})}),
);

/** The figure and a cell of its page both ask for this on each step of a drag. */
export function bracketOffset({r, side}: State): Offset {
  return offsetFor(r, side);
}

export const partWithHoles = defineFigure<State>({
  id: "offsets-part",
  title: t`A bracket with holes`,
  caption: t`A steel bracket 160 mm wide, in grey, with a washer to be cut from the scrap in its large hole. The purple lines are the offset. A hole that is too small for the cutter is filled in red.`,
  source: ["geometry/region/offset-region.ts", "geometry/region/nesting.ts"],
  state: {r: 3, side: "outside"},
  controls: () => [
    {...distanceSlider([0.5, 9]), text: t`$r$, in mm`, step: 0.1},
    {
      kind: "choice",
      key: "side",
      text: t`side`,
      options: [
        {value: "outside", text: t`outside`},
        {value: "inside", text: t`inside`},
        {value: "left", text: t`left of travel`},
      ],
    },
  ],
  shapes: () => drawing().outlines,
  scene(state) {
    const {outlines, marks} = drawing();
    const {runs} = bracketOffset(state);
    const tooSmall = state.side === "outside" ? holes.filter(({radius}) => radius <= state.r) : [];
    const panelMarks = [
      marks,
      tooSmall.map(({centre, radius}) =>
        circle(centre, radius, {tone: "red", width: 2, fill: "red", fillOpacity: 0.55}),
      ),
      path(runs, {...OFFSET_STYLE, width: 1.75}),
      state.side === "left" && outlines.map(directionArrow),
    ];
    return {
      panels: [{x: [-12, 172], y: [-11, 101], marks: panelMarks}],
      readouts: [
        {text: t`outlines`, value: String(outlines.length), tone: "blue"},
        {text: t`closed paths`, value: String(runs.length), tone: "purple"},
        ...(state.side === "outside"
          ? [{text: t`holes too small`, value: String(tooSmall.length), tone: "red"} as const]
          : []),
      ],
    };
  },
});
