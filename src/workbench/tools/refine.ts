import type {Spline} from "../../formats/shape.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {bestKnotRemoval} from "../../geometry/remove-knot.js";
import {extent} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import type {WorkbenchContext} from "../context.js";
import {jobButton, row} from "../panels/elements.js";
import {replaceShape} from "../state/edits.js";
import {shownKnot} from "../state/knot-vectors.js";
import {parametersOn} from "../state/parameters.js";
import {nearestInnerKnot, withKnotInserted} from "../state/refinement.js";
import {selectedShape, type WorkbenchState} from "../state/state.js";
import {lengthText} from "./length.js";
import {basisGraph, parameterSliders, watchParameters} from "./parameter-controls.js";
import {reshapeButton, shownFor, type Tool} from "./tool.js";

/** A removal that moves the curve by less than this share of its size needs no second thought: it undoes an insertion. */
const UNCHANGED = 1e-10;

function removeNearestKnot({store, showMessage}: WorkbenchContext, state: WorkbenchState): void {
  const c = selectedShape(state) as Curve;
  const knot = nearestInnerKnot(c, parametersOn(state, c)[0]);
  if (knot === undefined)
    throw new ShapeError(t`this curve is one piece, so it has no inner knot to remove`, {code: "invalid-knots"});
  const shown = shownKnot(knot);
  const removal = bestKnotRemoval(c, knot);
  if (!removal)
    throw new ShapeError(t`without the knot ${shown}, the weights would make the denominator vanish`, {code: "pole"});
  const remove = (outcome: string): void => {
    const change = replaceShape(store.state, c, removal.curve);
    store.apply(() => change);
    showMessage(t`Removed the knot ${shown}. ${outcome}`);
  };
  if (removal.deviation <= UNCHANGED * extent(c.points)) {
    remove(t`The shape is the same.`);
    return;
  }
  // Rounded up, so that it is still a bound.
  const bound = lengthText(1.005 * removal.deviation, c.unit, 3);
  showMessage(t`Removing the knot ${shown} would move the curve by up to ${bound}.`, {
    action: {text: t`Remove it anyway`, run: () => remove(t`The curve moved by at most ${bound}.`)},
  });
}

function refineButtons(context: WorkbenchContext, direction: number, raiseText: string): HTMLElement[] {
  const insert = async (shape: Spline): Promise<Spline> =>
    withKnotInserted(shape, direction, parametersOn(context.store.state, shape)[direction]);
  const raise = (shape: Spline) => context.runner.run(t`Raising the degree`, "withDegreeRaised", shape, direction);
  return [
    reshapeButton(
      context,
      t`Insert a knot at ${"uv"[direction]}`,
      insert,
      t`The knot is inserted, and the shape is the same.`,
    ),
    reshapeButton(context, raiseText, raise, t`The degree is one higher, and the shape is the same.`),
  ];
}

export const refineTool: Tool<Spline> = {
  title: t`Refine`,
  help: t`Knot insertion and degree elevation add control points and keep the shape. If removing a knot would move the curve, you are first told how far.`,
  chapter: {page: "subdivision", text: t`subdivision`},
  controls: parameterSliders,
  elements(context) {
    const remove = jobButton(context, t`Remove a knot`, (state) => removeNearestKnot(context, state));
    watchParameters(context, "refine", (shape, [u]) => {
      const knot = shape.type === "curve" ? nearestInnerKnot(shape, u) : undefined;
      remove.textContent = knot === undefined ? t`Remove a knot` : t`Remove the nearest knot, ${shownKnot(knot)}`;
    });
    const forSurface = [0, 1].map((direction) =>
      row(...refineButtons(context, direction, t`Raise the degree along ${"uv"[direction]}`)),
    );
    return [
      shownFor(context, row(...refineButtons(context, 0, t`Raise the degree`), remove), ({type}) => type === "curve"),
      ...forSurface.map((buttons) => shownFor(context, buttons, ({type}) => type === "surface")),
      basisGraph(context, "refine"),
    ];
  },
};
