import data from "../../../../data/de-boor.json" with {type: "json"};
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, path} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {derivativeJumps} from "../../../geometry/design/continuity.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {clampedCurve} from "../knot-ruler.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

const JOINT = 0.5;
/** The three inner knots when the knot at the joint has multiplicity 1, 2 and 3. */
const INNER_KNOTS = [
  [0.25, JOINT, 0.75],
  [0.25, JOINT, JOINT],
  [JOINT, JOINT, JOINT],
];

export const knotMultiplicity = defineFigure({
  id: "de-boor-continuity",
  title: t`What a repeated knot costs`,
  caption: t`A cubic whose knot at the orange joint has multiplicity 1, 2 or 3. The comb shows its curvature.`,
  source: ["geometry/design/continuity.ts", "geometry/curvature.ts"],
  state: {points: data.peak as readonly Vec[], multiplicity: 2},
  controls: () => [
    {
      kind: "choice",
      key: "multiplicity",
      text: t`multiplicity $m$`,
      options: [1, 2, 3].map((value) => ({value, text: String(value)})),
    },
  ],
  scene(state) {
    const c = clampedCurve({degree: 3, points: state.points, inner: INNER_KNOTS[state.multiplicity - 1]});
    const jumps = derivativeJumps(c, JOINT);
    const broken = jumps.findIndex((jump) => jump > 0);
    const at = curvePoint(c, JOINT);
    const joint = [
      dots([at], {tone: "orange", shape: "diamond", size: 8}),
      label(at, `C^{${broken < 0 ? "∞" : broken - 1}}`, {tone: "orange", gap: 15}),
    ];
    return {
      panels: [{...POLYGON_WINDOW, y: [0, 5.6], marks: [comb(c, 1.3), path(c), controlPolygon(state), joint]}],
      readouts: jumps.slice(1).map((jump, i) => ({
        text: t`jump in $P${"'".repeat(i + 1)}$`,
        value: fixed(jump, 1),
        tone: jump > 0 ? "red" : undefined,
      })),
    };
  },
});
