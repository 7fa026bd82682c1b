import {groups} from "d3";
import {degreeSlider, typeChoice} from "../../drawing/controls.js";
import {memoizeLast} from "../../drawing/memoize-last.js";
import {LIMITS} from "../../formats/limits.js";
import type {Spline} from "../../formats/shape.js";
import type {Curve} from "../../geometry/curve.js";
import type {KnotType} from "../../geometry/knot-types.js";
import {commaList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {ExpressionBox} from "../../ui/controls/expression-box.js";
import {element} from "../../ui/dom.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {field, hint, row, spacingList} from "../panels/elements.js";
import {withShape} from "../state/edits.js";
import {
  degreeAlong,
  knotsAlong,
  knotType,
  parseKnots,
  shownKnot,
  withKnots,
  withKnotType,
} from "../state/knot-vectors.js";
import {selectedShape, type WorkbenchState} from "../state/state.js";
import {type Controls, reshapeButton, shapeProperty, shownFor, type Tool} from "./tool.js";

/** A longer knot vector is no longer something to read or type. */
const MOST_TYPED_KNOTS = 500;
/** The multiplicities that fit in two lines. */
const MOST_LISTED = 6;

/** Recognising a type takes time in proportion to the number of knots, too long for every frame of a pan. */
const KNOT_TYPE_ALONG = [memoizeLast(knotType), memoizeLast(knotType)];

function knotControls(state: WorkbenchState, shape: Spline, direction: number): Controls {
  const along = shape.type === "surface" && "uv"[direction];
  const degree = degreeAlong(shape, direction);
  const count = knotsAlong(shape, direction).length - degree - 1;
  const most = Math.max(degree, Math.min(count - 1, LIMITS.degree));
  const type = KNOT_TYPE_ALONG[direction](shape, direction, state.types[direction]);
  // Pieces of another degree would seldom fit the number of points.
  const lasting = type === undefined || type === "piecewise-bezier" ? "quasi-uniform" : type;
  const withDegree = (next: number): Spline => withKnotType(shape, direction, lasting, next);
  const withType = (next: KnotType): Spline => withKnotType(shape, direction, next, degree);
  const remember = (next: KnotType) => ({types: state.types.with(direction, next)});
  const slider = degreeSlider(
    most,
    `degree.${direction}`,
    along ? t`degree $${"kl"[direction]}$ along $${along}$` : t`degree $k$`,
  );
  const choice = {...typeChoice, key: `type.${direction}`, text: along ? t`knots along $${along}$` : t`knots`};
  return [
    {...slider, derived: shapeProperty(state, () => degree, withDegree)},
    {...choice, derived: shapeProperty(state, () => type as KnotType, withType, remember)},
  ];
}

/** Which knots are repeated, and how often. */
function multiplicities(knots: readonly number[]): string {
  const repeated = groups(knots, (knot) => knot).filter(([, copies]) => copies.length > 1);
  const listed = repeated.slice(0, MOST_LISTED).map(([knot, copies]) => t`${copies.length} at ${shownKnot(knot)}`);
  if (repeated.length > MOST_LISTED) return t`Multiplicity ${commaList(listed)}, and more.`;
  return repeated.length > 0 ? t`Multiplicity ${commaList(listed)}.` : t`Every knot has multiplicity 1.`;
}

function knotBox(context: WorkbenchContext, direction: number): HTMLElement {
  const {store} = context;
  const enter = (text: string): void => {
    const shape = selectedShape(store.state) as Spline;
    const edited = withKnots(
      shape,
      direction,
      parseKnots(text, knotsAlong(shape, direction)),
      degreeAlong(shape, direction),
    );
    store.apply(() => withShape(store.state, edited));
    box.revert();
  };
  const box: ExpressionBox = new ExpressionBox({enter, list: true, multiline: true});
  const [label, summary] = [field("", box.root, "workbench-knots"), hint()];
  const root = element("div", {}, label, summary);
  watchState(context, (state) => {
    const shape = selectedShape(state);
    const knots =
      shape?.type === "surface" || (shape?.type === "curve" && direction === 0) ? knotsAlong(shape, direction) : [];
    root.hidden = knots.length === 0 || knots.length > MOST_TYPED_KNOTS;
    if (root.hidden) return;
    const name = shape?.type === "curve" ? t`knot vector` : t`knot vector along ${"uv"[direction]}`;
    label.children[0].textContent = name;
    box.input.setAttribute("aria-label", name);
    box.show(knots.map(shownKnot).join("  "));
    summary.textContent = multiplicities(knots);
  });
  return root;
}

export const knotsTool: Tool<Spline> = {
  title: t`Knots`,
  help: t`New knots keep the control points and change the shape. Clamped knots make a curve start and end on its first and last control points.`,
  chapter: {page: "de-boor", text: t`B-splines`},
  controls: (state, shape) => [shape.degree].flat().flatMap((_, direction) => knotControls(state, shape, direction)),
  elements(context) {
    const spacing = spacingList();
    const interpolate = reshapeButton<Curve>(
      context,
      t`Interpolate the points`,
      (c) => context.runner.run(t`Interpolating`, "interpolatePoints", c, spacing.value),
      t`The curve now passes through what were its control points.`,
    );
    const interpolation = row(field(t`parameters`, spacing), interpolate);
    interpolation.classList.add("workbench-interpolation");
    return [knotBox(context, 0), knotBox(context, 1), shownFor(context, interpolation, ({type}) => type === "curve")];
  },
};
