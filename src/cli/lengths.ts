import {InvalidArgumentError} from "commander";
import {parseDecimal} from "../formats/decode-text.js";
import {ShapeError} from "../geometry/error.js";
import {
  convertLength,
  isUnitName,
  lengthsWithUnit,
  millimetres,
  UNIT_NAMES,
  type Unit,
  type UnitName,
  unitOfLength,
  unitText,
} from "../geometry/units.js";
import {reportOnSuccess} from "./report.js";

/** A length as it was typed. Without a unit, it is in the file's coordinates. */
export interface Length {
  readonly value: number;
  readonly unit?: UnitName;
}

const OTHER_SPELLINGS = new Map(Object.entries({'"': "in", inch: "in", inches: "in", µm: "um", μm: "um", thou: "mil"}));

/** Parses an option's value as a length, such as `3`, `-3mm` or `0.125in`. */
export function finiteLength(text: string): Length {
  const [, digits, word] = /^(.*?) *([\p{L}"]*)$/su.exec(text.toLowerCase()) as RegExpExecArray;
  const value = parseDecimal(digits);
  if (Number.isNaN(value))
    throw new InvalidArgumentError("It must be a finite number, with or without a unit, as in 3mm.");
  if (word === "") return {value};
  const unit = OTHER_SPELLINGS.get(word) ?? word;
  if (!isUnitName(unit)) throw new InvalidArgumentError(`Its unit must be one of ${UNIT_NAMES.join(", ")}.`);
  return {value, unit};
}

/** Parses an option's value as a length above zero. */
export function positiveLength(text: string): Length {
  const length = finiteLength(text);
  if (length.value <= 0) throw new InvalidArgumentError("It must be above zero.");
  return length;
}

/** Parses the value of `--units`: a unit's name, or the length of one step, such as `0.01mm`. */
export function unitArgument(text: string): Unit {
  const {value, unit} = positiveLength(/^[\d.+-]/.test(text) ? text : `1${text}`);
  if (!unit) throw new InvalidArgumentError(`It must be one of ${UNIT_NAMES.join(", ")}, or a length such as 0.01mm.`);
  return unitOfLength(value * millimetres(unit));
}

/** An option's length in the coordinates of shapes that have this unit. `flag` names the option in messages. */
export function lengthIn(unit: Unit | undefined, length: Length, flag: string): number {
  const {value} = length;
  if (length.unit === undefined) {
    // Nobody thinks in such steps, so the number was probably meant as something else.
    if (value !== 0 && (typeof unit === "number" || unit === "px" || unit === "pt")) {
      const size = unitText(value * millimetres(unit));
      reportOnSuccess(
        `${flag} ${value} is in the file's coordinates, and so is ${size}: for millimetres, write ${value}mm`,
      );
    }
    return value;
  }
  if (unit === undefined) {
    throw new ShapeError(
      `${flag} is in ${length.unit}, but the file has no unit: name one, as in --units ${length.unit}`,
      {code: "invalid-unit"},
    );
  }
  return convertLength(value, length.unit, unit);
}

/** A length, or the sides of a box, with the unit. */
export function lengthText(lengths: number | readonly number[], unit: Unit | undefined, digits: number): string {
  return lengthsWithUnit([lengths].flat(), unit, (length) => Number(length.toPrecision(digits)));
}
