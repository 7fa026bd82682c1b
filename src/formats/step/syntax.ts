// The clear-text encoding of STEP, ISO 10303-21.
import {oneLine} from "../messages.js";

/** Adds an entity to the file, and returns the reference to it, such as "#12". */
export type Add = (entity: string) => string;

/** A real always has a decimal point, and a capital E. */
export function real(x: number): string {
  const [digits, exponent] = String(x).split("e");
  return `${digits}${digits.includes(".") ? "" : "."}${exponent ? `E${exponent}` : ""}`;
}

export function list(items: readonly (string | number)[]): string {
  // Some readers have a limit on a line's length.
  return `(${items.map((item, i) => (i % 8 === 7 ? `\n  ${item}` : item)).join(",")})`;
}

/** A string. Quotes and backslashes go by their code too, since readers disagree about doubling them. */
export function text(value = ""): string {
  const escaped = oneLine(value).replace(/[^ -~]|['\\]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return code.length > 4 ? `\\X4\\${code.padStart(8, "0")}\\X0\\` : `\\X2\\${code.padStart(4, "0")}\\X0\\`;
  });
  return `'${escaped}'`;
}

/** A whole AP214 file, with the entities that `write` adds. It has no date, so the same shapes give the same bytes. */
export function exchangeFile(write: (add: Add) => void): string {
  const entities: string[] = [];
  write((entity) => `#${entities.push(`#${entities.length + 1}=${entity};`)}`);
  return `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('NURBS curves, surfaces and solids'),'2;1');
FILE_NAME('','',(''),(''),'cagd-notebooks','cagd-notebooks','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
DATA;
${entities.join("\n")}
ENDSEC;
END-ISO-10303-21;
`;
}
