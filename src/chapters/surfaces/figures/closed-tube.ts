import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {label} from "../../../drawing/marks.js";
import {memoizeLast} from "../../../drawing/memoize-last.js";
import type {Camera} from "../../../drawing/scene.js";
import {tubeSurface} from "../../../geometry/construct/tube-surface.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {subcurve} from "../../../geometry/refine.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {addScaled, distance, linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

const RADIUS = 0.45;
/** A path that stops this far short of its start counts as open, so its frame is left as it arrives. */
const SHORT = 1e-6;

const knottedTube = memoizeLast((spread: boolean) => {
  // A trefoil knot, starting at the tip of a lobe.
  const through = linspace(-Math.PI, Math.PI, 13)
    .slice(0, -1)
    .map((t) => [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)]);
  const loop = interpolate(through, {closed: true});
  const open = subcurve(loop, 0, 1 - SHORT);
  const path = spread ? loop : {...open, knots: open.knots.map((knot) => knot / (1 - SHORT))};
  const s = tubeSurface(path, RADIUS, RADIUS / 200);
  const lines = (["orange", "blue", "green", "purple"] as const).map((tone, i) =>
    heldAt(s, "u", [i / 4], {tone, width: 3, dash: i % 2 ? "dashed" : undefined}, 181),
  );
  const chord = distance(surfacePoint(s, 0, 0), surfacePoint(s, 0, 1));
  return {
    s,
    mesh: shaded(s, [16, 180], {lines: [...lines, heldAt(s, "v", [0], {tone: "ink", width: 2})]}),
    seam: curvePoint(loop, 0),
    degrees: (360 / Math.PI) * Math.asin(Math.min(1, chord / (2 * RADIUS))),
  };
});

export const closedTube = defineFigure<{spread: boolean; camera: Camera}>({
  id: "surfaces-closed-tube",
  title: t`A tube that must meet itself`,
  caption: t`A circle swept round a knotted loop, with four lines painted along it. Carried without any spin, the lines come back to the seam in the wrong places. A slight, even spin brings each back to its own start.`,
  source: ["geometry/construct/tube-surface.ts", "geometry/construct/tube-sections.ts"],
  state: {spread: false, camera: {yaw: 0, pitch: 66}},
  controls: () => [{kind: "toggle", key: "spread", text: t`spread the turn along the tube`}],
  shapes: ({spread}) => [knottedTube(spread).s],
  scene({spread, camera}) {
    const {mesh, seam, degrees} = knottedTube(spread);
    const marks = [mesh, label(addScaled(seam, [0, -1, 0], 2 * RADIUS), `\\text{${t`seam`}}`, {side: "center"})];
    return {
      panels: [{x: [-3.9, 3.9], y: [-3.9, 2.9], center: [0, 0, 0], camera, marks}],
      readouts: [{text: t`mismatch at the seam`, value: `${fixed(degrees, 0)}°`}],
    };
  },
});
