import {compose, IDENTITY, rotation, scaling, translation} from "../../geometry/affine.js";
import {ShapeError} from "../../geometry/error.js";
import {scale} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {opening} from "../decode-text.js";
import {type Copies, type Group, group, unfold} from "../instancing.js";
import {DEFAULT_LAYER, layerKey} from "../layers.js";
import {checkNesting} from "../limits.js";
import {lineAt, quote} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import type {Spline} from "../shape.js";
import {onOtherLayers, Skipped} from "../skipped-counts.js";
import {type Block, Drawing} from "./collect-blocks.js";
import {Entity} from "./entity.js";
import {declaredEncoding, readBinaryTags, readTextTags, type TagVisitor} from "./tags.js";
import {unitOfCode} from "./units.js";

function readDrawing(content: string | Uint8Array, context: ReadContext): Drawing {
  const drawing = new Drawing(context);
  let entity: Entity | undefined;
  const length = typeof content === "string" ? lineAt(content, content.length) : content.length;
  const visit: TagVisitor = (code, value, at) => {
    if (code !== 0) entity?.add(code, value);
    else {
      context.advance(at / length);
      if (entity) drawing.add(entity);
      entity = new Entity(String(value).toUpperCase(), typeof content === "string" ? t`line ${at}` : t`byte ${at}`);
    }
    return entity?.type === "EOF";
  };
  if (typeof content === "string") readTextTags(content, visit);
  else readBinaryTags(content, declaredEncoding(opening(content)), visit);
  if (entity?.type === "ENDSEC") drawing.add(entity);
  if (drawing.section === "ENTITIES" || drawing.section === "BLOCKS") {
    throw new ShapeError(t`the file is cut short: its ${drawing.section} section never ends`, {code: "invalid-data"});
  }
  if (!drawing.hasEntities) throw new ShapeError(t`the file has no ENTITIES section`, {code: "invalid-data"});
  return drawing;
}

/** An INSERT: one copy of a block, or an array of them whose rows and columns turn with it but are not scaled. */
function copies(insert: Entity, {base}: Block, contents: Group): Copies {
  const spacing = [insert.number(44, 0), insert.number(45, 0)];
  const [columns, rows] = [70, 71].map((code, d) =>
    spacing[d] === 0 ? 1 : Math.max(1, Math.floor(insert.number(code, 1))),
  );
  const outer = compose(insert.axes(), translation(insert.point(10, [0, 0, 0])), rotation(insert.number(50, 0)));
  // No program can draw a scale of 0, and those that write it mean 1.
  const [x, y, z] = [41, 42, 43].map((code) => insert.number(code, 1) || 1);
  const inner = compose(scaling(x, y, z), translation(scale(base, -1)));
  return {
    type: "copies",
    group: contents,
    layer: insert.layer,
    count: columns * rows,
    map: (i) => compose(outer, translation([(i % columns) * spacing[0], Math.floor(i / columns) * spacing[1]]), inner),
  };
}

/** The shapes that a DXF file shows, from its text or, if it is binary, its bytes. */
export function readDxf(content: string | Uint8Array, context: ReadContext): Spline[] {
  const {model, paper, blocks, hiddenLayers, unitCode} = readDrawing(content, context);
  const skipped = new Skipped();
  const keeps = (layer = DEFAULT_LAYER): boolean => {
    if (context.layers.includes(layer)) return true;
    const isHidden = hiddenLayers.has(layerKey(layer));
    if (context.layers.isMade) skipped.add(onOtherLayers);
    else if (isHidden)
      skipped.add((n) =>
        n === 1 ? t`1 shape on the hidden layer ${quote(layer)}` : t`${n} shapes on the hidden layer ${quote(layer)}`,
      );
    return !context.layers.isMade && !isHidden;
  };
  const done = new Map<Block, {group: Group; depth: number}>();
  const resolve = (block: Block, path: readonly Block[]): {group: Group; depth: number} => {
    const known = done.get(block);
    checkNesting(path.length + (known?.depth ?? 0), (most) => t`blocks nest more than ${most} deep, the limit`);
    if (known) return known;
    if (block.fault) throw block.fault;
    skipped.merge(block.skipped);
    let depth = 0;
    const items = block.items.flatMap((item): (Spline | Copies)[] => {
      if (!(item instanceof Entity)) return [item];
      const inserted = blocks.get(item.block.toUpperCase());
      if (!inserted) {
        skipped.add((n) => t`${n} INSERT of the missing block ${quote(item.block)}`);
        return [];
      }
      if (inserted === block || path.includes(inserted))
        throw new ShapeError(t`${item.place}: the block ${quote(item.block)} holds itself`, {code: "invalid-data"});
      const inner = resolve(inserted, [...path, block]);
      depth = Math.max(depth, inner.depth + 1);
      // Freezing a layer hides its inserts whole. Turning it off hides only those of their shapes that are on it.
      const {layer} = item;
      if (layer && hiddenLayers.get(layerKey(layer)) === "frozen" && !context.layers.includes(layer)) {
        skipped.add((n) => t`${n} INSERT on the hidden layer ${quote(layer)}`);
        return [];
      }
      return [copies(item, inserted, inner.group)];
    });
    const resolved = {group: group(items), depth};
    done.set(block, resolved);
    return resolved;
  };
  const shapesIn = (block?: Block): Spline[] => (block ? unfold(resolve(block, []).group, IDENTITY, keeps) : []);
  const spaces = [model, blocks.get("*MODEL_SPACE")];
  let shapes = spaces.flatMap(shapesIn);
  if (spaces.every((block) => !block || resolve(block, []).group.points === 0)) {
    // Some programs put a whole drawing on its sheet.
    shapes = shapesIn(paper);
    context.note(t`model space has no curves, so these are from paper space`);
  } else if (paper.items.length > 0)
    skipped.add((n) => (n === 1 ? t`1 shape in paper space` : t`${n} shapes in paper space`), paper.items.length);
  // Names with a star are the program's own blocks, for dimensions and layouts.
  const unused = [...blocks].filter(
    ([name, block]) => !name.startsWith("*") && !done.has(block) && block.items.length > 0,
  );
  if (unused.length > 0) skipped.add((n) => t`${n} BLOCK never inserted`, unused.length);
  context.layers.checkAllFound();
  skipped.report(shapes, context);
  const unit = unitOfCode(unitCode);
  return unit === undefined ? shapes : shapes.map((shape) => ({...shape, unit}));
}
