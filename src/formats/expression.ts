// Reads a number as a person types it: 0,5 or 1/3 or √2/2. Whatever could mean two things is refused, with the reason.

import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";
import {quote} from "./messages.js";

export interface ExpressionOptions {
  /** The number is an angle in degrees, so 45° is 45. Otherwise ° is allowed only inside sin, cos and tan. */
  readonly degrees?: boolean;
}

/** Far more than anyone types, and few enough brackets for the call stack. */
const LONGEST = 500;
const TOKEN = /[\d.,]+(?:e[-+]?\d+)?|[a-z]+|\S/gu;

/** What other keyboards and word processors write for the plain characters. */
const SPELLINGS: readonly [RegExp, string | ((match: string, ...groups: string[]) => string)][] = [
  [/[！-～]/g, (wide) => wide.normalize("NFKC")],
  [/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)],
  [/(\d*)([¼-¾⅐-⅞])/g, (_, whole, part) => `(${whole || 0}+${part.normalize("NFKC")})`],
  [/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, (raised) => `^(${raised.normalize("NFKC")})`],
  [/\*\*/g, "^"],
  [/[−–—‐‑]/g, "-"],
  [/[×·⋅∗]/g, "*"],
  [/[÷⁄∕]/g, "/"],
  [/[。٫]/g, "."],
  [/、/g, ", "],
  [/[º˚]/g, "°"],
  [/π/g, "pi"],
];

/** Text in plain lower-case characters. */
export function plainSpelling(text: string): string {
  return SPELLINGS.reduce((plain, [from, to]) => plain.replace(from, to as string), text)
    .toLowerCase()
    .trim();
}

/** π is rounded, so sin π is 1e-16. A result that is lost in the angle's own rounding is zero. */
function exactAtZeros(wave: (angle: number) => number): (angle: number) => number {
  return (angle) => (Math.abs(wave(angle)) < Number.EPSILON * Math.min(Math.abs(angle), 1e3) ? 0 : wave(angle));
}

const [sin, cos] = [Math.sin, Math.cos].map(exactAtZeros);
const {sqrt, cbrt, abs, exp, log: ln, asin, acos, atan} = Math;
const OF_ANGLES = {sin, cos, tan: (angle: number) => sin(angle) / cos(angle)};
const FUNCTIONS = new Map(Object.entries({sqrt, cbrt, abs, exp, ln, ...OF_ANGLES, asin, acos, atan}));
const CONSTANTS = new Map(Object.entries({pi: Math.PI, e: Math.E}));

function decimal(token: string): number {
  if (/^[1-9]\d{0,2},\d{3}$/.test(token)) {
    throw new ShapeError(
      t`${token} could mean ${token.replace(",", ".")} or ${token.replace(",", "")}: type one of those`,
      {code: "invalid-expression"},
    );
  }
  if (/[.,].*[.,]/.test(token)) {
    throw new ShapeError(t`${quote(token)} has more than one point or comma: leave out any that mark thousands`, {
      code: "invalid-expression",
    });
  }
  if (!/^[.,]?\d/.test(token)) throw new ShapeError(t`${quote(token)} has no digits`, {code: "invalid-expression"});
  return Number(token.replace(",", "."));
}

/** `operation` is a formula, or the name of one. */
function real(value: number, operation: string): number {
  if (Number.isFinite(value)) return value;
  throw new ShapeError(Number.isNaN(value) ? t`${operation} has no real value` : t`${operation} has no finite value`, {
    code: "invalid-expression",
  });
}

/** Recursive descent: each method reads one level of precedence, from sums down to single numbers. */
class Parser {
  private at = 0;

  constructor(
    private readonly tokens: readonly string[],
    /** What one degree is worth here, if anything. */
    private degree?: number,
  ) {}

  whole(): number {
    const value = this.sum();
    if (this.next !== "") throw this.unexpected();
    return value;
  }

  private get next(): string {
    return this.tokens[this.at] ?? "";
  }

  private take(token: string): boolean {
    if (this.next !== token) return false;
    this.at++;
    return true;
  }

