import type {Curve} from "../../geometry/curve.js";
import type {OffsetOptions} from "../../geometry/offset/offset.js";
import {distance} from "../../geometry/vector.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import type {WorkbenchContext} from "../context.js";
import {addItems} from "../state/edits.js";
import {openSheet, sheetUnit} from "../state/state.js";
import {lengthText} from "./length.js";

/** Offsets some curves of the open sheet, adds the runs to it, and says how that went. */
export async function addOffset(context: WorkbenchContext, curves: readonly Curve[], options: OffsetOptions) {
  const {store, runner, showMessage} = context;
  const sheet = openSheet(store.state);
  const unit = sheetUnit(sheet);
  const count = (n: number): string => n.toLocaleString("en");
  const title = curves.length === 1 ? t`Offsetting 1 curve` : t`Offsetting ${count(curves.length)} curves`;
  const offset = await runner.run(title, "offset", curves, options);
  const {runs, pieces, error} = offset;
  const details = {notes: offset.notes.map(sentence), warnings: offset.warnings.map(sentence)};
  const reach = lengthText(options.distance, unit, 6);
  if (runs.length === 0)
    return showMessage(t`The offset by ${reach} vanishes. Try a smaller distance, or the other side.`, details);

  const name = options.side
    ? {outside: t`Offset outside by ${reach}`, inside: t`Offset inside by ${reach}`}[options.side]
    : t`Offset by ${reach}`;
  const added = runs.map((run, i) => ({
    shape: {...(unit && {unit}), ...run, name: runs.length > 1 ? t`${name}, run ${i + 1}` : name},
    offset: true,
  }));
  const change = addItems(store.state, sheet.id, added);
  store.apply(() => change);
  const open = runs.filter(({points}) => distance(points[0], points[points.length - 1]) > 0).length;
  const closed = runs.length - open;
  const closedRuns = closed === 1 ? t`1 closed run` : t`${count(closed)} closed runs`;
  const openRuns = open === 1 ? t`1 open run` : t`${count(open)} open runs`;
  const kinds = open === 0 ? closedRuns : closed === 0 ? openRuns : t`${closedRuns} and ${openRuns}`;
  // Rounded up, so that it is still a bound.
  const bound = lengthText(Math.min(options.tolerance, 1.005 * error), unit, 3);
  showMessage(
    pieces === 1
      ? t`Added the offset: ${kinds}, 1 piece, error at most ${bound}.`
      : t`Added the offset: ${kinds}, ${count(pieces)} pieces, error at most ${bound}.`,
    details,
  );
}
