import {t} from "../../i18n/t.js";
import {bernsteinBasis} from "../bernstein.js";
import type {Blend} from "../blend/blend.js";
import {across} from "../blend/path-derivatives.js";
import {solidTube} from "../blend/solid-check.js";
import {type Ellipse, type Section, type Tube, tubeSection} from "../blend/tube.js";
import {ringParameters} from "../blend/tube-mesh.js";
import {ShapeError} from "../error.js";
import {metadataOf} from "../metadata.js";
import {type Surface, surface} from "../surface.js";
import {addScaled, linspace, norm, scale, subtract} from "../vector.js";
import {buildEllipse, ellipseGap} from "./ellipse-distance.js";
import {checkTolerance, halveSteps} from "./mesh-tolerance.js";

/** The control points of the unit circle, as four rational quadratic arcs. */
const CIRCLE = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];
const CIRCLE_KNOTS = [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];
const PROBES = linspace(0, 1, 9).slice(1, -1);
/** The error between probes can be a little larger than at them. */
const MARGIN = 0.8;
/** A limit on the size of a file: at nine points round, this is over 100,000 control points. */
const MAX_SPANS = 5000;

/** The control ellipse a third of a step along from a section. */
function handle(section: Section, step: number): Ellipse {
  return buildEllipse((part) => addScaled(section[part], section.rate[part], step / 3));
}

/** Turns the rates at the section next to a pipe so that three control ellipses lie on that pipe, which gives G². */
function straighten(next: Section, end: Section, step: number): Section {
  const third = handle(next, -step);
  const rate = buildEllipse((part) =>
    addScaled(next.rate[part], across(subtract(third[part], end[part]), end.tangent), 3 / step),
  );
  return {...next, rate};
}

/** For each step, the four Bézier control ellipses of the cubic Hermite interpolant. */
function hermiteSpans(tube: Tube, ts: readonly number[], continuity: Blend["continuity"]): Ellipse[][] {
  const sections = ts.map((t) => tubeSection(tube, t));
  if (continuity === 2) {
    for (const [next, end] of [
      [1, 0],
      [ts.length - 2, ts.length - 1],
    ]) {
      sections[next] = straighten(sections[next], sections[end], ts[next] - ts[end]);
    }
  }
  return sections.slice(1).map((to, i) => {
    const step = ts[i + 1] - ts[i];
    return [sections[i], handle(sections[i], step), handle(to, -step), to];
  });
}

function spanError(tube: Tube, controls: readonly Ellipse[], from: number, to: number): number {
  const errors = PROBES.map((share) => {
    const basis = bernsteinBasis(3, share);
    const fitted = buildEllipse((part) =>
      controls.reduce((sum, control, i) => addScaled(sum, control[part], basis[i]), scale(controls[0][part], 0)),
    );
    return ellipseGap(fitted, tubeSection(tube, from + share * (to - from)));
  });
  return Math.max(...errors);
}

function sweep(b: Blend, spans: readonly Ellipse[][], ts: readonly number[]): Surface {
  // Neighbouring spans share a tangent, so double knots do, and the control ellipse between them goes.
  const controls = [spans[0][0], ...spans.flatMap((span) => span.slice(1, 3)), spans[spans.length - 1][3]];
  return surface({
    ...metadataOf(b),
    degree: [2, 3],
    points: CIRCLE.map(([x, y]) =>
      controls.map(({center, first, second}) => addScaled(addScaled(center, first, x), second, y)),
    ),
    weights: CIRCLE.map(([x, y]) => controls.map(() => (x * y === 0 ? 1 : Math.SQRT1_2))),
    knots: [CIRCLE_KNOTS, [0, 0, ...ts.flatMap((t) => [t, t]), 1, 1]],
  });
}

/**
 * A blend's wall as a NURBS surface within `tolerance` of it: by default, 1e-5 of its least radius. Around, in u, each
 * section is an exact ellipse; along, v is the blend's t. It faces outward, and meets each pipe exactly, with the
 * blend's continuity. A blend that folds is refused.
 */
export function blendSurface(b: Blend, tolerance?: number): Surface {
  const tube = solidTube(b);
  const radii = [...b.from.radii, ...b.to.radii];
  const finest = 1e-9 * Math.max(tube.spine.length, ...radii) + 1e-14 * norm(b.points[0]);
  const allowed = tolerance ?? Math.max(1e-5 * Math.min(...radii), finest);
  checkTolerance(allowed, finest);
  for (let ts = ringParameters(tube, 9); ts.length <= MAX_SPANS; ) {
    const spans = hermiteSpans(tube, ts, b.continuity);
    const finer = halveSteps(ts, (i) => spanError(tube, spans[i], ts[i], ts[i + 1]) > MARGIN * allowed);
    if (finer.length === ts.length) return sweep(b, spans, ts);
    ts = finer;
  }
  throw new ShapeError(t`a surface within ${allowed} of the blend would need more than ${MAX_SPANS} spans, the limit`, {
    code: "limit-exceeded",
  });
}
