import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {parseDecimal} from "../decode-text.js";
import {quote} from "../messages.js";

type DecimalMark = "." | ",";

const GROUPED = {
  ".": /^[-+]?[1-9]\d{0,2}(?:[, ']\d{3})+(?:\.\d+)?$/,
  ",": /^[-+]?[1-9]\d{0,2}(?:[. ']\d{3})+(?:,\d+)?$/,
};

/** A cell's number under one convention, with or without marks between thousands; NaN if it has none. */
export function parseCell(cell: string, mark: DecimalMark): number {
  if (mark === ".") {
    const plain = parseDecimal(cell);
    if (!Number.isNaN(plain)) return plain;
  }
  if (GROUPED[mark].test(cell)) return Number(cell.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  if (mark === ",") return cell.includes(".") ? Number.NaN : parseDecimal(cell.replace(",", "."));
  // Fortran writes 1.5D+02.
  return parseDecimal(cell.replace(/d(?=[-+]\d)/i, "e"));
}

export function isNumeric(cell: string): boolean {
  return !Number.isNaN(parseCell(cell, ".")) || !Number.isNaN(parseCell(cell, ","));
}

interface Witness {
  readonly cell: string;
  readonly line: number;
}

/** Works out from all of a table's numbers whether its decimal mark is a point or a comma. */
export class MarkEvidence {
  readonly #proof: Partial<Record<DecimalMark, Witness>> = {};
  /** Cells such as 1,250 and 1.250, which are numbers under both conventions, by the mark that they hold. */
  readonly #doubt: Partial<Record<DecimalMark, Witness>> = {};
  #whole = false;

  add(cell: string, line: number): void {
    const mark = cell.includes(",") ? "," : ".";
    if (!cell.includes(mark)) this.#whole = true;
    else if (mark === "," || !this.#proof["."]) {
      const fits = ([".", ","] as const).filter((convention) => !Number.isNaN(parseCell(cell, convention)));
      if (fits.length === 1) this.#proof[fits[0]] ??= {cell, line};
      if (fits.length === 2) this.#doubt[mark] ??= {cell, line};
    }
  }

  mark(separator: string): DecimalMark {
    const {".": point, ",": comma} = this.#proof;
    if (point && comma) {
      throw new ShapeError(
        t`line ${comma.line} has a decimal comma in ${quote(comma.cell)}, but line ${point.line} has a decimal point in ${quote(point.cell)}`,
        {code: "invalid-data"},
      );
    }
    if (point || comma) return point ? "." : ",";
    const {".": dotted, ",": commaed} = this.#doubt;
    // Semicolons part the cells where commas are decimal, and there a point may well mark thousands.
    if (separator === ";" && commaed && !dotted) return ",";
    const doubt = commaed ?? (separator === ";" && this.#whole ? dotted : undefined);
    if (!doubt) return ".";
    const [small, large] = [doubt.cell.replace(",", "."), doubt.cell.replace(/[.,]/, "")];
    const padded = `${doubt.cell}0`;
    throw new ShapeError(
      t`line ${doubt.line}: ${quote(doubt.cell)} could be ${small} or ${large}: write ${padded} or ${large}`,
      {code: "invalid-data"},
    );
  }
}
