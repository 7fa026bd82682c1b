import {ShapeError} from "../../geometry/error.js";
import type {Surface} from "../../geometry/surface.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {parseDecimal} from "../decode-text.js";
import {quote} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import {surfaceWithDefaults} from "../spline-defaults.js";
import {forEachRow, sampleRows} from "./rows.js";
import {type Dialect, weightedPoint} from "./weighted.js";

// geomdl's text form of a net: a row a line, semicolons between points, and commas between their numbers.

const parts = (cell: string): string[] => cell.split(",", 6).map((part) => part.trim());

/** In a plain table "1,5;2,5" is one point with decimal commas, so there a net needs three numbers a point. */
export function isNet(text: string, dialect: Dialect): boolean {
  const least = dialect === "table" || dialect === "xyz" ? 3 : 2;
  const isPoint = (cell: string): boolean =>
    parts(cell).filter((part) => !Number.isNaN(parseDecimal(part))).length >= least;
  const rows = sampleRows(text, ";").filter(({cells}) => cells.length > 1);
  return rows.some(({cells}) => cells.filter(isPoint).length > 1);
}

export function readNet(text: string, dialect: Dialect, context: ReadContext): Surface {
  const net: [Vec, number][][] = [];
  let size: number | undefined;
  forEachRow(text, ";", ({line, cells, comment, share}) => {
    context.advance(share);
    if (comment) return;
    if (net.length === 0 && cells.length === 1 && !/\d *, *[-+.\d]/.test(cells[0])) {
      context.note(t`skipped line ${line}, above the net`);
      return;
    }
    if (net.length > 0 && cells.length !== net[0].length) {
      throw new ShapeError(t`line ${line} has ${cells.length} points, but the net's first row has ${net[0].length}`, {
        code: "invalid-data",
      });
    }
    context.count(cells.length);
    net.push(
      cells.map((cell) => {
        const numbers = parts(cell).map(parseDecimal);
        size ??= numbers.length;
        if (numbers.length !== size || numbers.some(Number.isNaN)) {
          throw new ShapeError(t`line ${line}: the point ${quote(cell)} must be ${size} numbers with commas between`, {
            code: "invalid-data",
          });
        }
        return weightedPoint(numbers, dialect, line);
      }),
    );
  });
  const points = net.map((row) => row.map(([point]) => point));
  return surfaceWithDefaults({points, weights: net.map((row) => row.map(([, weight]) => weight))}, context);
}
