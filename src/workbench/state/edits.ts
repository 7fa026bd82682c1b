// Changes to the sheets and to the shapes on them. Each is one step to undo.

import {CAMERA} from "../../drawing/shapes/net-panel.js";
import type {Shape} from "../../formats/shape.js";
import {inOneUnit} from "../../formats/shape-units.js";
import {ShapeError} from "../../geometry/error.js";
import {convertLength, type Unit} from "../../geometry/units.js";
import {scale, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {allPoints} from "./control-points.js";
import {
  type Change,
  type Item,
  newSheet,
  openSheet,
  openViewport,
  type Sheet,
  selectedIndex,
  selectedShape,
  selectShape,
  shapeName,
  shapesOf,
  showSheet,
  type WorkbenchState,
  withViewport,
} from "./state.js";
import {fitViewport, outcodes, panelWindow} from "./viewport.js";

/** Adds a sheet under a name that no other has, and shows it. */
export function addSheet(state: WorkbenchState, sheet: Sheet): Change {
  const taken = new Set(state.sheets.map(({name}) => name));
  let {name} = sheet;
  for (let copy = 2; taken.has(name); copy++) name = `${sheet.name} (${copy})`;
  return {
    sheets: [...state.sheets, {...sheet, name}],
    camera: CAMERA,
    ...showSheet(sheet.id),
    ...withViewport(state, fitViewport(shapesOf(sheet), CAMERA), sheet.id),
  };
}

export function deleteSheet(state: WorkbenchState): Change {
  const index = state.sheets.indexOf(openSheet(state));
  const sheets = state.sheets.toSpliced(index, 1);
  if (sheets.length === 0) return addSheet({...state, sheets}, newSheet(t`Untitled`, []));
  return {sheets, ...showSheet(sheets[Math.max(0, index - 1)].id)};
}

export function changeSheet(state: WorkbenchState, change: Partial<Sheet>): Change {
  const sheet = openSheet(state);
  return {sheets: state.sheets.with(state.sheets.indexOf(sheet), {...sheet, ...change})};
}

/** The items at the same true size, in this unit or else in the first that any of them has. */
function inSameUnit(items: readonly Item[], unit?: Unit): Item[] {
  return inOneUnit(
    items.map(({shape}) => shape),
    unit,
  ).map((shape, i) => {
    const {data, shape: old} = items[i];
    if (!data || !old.unit || !shape.unit || old.unit === shape.unit) return {...items[i], shape};
    const factor = convertLength(1, old.unit, shape.unit);
    return {...items[i], shape, data: data.map((point) => scale(point, factor))};
  });
}

/** Says what the open sheet's coordinates are measured in, and leaves them as they are. */
export function withUnit(state: WorkbenchState, unit: Unit | undefined): Change {
  const items = openSheet(state).items.map((item) => ({...item, shape: {...item.shape, unit}}));
  return changeSheet(state, {items});
}

/** Converts a sheet's coordinates from one unit to another, and shows all of it. */
export function convertSheet(state: WorkbenchState, id: string, from: Unit, to: Unit): Change {
  const shown = {...state, ...showSheet(id)};
  const items = inSameUnit(openSheet({...shown, ...withUnit(shown, from)}).items, to);
  const viewport = fitViewport(
    items.map(({shape}) => shape),
    state.camera,
    openViewport(shown).is3d,
  );
  return {...shown, ...changeSheet(shown, {items}), ...withViewport(shown, viewport)};
}

/** Adds shapes to the sheet with this id, in its unit, and shows all of it. A reader who has zoomed in to see an offset stays there. */
export function addItems(state: WorkbenchState, id: string, added: readonly Item[]): Change {
  const target = {...state, ...(id !== openSheet(state).id && showSheet(id))};
  const sheet = openSheet(target);
  if (sheet.id !== id)
    throw new ShapeError(t`the result was dropped, because its sheet has been deleted`, {code: "invalid-argument"});
  const items = inSameUnit([...sheet.items, ...added]);
  const outcode = outcodes(panelWindow(openViewport(target), state.camera, state.aspect));
  const offsets = added.every(({offset}) => offset);
  const zoomedIn = offsets && sheet.items.some(({shape}) => allPoints(shape).some(outcode));
  const is3d = offsets ? openViewport(target).is3d : undefined;
  return {
    ...target,
    ...changeSheet(target, {items}),
    ...(!zoomedIn && withViewport(target, fitViewport(shapesOf({...sheet, items}), state.camera, is3d))),
  };
}

/** The state without some shapes, which a second reading of their file is to replace. */
export function withoutItems(state: WorkbenchState, id: string, old: readonly Item[]): WorkbenchState {
  const shown = {...state, ...showSheet(id)};
  const items = openSheet(shown).items.filter((item) => !old.includes(item));
  if (items.length + old.length !== openSheet(shown).items.length) {
    throw new ShapeError(t`the result was dropped, because its shapes were edited in the meantime`, {
      code: "invalid-argument",
    });
  }
  return {...shown, ...changeSheet(shown, {items})};
}

/** Puts another shape in the place of the selected one. */
export function withShape(state: WorkbenchState, shape: Shape): Change {
  const {items} = openSheet(state);
  const index = selectedIndex(state);
  return changeSheet(state, {items: items.with(index, {...items[index], shape})});
}

/** Keeps the points that the selected curve was fitted to, or forgets them. */
export function withData(state: WorkbenchState, data: readonly Vec[] | undefined): Change {
  const {items} = openSheet(state);
  const index = selectedIndex(state);
  return changeSheet(state, {items: items.with(index, {...items[index], data})});
}

/** Puts a job's result in the place of the shape that it began with, wherever that is by now. */
export function replaceShape(state: WorkbenchState, before: Shape, after: Shape): Change {
  if (selectedShape(state) === before) return withShape(state, after);
  for (const {id, items} of state.sheets) {
    const shapeIndex = items.findIndex(({shape}) => shape === before);
    const there = {...showSheet(id), shapeIndex};
    if (shapeIndex >= 0) return {...there, ...withShape({...state, ...there}, after)};
  }
  throw new ShapeError(t`the result was dropped, because its shape was edited in the meantime`, {
    code: "invalid-argument",
  });
}

export function deleteShape(state: WorkbenchState): Change {
  const index = selectedIndex(state);
  const items = openSheet(state).items.toSpliced(index, 1);
  return {...changeSheet(state, {items}), ...selectShape(Math.max(0, index - 1))};
}

export function duplicateShape(state: WorkbenchState): Change {
  const {items} = openSheet(state);
  const index = selectedIndex(state);
  const {shape, data} = items[index];
  const copy = {...(data && {data}), shape: {...shape, name: t`${shapeName(shape)}, copy`}};
  return {...changeSheet(state, {items: items.toSpliced(index + 1, 0, copy)}), ...selectShape(index + 1)};
}
