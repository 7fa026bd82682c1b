import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle} from "../../../drawing/marks.js";
import {ellipticalArc} from "../../../geometry/arcs.js";
import {curvature} from "../../../geometry/curvature.js";
import type {Curve} from "../../../geometry/curve.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {cutterDisc, millPocket} from "../milling.js";
import {distanceSlider} from "../sliders.js";

interface State {
  r: number;
}

const [A, B] = [5, 3];
const RADII = [0.3, 2.9] as const;
/** A cutter within this fraction of the largest will do. */
const ALLOWED_FRACTION = 0.02;

const ELLIPSE = ellipticalArc([0, 0], [A, 0], [0, B]) as Curve;
/** The ellipse starts at an end of its major axis, where it bends most. */
const LARGEST = 1 / curvature(ELLIPSE, 0);

/** How far along the major axis the cutter's centre can go: to the wall, or until it jams between the two sides. */
function farthestCentre(r: number): number {
  return r <= LARGEST ? A - r : Math.sqrt((A * A - B * B) * Math.max(0, 1 - (r / B) ** 2));
}

export const largestCutter = defineFigure<State>({
  id: "offsets-largest-cutter",
  title: t`The largest cutter`,
  caption: t`An elliptical pocket with semi-major axis 5 and semi-minor axis 3. The cutter is pushed as far to the right as it will go.`,
  source: ["geometry/offset/offset.ts", "geometry/curvature.ts"],
  state: {r: 2.7},
  controls: () => [distanceSlider(RADII)],
  goal: {
    check({r}) {
      if (r > LARGEST + 1e-9) {
        const short = A - r - farthestCentre(r);
        const feedback =
          short < 0.001
            ? t`Too large: it jams less than 0.001 short of the end of the pocket.`
            : t`Too large: it jams ${fixed(short, 3)} short of the end of the pocket.`;
        return {solved: false, feedback};
      }
      return r >= (1 - ALLOWED_FRACTION) * LARGEST
        ? {solved: true, feedback: t`It reaches everywhere, and the limit is ${fixed(LARGEST)}.`}
        : {
            solved: false,
            feedback: t`It reaches everywhere, but so would one ${fixed(100 * (LARGEST / r - 1), 0)}% larger.`,
          };
    },
    solution: () => ({r: Number(LARGEST.toFixed(2))}),
  },
  scene({r}) {
    const {marks, uncutReadout} = millPocket(ELLIPSE, r);
    const x = farthestCentre(r);
    const rim = handle<State>({
      id: "r",
      name: t`the cutter’s rim`,
      at: [x, r],
      tone: "orange",
      move: ([, y]) => ({r: clamp(y, ...RADII)}),
      step: (direction) => ({r: clamp(r + 0.02 * direction, ...RADII)}),
    });
    return {
      panels: [{x: [-5.6, 5.6], y: [-3.3, 3.3], marks: [marks, cutterDisc([x, 0], r), rim]}],
      readouts: [uncutReadout],
    };
  },
});

export const largestCutterExercise: FigureExercise = {
  kind: "figure",
  id: "offsets-largest-cutter",
  title: t`The largest cutter`,
  figure: largestCutter,
  question: text`Find the largest cutter that reaches everywhere in this pocket, to within ${100 * ALLOWED_FRACTION}%. Near the answer, the red material that it leaves is too thin to see, so work the radius out.`,
  hint: text`The ellipse is $(5 \cos u,\ 3 \sin u)$, and $\kappa = (x' y'' - y' x'') / |P'|^3$. Where is that greatest?`,
  solution: text`The numerator of $\kappa$ is 15 everywhere. The speed $|P'|$ is least at the two ends of the pocket, where it is 3. So the greatest curvature is $15 / 27$, and $r\kappa \le 1$ needs $r \le ${LARGEST}$. In another pocket a narrow neck could force the cutter to be smaller still, but an ellipse has no neck.`,
  boxes: [
    {
      label: t`The largest radius`,
      answer: LARGEST,
      mistakes: [
        {answer: 1 / LARGEST, hint: t`That is the greatest curvature. The radius is 1 divided by it.`},
        {answer: B, hint: t`That cutter fits in the middle of the pocket, but cannot reach its ends.`},
      ],
    },
  ],
};
