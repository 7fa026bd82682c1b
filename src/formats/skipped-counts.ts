import {ShapeError} from "../geometry/error.js";
import {commaList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import type {ReadContext} from "./read-context.js";
import type {Shape} from "./shape.js";

/** More kinds than this would not fit a one-line note. */
const MAX_KINDS = 20;

/** Names a count of one kind of thing, as in "3 hidden elements". */
export type SkippedKind = (count: number) => string;

export const onOtherLayers: SkippedKind = (n) =>
  n === 1 ? t`1 shape on other layers` : t`${n} shapes on other layers`;
const otherKinds: SkippedKind = (n) => (n === 1 ? t`1 item of other kinds` : t`${n} items of other kinds`);

/** Counts what the reader of a drawing passes over, by kind. */
export class Skipped {
  /** Each kind is known by its name for a count of one. */
  readonly #counts = new Map<string, {kind: SkippedKind; count: number}>();

  add(given: SkippedKind, count = 1): void {
    const kind = this.#counts.size < MAX_KINDS || this.#counts.has(given(1)) ? given : otherKinds;
    const key = kind(1);
    this.#counts.set(key, {kind, count: (this.#counts.get(key)?.count ?? 0) + count});
  }

  merge(other: Skipped): void {
    for (const {kind, count} of other.#counts.values()) this.add(kind, count);
  }

  /** Makes a note such as "skipped 3 TEXT, 1 HATCH", or refuses a drawing in which nothing else was found. */
  report(found: readonly Shape[], context: ReadContext): void {
    const kinds = commaList([...this.#counts.values()].map(({kind, count}) => kind(count)));
    if (found.length === 0)
      throw new ShapeError(kinds ? t`found no curves: skipped ${kinds}` : t`found no curves`, {code: "no-shapes"});
    if (kinds) context.note(t`skipped ${kinds}`);
  }
}
