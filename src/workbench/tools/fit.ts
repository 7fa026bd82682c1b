import {memoizeLast} from "../../drawing/memoize-last.js";
import {LIMITS} from "../../formats/limits.js";

import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import type {FitOptions} from "../../geometry/fit/approximate.js";
import {metadataOf} from "../../geometry/metadata.js";
import {clamp, extent, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {NumberBox} from "../../ui/controls/number-box.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {changeButton, choiceList, field, hint, jobButton, row, spacingList, toggle} from "../panels/elements.js";
import {replaceShape, withData} from "../state/edits.js";
import {openSheet, openTool, selectedItem, sheetUnit, type WorkbenchState} from "../state/state.js";
import {lengthText, parseLength, stepFirstDigit} from "./length.js";
import type {Tool} from "./tool.js";

/** The points to fit: those of an earlier fit, or else the selected curve's control points. */
function dataOf(state: WorkbenchState): readonly Vec[] {
  const {shape, data} = selectedItem(state) ?? {};
  return data ?? (shape as Curve).points;
}

/** Replaces the selected curve with the fit, which keeps its data for another try. */
async function fitSelected({store, runner, showMessage}: WorkbenchContext, options: FitOptions): Promise<void> {
  const before = selectedItem(store.state)?.shape as Curve;
  const points = dataOf(store.state);
  const {curve, maxError, rmsError, worst} = await runner.run(
    t`Fitting`,
    "fitData",
    {...metadataOf(before), points},
    options,
  );
  const replaced = {...store.state, ...replaceShape(store.state, before, curve)};
  store.apply(() => ({...replaced, ...withData(replaced, points), pointIndex: 0, drawing: false}));
  const [largest, typical] = [maxError, rmsError].map((error) => lengthText(error, curve.unit, 3));
  const hadWeights = points === before.points && before.weights.some((weight) => weight !== 1);
  showMessage(
    t`Fitted ${curve.points.length.toLocaleString("en")} control points to ${points.length.toLocaleString("en")} points. The largest error is ${largest}, at point ${worst} (counting from 0). The root mean square is ${typical}.`,
    {warnings: hadWeights ? [t`The weights were not used, and every point counts alike.`] : []},
  );
}

function fitForm(context: WorkbenchContext): HTMLElement[] {
  const {store} = context;
  const settings = {degree: 3, count: 4, tolerance: 0.01};
  const wholeBox = (key: "degree" | "count", least: number, most: number): NumberBox => {
    const set = (value: number): void => {
      if (!Number.isInteger(value) || value < least || value > most)
        throw new ShapeError(t`it must be a whole number from ${least} to ${most.toLocaleString("en")}`, {
          code: "invalid-argument",
        });
      settings[key] = value;
    };
    return new NumberBox({
      get: () => settings[key],
      set,
      step: (value, by) => clamp(value + by, least, most),
      digits: 7,
    });
  };
  const [degree, count] = [wholeBox("degree", 1, LIMITS.degree), wholeBox("count", 2, LIMITS.points)];
  const tolerance = new NumberBox({
    get: () => settings.tolerance,
    set(value) {
      if (value <= 0) throw new ShapeError(t`the tolerance must be more than 0`, {code: "invalid-argument"});
      settings.tolerance = value;
    },
    parse: (text) => parseLength(text, sheetUnit(openSheet(store.state))),
    step: stepFirstDigit,
    digits: 6,
  });
  const aim = choiceList({count: t`a number of control points`, tolerance: t`a largest error`});
  const spacing = spacingList();
  const [endsLabel, ends] = toggle(t`pass through the first and the last point`, false);
  const fields = {count: field(t`control points`, count.root), tolerance: field(t`largest error`, tolerance.root)};
  const showAim = (): void => {
    for (const [name, part] of Object.entries(fields)) part.hidden = name !== aim.value;
  };
  aim.addEventListener("change", showAim);
  showAim();

  const source = hint();
  const forget = changeButton(context, t`Forget the data`, (state) => withData(state, undefined));
  // New data get new defaults, and the reader's own choices last while the data stay.
  const suitData = memoizeLast((_sheet: string, total: number, _unit: unknown) => {
    settings.degree = Math.min(3, total - 1);
    settings.count = Math.max(settings.degree + 1, Math.round(Math.sqrt(total)));
    // A few pixels, when all the data are on show.
    settings.tolerance = Number((extent(dataOf(store.state)) / 200 || 1).toPrecision(1));
    for (const box of [degree, count, tolerance]) box.update();
  });
  watchState(context, (state) => {
    if (openTool(state) !== "fit") return;
    const [sheet, total] = [openSheet(state), dataOf(state).length];
    forget.hidden = !selectedItem(state)?.data;
    source.textContent = forget.hidden
      ? t`The data are this curve’s ${total.toLocaleString("en")} control points, in order.`
      : t`The data are the ${total.toLocaleString("en")} green points.`;
    suitData(sheet.id, total, sheetUnit(sheet));
  });
  const run = (): unknown => {
    const refused = [degree, {count, tolerance}[aim.value]].find((box) => !box.commit());
    if (refused) return refused.input.focus();
    return fitSelected(context, {
      degree: settings.degree,
      [aim.value]: settings[aim.value],
      parameters: spacing.value,
      fixEnds: ends.checked,
    });
  };
  return [
    source,
    row(field(t`fit to`, aim)),
    row(fields.count, fields.tolerance),
    row(field(t`degree`, degree.root)),
    row(field(t`spacing`, spacing)),
    endsLabel,
    row(jobButton(context, t`Fit a curve`, run, "primary"), forget),
  ];
}

export const fitTool: Tool = {
  title: t`Fit data`,
  help: t`Paste your points, and least squares finds the curve that passes nearest them. An error is measured to the curve’s point at that data point’s parameter.`,
  chapter: {page: "interpolation", text: t`least squares`},
  elements: fitForm,
};