  private unexpected(): ShapeError {
    const [before, next] = [this.tokens[this.at - 1], this.next];
    if (next === "") return new ShapeError(t`a number is missing after ${quote(before)}`, {code: "invalid-expression"});
    if (/^[a-z]/.test(next) && !FUNCTIONS.has(next) && !CONSTANTS.has(next)) {
      return new ShapeError(t`${quote(next)} is not a number: try one such as 0.5, 1/3, 2pi, sqrt(2) or cos(45°)`, {
        code: "invalid-expression",
      });
    }
    if (/^[\da-z]/.test(next))
      return new ShapeError(t`an operator is missing between ${quote(before)} and ${quote(next)}`, {
        code: "invalid-expression",
      });
    return new ShapeError(
      before
        ? t`${quote(next)} does not belong after ${quote(before)}`
        : t`${quote(next)} does not belong at the start`,
      {code: "invalid-expression"},
    );
  }

  private sum(): number {
    for (let value = this.product(); ; ) {
      if (this.take("+")) value += this.product();
      else if (this.take("-")) value -= this.product();
      else return real(value, t`the result`);
    }
  }

  /** Whether a factor follows with no sign, as in 2pi. The constant e may not, since 2e is an exponent cut short. */
  private factorFollows(): boolean {
    return ["(", "√", "pi"].includes(this.next) || FUNCTIONS.has(this.next);
  }

  private product(): number {
    let value = this.signed();
    while (this.next === "*" || this.next === "/" || this.factorFollows()) {
      if (this.take("/")) {
        const divisor = this.signed();
        if (divisor === 0) throw new ShapeError(t`this divides by zero`, {code: "invalid-expression"});
        if (this.factorFollows())
          throw new ShapeError(t`it is unclear where the divisor ends: add brackets, as in 1/(2pi) or (1/2)pi`, {
            code: "invalid-expression",
          });
        value /= divisor;
      } else {
        this.take("*");
        value *= this.signed();
      }
    }
    return value;
  }

  /** A power binds more tightly than a sign before it: −2^2 is −4. */
  private signed(): number {
    if (this.take("-")) return -this.signed();
    if (this.take("+")) return this.signed();
    const base = this.operand();
    return this.take("^") ? real(base ** this.signed(), t`the power`) : base;
  }

  private operand(): number {
    const value = this.primary();
    if (!this.take("°")) return value;
    if (this.degree === undefined)
      throw new ShapeError(t`degrees can stand here only inside sin, cos or tan`, {code: "invalid-expression"});
    return value * this.degree;
  }

  private primary(): number {
    const token = this.next;
    if (this.take("(")) {
      const value = this.sum();
      if (this.take(")")) return value;
      throw this.next === ""
        ? new ShapeError(t`a closing bracket is missing`, {code: "invalid-expression"})
        : this.unexpected();
    }
    if (this.take("√")) return this.call("sqrt");
    if (!(/^[\d.,]/.test(token) || FUNCTIONS.has(token) || CONSTANTS.has(token))) throw this.unexpected();
    this.at++;
    return FUNCTIONS.has(token) ? this.call(token) : (CONSTANTS.get(token) ?? real(decimal(token), token));
  }

  /** √2/2 and cos 45° are clear without brackets, but cos pi/4 is not. */
  private call(name: string): number {
    const bracketed = this.next === "(";
    if (!bracketed && name !== "sqrt" && this.tokens[this.at + 1] !== "°") {
      throw new ShapeError(t`${name} needs brackets, as in ${name}(1/2)`, {code: "invalid-expression"});
    }
    const outer = this.degree;
    this.degree = name in OF_ANGLES ? Math.PI / 180 : undefined;
    const argument = bracketed ? this.primary() : this.operand();
    this.degree = outer;
    return real(FUNCTIONS.get(name)?.(argument) ?? Number.NaN, `${name}(${Number(argument.toPrecision(6))})`);
  }
}

/** The finite value of a typed number or expression. Throws a `ShapeError` that says why, if it has none. */
export function parseNumber(text: string, {degrees}: ExpressionOptions = {}): number {
  if (text.length > LONGEST)
    throw new ShapeError(t`a number may have ${LONGEST} characters at most`, {code: "invalid-expression"});
  // A spreadsheet's formulas start with an equals sign.
  const tokens = plainSpelling(text).replace(/^=/, "").match(TOKEN);
  if (!tokens) throw new ShapeError(t`a number is needed here`, {code: "invalid-expression"});
  return new Parser(tokens, degrees ? 1 : undefined).whole() || 0;
}
