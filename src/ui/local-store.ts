// What a reader has written, kept in the browser. Each entry has a storage key of its own, and is written alone, so
// two tabs never overwrite each other's entries.

import {t} from "../i18n/t.js";

const PROBLEMS = {
  blocked: t`This browser does not let the site save anything, so your work will be lost when you leave the page.`,
  full: t`This browser’s storage is full, so your latest work is not saved, and will be lost when you leave the page.`,
  newer: t`A newer version of the site saved this work. It is left as it is, so your changes here are not saved.`,
};

/** An entry as it is stored. */
interface Stored {
  readonly version?: number;
  readonly value?: unknown;
}

function parse(text: string | null): Stored {
  try {
    return JSON.parse(text ?? "{}") ?? {};
  } catch {
    return {};
  }
}

/** JSON values by key, stored as `cagd-notebooks:NAME:KEY`. They come from outside, so check what `get` gives. */
export class LocalStore {
  private readonly prefix: string;
  /** What could not be saved, and why. It lasts as long as the page does. */
  private readonly unsaved = new Map<string, {value: unknown; problem: string}>();
  private readonly listeners: ((key: string, elsewhere: boolean) => void)[] = [];

  constructor(
    name: string,
    private readonly version: number,
    private readonly storage: () => Storage = () => localStorage,
  ) {
    this.prefix = `cagd-notebooks:${name}:`;
    globalThis.addEventListener?.("storage", ({key}) => {
      if (key?.startsWith(this.prefix)) this.tell(key.slice(this.prefix.length), true);
    });
  }

  /** Undefined if there is no entry, or none that this version can read. */
  get(key: string): unknown {
    if (this.unsaved.has(key)) return this.unsaved.get(key)?.value;
    const {version, value} = this.read(key);
    return version === this.version ? value : undefined;
  }

  /** Saves an entry, or with `undefined` removes it. If that fails, `problem` says why. */
  set(key: string, value: unknown): void {
    const problem = this.write(key, value);
    if (problem) this.unsaved.set(key, {value, problem});
    else this.unsaved.delete(key);
    this.tell(key, false);
  }

  /** A sentence for the reader if this entry, or without a key any entry, is not saved. Otherwise "". */
  problem(key?: string): string {
    return (key === undefined ? [...this.unsaved.values()][0] : this.unsaved.get(key))?.problem ?? "";
  }

  keys(): string[] {
    const stored = this.storedKeys().flatMap((key) =>
      key.startsWith(this.prefix) ? key.slice(this.prefix.length) : [],
    );
    return [...new Set([...stored, ...this.unsaved.keys()])].filter((key) => this.get(key) !== undefined).sort();
  }

  /** Calls back after each change, made on this page or `elsewhere`, in another tab. */
  watch(listener: (key: string, elsewhere: boolean) => void): void {
    this.listeners.push(listener);
  }

  private tell(key: string, elsewhere: boolean): void {
    for (const listener of this.listeners) listener(key, elsewhere);
  }

  private storedKeys(): string[] {
    try {
      const storage = this.storage();
      return Array.from({length: storage.length}, (_, i) => storage.key(i) ?? "");
    } catch {
      return [];
    }
  }

  private read(key: string): Stored {
    try {
      return parse(this.storage().getItem(this.prefix + key));
    } catch {
      return {};
    }
  }

  private write(key: string, value: unknown): string | undefined {
    if (Number(this.read(key).version) > this.version) return PROBLEMS.newer;
    try {
      if (value === undefined) this.storage().removeItem(this.prefix + key);
      else this.storage().setItem(this.prefix + key, JSON.stringify({version: this.version, value}));
      return undefined;
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? PROBLEMS.full : PROBLEMS.blocked;
    }
  }
}
