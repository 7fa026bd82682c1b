import {sampleSurface, toPoints} from "../../geometry/sample.js";
import type {Surface} from "../../geometry/surface.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {DEFAULT_LAYER, layerKey} from "../layers.js";
import {oneLine, quote} from "../messages.js";
import type {Spline} from "../shape.js";
import {firstUnit, inOneUnit} from "../shape-units.js";
import type {WriteOptions} from "../write-options.js";
import {curveEntities, pointTags} from "./curve-entities.js";
import {APPLICATION} from "./entity.js";
import {drawingText, type EntityStart, tags} from "./file-sections.js";
import {codeOfUnit} from "./units.js";

/** Vertices along each side of a mesh. DXF allows up to 256. */
const MESH_SIZE = 65;
/** AutoCAD's limit on a layer's name. */
const MAX_LAYER_LENGTH = 255;

const unicode = (character: string): string =>
  `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** Our extended data: a name in ASCII, in parts short enough for the format, with spaces escaped where a part might end. */
function extendedData({name, layer}: Spline, travel = ""): string {
  // Without a name of its own, a shape is read with its layer's.
  const parts = (name !== layer && oneLine(name ?? "").match(/[\s\S]{1,36}/g)) || [];
  const data = parts.map((part) => tags`1000=${part.replace(/[^ -~]|[\\^]|^ | $/g, unicode)}`).join("") + travel;
  return data && tags`1001=${APPLICATION}` + data;
}

/** A polygon mesh. DXF holds a true NURBS surface only as ACIS data, whose format is not public. */
function mesh(s: Surface, layer: string, start: EntityStart): string {
  const {handle, head} = start("POLYLINE", layer);
  const vertex = (point: Vec): string =>
    start("VERTEX", layer, handle).head +
    tags`100=AcDbVertex 100=AcDbPolygonMeshVertex` +
    pointTags(point) +
    tags`70=64`;
  return [
    head,
    tags`100=AcDbPolygonMesh 66=1 10=0 20=0 30=0 70=16 71=${MESH_SIZE} 72=${MESH_SIZE}`,
    extendedData(s),
    toPoints(sampleSurface(s, MESH_SIZE, MESH_SIZE), s.points[0][0].length)
      .map(vertex)
      .join(""),
    start("SEQEND", layer, handle).head,
  ].join("");
}

/** A layer's name as DXF allows it. */
function layerName(layer: string, note: WriteOptions["note"]): string {
  const allowed =
    oneLine(layer)
      .replace(/[<>/\\":;?*|,=`^]/g, "_")
      .slice(0, MAX_LAYER_LENGTH)
      .trim() || DEFAULT_LAYER;
  if (allowed !== layer) note?.(t`DXF does not allow the layer's name ${quote(layer)}, so it is ${quote(allowed)}`);
  return allowed;
}

/** Each curve exactly, and a mesh for each surface, on their layers. A unit that DXF cannot name becomes millimetres. */
export function writeDxf(given: readonly Spline[], {note}: WriteOptions = {}): string {
  const own = firstUnit(given);
  const unit = own === undefined || codeOfUnit(own) ? own : "mm";
  const shapes = inOneUnit(given, unit);
  const layers = shapes.map(({layer = DEFAULT_LAYER}) => layerName(layer, note));
  const declared = new Map([DEFAULT_LAYER, ...layers].map((name) => [layerKey(name), name]));
  return drawingText(unit === undefined ? 0 : (codeOfUnit(unit) as number), [...declared.values()], (start) =>
    shapes
      .flatMap((shape, i) =>
        shape.type === "surface"
          ? mesh(shape, layers[i], start)
          : curveEntities(shape).map(
              ({type, body, travel}) => start(type, layers[i]).head + body + extendedData(shape, travel),
            ),
      )
      .join(""),
  );
}
