import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";

/** The text of some bytes, if they are valid in this encoding and the platform knows it. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows by its byte-order mark, or by the zero in every other byte of digits and Latin letters. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) > head.length / 4) return odd > even ? "utf-16le" : "utf-16be";
  return undefined;
}

/**
 * Bytes as text: UTF-16 or UTF-8 where they are that, and otherwise in the encoding that the file declares, GBK or
 * Windows-1252, whichever fits first. A wrong guess can garble a name, but digits are the same in all of them.
 */
export function decode(bytes: Uint8Array, declared?: string): {text: string; guess?: string} {
  const order = utf16Order(bytes);
  if (order) return {text: new TextDecoder(order).decode(bytes)};
  const text = decodeStrictly(bytes, "utf-8") ?? (declared && decodeStrictly(bytes, declared));
  if (text !== undefined) return {text};
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return {text: new TextDecoder().decode(bytes), guess: "UTF-8"};
  const chinese = declared ? undefined : decodeStrictly(bytes, "gb18030");
  if (chinese !== undefined) return {text: chinese, guess: "GBK"};
  return {text: new TextDecoder("windows-1252").decode(bytes), guess: "Windows-1252"};
}

/** The start of a file, a character a byte: enough to find signatures and declarations. */
export function opening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4096));
}

const FOREIGN: readonly (readonly [string, string])[] = [
  ["PK\x03\x04", t`this is a workbook or ZIP archive: save the table as CSV`],
  ["\xd0\xcf\x11\xe0", t`this is an Office file: save the table as CSV`],
  ["\x1f\x8b", t`this is compressed: unpack it first`],
  ["AC10", t`this is a DWG drawing: save it as DXF`],
  ["%PDF", t`this is a PDF: save the drawing as SVG or DXF`],
  ["ISO-10303", t`this is a STEP file, which can be written but not read`],
];

/** Refuses the kinds of file that people bring by mistake, and says what to do. */
export function checkSignature(head: string): void {
  const known = FOREIGN.find(([signature]) => head.startsWith(signature));
  if (known) throw new ShapeError(known[1], {code: "unsupported-format"});
}

/** Rewrites a text some whole lines at a time. One replacement over all of it would hold every match in memory at once. */
export function inParts(text: string, rewrite: (part: string) => string): string {
  const parts: string[] = [];
  const lineEnd = /\n|\r(?![\r\n])/g;
  for (let start = 0, end = 0; start < text.length; start = end) {
    lineEnd.lastIndex = start + 2 ** 16;
    end = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    // Splitting and joining leaves one flat string, where V8's `replace` leaves a tree of every match.
    parts.push(rewrite(text.slice(start, end)).split("\n").join("\n"));
  }
  return parts.join("");
}

/** Text with Unix line ends, and without a byte-order mark, a DOS end mark or the code fence of a chat. */
export function tidy(raw: string): string {
  if (raw.slice(0, 4096).includes("\0"))
    throw new ShapeError(t`this is not a text file or a binary DXF`, {code: "unsupported-format"});
  let text = raw.replace(/^\ufeff+/, "").trimEnd();
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  if (text.includes("\r")) text = inParts(text, (part) => part.replace(/\r\r?\n|\r/g, "\n"));
  // The fence's first line stays, empty, so that line numbers hold.
  if (/^\s*```/.test(text) && text.endsWith("```")) text = text.slice(0, -3).replace(/```.*/, "");
  if (text.trim() === "") throw new ShapeError(t`the file is empty`, {code: "invalid-data"});
  return text;
}

/** A decimal number as programs write it, or NaN. Unlike `Number`, it takes no blank, hexadecimal or infinity. */
export function parseDecimal(text: string): number {
  const value = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value + 0 : Number.NaN;
}
