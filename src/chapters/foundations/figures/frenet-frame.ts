import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {arrow, label, line, lines, path} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import {cameraBasis} from "../../../drawing/projection.js";
import type {Camera} from "../../../drawing/scene.js";
import {BEFORE, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {curvature, curveNormal, curveTangent, torsion} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {addScaled, cross, dot, linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

const SPIRAL = bezier(data.spiral);
const FLOOR = linspace(-2, 2, 5).flatMap((a) => [[-2, 2].map((b) => [a, b, 0]), [-2, 2].map((b) => [b, a, 0])]);
const onFloor = ([x, y]: Vec): Vec => [x, y, 0];

export const frenetFrame = defineFigure<{u: number; camera: Camera}>({
  id: "foundations-frenet",
  title: t`The Frenet frame`,
  caption: t`A curve in space above its shadow. The tangent $T$ and the normal $N$ span the plane in which the curve is bending, and the binormal $B$ stands at right angles to that plane.`,
  source: ["geometry/curvature.ts"],
  state: {u: 0.5, camera: {yaw: 200, pitch: 28}},
  controls: () => [U_SLIDER],
  shapes: () => [SPIRAL],
  scene({u, camera}) {
    const at = curvePoint(SPIRAL, u);
    const [tangent, normal] = [curveTangent(SPIRAL, u), curveNormal(SPIRAL, u)];
    const inPlane = (along: number, inward: number) => addScaled(addScaled(at, tangent, along), normal, inward);
    const axis = (direction: Vec, name: string, tone: Tone) => {
      const tip = addScaled(at, direction, 1);
      return [arrow(at, tip, {tone}), label(tip, name, {tone})];
    };
    // A drag means the point of the curve that looks nearest, however deep it lies.
    const screen = cameraBasis(camera).slice(0, 2);
    const seen = (point: Vec) => screen.map((direction) => dot(direction, point));
    const posts = linspace(0, 1, 25).map((t) => curvePoint(SPIRAL, t));
    const marks = [
      lines(FLOOR, {tone: "faint"}),
      path(bezier(SPIRAL.points.map(onFloor)), BEFORE),
      lines(
        posts.map((top) => [top, onFloor(top)]),
        {opacity: 0.25},
      ),
      line([inPlane(-1, 0), inPlane(1, 0), inPlane(1, 1), inPlane(-1, 1)], {
        closed: true,
        tone: "teal",
        opacity: 0.5,
        fill: "teal",
        fillOpacity: 0.2,
      }),
      path(SPIRAL),
      axis(tangent, "T", "green"),
      axis(normal, "N", "teal"),
      axis(cross(tangent, normal), "B", "purple"),
      {
        ...curveHandle(SPIRAL, u, [0, 1], "P"),
        move: (to: Vec) => ({u: nearestPoint(bezier(SPIRAL.points.map(seen)), seen(to)).u}),
      },
    ];
    return {
      panels: [{x: [-4.2, 4.2], y: [-2.3, 2.7], camera, center: [0, 0, 1.2], marks}],
      readouts: [
        {text: t`curvature $\\kappa$`, value: fixed(curvature(SPIRAL, u), 3), tone: "teal"},
        {text: t`torsion $\\tau$`, value: fixed(torsion(SPIRAL, u), 3), tone: "purple"},
      ],
    };
  },
});
