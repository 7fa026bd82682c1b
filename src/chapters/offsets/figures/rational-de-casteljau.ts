import {U_SLIDER, weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, path, point} from "../../../drawing/marks.js";
import type {Marks} from "../../../drawing/scene.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {deCasteljau} from "../../../geometry/de-casteljau.js";
import {scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {convexHull, outsideHull} from "../convex-hull.js";
import {curveOf} from "../examples.js";
import {levelPolygons} from "../offset-marks.js";

interface State {
  points: readonly Vec[];
  weights: readonly number[];
  u: number;
  round: number;
}

type Levels = readonly (readonly Vec[])[];

/** A point on an edge of the hull can come out this far beyond it. */
const ROUNDING = 1e-9;

/** The points of each level so far: of the numerator alone, and of the rational algorithm. */
function bothWays({points, weights, u, round}: State): Levels[] {
  const numerator = {points: points.map((at, i) => scale(at, weights[i])), weights: weights.map(() => 1)};
  return [numerator, {points, weights}].map((start) =>
    deCasteljau(start, u)
      .slice(0, round + 1)
      .map((level) => level.points),
  );
}

export const rationalDeCasteljau = defineFigure<State>({
  id: "offsets-rounds",
  title: t`Divide last, or divide as you go`,
  caption: t`Two ways to the same point. Cutting corners on the numerator’s points $w_i d_i$ gives the red crosses, which are outside the shaded convex hull. The rational de Casteljau algorithm divides at every level, and stays inside.`,
  source: ["geometry/de-casteljau.ts", "geometry/homogeneous.ts"],
  state: {
    points: [
      [-2, 0.5],
      [-0.9, 2.9],
      [1.4, 2.7],
      [2, 0.5],
    ],
    weights: [1, 3, 1.5, 1],
    u: 0.5,
    round: 3,
  },
  controls: () => [
    {kind: "slider", key: "round", text: t`level $j$`, min: 0, max: 3, step: 1, tone: "green"},
    U_SLIDER,
    weightSlider("weights.1", 1, 0.1, 50),
    weightSlider("weights.2", 2, 0.1, 50),
  ],
  shapes: (state) => [curveOf(state)],
  scene(state) {
    const c = curveOf(state);
    const hull = convexHull(state.points);
    const [numerator, rational] = bothWays(state);
    const outsiders = (levels: Levels): Vec[] =>
      levels
        .slice(1)
        .flat()
        .filter((at) => outsideHull(hull, at) > ROUNDING);
    const cutting = (levels: Levels): Marks => {
      const outside = outsiders(levels);
      const inside = levels.slice(1).flatMap((level) => level.filter((at) => !outside.includes(at)));
      return [
        line(hull, {closed: true, width: 0, fill: "grey"}),
        path(c),
        levelPolygons(levels),
        dots(inside, {tone: "green", size: 3.5}),
        dots(outside, {tone: "red", shape: "cross"}),
      ];
    };
    const done = state.round === c.degree;
    const [last] = rational[state.round];
    const result = done && point(last, {tone: "orange", label: "P", side: "se"});
    // Chosen so that the points w₁d₁ and w₂d₂ and their labels stay in the left panel.
    const zoom = Math.max(1, 0.82 * state.weights[1], 0.82 * state.weights[2]);
    const left = [
      line(numerator[0], {dash: "dashed"}),
      numerator[0].map((at, i) => point(at, {tone: "grey", label: zoom < 5 || i % 3 ? `w_${i} d_${i}` : undefined})),
      done && line([[0, 0], numerator[state.round][0], last], {tone: "orange", dash: "dotted", width: 1.5}),
      cutting(numerator),
      result,
      point([0, 0], {label: "O", tone: "ink", size: 3, side: "s"}),
    ];
    const right = [
      cutting(rational),
      result,
      !done &&
        state.round > 0 &&
        rational[state.round].map((at, i) => label(at, `d_${i}^{(${state.round})}`, {tone: "green"})),
      controlPolygon(state, "d"),
    ];
    const count = (levels: Levels): string => t`${outsiders(levels).length} of ${levels.slice(1).flat().length}`;
    const weights = deCasteljau(c, state.u)[state.round].weights;
    return {
      panels: [
        {title: t`Numerator alone`, x: [-2.6 * zoom, 2.6 * zoom], y: [-0.5 * zoom, 3.8 * zoom], marks: left},
        {title: t`Dividing at every level`, x: [-2.6, 2.6], y: [-0.5, 3.8], marks: right},
      ],
      readouts: [
        {text: t`new points outside the hull: numerator`, value: count(numerator), tone: "red"},
        {text: t`dividing at every level`, value: count(rational), tone: "green"},
        {text: t`weights at this level`, value: weights.map((weight) => fixed(weight)).join(", ")},
      ],
    };
  },
});
