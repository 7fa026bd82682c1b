import {isUnitName, UNIT_NAMES, type Unit, unitText} from "../../geometry/units.js";
import {t} from "../../i18n/t.js";
import {type WorkbenchContext, watchState} from "../context.js";
import {convertSheet, withUnit} from "../state/edits.js";
import {openSheet, sheetUnit, type WorkbenchState} from "../state/state.js";
import {dropDown, field} from "./elements.js";

function unitOptions(state: WorkbenchState) {
  const unit = sheetUnit(openSheet(state));
  // A file's scale may give a unit that has no name, such as 0.5 mm.
  const units: Unit[] = typeof unit === "number" ? [unit, ...UNIT_NAMES] : UNIT_NAMES;
  return {
    options: [["", t`none`] as const, ...units.map((u) => [`${u}`, unitText(u)] as const)],
    value: `${unit ?? ""}`,
  };
}

/** Shows the sheet's unit, and sets it. That keeps the coordinates; one more click keeps the size instead. */
export function unitField(context: WorkbenchContext): HTMLElement {
  const {store, showMessage} = context;
  const list = dropDown(context, unitOptions, (value) => {
    const {id} = openSheet(store.state);
    const [before, after] = [sheetUnit(openSheet(store.state)), isUnitName(value) ? value : undefined];
    store.apply(() => withUnit(store.state, after));
    if (before === undefined || after === undefined) return;
    const run = (): void => store.apply(() => convertSheet(store.state, id, before, after));
    showMessage(
      t`The coordinates are the same, so the size has changed: what was ${unitText(before)} is now ${after}.`,
      {
        action: {text: t`Keep the size, and convert the coordinates`, run},
      },
    );
  });
  // The unit is kept in the shapes, so an empty sheet has none.
  watchState(context, (state) => list.toggleAttribute("disabled", openSheet(state).items.length === 0));
  return field(t`Unit`, list, "workbench-unit");
}
