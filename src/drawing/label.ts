// Sets the small part of TeX that labels need, fast enough for every frame of a drag and with no DOM.

import {ACCENTS, LOWERED, OPERATOR_NAMES, RAISED, SPACES, STAND_INS, SYMBOLS} from "./tex-symbols.js";

export type Face = "roman" | "italic" | "bold";

/** Characters in one face, size and baseline. Lengths are in ems of the label's own size. */
export interface Run {
  text: string;
  readonly face: Face;
  readonly size: number;
  /** How far the baseline is raised. */
  readonly rise: number;
  /** The space before it; negative where it stacks on what came before. */
  readonly kern: number;
}

export interface Typeset {
  /** The prose that was set. */
  readonly source: string;
  readonly runs: readonly Run[];
  /** An estimate, good enough to keep labels apart. */
  readonly width: number;
}

interface Style {
  readonly face?: Face;
  readonly size: number;
  readonly rise: number;
}

const FACES: Record<string, Face> = {
  text: "roman",
  mathrm: "roman",
  operatorname: "roman",
  mathbf: "bold",
  mathit: "italic",
};
const IGNORED = new Set(["left", "right", "big", "displaystyle"]);

/** In ems: a typical width in KaTeX's fonts for each class of character. */
function characterWidth(character: string, face: Face): number {
  if (/[ ilj.,:;!'’∣′⋅[\]]/.test(character)) return face === "italic" ? 0.36 : 0.27;
  if (/[ftrsI()]/.test(character)) return face === "italic" ? 0.45 : 0.38;
  if (/[MW∞→←…⋯—\u2e80-\u{10ffff}]/u.test(character)) return 1;
  if (/[mwA-Z=+−×<>≤≥≈±⊕Γ-Ω%]/.test(character)) return 0.77;
  return 0.51;
}

/** A superscript or subscript, at about TeX's own size and shift. */
function script({face, size, rise}: Style, raised: boolean): Style {
  return {face, size: size * 0.72, rise: rise + size * (raised ? 0.4 : -0.2)};
}

/** Collects runs while keeping track of where the next one starts. */
class Line {
  readonly runs: Run[] = [];
  width = 0;
  private kern = 0;

  move(by: number): void {
    this.kern += by;
    this.width += by;
  }

  put(character: string, face: Face, style: Style): void {
    const lifted = RAISED.get(character);
    const small = lifted ?? LOWERED.get(character);
    const {size, rise} = small ? script(style, lifted !== undefined) : style;
    const text = small ?? STAND_INS.get(character) ?? character;
    const last = this.runs.at(-1);
    if (last && this.kern === 0 && last.face === face && last.size === size && last.rise === rise) last.text += text;
    else this.runs.push({text, face, size, rise, kern: this.kern});
    this.kern = 0;
    this.width += characterWidth(text, face) * size;
  }

  /** Centres an accent over everything since `start`. */
  accent(mark: string, start: number, style: Style, tall: boolean): void {
    const end = this.width;
    this.move((start - end) / 2 + style.size * (tall ? -0.17 : -0.23));
    this.put(mark, "roman", {...style, rise: style.rise + (tall ? 0.25 * style.size : 0)});
    this.move(end - this.width);
  }

  words(text: string, style: Style): void {
    let start = this.width;
    for (const character of text.replace(/[À-ÿ]/g, (letter) => letter.normalize("NFD"))) {
      const mark = ACCENTS.get(character);
      if (mark) this.accent(mark, start, style, false);
      else {
        start = this.width;
        this.put(character, /[α-ω]/.test(character) ? "italic" : "roman", style);
      }
    }
  }
}

function setMath(line: Line, tex: string): void {
  const tokens: string[] = tex.match(/\\[a-zA-Z]+|\\.|./gsu) ?? [];
  let next = 0;
  let afterOperand = false;
  const symbol = (character: string, style: Style): void => {
    const relation = /[=<>≤≥≈→←∈]/.test(character);
    const spaced = afterOperand && style.size === 1 && (relation || /[+−×⊕±⋅]/.test(character));
    const pad = spaced ? (relation ? 0.26 : 0.2) : 0;
    line.move(pad);
    line.put(character, style.face ?? (/[a-zA-Zα-ωϕϵ]/.test(character) ? "italic" : "roman"), style);
    line.move(character === "," && style.size === 1 ? 0.17 : pad);
    afterOperand = !spaced && !/[([,]/.test(character);
  };
  const command = (name: string, style: Style): void => {
    const start = line.width;
    if (name === "text") line.words(rawGroup(), style);
    else if (Object.hasOwn(FACES, name)) atom({...style, face: FACES[name]});
    else if (name === "frac" || name === "tfrac") {
      atom(style);
      symbol("/", style);
      atom(style);
    } else if (name === "sqrt") {
      symbol("√", {...style, rise: style.rise + 0.05});
      atom(style);
    } else if (ACCENTS.has(name)) {
      atom(style);
      line.accent(ACCENTS.get(name) ?? "", start, style, /[A-Zbdfhklt]$/.test(line.runs.at(-1)?.text ?? ""));
    } else if (SPACES.has(name)) line.move((SPACES.get(name) ?? 0) * style.size);
    else if (OPERATOR_NAMES.has(name)) line.words(`${name} `, style);
    else if (SYMBOLS.has(name)) symbol(SYMBOLS.get(name) ?? "", style);
    else if (!IGNORED.has(name)) line.words(`\\${name}`, style);
  };
  const rawGroup = (): string => {
    const end = tokens.includes("}", next) ? tokens.indexOf("}", next) : tokens.length;
    const text = tokens.slice(next + 1, end).join("");
    next = end + 1;
    afterOperand = true;
    return text;
  };
  const atom = (style: Style): void => {
    while (tokens[next] === " ") next++;
    const token = tokens[next++];
    if (token === "{") group(style);
    else if (token?.length > 1 && token[0] === "\\") command(token.slice(1), style);
    else if (token !== undefined) symbol(token === "-" ? "−" : token, style);
  };
  // A subscript and a superscript on one letter start from the same place.
  const scripts = (style: Style): void => {
    const start = line.width;
    let end = start;
    while (/^[_^']$/.test(tokens[next] ?? "")) {
      const token = tokens[next++];
      line.move(start - line.width + (token === "_" ? 0 : 0.09 * style.size));
      if (token === "'") {
        for (symbol("′", script(style, true)); tokens[next] === "'"; next++) symbol("′", script(style, true));
      } else atom(script(style, token === "^"));
      end = Math.max(end, line.width);
      afterOperand = true;
    }
    line.move(end - line.width);
  };
  const group = (style: Style): void => {
    while (next < tokens.length && tokens[next] !== "}") {
      if (tokens[next] === " ") next++;
      else if (/^[_^']$/.test(tokens[next])) scripts(style);
      else atom(style);
    }
    next++;
  };
  while (next < tokens.length) group({size: 1, rise: 0});
}

/** Prose split at its dollar signs: the odd parts are math. */
export function splitMath(prose: string): string[] {
  return prose.split(/\$([^$]+)\$/);
}

/** Far more than one page's labels. Those that hold a changing number would otherwise fill the memory. */
const MOST_REMEMBERED = 500;
const remembered = new Map<string, Typeset>();

/** Sets prose, with math between dollar signs. An unknown command is printed as typed. */
export function typeset(prose: string): Typeset {
  const known = remembered.get(prose);
  if (known) return known;
  const line = new Line();
  for (const [i, part] of splitMath(prose).entries()) {
    if (i % 2 === 1) setMath(line, part);
    else line.words(part, {size: 1, rise: 0});
  }
  const set = {source: prose, runs: line.runs, width: line.width};
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(prose, set);
  return set;
}

/** Prose as plain characters, for a screen reader or a file's title. */
export function plainText(prose: string): string {
  const read = (tex: string): string => typeset(`$${tex}$`).runs.reduce((text, run) => text + run.text, "");
  return splitMath(prose)
    .map((part, i) => (i % 2 === 1 ? read(part) : part))
    .join("");
}

/** Characters as wide as they are tall. Their scripts have no spaces, and a line may break on either side of one. */
const WIDE = /[\u2e80-\ua4cf\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u;
const NEVER_FIRST = /[，。、；：？！）］｝】》〉」』〕”’…—·％%,.;:?!)\]]/;
const NEVER_LAST = /[（［｛【《〈「『〔“‘([]/;

/** Prose cut wherever a line may break. Each piece keeps the space before it. */
function unbreakablePieces(prose: string): string[] {
  const pieces: string[] = [];
  let last = "";
  for (const [, space, unit] of prose.matchAll(/(\s*)(\$[^$]+\$|\S)/gu)) {
    const [before, after] = [last, unit].map((each) => (each.startsWith("$") ? "$" : each));
    const between = WIDE.test(before + after) && !NEVER_LAST.test(before) && !NEVER_FIRST.test(after);
    if (space || between || pieces.length === 0) pieces.push(space ? ` ${unit}` : unit);
    else pieces[pieces.length - 1] += unit;
    last = unit;
  }
  return pieces;
}

/** Prose broken into lines no wider than `width` ems. Math is never broken. */
export function wrap(prose: string, width: number): string[] {
  const lines: string[] = [];
  for (const piece of unbreakablePieces(prose)) {
    const longer = lines.at(-1) + piece;
    if (lines.length > 0 && typeset(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(piece.trimStart());
  }
  return lines;
}
