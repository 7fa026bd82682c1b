// A sheet as saved text: a shape document with a name. The manual's page on the workbench describes it.

import {isRecord} from "../../formats/json.js";
import type {Shape} from "../../formats/shape.js";
import {documentShapes} from "../../formats/shape-document.js";
import {ShapeError} from "../../geometry/error.js";
import {quasiUniformKnots} from "../../geometry/knots.js";
import {checkList, checkPoints} from "../../geometry/validate.js";
import {t} from "../../i18n/t.js";
import type {Sheet} from "../state/state.js";

const VERSION = 1;

function isDefault(knots: readonly number[], degree: number): boolean {
  return quasiUniformKnots(degree, knots.length - degree - 1).every((knot, i) => knot === knots[i]);
}

/** Leaves out the weights and knots that a shape document fills in by itself, which halves a table of points. */
function compact(shape: Shape): object {
  if (shape.type === "blend") return shape;
  const plainKnots =
    shape.type === "curve"
      ? isDefault(shape.knots, shape.degree)
      : shape.knots.every((knots, d) => isDefault(knots, shape.degree[d]));
  const plainWeights = shape.weights.flat().every((weight) => weight === 1);
  return {...shape, weights: plainWeights ? undefined : shape.weights, knots: plainKnots ? undefined : shape.knots};
}

export function sheetText({name, items}: Sheet): string {
  const offsets = items.flatMap(({offset}, i) => (offset ? i : []));
  const data = items.some((item) => item.data) ? items.map((item) => item.data ?? null) : undefined;
  return JSON.stringify({version: VERSION, name, offsets, shapes: items.map(({shape}) => compact(shape)), data});
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws a `ShapeError` that says why, if the text is damaged or from a later version. */
export function readSheet(id: string, text: string): Sheet {
  const saved = parse(text);
  if (!isRecord(saved)) throw new ShapeError(t`it is damaged`, {code: "invalid-data"});
  const {version, name, offsets, shapes, data = []} = saved;
  if (typeof version === "number" && version > VERSION)
    throw new ShapeError(t`it has version ${version}, and this copy of the site reads version ${VERSION}`, {
      code: "unsupported-version",
    });
  if (version !== VERSION || typeof name !== "string" || !Array.isArray(offsets))
    throw new ShapeError(t`it is damaged`, {code: "invalid-data"});
  const marked = new Set(offsets);
  const fitted = checkList(data, "data").map((list, i) => (list === null ? [] : checkPoints(list, `data[${i}]`)));
  const items = documentShapes({version: 1, shapes}).map((shape, i) => ({
    shape,
    ...(marked.has(i) && {offset: true}),
    ...(fitted[i]?.length > 0 && {data: fitted[i]}),
  }));
  return {id, name, items};
}
