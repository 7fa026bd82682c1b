// A label's text as LaTeX. Only the commands that labels know pass through, always with whole arguments,
// so that text which a reader typed can neither run a command nor stop the compiler.

import {splitMath} from "../label.js";
import {ACCENTS, LOWERED, OPERATOR_NAMES, RAISED, SPACES, SYMBOLS} from "../tex-symbols.js";

/** Characters that LaTeX's usual text fonts lack, each as math. */
const AS_MATH = new Map([
  ...[...SYMBOLS]
    .filter(([name]) => /^[a-z]+$/i.test(name))
    .reverse()
    .map(([name, character]): [string, string] => [character, `\\${name} `]),
  ...Object.entries({
    "−": "-",
    "·": "\\cdot ",
    "°": "{}^\\circ ",
    "′": "{}'",
    "″": "{}''",
    "√": "\\surd ",
    "≠": "\\ne ",
  }),
  ...Object.entries({"½": "\\tfrac12", "∣": "|", "|": "|", "<": "<", ">": ">", "{": "\\{", "}": "\\}", $: "\\$"}),
  ["\\", "\\backslash "],
]);
const ESCAPED: Record<string, string> = {"&": "\\&", "#": "\\#", "%": "\\%", _: "\\_", "^": "\\^{}", "~": "\\~{}"};
const SCRIPTS = `[${[...RAISED.keys()].join("")}]+|[${[...LOWERED.keys()].join("")}]+`;
const ONE_ARGUMENT = new Set(["mathrm", "mathbf", "mathit", "operatorname", "sqrt"]);
/** Dropped, because a `\left` without its `\right` is an error. */
const SIZES = new Set(["left", "right", "big", "displaystyle"]);

/** One character, or a run of raised or lowered ones, as math if it must be. */
function asMath(piece: string): string | undefined {
  const script = (table: ReadonlyMap<string, string>): string =>
    [...piece].map((character) => table.get(character)?.replace("−", "-")).join("");
  if (RAISED.has(piece[0])) return `{}^{${script(RAISED)}}`;
  return LOWERED.has(piece[0]) ? `{}_{${script(LOWERED)}}` : AS_MATH.get(piece);
}

function words(text: string): string {
  return text.replace(/[\s\p{Cc}]/gu, " ").replace(new RegExp(`${SCRIPTS}|--|.`, "gu"), (piece) => {
    const math = asMath(piece);
    if (math) return `\${${math.trim()}}$`;
    return piece === "--" ? "-{}-{}" : (ESCAPED[piece] ?? piece);
  });
}

function math(tex: string): string {
  const tokens: string[] = tex.match(new RegExp(String.raw`\\[a-zA-Z]+|\\.|${SCRIPTS}|.`, "gsu")) ?? [];
  let next = 0;
  const argument = (): string => {
    while (tokens[next] === " ") next++;
    if (tokens[next] !== "{") return `{${next < tokens.length && tokens[next] !== "}" ? atom().trim() : ""}}`;
    next++;
    return `{${group()}}`;
  };
  const command = (name: string): string => {
    if (name === "text") {
      const end = tokens.includes("}", next) ? tokens.indexOf("}", next) : tokens.length;
      const text = tokens.slice(next + 1, end).join("");
      next = end + 1;
      return `\\text{${words(text)}}`;
    }
    if (name === "frac" || name === "tfrac") return `\\${name}${argument()}${argument()}`;
    const isWord = /^[a-z]+$/i.test(name);
    if (ONE_ARGUMENT.has(name) || (isWord && ACCENTS.has(name))) return `\\${name}${argument()}`;
    if (SYMBOLS.has(name) || SPACES.has(name) || OPERATOR_NAMES.has(name)) return `\\${name}${isWord ? " " : ""}`;
    return SIZES.has(name) ? "" : `\\text{${words(`\\${name}`)}}`;
  };
  const atom = (): string => {
    if (tokens[next] === "{") return argument();
    const token = tokens[next++];
    if (token.length > 1 && token[0] === "\\") return command(token.slice(1));
    return asMath(token) ?? (/[\da-zA-Z+\-=*/.,:;!?()[\]]/.test(token) ? token : `\\text{${words(token)}}`);
  };
  const group = (): string => {
    let written = "";
    // The scripts that the last symbol has. A second of one kind needs a new base.
    let scripts = "";
    for (; next < tokens.length && tokens[next] !== "}"; ) {
      const token = tokens[next];
      if (token === " ") next++;
      else if (/^[_^']$/.test(token)) {
        next++;
        const kind = token === "_" ? "_" : "^";
        const followsPrime = kind === "^" && written.endsWith("'");
        if (scripts.includes(kind) && !followsPrime) [written, scripts] = [`${written}{}`, ""];
        scripts += kind;
        written += token === "'" ? token : token + argument();
      } else {
        const symbol = atom();
        if (symbol) [written, scripts] = [written + symbol, symbol.startsWith("{}") ? "^_" : ""];
      }
    }
    next++;
    return written.replace(/(?<=[a-zA-Z]) (?![a-zA-Z])(?=[_^=+\-,)/]|$)/g, "");
  };
  let written = "";
  while (next < tokens.length) written += written ? `{${group()}}` : group();
  return written;
}

/** Prose, with math between dollar signs, as LaTeX that needs amsmath. */
export function latexText(prose: string): string {
  return splitMath(prose)
    .map((part, i) => (i % 2 === 1 ? `$${math(part) || "{}"}$` : words(part)))
    .join("");
}

/** The characters of some LaTeX that pdflatex cannot set with its usual fonts. */
export function beyondPdflatex(latex: string): string[] {
  const known = /^(?:[ -~\n‘’“”–—ßæÆøØœŒłŁ]|[a-zA-Z][\u0300-\u0304\u0308\u030a\u030c\u0327])$/;
  return [...new Set(latex)].filter((character) => !known.test(character.normalize("NFD")));
}
