import {memoizeLast} from "../../drawing/memoize-last.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import type {OffsetJoin, OffsetOptions} from "../../geometry/offset/offset.js";
import {t} from "../../i18n/t.js";
import {NumberBox} from "../../ui/controls/number-box.js";
import {element} from "../../ui/dom.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {choiceList, field, jobButton, row, setOptions, toggle} from "../panels/elements.js";
import {
  type Item,
  openSheet,
  openTool,
  openViewport,
  selectedShape,
  sheetUnit,
  type WorkbenchState,
} from "../state/state.js";
import {addOffset} from "./add-offset.js";
import {hasClosedOutline} from "./closed-outline.js";
import {parseLength, stepFirstDigit} from "./length.js";
import type {Tool} from "./tool.js";

const SIDES = {outside: t`outside the part`, inside: t`inside the part`, left: t`left of travel; negative for right`};

/** The curves of a sheet that are not offsets themselves. */
function drawnCurves(items: readonly Item[]): Curve[] {
  return items.flatMap(({shape, offset}) => (shape.type === "curve" && !offset ? shape : []));
}

/** What can be offset, by its text in the list. */
function scopes(state: WorkbenchState): Map<string, Curve[]> {
  const curves = drawnCurves(openSheet(state).items);
  const layers = new Set(curves.map(({layer}) => layer));
  const found = new Map(curves.length > 0 ? [[t`the whole drawing`, curves]] : []);
  for (const name of layers.size > 1 ? layers : []) {
    if (name)
      found.set(
        t`layer ${name}`,
        curves.filter(({layer}) => layer === name),
      );
  }
  return found.set(t`the selected curve`, [selectedShape(state) as Curve]);
}

function offsetForm(context: WorkbenchContext): HTMLElement[] {
  const {store} = context;
  let lengths: {distance: number; tolerance: number; gap?: number} = {distance: 1, tolerance: 0.01};
  const boxes = (["distance", "tolerance", "gap"] as const).map((name) => {
    const set = (value: number): void => {
      if (name !== "distance" && value <= 0)
        throw new ShapeError(name === "gap" ? t`the gap must be more than 0` : t`the tolerance must be more than 0`, {
          code: "invalid-argument",
        });
      lengths[name] = value;
      for (const box of boxes) box.update();
    };
    const parse = (text: string): number => parseLength(text, sheetUnit(openSheet(store.state)));
    return new NumberBox({get: () => lengths[name] ?? lengths.tolerance, set, parse, step: stepFirstDigit, digits: 6});
  }) as NumberBox[];
  const [scope, side] = [element("select"), choiceList(SIDES)];
  const join = choiceList<OffsetJoin>({round: t`round`, mitre: t`mitre`, bevel: t`bevel`});
  const [trimLabel, trim] = toggle(t`trim away the loops`, true);
  const [arcsLabel, arcs] = toggle(t`only lines and arcs, for a machine without splines`, false);
  const regionRow = row(
    field(t`corners`, join, "workbench-wide"),
    field(t`close gaps up to`, boxes[2].root, "workbench-wide"),
  );

  // Each of these sets defaults, and runs again only when its arguments change, so that the reader's own choices last.
  const suitLengths = memoizeLast((_sheet: string, _unit: unknown) => {
    // A fifteenth of the view shows clearly, and a hundredth of that is under a pixel.
    const distance = Number((Math.max(...openViewport(store.state).half) / 15).toPrecision(1));
    lengths = {distance, tolerance: Number(`1e${Math.floor(Math.log10(distance)) - 2}`)};
    for (const box of boxes) box.update();
  });
  const suitSide = memoizeLast((_sheet: string, closed: boolean) => {
    side.value = closed ? "outside" : "left";
  });
  const showSide = (): void => {
    regionRow.hidden = arcsLabel.hidden = side.value === "left";
    trimLabel.hidden = side.value !== "left";
  };
  const update = (state: WorkbenchState): void => {
    if (openTool(state) !== "offset") return;
    const [sheet, found] = [openSheet(state), scopes(state)];
    const names = [...found.keys()];
    const kept = scope.dataset.sheet === sheet.id && found.has(scope.value);
    setOptions(
      scope,
      names.map((name) => [name, name]),
      kept ? scope.value : names[0],
    );
    scope.dataset.sheet = sheet.id;
    suitLengths(sheet.id, sheetUnit(sheet));
    suitSide(sheet.id, hasClosedOutline(found.get(scope.value) ?? []));
    showSide();
  };
  watchState(context, update);
  scope.addEventListener("change", () => update(store.state));
  side.addEventListener("change", showSide);

  const run = (state: WorkbenchState): unknown => {
    const refused = boxes.slice(0, side.value === "left" ? 2 : 3).find((box) => !box.commit());
    if (refused) return refused.input.focus();
    const {distance, tolerance} = lengths;
    const options: OffsetOptions =
      side.value === "left"
        ? {distance, tolerance, raw: !trim.checked}
        : {...lengths, side: side.value, join: join.value, arcs: arcs.checked};
    return addOffset(context, scopes(state).get(scope.value) ?? [], options);
  };
  return [
    row(field(t`offset`, scope, "workbench-list")),
    row(field(t`side`, side, "workbench-list")),
    row(field(t`distance`, boxes[0].root), field(t`tolerance`, boxes[1].root)),
    regionRow,
    arcsLabel,
    trimLabel,
    row(jobButton(context, t`Add the offset`, run, "primary")),
  ];
}

export const offsetTool: Tool = {
  title: t`Offset`,
  help: t`Outside moves away from the material, so holes shrink. The direction of travel is from a curve’s first control point to its last.`,
  chapter: {page: "offsets", text: t`offsets`},
  elements: offsetForm,
};
