import type {Shape} from "../../formats/shape.js";
import {type OutputFormat, WRITERS} from "../../formats/write.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {element, saveFile} from "../../ui/dom.js";
import type {WorkbenchContext} from "../context.js";
import {openSheet, selectedShape, shapesOf} from "../state/state.js";
import {field, jobButton, showSmallDialog} from "./elements.js";

const USES: Record<OutputFormat, string> = {
  json: t`Everything, exactly. Opens here and in the command`,
  geomdl: t`For NURBS-Python`,
  csv: t`Control points, weights and knots, for a spreadsheet`,
  svg: t`A line drawing, for the web or a laser cutter`,
  dxf: t`Exact lines, arcs and splines, for CAD`,
  tikz: t`A picture to include in a paper`,
  tex: t`The same, ready to compile`,
  obj: t`Meshes and polylines, for 3D graphics`,
  stl: t`A surface or a closed solid, for 3D printing`,
  step: t`Exact curves and surfaces, and blends as solids, for CAD`,
};

/** Saves shapes of the open sheet as a file named after it. */
export async function exportShapes(
  context: WorkbenchContext,
  format: OutputFormat,
  shapes: readonly Shape[],
): Promise<void> {
  if (shapes.length === 0) throw new Error(t`there is nothing to export: this sheet is empty`);
  const stem = openSheet(context.store.state).name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, " ");
  const filename = `${stem.trim().slice(0, 100) || "shapes"}${WRITERS[format].extensions[0]}`;
  const {content, notes} = await context.runner.run(t`Writing ${filename}`, "write", format, shapes);
  saveFile(filename, content);
  const count = shapes.length.toLocaleString("en");
  context.showMessage(
    count === "1" ? t`Exported 1 shape as ${filename}.` : t`Exported ${count} shapes as ${filename}.`,
    {notes: notes.map(sentence)},
  );
}

export function showExports(context: WorkbenchContext): void {
  const sheet = openSheet(context.store.state);
  const selected = selectedShape(context.store.state);
  const offsets = sheet.items.filter(({offset}) => offset).map(({shape}) => shape);
  const count = sheet.items.length.toLocaleString("en");
  const scopes: [string, readonly Shape[]][] = [
    [count === "1" ? t`The whole sheet, 1 shape` : t`The whole sheet, ${count} shapes`, shapesOf(sheet)],
  ];
  if (selected && sheet.items.length > 1) scopes.push([t`The selected shape`, [selected]]);
  if (offsets.length > 0) scopes.push([t`The offsets alone`, offsets]);
  const scope = element("select", {}, ...scopes.map(([text]) => element("option", {}, text)));
  const formats = (Object.keys(WRITERS) as OutputFormat[]).map((format) => {
    const choice = jobButton(context, "", () => {
      scope.closest("dialog")?.close();
      return exportShapes(context, format, scopes[scope.selectedIndex][1]);
    });
    const {title, extensions} = WRITERS[format];
    choice.dataset.format = format;
    choice.append(
      element("strong", {}, title),
      " ",
      element("code", {}, extensions[0]),
      element("span", {}, USES[format]),
    );
    return choice;
  });
  showSmallDialog(t`Export`, field(t`What`, scope), element("div", {class: "workbench-formats"}, ...formats));
}
