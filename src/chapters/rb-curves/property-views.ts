// What the figure of properties draws and reads out for each property.

import {fixed} from "../../drawing/format.js";
import {dots, label, line, lines, point} from "../../drawing/marks.js";
import {seriesTone, type Tone} from "../../drawing/palette.js";
import type {Marks, Panel, Readout} from "../../drawing/scene.js";
import {mobius, mobiusInverse, mobiusSlope} from "../../geometry/rb/mobius.js";
import {rbBasis} from "../../geometry/rb/rb-curve.js";
import {addScaled, unit, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {GUIDE, graph, graphRuns, rbGraphs} from "./graphs.js";

export const DEGREE = 3;

/** The function with index i, for one k, looked at above one u. */
interface Place {
  readonly k: number;
  readonly i: number;
  readonly u: number;
}

type View = (place: Place) => {marks: Marks; readouts: Readout[]; legend?: Panel["legend"]};

const rbFunction = (n: number, i: number, k: number) => (u: number) => rbBasis(n, k, u)[i] ?? 0;
const name = (n: number, i: number) => `R_{${i},${n}}`;
const readout = (text: string, value: number, tone?: Tone): Readout => ({text, value: fixed(value, 3), tone});
const total = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

/** Functions piled one on another, each as a band. */
function stackedBands(family: (u: number) => readonly number[], tone: (i: number) => Tone): Marks {
  const edges = graphRuns((u) => [0, ...family(u).map((_, i, all) => total(all.slice(0, i + 1)))]);
  return edges.slice(1).map((top, i) =>
    line([...top, ...edges[i].toReversed()], {
      tone: tone(i),
      fill: tone(i),
      fillOpacity: i % 2 ? 0.35 : 0.15,
      closed: true,
    }),
  );
}

/** One function as the sum of two terms. */
function sumOfTwo({k, i, u}: Place, texts: readonly string[], terms: (u: number) => number[]): ReturnType<View> {
  const own = rbFunction(DEGREE, i, k);
  const tones = ["green", "purple"] as const;
  return {
    marks: [
      stackedBands(terms, (j) => tones[j]),
      graph(own),
      point([u, own(u)], {tone: "blue", label: name(DEGREE, i), side: "ne"}),
    ],
    readouts: [
      ...terms(u).map((value, j) =>
        readout(j ? t`upper band, $${texts[j]}$` : t`lower band, $${texts[j]}$`, value, tones[j]),
      ),
      readout(`$${name(DEGREE, i)}$`, own(u), "blue"),
    ],
  };
}

const values = ({k, u}: Place) =>
  rbBasis(DEGREE, k, u).map((value, i) => readout(`$${name(DEGREE, i)}$`, value, seriesTone(i)));

const positive: View = (place) => ({
  marks: [
    rbGraphs(DEGREE, place.k),
    rbBasis(DEGREE, place.k, place.u).map((value, i) => dots([[place.u, value]], {tone: seriesTone(i)})),
  ],
  readouts: values(place),
});

const sum: View = (place) => {
  const names = rbBasis(DEGREE, 0, 0).map((_, i) => {
    const u = mobiusInverse(place.k, (i + 0.3) / (DEGREE + 0.6));
    const basis = rbBasis(DEGREE, place.k, u);
    return label([u, total(basis.slice(0, i)) + basis[i] / 2], name(DEGREE, i), {side: "center"});
  });
  return {
    marks: [stackedBands((u) => rbBasis(DEGREE, place.k, u), seriesTone), names],
    readouts: [...values(place), readout(t`sum`, total(rbBasis(DEGREE, place.k, place.u)))],
  };
};

const maximum: View = ({k, i, u}) => {
  const own = rbFunction(DEGREE, i, k);
  const peak = mobiusInverse(k, i / DEGREE);
  return {
    marks: [
      graph((at) => mobius(k, at), {tone: "ink", width: 1.5}),
      label([0.6, mobius(k, 0.6)], "f", {side: "nw"}),
      lines(
        [
          [
            [0, i / DEGREE],
            [peak, i / DEGREE],
          ],
          [
            [peak, 0],
            [peak, Math.max(own(peak), i / DEGREE)],
          ],
        ],
        GUIDE,
      ),
      point([peak, i / DEGREE], {tone: "green", shape: "ring", label: `f = ${i}/${DEGREE}`}),
      graph(own),
      point([peak, own(peak)], {tone: "blue", shape: "diamond", label: name(DEGREE, i)}),
    ],
    readouts: [
      readout(`$f^{-1}(${i}/${DEGREE})$`, peak, "green"),
      readout(t`height there`, own(peak), "blue"),
      readout(t`height at $u$`, own(u)),
    ],
  };
};

const derivative: View = ({k, i, u}) => {
  const own = rbFunction(DEGREE, i, k);
  const lower = [i - 1, i].map((j) => rbFunction(DEGREE - 1, j, k));
  const gap = lower[0](u) - lower[1](u);
  const slope = DEGREE * mobiusSlope(k, u) * gap;
  const at: Vec = [u, own(u)];
  return {
    marks: [
      lower.map((y, j) => graph(y, {tone: "purple", width: 1.5, dash: j ? "dotted" : "dashed"})),
      line(
        lower.map((y) => [u, y(u)]),
        {tone: "purple", width: 4},
      ),
      graph(own),
      line(
        [-0.15, 0.15].map((reach) => addScaled(at, unit([1, slope]), reach)),
        {tone: "green", width: 2.5},
      ),
      dots([at], {tone: "blue"}),
    ],
    legend: [
      {text: `$${name(DEGREE, i)}$`, tone: "blue"},
      {text: `$${name(DEGREE - 1, i - 1)}$`, tone: "purple", dash: "dashed"},
      {text: `$${name(DEGREE - 1, i)}$`, tone: "purple", dash: "dotted"},
    ],
    readouts: [
      readout(t`gap, dashed − dotted`, gap, "purple"),
      readout(t`slope, $${DEGREE} f'(u)$ × gap`, slope, "green"),
    ],
  };
};

const recurrence: View = (place) => {
  const {k, i} = place;
  return sumOfTwo(place, [`(1 - f) ${name(DEGREE - 1, i)}`, `f ${name(DEGREE - 1, i - 1)}`], (u) => [
    (1 - mobius(k, u)) * rbFunction(DEGREE - 1, i, k)(u),
    mobius(k, u) * rbFunction(DEGREE - 1, i - 1, k)(u),
  ]);
};

const elevation: View = (place) => {
  const {k, i} = place;
  const factors = [DEGREE + 1 - i, i + 1].map((count) => count / (DEGREE + 1));
  const texts = factors.map((factor, j) => `${factor} ${name(DEGREE + 1, i + j)}`);
  return sumOfTwo(place, texts, (u) => factors.map((factor, j) => factor * rbFunction(DEGREE + 1, i + j, k)(u)));
};

const symmetry: View = ({k, i, u}) => {
  const [own, partner] = [i, DEGREE - i].map((j) => rbFunction(DEGREE, j, k));
  const mirror = mobiusInverse(k, 1 - mobius(k, u));
  const [here, there] = [
    [u, own(u)],
    [mirror, partner(mirror)],
  ];
  return {
    marks: [
      graph(own),
      graph(partner, {tone: "purple", dash: "dashed"}),
      line([here, there, [mirror, 0]], GUIDE),
      point(here, {tone: "blue", label: name(DEGREE, i)}),
      point(there, {tone: "purple", shape: "square", label: name(DEGREE, DEGREE - i)}),
    ],
    readouts: [
      readout(t`matching parameter`, mirror, "green"),
      readout(t`height at $u$`, here[1], "blue"),
      readout(t`height there`, there[1], "purple"),
    ],
  };
};

export const VIEWS = {positive, sum, maximum, derivative, recurrence, elevation, symmetry};
