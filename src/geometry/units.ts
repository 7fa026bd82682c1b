import {byList, commaList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import {describe} from "./validate.js";

/** Millimetres in each named unit. The pixel and the point are CSS's: 96 and 72 to the inch. */
const MILLIMETRES = {
  um: 0.001,
  mm: 1,
  cm: 10,
  m: 1000,
  km: 1e6,
  mil: 0.0254,
  in: 25.4,
  ft: 304.8,
  yd: 914.4,
  pt: 25.4 / 72,
  px: 25.4 / 96,
} as const;

export type UnitName = keyof typeof MILLIMETRES;

/** The true length of one step of a coordinate: a named unit, or a number of millimetres. */
export type Unit = UnitName | number;

export const UNIT_NAMES = Object.keys(MILLIMETRES) as UnitName[];

export function isUnitName(value: unknown): value is UnitName {
  return UNIT_NAMES.includes(value as UnitName);
}

export function checkUnit(value: unknown, name = "unit"): Unit {
  // The range keeps a coordinate finite when it is converted.
  if (isUnitName(value) || (typeof value === "number" && value >= 1e-30 && value <= 1e30)) return value;
  throw new ShapeError(
    t`${name} must be ${commaList(UNIT_NAMES)} or a positive number of millimetres, but is ${describe(value)}`,
    {code: "invalid-unit"},
  );
}

export function millimetres(unit: Unit): number {
  return typeof unit === "number" ? unit : MILLIMETRES[unit];
}

/** The unit that is so many millimetres long, by its name if only rounding tells it from a named one. */
export function unitOfLength(length: number, rounding = 1e-12): Unit {
  return UNIT_NAMES.find((name) => Math.abs(length / MILLIMETRES[name] - 1) < rounding) ?? length;
}

export function convertLength(length: number, from: Unit, to: Unit): number {
  return from === to ? length : (length * millimetres(from)) / millimetres(to);
}

/** Lengths with their unit, as `write` sets them out. A unit that has no name is turned into millimetres. */
export function lengthsWithUnit(
  lengths: readonly number[],
  unit: Unit | undefined,
  write: (length: number) => string | number,
): string {
  const [factor, name] = typeof unit === "number" ? [unit, "mm"] : [1, unit];
  const text = byList(lengths.map((length) => write(length * factor)));
  return name ? `${text} ${name}` : text;
}

/** A unit as a sentence names it: "in", or "0.01 mm". */
export function unitText(unit: Unit): string {
  return typeof unit === "number" ? `${Number(unit.toPrecision(6))} mm` : unit;
}
