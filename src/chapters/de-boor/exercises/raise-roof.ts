import {AXES} from "../../../drawing/editors/net-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, handle, line} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {moveVertex} from "../../../geometry/design/edit-control-points.js";
import {support} from "../../../geometry/design/pull-point.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {add, clamp, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {changedRoof, ROOF, ROOF_CAMERA, roofPanel} from "../roof.js";

interface Lift {
  readonly lift: number;
  readonly camera: Camera;
}

const MIDDLE = 5;
const RISE = 1.2;
const CLOSE_ENOUGH = 0.02;

const raised = (at: Vec, height: number): Vec => add(at, [0, 0, height]);
const vertex = ROOF.points[MIDDLE][MIDDLE];
const lifted = (lift: number) => moveVertex(ROOF, [MIDDLE, MIDDLE], raised(vertex, lift));
const roofMiddle = (lift: number): Vec => surfacePoint(lifted(lift), 0.5, 0.5);
const rise = (lift: number): number => roofMiddle(lift)[2] - roofMiddle(0)[2];
const LIFT = RISE / rise(1);

export const raiseRoof = defineFigure<Lift>({
  id: "de-boor-lift",
  title: t`Raise the roof`,
  caption: t`Lift the middle control point $A$ until the middle of the roof has risen by ${RISE}, into the purple ring.`,
  source: ["geometry/surface-evaluate.ts"],
  state: {lift: 1.8, camera: ROOF_CAMERA},
  controls: () => [{kind: "slider", key: "lift", text: t`lift of $A$`, min: 0, max: 3.5, step: 0.01, tone: "orange"}],
  scene({lift, camera}) {
    const marks = [
      changedRoof(
        lifted(lift),
        ROOF.knots.map((knots, d) => support(ROOF.degree[d], knots, MIDDLE)),
      ),
      line([vertex, raised(vertex, 3.5)], {dash: "dotted"}),
      dots([raised(roofMiddle(0), RISE)], {tone: "purple", shape: "ring", size: 8}),
      dots([roofMiddle(lift)], {tone: "blue", size: 4}),
      handle<Lift>({
        id: "vertex",
        at: raised(vertex, lift),
        label: "A",
        side: "e",
        tone: "orange",
        axis: AXES.z,
        move: ([, , z]) => ({lift: clamp(z - vertex[2], 0, 3.5)}),
      }),
    ];
    return {panels: [{...roofPanel(camera), marks}]};
  },
  goal: {
    check: ({lift}) => ({
      solved: Math.abs(rise(lift) - RISE) <= CLOSE_ENOUGH,
      feedback: t`The middle has risen by ${fixed(rise(lift))} of ${RISE}.`,
    }),
    solution: () => ({lift: LIFT}),
  },
});

export const raiseRoofExercise: FigureExercise = {
  kind: "figure",
  id: "de-boor-lift",
  title: t`Raise the roof`,
  figure: raiseRoof,
  question: text`The middle of this roof must rise by ${RISE}. Work out how far to lift $A$ before you try it.`,
  hint: text`The degree is 3 both ways, and the knots near $A$ are evenly spaced. When you [moved one point of a curve](#zhao-5), what fraction of $B$’s move did the cubic follow?`,
  solution: text`On evenly spaced knots, a cubic basis function peaks at $2/3$. By Eq. (6), the surface follows $A$ by $2/3 \times 2/3 = 4/9$, so the lift is $${RISE} \times 9/4 = ${LIFT}$.`,
  boxes: [
    {
      label: t`The exact lift of $A$`,
      answer: LIFT,
      mistakes: [
        {
          answer: RISE / Math.sqrt(rise(1)),
          hint: t`That would do for a curve. A surface has two basis functions as factors, one of $u$ and one of $v$.`,
        },
        {answer: rise(RISE), hint: t`That is how far the roof rises when $A$ is lifted by ${RISE}. Divide instead.`},
      ],
    },
  ],
};
