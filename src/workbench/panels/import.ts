// Importing: a file picked or dropped, pasted text, and a link to a shared sheet or from a chapter's figure.

import {decodeLink} from "../../drawing/link.js";
import {shapeCounts} from "../../formats/messages.js";
import {READ_EXTENSIONS, type ReadOptions} from "../../formats/read.js";
import {documentShapes} from "../../formats/shape-document.js";
import {type Unit, unitText} from "../../geometry/units.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {button, element} from "../../ui/dom.js";
import type {MessageDetails, WorkbenchContext} from "../context.js";
import {Cancelled} from "../jobs/runner.js";
import {addItems, addSheet, withoutItems} from "../state/edits.js";
import {newSheet, openSheet, type Sheet, selectShape, sheetUnit, showSheet} from "../state/state.js";
import {sheetText} from "../storage/sheet-format.js";
import {linkedSheet} from "../storage/sheet-link.js";
import {hint, row, showSmallDialog} from "./elements.js";

type Source = File | string;

const PASTED = t`pasted text`;
const SAMPLE = "x\ty\tweight\n0\t0\t1\n1\t2\t1\n3\t2\t4\n4\t0\t1";

interface Imported extends MessageDetails {
  readonly name: string;
  /** What the source held, as in "2 curves". */
  readonly counts: string;
}

/** The unit of new shapes, or what happens when they join a sheet in another. */
function unitNotes(sheet: Sheet | undefined, added: Sheet): string[] {
  const [old, own] = [sheet && sheetUnit(sheet), sheetUnit(added)];
  if (!sheet?.items.length || old === own) return own ? [t`The unit is ${unitText(own)}.`] : [];
  if (old && own) return [t`Converted from ${unitText(own)} to this sheet’s ${unitText(old)}.`];
  const taken = unitText((old ?? own) as Unit);
  return [old ? t`The new shapes had no unit, and took ${taken}.` : t`This sheet had no unit, and took ${taken}.`];
}

/** Reads a source onto a sheet of its own, or onto the one with the id `onto`. */
async function importSource(context: WorkbenchContext, source: Source, onto?: string): Promise<Imported> {
  const {store, runner} = context;
  const name = typeof source === "string" ? PASTED : source.name;
  const read = (options?: ReadOptions) => runner.run(t`Reading ${name}`, "read", name, source, options);
  const {shapes, notes, assumedZ, assumedDegree: bare} = await read();
  const sheet = newSheet(
    typeof source === "string" ? t`Pasted text` : name.replace(/(.)(\.geomdl)?\.\w+$/, "$1"),
    shapes,
  );

  const target = store.state.sheets.find(({id}) => id === onto);
  const first = target?.items.length ?? 0;
  const change = onto ? addItems(store.state, onto, sheet.items) : addSheet(store.state, sheet);
  store.apply(() => ({...change, ...selectShape(first), ...(bare && {tool: "knots"})}));

  const {id, items} = openSheet(store.state);
  const readAsWeights = async (): Promise<void> => {
    const again = newSheet(name, (await read({thirdColumn: "weight"})).shapes);
    const replaced = addItems(withoutItems(store.state, id, items.slice(first)), id, again.items);
    store.apply(() => ({...replaced, ...selectShape(first), tool: "points"}));
    context.showMessage(t`The columns are now x, y and weight.`);
  };
  const advice =
    shapes[0]?.type === "curve"
      ? t`Choose the degree and the knots under Knots, or interpolate the points. For measured points, choose Fit data.`
      : t`Choose the degree and the knots under Knots.`;
  return {
    name,
    counts: shapeCounts(shapes),
    notes: [...notes.map(sentence), ...unitNotes(target, sheet), ...(bare ? [advice] : [])],
    action: assumedZ ? {text: t`Use the third column as the weight`, run: readAsWeights} : undefined,
  };
}

function showOpened(context: WorkbenchContext, imported: Imported): void {
  context.showMessage(t`Opened ${imported.name}: ${imported.counts}.`, imported);
}

/** One bad file does not keep the others out. */
async function importSources(context: WorkbenchContext, sources: readonly Source[], onto?: string): Promise<void> {
  const notes: string[] = [];
  let opened = 0;
  context.showMessage("");
  for (const source of sources) {
    try {
      const imported = await importSource(context, source, onto);
      if (sources.length === 1) return showOpened(context, imported);
      notes.push(t`${imported.name}: ${imported.counts}.`, ...(imported.notes ?? []));
      opened++;
    } catch (error) {
      if (sources.length === 1) return context.store.say(sentence(error));
      notes.push(sentence(error));
      if (error instanceof Cancelled) break;
    }
  }
  context.showMessage(t`Opened ${opened} of ${sources.length} files.`, {notes});
}

