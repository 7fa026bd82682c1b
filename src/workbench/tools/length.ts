import {brief} from "../../drawing/format.js";
import {parseNumber, plainSpelling} from "../../formats/expression.js";
import {ShapeError} from "../../geometry/error.js";
import {convertLength, lengthsWithUnit, UNIT_NAMES, type Unit, type UnitName} from "../../geometry/units.js";
import {t} from "../../i18n/t.js";

const WITH_UNIT = new RegExp(`^(.*[^a-z])(${UNIT_NAMES.join("|")})$`);

/** A typed length, such as 3 or 1/8 in, measured in the sheet's unit. */
export function parseLength(text: string, sheetUnit: Unit | undefined): number {
  const [, number, unit] = WITH_UNIT.exec(plainSpelling(text).replace(/["″”]$/, "in")) ?? [];
  if (!unit) return parseNumber(text);
  if (!sheetUnit)
    throw new ShapeError(t`this sheet has no unit: choose one under the canvas, or leave out “${unit}”`, {
      code: "invalid-unit",
    });
  return convertLength(parseNumber(number), unit as UnitName, sheetUnit);
}

/** One more or less in the first digit, so that 1 steps down to 0.9 and never to zero. */
export function stepFirstDigit(value: number, direction: number): number {
  return (
    value + direction * 10 ** Math.floor(Math.log10(Math.abs(value * (1 + direction * Math.sign(value) * 1e-9)) || 1))
  );
}

export function lengthText(length: number, unit: Unit | undefined, digits: number): string {
  return lengthsWithUnit([length], unit, (value) => brief(value, digits));
}
