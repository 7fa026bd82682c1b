import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, lines} from "../../../drawing/marks.js";
import {seriesTone} from "../../../drawing/palette.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {mapFaults, mapValue, type ParameterMap} from "../../../geometry/rb/parameter-map.js";
import {t} from "../../../i18n/t.js";
import {graph, graphRuns, IDENTITY_GRAPH, series} from "../graphs.js";

const END_VALUES = {rising: [0, 1], falling: [1, 0], short: [0.25, 0.75]} as const;
/** `m` and `p` are the powers a and b, under the paper's names. */
const state = {k: 1, m: 1, p: 1, run: "rising" as keyof typeof END_VALUES};

export type MapChoice = typeof state;

export function chosenMap({k, m, p, run}: MapChoice): ParameterMap {
  return {k, a: m, b: p, ends: END_VALUES[run]};
}

/** Says which of the three conditions the chosen f breaks, if any. */
function conditionsVerdict(choice: MapChoice): string {
  const {stationary, overshoot} = mapFaults(chosenMap(choice));
  const places = stationary.map((u) => fixed(u)).reduce((list, u) => (list ? t`${list} and ${u}` : u), "");
  if (overshoot !== undefined)
    return t`This f breaks conditions 2 and 3: it reaches ${fixed(overshoot, 3)}, and its slope is zero at u = ${places}.`;
  if (stationary.length > 0) return t`This f breaks condition 3: its slope is zero at u = ${places}.`;
  if (choice.run === "rising") return t`This f meets all three conditions.`;
  return t`This f meets all three conditions, but the first function starts at ${fixed(bernsteinBasis(3, END_VALUES[choice.run][0])[0])}, not at 1.`;
}

export const otherMaps = defineFigure({
  id: "rb-curves-class",
  title: t`Other changes of parameter`,
  caption: t`A map $f$, and the four cubic functions $B_{i,3}(f(u))$ that it makes. The dashed line is $f(u) = u$. A red cross marks a zero slope.`,
  source: ["geometry/rb/parameter-map.ts", "geometry/bernstein.ts"],
  state,
  controls: () => [
    {...K_SLIDER, max: 3},
    {kind: "slider", key: "m", text: t`power $a$`, min: 1, max: 3, step: 1},
    {kind: "slider", key: "p", text: t`power $b$`, min: 1, max: 3, step: 1},
    {
      kind: "choice",
      key: "run",
      text: t`$f$ runs`,
      options: [
        {value: "rising", text: t`0 to 1`},
        {value: "falling", text: t`1 to 0`},
        {value: "short", text: t`¼ to ¾`},
      ],
    },
  ],
  scene(choice) {
    const f = chosenMap(choice);
    const {stationary, overshoot} = mapFaults(f);
    const runs = graphRuns((u) => bernsteinBasis(3, mapValue(f, u)));
    const heights = runs.flat().map(([, y]) => y);
    const y = [Math.min(0, ...heights), Math.max(1, ...heights) + 0.15] as const;
    const names = runs.map((run, i) => {
      const peak = run.reduce((best, at) => (at[1] > best[1] ? at : best));
      return label(peak, `${i}`, {tone: seriesTone(i), side: peak[0] === 0 ? "ne" : peak[0] === 1 ? "nw" : "n"});
    });
    const limits = [0, 1].map((t) => [
      [0, t],
      [1, t],
    ]);
    return {
      panels: [
        {
          x: [0, 1],
          y: [Math.min(0, overshoot ?? 0), Math.max(1, overshoot ?? 1) + 0.15],
          aspect: 1.1,
          axes: {x: "u", y: "f(u)"},
          marks: [
            lines(limits, {tone: overshoot === undefined ? "faint" : "red"}),
            IDENTITY_GRAPH,
            graph((u) => mapValue(f, u), {tone: "ink", width: 2}),
            dots(
              stationary.map((u) => [u, mapValue(f, u)]),
              {tone: "red", shape: "cross", size: 6},
            ),
          ],
        },
        {x: [0, 1], y, aspect: 1.1, axes: {x: "u", y: "B_{i,3}(f(u))"}, marks: [line(limits[0]), series(runs), names]},
      ],
      readouts: [{text: "", value: conditionsVerdict(choice), tone: stationary.length > 0 ? "red" : "ink"}],
    };
  },
});
