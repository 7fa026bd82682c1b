import {defineFigure, replaced} from "../../../drawing/figure.js";
import {handle, label, line, lines} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import type {HandleMark, Marks, Panel} from "../../../drawing/scene.js";
import {bsplineBasis} from "../../../geometry/basis.js";
import {clamp, linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

interface State {
  /** The degree that the step arrives at. */
  degree: number;
  /** Five rising knots from 0 to 4: as many as one cubic basis function needs. */
  knots: readonly number[];
}

type RealFunction = (u: number) => number;

/** The least gap between knots, which keeps their labels apart. Equal knots are the next figure's subject. */
const LEAST_SPAN = 0.3;
/** A span's last sample stands this far inside it, so that a jump at the knot shows. */
const INSIDE = 1e-9;
const TERM_TONES: readonly Tone[] = ["green", "purple"];

function basisFunction(knots: readonly number[], i: number, degree: number): RealFunction {
  // The library evaluates only where a whole basis is present. Repeating the end knots adds the missing functions.
  const repeated = (knot: number): number[] => new Array(degree).fill(knot);
  const padded = [...repeated(knots[0]), ...knots, ...repeated(knots[knots.length - 1])];
  return (u) => bsplineBasis(degree, padded, u)[i + degree];
}

/** The two terms of the recurrence for N(0, degree): a function of the degree below, and a ramp over its support. */
export function recurrenceTerms({degree, knots}: State): {lower: RealFunction; ramp: RealFunction}[] {
  return [0, 1].map((i) => {
    const [from, to] = [knots[i], knots[i + degree]];
    return {lower: basisFunction(knots, i, degree - 1), ramp: (u) => (i === 0 ? u - from : to - u) / (to - from)};
  });
}

/** The graph of f from the first of some knots to the last, starting and ending on the axis. */
function graph(f: RealFunction, knots: readonly number[]): Vec[] {
  const samples = knots.slice(1).flatMap((to, i) => linspace(knots[i], to - INSIDE, 25));
  return [[knots[0], 0], ...samples.map((u) => [u, f(u)]), [knots[knots.length - 1], 0]];
}

/** The graph of N(i, degree), and its name over its highest part. */
function namedGraph(knots: readonly number[], i: number, degree: number, tone: Tone, width: number): Marks {
  const points = graph(basisFunction(knots, i, degree), knots.slice(i, i + degree + 2));
  const top = degree === 0 ? [(knots[i] + knots[i + 1]) / 2, 1] : points.reduce((a, b) => (b[1] > a[1] ? b : a));
  return [line(points, {tone, width}), label(top, `N_{${i},${degree}}`, {tone, side: "n"})];
}

/** The basis functions of a degree from number `first` on, which this step does not use. */
function otherGraphs(knots: readonly number[], degree: number, first: number): Marks {
  return knots.slice(first + degree + 1).map((_, i) => namedGraph(knots, first + i, degree, "grey", 1));
}

function knotHandle(knots: readonly number[], i: number): HandleMark<State> {
  const set = (u: number) => ({
    knots: replaced(knots, i, clamp(u, knots[i - 1] + LEAST_SPAN, knots[i + 1] - LEAST_SPAN)),
  });
  return handle<State>({
    id: `knot-${i}`,
    name: t`knot $u_${i}$`,
    at: [knots[i], 0],
    shape: "diamond",
    tone: "ink",
    move: ([x]) => set(x),
    step: (direction) => set(knots[i] + 0.1 * direction),
    typed: {value: knots[i], set},
  });
}

/** A panel with the knots named along its axis, and a line at the height 1. */
function knotPanel(title: string, knots: readonly number[], marks: Marks<State>): Panel<State> {
  const level = (y: number) => [0, 4].map((u) => [u, y]);
  const guides = [
    lines([level(1), ...knots.map((u) => [0, 1].map((y) => [u, y]))], {tone: "faint", width: 1}),
    line(level(0), {width: 1}),
    [0, 1].map((y) => label([0, y], String(y), {tone: "grey", side: "w", size: 13})),
    knots.map((u, i) => label([u, 0], `u_{${i}}`, {side: "s", gap: 9})),
  ];
  return {title, x: [-0.3, 4.2], y: [-0.4, 1.4], aspect: 2.9, marks: [guides, marks]};
}

export const coxDeBoor = defineFigure<State>({
  id: "foundations-cox-de-boor",
  title: t`Basis functions, one degree at a time`,
  caption: t`Above, two neighbouring basis functions, each with a dashed ramp. Below, each is multiplied by its ramp (shaded), and the two products add up to the blue function of the next degree. The grey functions are made in the same way from later knots.`,
  source: ["geometry/basis.ts"],
  state: {degree: 1, knots: [0, 1, 2, 3, 4]},
  controls: () => [
    {
      kind: "choice",
      key: "degree",
      text: t`degree`,
      options: [1, 2, 3].map((value) => ({value, text: `${value - 1} → ${value}`})),
    },
  ],
  scene(state) {
    const {degree, knots} = state;
    const terms = recurrenceTerms(state).map((term, i) => ({
      ...term,
      tone: TERM_TONES[i],
      support: knots.slice(i, i + degree + 1),
    }));
    const factors = terms.map(({ramp, tone, support}, i) => [
      namedGraph(knots, i, degree - 1, tone, 2.5),
      line(
        support.map((u) => [u, ramp(u)]),
        {tone, width: 1.5, dash: "dashed"},
      ),
    ]);
    const products = terms.map(({lower, ramp, tone, support}) =>
      line(
        graph((u) => ramp(u) * lower(u), support),
        {tone, width: 1.25, fill: tone, fillOpacity: 0.2},
      ),
    );
    return {
      columns: 1,
      tallest: 215,
      panels: [
        knotPanel(t`Degree ${degree - 1}: two functions and their ramps`, knots, [
          otherGraphs(knots, degree - 1, 2),
          factors,
        ]),
        knotPanel(t`Degree ${degree}: the two products and their sum`, knots, [
          otherGraphs(knots, degree, 1),
          products,
          namedGraph(knots, 0, degree, "blue", 3),
          [1, 2, 3].map((i) => knotHandle(knots, i)),
        ]),
      ],
    };
  },
});
