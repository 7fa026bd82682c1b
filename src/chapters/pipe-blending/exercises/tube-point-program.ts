import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {arrow, label, point, trace} from "../../../drawing/marks.js";
import {bendVector} from "../../../geometry/blend/path-derivatives.js";
import {bezier} from "../../../geometry/curve.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {addScaled, cross, linspace, norm, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {CAMERA, type CameraState} from "../panels.js";
import {POINTS} from "../paper-example.js";
import {radiusSlider} from "../sliders.js";
import {cubicPanel, FLAT_S_BEND, HELPERS, randomCubic} from "./space-cubic.js";

interface Input {
  points: readonly Vec[];
  u: number;
  v: number;
  r: number;
}

type State = Input & CameraState;

const TURN = 2 * Math.PI;

/** The point at u, with its normal and binormal. Both are zero where the curve is straight or halts. */
function frenetFrame({points, u}: Input): {at: Vec; normal: Vec; binormal: Vec} {
  const jet = curveDerivatives(bezier(points), u, 2);
  const normal = norm(jet[1]) > 0 ? unit(bendVector(jet)) : [0, 0, 0];
  return {at: jet[0], normal, binormal: cross(unit(jet[1]), normal)};
}

function tubePoint(input: Input): Vec {
  const {at, normal, binormal} = frenetFrame(input);
  return addScaled(addScaled(at, normal, input.r * Math.cos(input.v)), binormal, input.r * Math.sin(input.v));
}

const figure = defineFigure<State>({
  id: "pipe-blending-tube-program",
  title: t`Your circle round the axis`,
  caption: t`The true circle at $u$ is orange, and $S$ is its point at the angle $v$. Once you run your function, its circle is dashed, and its point is a ring.`,
  source: ["geometry/blend/path-derivatives.ts"],
  state: {points: POINTS, u: 0.75, v: 4, r: 1.2, camera: CAMERA},
  controls: () => [
    U_SLIDER,
    {kind: "slider", key: "v", text: "$v$", min: 0, max: TURN, step: 0.01, tone: "orange"},
    radiusSlider("r", "$r$"),
  ],
  scene(state) {
    const {at, normal, binormal} = frenetFrame(state);
    if (norm(normal) === 0)
      return {
        panels: [cubicPanel(state, point(at))],
        message: t`The axis does not bend here, so it has no Frenet frame.`,
      };
    const spoke = (direction: Vec, name: string, tone: "teal" | "purple") => {
      const tip = addScaled(at, direction, state.r);
      return [arrow(at, tip, {tone}), label(tip, name, {tone})];
    };
    const marks = [
      trace((v) => tubePoint({...state, v}), [0, TURN], {tone: "orange", width: 2}, 49),
      spoke(normal, "rN", "teal"),
      spoke(binormal, "rB", "purple"),
      point(tubePoint(state), {tone: "orange", label: "S"}),
    ];
    return {panels: [cubicPanel(state, marks)]};
  },
});

const ALL_HELPERS = code`
  ${HELPERS}

  function cross([a, b, c], [x, y, z]) {
    return [b * z - c * y, c * x - a * z, a * y - b * x];
  }
`;

export const tubePointProgram = defineProgram({
  id: "pipe-blending-tube-program",
  title: t`Program a point on the tube`,
  question: text`Complete \`tubePoint(points, u, v, r)\`, which returns the point $S(u, v)$ of Eq. (6), with $v$ in radians. To keep things short, the axis is a cubic Bézier curve without weights, and \`points\` holds its four Bézier points as arrays \`[x, y, z]\`. Its derivatives are written for you. You may assume that the axis bends at $u$.`,
  hint: text`The acceleration $P''$ has a part along $T$, which changes the speed, and a part at right angles to $T$, which bends the path. Take away the first part, $(P'' \cdot T)\, T$, and what is left points along $N$.`,
  solution: text`The velocity gives $T$, the sideways part of the acceleration gives $N$, and their cross product is $B$. At an inflection there is no sideways part, so \`unit\` divides by zero. The next exercise builds a frame without that weakness.`,
  functionName: "tubePoint",
  parameters: ["points", "u", "v", "r"],
  starter: code`
    function tubePoint(points, u, v, r) {
      const [P, velocity, acceleration] = derivatives(points, u);
      // Find the unit vectors T, N and B.
      // Then step from P to the circle of radius r.
      return P;
    }

    ${ALL_HELPERS}
  `,
  model: code`
    function tubePoint(points, u, v, r) {
      const [P, velocity, acceleration] = derivatives(points, u);
      const T = unit(velocity);
      const sideways = addScaled(acceleration, T, -dot(acceleration, T));
      const N = unit(sideways);
      const B = cross(T, N);
      const [alongN, alongB] = [r * Math.cos(v), r * Math.sin(v)];
      return addScaled(addScaled(P, N, alongN), B, alongB);
    }

    ${ALL_HELPERS}
  `,
  expected: tubePoint,
  cases: (random) =>
    [
      ...[0, 1].flatMap((u) => [0, 2].map((v) => ({points: POINTS, u, v, r: 1}))),
      // The normal changes sides between these two.
      ...[0.25, 0.75].map((u) => ({points: FLAT_S_BEND, u, v: 1, r: 1})),
      ...[0.1, 0.25, 0.5, 0.8].flatMap((u) =>
        [0.5, 1.5, 2].map((r) => ({points: randomCubic(random), u, v: roundRandom(random, 0.5, 6, 0.5), r})),
      ),
    ].filter((input) => norm(frenetFrame(input).normal) > 0),
  mistakes: [
    {
      change: ["unit(sideways)", "unit(acceleration)"],
      hint: t`Your circle is tilted. The acceleration is not at right angles to $T$, so first take away its part along $T$.`,
    },
    {
      change: ["cross(T, N)", "cross(N, T)"],
      hint: t`Your angle runs the wrong way round the circle. The order matters in $B = T × N$.`,
    },
    {
      change: ["unit(sideways)", "sideways"],
      hint: t`Your circle has the wrong size. Scale $N$ to length 1 before you use it.`,
    },
    {
      change: ["[alongN, alongB] =", "[alongB, alongN] ="],
      hint: t`The angle $v$ starts from $N$. So $N$ takes the cosine, and $B$ takes the sine.`,
    },
    {change: ["r * Math", "Math"], hint: t`Your circle always has radius 1. Multiply both steps by $r$.`},
  ],
  figure,
  overlay: (state, yours) => [
    yourLine(linspace(0, TURN, 49).map((v) => yours({...state, v}))),
    yourPoints([yours(state)]),
  ],
});
