// What was mended in a drawing, and what the user should look at, as sentences in the drawing's own coordinates.

import {commaList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import type {Place} from "../offset/convex-arc.js";
import type {Plane} from "../offset/plane.js";
import {clamp} from "../vector.js";

/** One sentence for each kind of mending, given its places. */
const NOTES = {
  duplicate: (at: string) => t`edges that were drawn twice count once: at ${at}`,
  gap: (at: string, widest: string) => t`closed gaps of up to ${widest}: at ${at}`,
  loop: (at: string) => t`removed tiny loops where an outline crosses itself: at ${at}`,
  selfCrossing: (at: string) => t`an outline crosses or touches itself, and all that it winds round counts: at ${at}`,
  overlap: (at: string) => t`outlines overlap, and their union was taken: at ${at}`,
  touch: (at: string) => t`outlines touch or share an edge, and were joined: at ${at}`,
  mitre: (at: string, limit: string) => t`mitres longer than ${limit} were cut off square: at ${at}`,
};
export type NoteKind = keyof typeof NOTES;

/** A note names this many places, and counts the rest. */
const PLACES_NAMED = 3;

export const byPosition = (a: Place, b: Place): number => a.x - b.x || a.y - b.y;

export class Report {
  readonly #plane: Plane;
  readonly #decimals: number;
  readonly #noted = new Map<NoteKind, {places: Place[]; size: number}>();
  readonly #warned: {place: Place; sentence: string}[] = [];

  /** Places are given to a tenth of the tolerance, or to a thousandth of the drawing if that is finer. */
  constructor(plane: Plane, tolerance: number) {
    this.#plane = plane;
    this.#decimals = clamp(Math.ceil(-Math.log10(Math.min(tolerance / 10, plane.extent / 1000) * plane.unit)), 0, 100);
  }

  place({x, y}: Place): string {
    const [first, second, third] = this.#plane.fromPlane([x, y]).map((c) => Number(c.toFixed(this.#decimals)));
    return `(${first}, ${second}${third ? `, ${third}` : ""})`;
  }

  length(value: number): string {
    return String(Number((value * this.#plane.unit).toPrecision(3)));
  }

  note(kind: NoteKind, place: Place, size = 0): void {
    const entry = this.#noted.get(kind) ?? {places: [], size};
    entry.places.push(place);
    entry.size = Math.max(entry.size, size);
    this.#noted.set(kind, entry);
  }

  warn(place: Place, sentence: (at: string) => string): void {
    this.#warned.push({place, sentence: sentence(this.place(place))});
  }

  notes(): string[] {
    return [...this.#noted].map(([kind, {places, size}]) => {
      const names = [...new Set(places.sort(byPosition).map((place) => this.place(place)))];
      const named = commaList(names.slice(0, PLACES_NAMED));
      return NOTES[kind](
        names.length > PLACES_NAMED ? t`${named} and ${names.length - PLACES_NAMED} more` : named,
        this.length(size),
      );
    });
  }

  warnings(): string[] {
    return [...new Set(this.#warned.sort((a, b) => byPosition(a.place, b.place)).map(({sentence}) => sentence))];
  }
}

/** The edges that were kept do not form closed loops, because some are almost exactly as far apart as can be resolved. */
export class AmbiguousEdges extends ShapeError {
  constructor(report: Report, place: Place) {
    super(
      t`edges near ${report.place(place)} run too close together to tell which side is material: try another tolerance`,
      {code: "tolerance-not-met"},
    );
  }
}
