import {defineFigure, replaced} from "../../../drawing/figure.js";
import {dots, handle, line, lines, path, pointHandles} from "../../../drawing/marks.js";
import {curveTangent} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {ShapeError} from "../../../geometry/error.js";
import {intersectCurves} from "../../../geometry/intersect/intersect-curves.js";
import {halvePolygons, narrowPairs, type PolygonPair} from "../../../geometry/subdivision/bezier-polygons.js";
import {rounds} from "../../../geometry/subdivision/schemes.js";
import {addScaled, bounds, turnLeft, type Vec} from "../../../geometry/vector.js";
import {commaList} from "../../../i18n/lists.js";
import {t} from "../../../i18n/t.js";
import {roundsSlider, WINDOW} from "../polygons.js";

interface State {
  points: readonly Vec[];
  others: readonly Vec[];
  rounds: number;
}

/** Curves that have shrunk to one point keep every pair, four times as many each round. */
const MOST_PAIRS = 2000;

function boxOutline(polygon: readonly Vec[]): Vec[] {
  const [[left, bottom], [right, top]] = bounds(polygon);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function keptPairs({points, others, rounds: count}: State): PolygonPair[] {
  return rounds<PolygonPair[]>([[points, others]], count, (pairs) => {
    if (pairs.length > MOST_PAIRS)
      throw new ShapeError(t`too many boxes overlap to draw: pull the curves apart`, {code: "limit-exceeded"});
    return narrowPairs(pairs);
  })[count];
}

const ARCH = [
  [0.5, 0.5],
  [2, 5],
  [7, 5],
  [9.5, 0.5],
];

/** A flatter cubic whose middle touches the arch. It does so on a slope, since boxes fit a level stretch too well. */
function touchingCubic(): Vec[] {
  const at = curvePoint(bezier(ARCH), 0.27);
  const tangent = curveTangent(bezier(ARCH), 0.27);
  return [-3, -1, 1, 3].map((step) =>
    addScaled(addScaled(at, tangent, 0.9 * step), turnLeft(tangent), Math.abs(step) === 3 ? -0.15 : 0.05),
  );
}

const EXAMPLES: Record<string, Vec[]> = {
  Cross: [
    [0.5, 3],
    [5, -0.3],
    [4.5, 5.2],
    [9.8, 3.6],
  ],
  Touch: touchingCubic(),
  Overlap: halvePolygons([ARCH])[1],
};

const KIND_NAMES = {transversal: t`transversal`, tangent: t`tangent`, overlap: t`overlap`};

export const intersection = defineFigure<State>({
  id: "subdivision-intersection",
  title: t`Closing in on the intersections`,
  caption: t`Each round halves the parts of both curves, and keeps a pair of parts only if their boxes overlap. Orange marks the true intersections.`,
  source: ["geometry/subdivision/bezier-polygons.ts", "geometry/intersect/intersect-curves.ts"],
  state: {points: ARCH, others: EXAMPLES.Cross, rounds: 2},
  controls: () => [
    roundsSlider(7),
    ...[
      {text: t`Cross`, others: EXAMPLES.Cross},
      {text: t`Touch`, others: EXAMPLES.Touch},
      {text: t`Overlap`, others: EXAMPLES.Overlap},
    ].map(({text, others}) => ({
      kind: "button" as const,
      text,
      apply: () => ({points: ARCH, others}),
    })),
  ],
  shapes: ({points, others}) => [bezier(points), bezier(others)],
  scene(state) {
    const pairs = keptPairs(state);
    const [first, second] = [bezier(state.points), bezier(state.others)];
    const found = intersectCurves(first, second);
    const boxes = (["blue", "purple"] as const).map((tone, side) => {
      const distinct = new Map(pairs.map((pair) => [String(pair[side]), boxOutline(pair[side])]));
      return [...distinct.values()].map((box) =>
        line(box, {tone, width: 1, closed: true, fill: tone, fillOpacity: 0.1}),
      );
    });
    const marks = [
      boxes,
      lines([state.points, state.others], {dash: "dotted"}),
      path(first),
      path(second, {tone: "purple"}),
      dots(
        found.flatMap((each) => (each.end ? [each.point, each.end.point] : [each.point])),
        {tone: "orange", size: 4},
      ),
      pointHandles(state, undefined, () => ({tone: "blue"})),
      state.others.map((at, i) =>
        handle({
          id: `other-${i}`,
          name: t`purple control point ${i}`,
          at,
          tone: "purple",
          move: (to) => ({others: replaced(state.others, i, to)}),
        }),
      ),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: t`pairs kept`, value: t`${pairs.length} of ${4 ** state.rounds}`},
        {text: t`intersections`, value: commaList(found.map(({kind}) => KIND_NAMES[kind])) || t`none`, tone: "orange"},
      ],
    };
  },
});
