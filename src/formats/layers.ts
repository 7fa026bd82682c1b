import {ShapeError} from "../geometry/error.js";
import {commaList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {quote} from "./messages.js";

/** DXF's name for the layer of whatever is on no other. */
export const DEFAULT_LAYER = "0";
/** More names than this would not fit a one-line message. */
const MAX_LISTED = 12;

/** Layers' names ignore case, as in CAD programs. */
export const layerKey = (name: string): string => name.trim().toUpperCase();

/** The layers that the user asked for, and those that the file turns out to have. */
export class LayerChoice {
  readonly #asked: readonly string[];
  readonly #keys: ReadonlySet<string>;
  readonly #found = new Map<string, string>();

  constructor(asked: string | readonly string[] = []) {
    this.#asked = [asked].flat();
    // "CUT,DRILL" may be one name or two.
    this.#keys = new Set(this.#asked.flatMap((name) => [name, ...name.split(",")]).map(layerKey));
  }

  /** Whether any layer was asked for. */
  get isMade(): boolean {
    return this.#asked.length > 0;
  }

  /** Whether this layer of the file was asked for by name. */
  includes(name: string): boolean {
    const key = layerKey(name);
    this.#found.set(key, name);
    return this.#keys.has(key);
  }

  /** Refuses a name that `includes` never met. A misspelt one would otherwise lose its shapes unnoticed. */
  checkAllFound(): void {
    const isFound = (name: string): boolean => this.#found.has(layerKey(name));
    const missing = this.#asked.find((name) => !isFound(name) && !name.split(",").every(isFound));
    if (missing === undefined) return;
    const names = [...this.#found.values()];
    const listed = commaList(names.slice(0, MAX_LISTED).map(quote)) + (names.length > MAX_LISTED ? "…" : "");
    throw new ShapeError(
      listed
        ? t`no curves are on a layer ${quote(missing)}: choose from ${listed}`
        : t`no curves are on a layer ${quote(missing)}: the file has no layers`,
      {code: "no-shapes"},
    );
  }
}
