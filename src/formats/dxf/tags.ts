import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {decode} from "../decode-text.js";
import {quote} from "../messages.js";

/** Takes each group code with its value. `at` is a line of a text file or a byte of a binary one. True stops the reading. */
export type TagVisitor = (code: number, value: string | number, at: number) => boolean;

export const BINARY_SENTINEL = "AutoCAD Binary DXF\r\n\x1a\0";

const EASTERN_PAGES: Record<string, string> = {932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5"};

/** The encoding that $DWGCODEPAGE names. It holds for files before AutoCAD 2007, which are not UTF-8. */
export function declaredEncoding(head: string): string | undefined {
  const page = /\$DWGCODEPAGE[\s\S]{1,20}?ANSI_(\d+)/i.exec(head)?.[1];
  return page && (EASTERN_PAGES[page] ?? `windows-${page}`);
}

export function readTextTags(text: string, visit: TagVisitor): void {
  let [position, line] = [0, 0];
  const next = (): string => {
    const end = text.indexOf("\n", position);
    const content = text.slice(position, end < 0 ? undefined : end);
    position += content.length + 1;
    line++;
    return content.trim();
  };
  while (position < text.length) {
    const code = next();
    // A value may be empty but a code never is, so a blank line here is a stray one.
    if (code === "") continue;
    if (!/^-?\d{1,4}$/.test(code))
      throw new ShapeError(t`line ${line}: expected a DXF group code, but found ${quote(code)}`, {
        code: "invalid-data",
      });
    if (visit(Number(code), next(), line)) return;
  }
}

type ValueType = "double" | "short" | "long" | "huge" | "flag" | "chunk";

/** From "Group Code Value Types" in the DXF Reference. Every other code holds a string. */
const VALUE_TYPES: readonly (readonly [number, number, ValueType])[] = [
  [10, 59, "double"],
  [60, 79, "short"],
  [90, 99, "long"],
  [110, 149, "double"],
  [160, 169, "huge"],
  [170, 179, "short"],
  [210, 239, "double"],
  [270, 289, "short"],
  [290, 299, "flag"],
  [310, 319, "chunk"],
  [370, 389, "short"],
  [400, 409, "short"],
  [420, 429, "long"],
  [440, 459, "long"],
  [460, 469, "double"],
  [1004, 1004, "chunk"],
  [1010, 1059, "double"],
  [1060, 1070, "short"],
  [1071, 1071, "long"],
];

export function readBinaryTags(bytes: Uint8Array, encoding: string | undefined, visit: TagVisitor): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let position = BINARY_SENTINEL.length;
  const take = (size: number): number => {
    if (size < 1 || position + size > bytes.length)
      throw new ShapeError(t`byte ${position}: the file is cut short`, {code: "invalid-data"});
    position += size;
    return position - size;
  };
  const readValue = (type?: ValueType): string | number => {
    if (type === "double") return view.getFloat64(take(8), true);
    if (type === "short") return view.getInt16(take(2), true);
    if (type === "long") return view.getInt32(take(4), true);
    if (type === "huge") return Number(view.getBigInt64(take(8), true));
    if (type === "flag") return bytes[take(1)];
    const start = take(type === "chunk" ? bytes[position] + 1 || 0 : bytes.indexOf(0, position) + 1 - position);
    const word = bytes.subarray(start, type === "chunk" ? start : position - 1);
    // Making a decoder costs far more than a short word does.
    return word.length < 256 && word.every((byte) => byte < 128)
      ? String.fromCharCode(...word)
      : decode(word, encoding).text;
  };
  // The first code is 0. Up to Release 12 a code takes one byte, with 255 announcing a longer one.
  const wide = bytes[position + 1] === 0;
  while (position < bytes.length) {
    const at = position;
    const short = wide ? 255 : bytes[take(1)];
    const code = short === 255 ? view.getUint16(take(2), true) : short;
    if (visit(code, readValue(VALUE_TYPES.find(([low, high]) => code >= low && code <= high)?.[2]), at)) return;
  }
}