export function filePicker(context: WorkbenchContext, text: string, {ontoSheet}: {ontoSheet: boolean}): HTMLElement {
  const picker = element("input", {type: "file", multiple: true, hidden: true, accept: READ_EXTENSIONS.join()});
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    picker.value = "";
    if (files.length > 0) importSources(context, files, ontoSheet ? openSheet(context.store.state).id : undefined);
  });
  return element(
    "span",
    {class: "workbench-picker"},
    button(text, () => picker.click(), {class: ontoSheet ? undefined : "primary"}),
    picker,
  );
}

/** If the text is refused, the box comes back with the reason, so that it can be put right. */
export function showPasteBox(context: WorkbenchContext, text = "", problem?: string): void {
  const box = element(
    "textarea",
    {class: "workbench-paste", rows: 10, "aria-label": t`Text to read`, placeholder: SAMPLE, spellcheck: "false"},
    text,
  );
  const read = (onto?: string) => async (): Promise<void> => {
    box.closest("dialog")?.close();
    try {
      const imported = await importSource(context, box.value, onto);
      showOpened(context, imported);
    } catch (error) {
      showPasteBox(context, box.value, sentence(error));
    }
  };
  showSmallDialog(
    t`Paste or type`,
    problem
      ? element("p", {class: "red", role: "alert"}, problem)
      : hint(t`Rows from a spreadsheet, a point a line, or the text of a JSON, SVG or DXF file.`),
    box,
    row(
      button(t`Open as a new sheet`, read(), {class: "primary"}),
      button(t`Add to this sheet`, read(openSheet(context.store.state).id)),
    ),
  );
  box.focus();
}

export function listenForDropsAndPastes(context: WorkbenchContext, root: HTMLElement): void {
  const carriesFiles = ({dataTransfer}: DragEvent): boolean => Boolean(dataTransfer?.types.includes("Files"));
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    root.classList.add("dropping");
    root.querySelector(".workbench-picture")?.setAttribute("data-drop-text", t`Drop to open`);
  });
  addEventListener("dragleave", ({relatedTarget}) => relatedTarget || root.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    root.classList.remove("dropping");
    importSources(context, [...(event.dataTransfer?.files ?? [])]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const target = event.target instanceof Element ? event.target : root;
    // A box takes what is pasted into it, but rows of a table cannot be meant for one number.
    const rows = text.trim().includes("\n") && target.matches(".number-box > input");
    if (
      document.querySelector("dialog[open]") ||
      (target.matches("input:not([type=range], [type=checkbox]), textarea") && !rows)
    )
      return;
    // A spreadsheet also offers a picture of its cells, as a file.
    const sources = text.trim() ? [text] : [...(event.clipboardData?.files ?? [])];
    if (sources.length === 0) return;
    event.preventDefault();
    importSources(context, sources);
  });
}

/** The shapes of a chapter's figure, if the address carries any. */
function linkedFigure(): Sheet | undefined {
  const linked = decodeLink("shapes", location.hash);
  if (linked === undefined) return undefined;
  const from = document.referrer.startsWith(location.origin) && /([\w-]+)\.html/.exec(document.referrer)?.[1];
  return newSheet(from && from !== "workbench" ? t`From ${from}` : t`From a link`, documentShapes(linked));
}

/** Opens the shapes that the address carries on a sheet of their own, unless a sheet holds just these already. */
export function importLinkedShapes({store, showMessage}: WorkbenchContext): boolean {
  try {
    const shared = linkedSheet(location.hash);
    const sheet = shared ?? linkedFigure();
    if (!sheet) return false;
    const text = sheetText({...sheet, name: ""});
    const twin = store.state.sheets.find(
      (other) => other.items.length === sheet.items.length && sheetText({...other, name: ""}) === text,
    );
    store.apply(() => (twin ? showSheet(twin.id) : addSheet(store.state, sheet)));
    showMessage(
      shared
        ? t`The link’s shapes are on a sheet of their own. Your other sheets are in the list above.`
        : t`The figure’s shapes are on a sheet of their own. Your other sheets are in the list above.`,
    );
    return true;
  } catch (error) {
    store.say(sentence(t`the link could not be used: ${(error as Error).message}`));
    return false;
  }
}
