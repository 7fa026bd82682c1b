import {Bezier} from "bezier-js";
import {bezier, type Curve, offsetCurves} from "cagd-notebooks";
import paper from "paper";
import {offset as paperOffset} from "paperjs-offset";
import reference from "../fixtures/offset-cubics.json" with {type: "json"};
import {rawError, trimmedErrors} from "../geometry/offset/measure.js";
import {timeInTurns} from "./measure.js";
import type {Table} from "./table.js";

/** How many times as fast as bezier-js the untrimmed offset must be, and in how many pieces at most. */
const [TARGET, MOST_PIECES] = [5, 197];
const TOLERANCE = 0.01;
const FLATNESS = 1e-4;

interface Contender {
  readonly name: string;
  /** The timed loop, from control points to the library's own kind of result. */
  readonly offsetAll: () => unknown[];
  readonly curves: (result) => Curve[];
  /** Whether it aims at the whole parallel curve, at the trimmed one, or does not say. */
  readonly aim: "raw" | "trimmed" | "either";
}

const {cases} = reference;
const flatPoints = cases.map(({points}) => points.flat());
const fromPlaces = (places): Curve => bezier(places.map(({x, y}) => [x, y]));

function ours(name: string, raw: boolean): Contender {
  const offsetAll = () =>
    cases.map(({points, distance}) => offsetCurves([bezier(points)], {distance, tolerance: TOLERANCE, raw}));
  return {name, offsetAll, curves: ({runs}) => runs, aim: raw ? "raw" : "trimmed"};
}

const CONTENDERS: Contender[] = [
  ours("ours, untrimmed", true),
  ours("ours, trimmed", false),
  {
    name: "bezier-js",
    offsetAll: () => cases.map(({distance}, i) => new Bezier(flatPoints[i]).offset(distance)),
    curves: (pieces) => pieces.map(({points}) => fromPlaces(points)),
    aim: "raw",
  },
  {
    name: "paperjs-offset",
    offsetAll: () =>
      cases.map(({points: [start, ...rest], distance}) => {
        const path = new paper.Path({segments: [start], insert: false});
        path.cubicCurveTo(...rest);
        // Its positive side is our right.
        return paperOffset(path, -distance, {join: "round", insert: false});
      }),
    curves: (path) => path.curves.map(({points}) => fromPlaces(points)),
    aim: "either",
  },
];

/** A peer that does not say what it trims is given the better of its two errors. */
function errorOf({aim}: Contender, source: Curve, distance: number, curves: Curve[]): number {
  const raw = () => rawError(source, distance, curves, FLATNESS);
  const trimmed = () => Math.max(...Object.values(trimmedErrors([source], distance, curves, FLATNESS)));
  return aim === "either" ? Math.min(raw(), trimmed()) : {raw, trimmed}[aim]();
}

export default function (): Table[] {
  paper.setup(new paper.Size(1, 1));
  // An offset runs through much code, which takes V8 some seconds to optimise.
  const times = timeInTurns(
    CONTENDERS.map(({offsetAll}) => offsetAll),
    {rounds: 31, warmUpMs: 2000},
  );
  const rows = CONTENDERS.map((contender, i) => {
    const results = contender.offsetAll().map(contender.curves);
    const errors = cases.map(({points, distance}, k) => errorOf(contender, bezier(points), distance, results[k]));
    const pieces = results.flat().reduce((sum, {points}) => sum + (points.length - 1) / 3, 0);
    return [
      contender.name,
      (1000 * times[i]) / cases.length,
      times[i] / times[0],
      pieces,
      Math.max(...errors),
    ] as const;
  });
  const [[, , , pieces, error], , [, , lead]] = rows;
  const missed = [
    ...(lead >= TARGET ? [] : [`${lead.toFixed(1)} times the speed of bezier-js, against ${TARGET}`]),
    ...(pieces <= MOST_PIECES ? [] : [`${pieces} pieces, against ${MOST_PIECES}`]),
    ...(error <= TOLERANCE ? [] : [`an error of ${error}, against ${TOLERANCE}`]),
  ];
  const columns = ["library", "µs a cubic", "times ours", "pieces", "worst error"];
  return [
    {title: `Forty random cubics in a square of side 200, ours at a tolerance of ${TOLERANCE}`, columns, rows, missed},
  ];
}
