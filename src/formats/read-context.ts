import {checkOptional, checkOptions, checkText} from "../geometry/check-arguments.js";
import {ShapeError} from "../geometry/error.js";
import type {KnotType} from "../geometry/knot-types.js";
import {checkUnit, type Unit} from "../geometry/units.js";
import {checkWhole, describe} from "../geometry/validate.js";
import {t} from "../i18n/t.js";
import {LayerChoice} from "./layers.js";
import {checkPointCount} from "./limits.js";

/** What to read, and what a file leaves unsaid. A file's own degree, knots and unit come first. */
export interface ReadOptions {
  /** The degree, or for a net the degrees along u and v. By default 3, or less if there are few points. */
  readonly degree?: number | readonly number[];
  /** The type of knots. By default quasi-uniform. */
  readonly knots?: KnotType;
  /** The unit of a file that names none. */
  readonly units?: Unit;
  /** The layers to read, hidden or not, in any case of letters. By default, all that show. */
  readonly layer?: string | readonly string[];
  /** What the third of three columns is, in a table with no header. By default z. */
  readonly thirdColumn?: "z" | "weight";
  /** Called now and then with the share of a table or DXF file that has been read, from 0 to 1. */
  readonly progress?: (share: number) => void;
}

/** More notes than this would bury each other. */
const MAX_NOTES = 20;

function checkReadOptions(options: ReadOptions): void {
  const {degree, knots, units, layer, thirdColumn, progress} = checkOptions(options);
  if (degree !== undefined) for (const k of [degree].flat()) checkWhole(k, "degree", 1);
  if (knots !== undefined) checkText(knots, "knots");
  if (units !== undefined) checkUnit(units, "units");
  if (layer !== undefined) for (const name of [layer].flat()) checkText(name, t`a layer's name`);
  if (thirdColumn !== undefined && thirdColumn !== "z" && thirdColumn !== "weight") {
    throw new ShapeError(t`thirdColumn must be "z" or "weight", but is ${describe(thirdColumn)}`, {
      code: "invalid-argument",
    });
  }
  checkOptional(progress, "function", "progress");
}

/** What every reader shares while it reads one file. */
export class ReadContext {
  readonly notes = new Set<string>();
  readonly layers: LayerChoice;
  /** Whether a third column was taken as z for want of a header. */
  assumedZ = false;
  /** Whether a degree was chosen for want of one. */
  assumedDegree = false;
  readonly #taken = new Set<string>();
  #points = 0;
  #share = 0;

  constructor(readonly options: ReadOptions = {}) {
    checkReadOptions(options);
    this.layers = new LayerChoice(options.layer);
  }

  /** Tells the user of something skipped or assumed. */
  note(sentence: string): void {
    if (this.notes.size < MAX_NOTES) this.notes.add(sentence);
  }

  /** Counts control points before they are made, so that a file past the limit costs little. */
  count(points: number): void {
    this.#points += points;
    checkPointCount(this.#points);
  }

  /** Passes on progress in steps of a hundredth. */
  advance(share: number): void {
    if (share < this.#share + 0.01) return;
    this.#share = share;
    this.options.progress?.(Math.min(share, 1));
  }

  take<Key extends keyof ReadOptions>(key: Key): ReadOptions[Key] {
    this.#taken.add(key);
    return this.options[key];
  }

  /** The options that were given, and that no reader took. */
  unused(): string[] {
    const keys = ["degree", "knots", "units", "thirdColumn"] as const;
    return keys.filter((key) => this.options[key] !== undefined && !this.#taken.has(key));
  }
}
