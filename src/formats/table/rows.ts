import Papa from "papaparse";
import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {inParts} from "../decode-text.js";
import {isNumeric} from "./numbers.js";

export interface Row {
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly comment: boolean;
  /** How far through the text it ends, from 0 to 1. */
  readonly share: number;
}

/** In order of preference. The space stands for any run of spaces and tabs. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
/** The characters at the start of a file that its layout is judged from. */
export const SAMPLE_LENGTH = 2 ** 16;
/** A spreadsheet's #N/A, #DIV/0! or ##### starts a damaged row, and not a comment. */
const COMMENT = /^(?:#(?!N\/A|[A-Z][A-Z/0]+[!?]|#{3})|%|\/\/)+/;

/** Visits each row that holds anything. */
export function forEachRow(text: string, separator: string, visit: (row: Row) => void): void {
  let line = 1;
  const source = separator === " " ? inParts(text, (part) => part.replace(/[ \t]{2,}|\t/g, " ")) : text;
  Papa.parse<string[]>(source, {
    delimiter: separator,
    newline: "\n",
    // The fast mode would split the whole text into lines first.
    fastMode: false,
    step: ({data, errors, meta}) => {
      const start = line;
      for (const cell of data) if (cell.includes("\n")) line += cell.split("\n").length - 1;
      if (errors.length > 0 && line > start)
        throw new ShapeError(t`line ${start}: a quotation mark is never closed`, {code: "invalid-data"});
      line++;
      const first = (data.find((cell) => separator !== " " || cell !== "") ?? "").trim();
      const comment = COMMENT.test(first);
      if (comment) data[data.findIndex((cell) => cell.trim() === first)] = first.replace(COMMENT, "");
      const cells = data.map((cell) => cell.trim()).filter((cell) => separator !== " " || cell !== "");
      while (cells.at(-1) === "") cells.pop();
      if (cells.length > 0) visit({line: start, cells, comment, share: meta.cursor / source.length});
    },
  });
}

/** The rows at the start of a table. */
export function sampleRows(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  try {
    forEachRow(text.slice(0, SAMPLE_LENGTH), separator, (row) => rows.push(row));
  } catch (error) {
    // The sample may end inside quotes, and a wrong separator misplaces them.
    if (!(error instanceof ShapeError)) throw error;
  }
  return text.length > SAMPLE_LENGTH && rows.length > 1 ? rows.slice(0, -1) : rows;
}

/** The separator that puts the most digits into cells that are numbers. A header with x and y outweighs that. */
export function findSeparator(text: string, isHeader: (row: Row) => boolean): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = sampleRows(text, separator);
    let digits = 0;
    for (const {cells} of rows) {
      // Between commas, "5 200" is the end of one decimal and the start of the next.
      const numbers = cells.filter((cell) => isNumeric(cell) && !(separator === "," && cell.includes(" ")));
      if (numbers.length > 1) digits += numbers.join("").replace(/\D/g, "").length;
    }
    return digits + (rows.some(isHeader) ? 2 * digits + 0.5 : 0);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}
