import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {quote} from "../messages.js";

const GAP = /[\s,]*/y;
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;

/** Text that breaks the grammar of an attribute or a property. SVG and CSS each say how to carry on after one. */
export class SyntaxFault extends ShapeError {
  override readonly code = "invalid-data";
}

/** Reads the words of an SVG attribute one at a time, so that a long path costs no more than its points. */
export class Scanner {
  #position = 0;

  constructor(private readonly text: string) {
    this.#skip(0);
  }

  get done(): boolean {
    return this.#position >= this.text.length;
  }

  #skip(from: number): void {
    GAP.lastIndex = from;
    GAP.test(this.text);
    this.#position = GAP.lastIndex;
  }

  /** The next word, if it fits a sticky pattern. */
  accept(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const word = pattern.exec(this.text)?.[0];
    if (word !== undefined) this.#skip(this.#position + word.length);
    return word;
  }

  expect(pattern: RegExp, what: string): string {
    return this.accept(pattern) ?? this.refuse(what);
  }

  refuse(what: string): never {
    const at = this.#position + 1;
    if (this.done) throw new SyntaxFault(t`expected ${what} at character ${at}, but found the end`);
    throw new SyntaxFault(t`expected ${what} at character ${at}, but found ${quote(this.text.slice(at - 1, at + 11))}`);
  }

  number(): number {
    const word = this.expect(NUMBER, t`a number`);
    if (!Number.isFinite(Number(word)))
      throw new ShapeError(t`the number ${quote(word)} is too large`, {code: "limit-exceeded"});
    return Number(word);
  }
}
