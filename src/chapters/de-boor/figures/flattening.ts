import data from "../../../../data/de-boor.json" with {type: "json"};
import {pointsEditor} from "../../../drawing/editors/polygon-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, line, path} from "../../../drawing/marks.js";
import type {Panel} from "../../../drawing/scene.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {chordError, fixedSteps} from "../../../geometry/design/chord-error.js";
import {flatten} from "../../../geometry/flatten.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

interface Flattening {
  readonly points: readonly Vec[];
  readonly tolerance: number;
}

/** The adaptive polyline for a tolerance and the fixed-step one with as many segments, each with its worst error. */
function polylines(c: Curve, tolerance: number) {
  const adaptive = flatten(c, tolerance);
  const segments = adaptive.points.length - 1;
  const methods = [
    {method: t`Fixed step`, errorText: t`fixed step error`, polyline: fixedSteps(c, segments)},
    {method: t`Adaptive`, errorText: t`adaptive error`, polyline: adaptive},
  ];
  return methods.map(({polyline, ...names}) => ({
    ...names,
    tolerance,
    segments,
    vertices: polyline.points,
    ...chordError(c, polyline),
  }));
}

/** Each method's error against its number of segments, for a chart. */
export function flatteningErrors({points}: Flattening, tolerances: readonly number[]) {
  const c = curve({degree: 3, points});
  return tolerances.flatMap((tolerance) => polylines(c, tolerance)).filter(({error}) => error > 0);
}

export const flattening = defineFigure<Flattening>({
  id: "de-boor-flatten",
  title: t`Fixed step against adaptive`,
  caption: t`Two polylines with the same number of segments approximate one curve. A red ring marks where each strays farthest.`,
  source: ["geometry/flatten.ts", "geometry/design/chord-error.ts"],
  state: {points: data.hairpin, tolerance: 0.15},
  controls: () => [{kind: "slider", key: "tolerance", text: t`tolerance`, min: 0.005, max: 0.5, log: true}],
  scene({points, tolerance}) {
    const c = curve({degree: 3, points});
    const results = polylines(c, tolerance);
    const panels = results.map(
      ({method, vertices, point}, i): Panel<Flattening> => ({
        x: [0, 11.1],
        y: [0, 3.15],
        title: method,
        marks: [
          path(c, {width: 5, opacity: 0.3}),
          i === 0 && pointsEditor<Flattening>(points, (edited) => ({points: edited}), {size: 3}).marks,
          line(vertices, {tone: "purple", width: 1.5}),
          dots(vertices, {tone: "purple", size: 2.5}),
          dots([point], {tone: "red", shape: "ring", size: 7}),
        ],
      }),
    );
    return {
      panels,
      columns: 1,
      readouts: [
        {text: t`segments`, value: String(results[0].segments), tone: "purple"},
        ...results.map(({errorText, error}) => ({
          text: errorText,
          value: brief(error, 2),
          tone: "red" as const,
        })),
      ],
    };
  },
});
