import {ShapeError} from "../../geometry/error.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** How a file's extension tells its numbers apart: geomdl's `.cptw` is premultiplied, and its `.cpt` has no weights. In `.xyz` the third is z. */
export type Dialect = "table" | "xyz" | "cpt" | "cptw";

/** The point and the weight that a row of numbers with no header stands for. */
export function weightedPoint(numbers: readonly number[], dialect: Dialect, line: number): [Vec, number] {
  const {length} = numbers;
  if (dialect === "cpt" && length === 4) {
    throw new ShapeError(
      t`line ${line} has a point of 4 numbers: name the file .cptw if x, y and z are multiplied by the weight, or .csv if not`,
      {code: "invalid-data"},
    );
  }
  const least = dialect === "cptw" ? 3 : 2;
  if (length < least || length > 4)
    throw new ShapeError(t`line ${line}: a point needs ${least} to 4 numbers, but has ${length}`, {
      code: "invalid-data",
    });
  if (dialect !== "cptw") return [numbers.slice(0, 3), numbers[3] ?? 1];
  const weight = numbers[length - 1];
  const scaled = numbers.slice(0, -1);
  if (weight === 0 && scaled.some((x) => x !== 0))
    throw new ShapeError(t`line ${line}: a weight of 0 puts this point at infinity`, {code: "pole"});
  return [scaled.map((x) => x / (weight || 1)), weight];
}
