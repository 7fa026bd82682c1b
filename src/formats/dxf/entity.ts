import type {Affine} from "../../geometry/affine.js";
import {ShapeError} from "../../geometry/error.js";
import {cross, unit, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {parseDecimal} from "../decode-text.js";
import {DEFAULT_LAYER} from "../layers.js";
import {checkCount, checkPointCount, LIMITS} from "../limits.js";
import {quote} from "../messages.js";

/** The application under whose extended data a shape's name, and the way round an arc, are kept. */
export const APPLICATION = "CAGD";

/** A name, with the characters that older files write as \U+4E2D. */
function unescaped(value: string | number): string {
  return String(value).replace(/\\U\+([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The numeric codes that readers use. The colour, 62, is left out: some programs write a word there. */
const isGeometric = (code: number): boolean =>
  (code >= 10 && code <= 79 && code !== 62) || (code >= 210 && code <= 230);

/** One record of a DXF file, with the tags that bear on its geometry. */
export class Entity {
  readonly codes: number[] = [];
  readonly values: number[] = [];
  /** The block that it defines or inserts, or the name of a section or a layer. */
  block = "";
  /** Nothing for layer 0, which in a block stands for the layer that the block is inserted on. */
  layer: string | undefined;
  /** Its own name, if we wrote it. */
  name: string | undefined;
  /** Whether its colour is negative, which turns a layer off. */
  isOff = false;
  /** The header's $INSUNITS. */
  unitCode: number | undefined;
  /** The first value that should be a number and is not. */
  fault: string | undefined;
  #application = "";
  #variable = "";
  #ended = false;
  #points = 0;

  constructor(
    readonly type: string,
    readonly place: string,
  ) {}

  add(code: number, value: string | number): void {
    // What follows these markers reuses the codes above them for other things.
    if (code === 101 || (code === 100 && value === "AcDbHelix")) this.#ended = true;
    else if (code === 2) this.block = unescaped(value);
    else if (code === 8 && value !== DEFAULT_LAYER && value !== "") this.layer = unescaped(value);
    else if (code === 9) this.#variable = String(value).toUpperCase();
    else if (code === 70 && this.#variable === "$INSUNITS") this.unitCode = Number(value);
    else if (code === 62) this.isOff = Number(value) < 0;
    else if (code === 1001) this.#application = String(value);
    else if (code === 1000 && this.#application === APPLICATION) this.name = (this.name ?? "") + unescaped(value);
    else if (code > 1001 ? this.#application === APPLICATION : !this.#ended && isGeometric(code)) {
      // Some programs write numbers in the style of their country.
      const number = typeof value === "number" ? value : parseDecimal(value.replace(",", "."));
      if (!Number.isFinite(number)) this.fault ??= t`group ${code} must be a number, but is ${quote(String(value))}`;
      if (code === 10) checkPointCount(++this.#points);
      checkCount(
        this.codes.push(code),
        8 * LIMITS.points,
        (most) => t`more than ${most} values in one entity, the limit`,
      );
      this.values.push(number);
    }
  }

  /** A value, which must be there unless it has a default. */
  number(code: number, fallback?: number): number {
    const value = this.values[this.codes.indexOf(code)] ?? fallback;
    if (value === undefined) throw new ShapeError(t`group ${code} is missing`, {code: "invalid-data"});
    return value;
  }

  numbers(code: number): number[] {
    return this.values.filter((_, i) => this.codes[i] === code);
  }

  /** The point whose x has this code. Its y and z come 10 and 20 later. */
  point(code: number, fallback?: Vec): Vec {
    return [
      this.number(code, fallback?.[0]),
      this.number(code + 10, fallback?.[1]),
      this.number(code + 20, fallback?.[2] ?? 0),
    ];
  }

  /** For each point with this code, the value of another code that follows it, if one does before the next point. */
  following(pointCode: number, code: number): (number | undefined)[] {
    const found: (number | undefined)[] = [];
    for (const [i, next] of this.codes.entries()) {
      if (next === pointCode) found.push(undefined);
      else if (next === code && found.length > 0) found[found.length - 1] = this.values[i];
    }
    return found;
  }

  points(code: number): Vec[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length)
      throw new ShapeError(t`there are ${xs.length} x values (group ${code}) for ${ys.length} y values`, {
        code: "invalid-data",
      });
    const zs = this.following(code, code + 20);
    return xs.map((x, i) => [x, ys[i], zs[i] ?? 0]);
  }

  /** From the entity's own coordinates to the world's. */
  axes(): Affine {
    const extrusion = this.point(210, [0, 0, this.codes.includes(210) || this.codes.includes(220) ? 0 : 1]);
    return objectAxes(extrusion.some((x) => x !== 0) ? unit(extrusion) : [0, 0, 1]);
  }
}

/** The axes of the plane with this unit normal, by the DXF Reference's arbitrary axis algorithm. */
export function objectAxes(z: Vec): Affine {
  const x = unit(cross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1], z));
  return [x, cross(z, x), z, [0, 0, 0]];
}
