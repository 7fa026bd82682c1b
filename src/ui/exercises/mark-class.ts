// Marks handed-in files from what was typed in them, and never from what they say of themselves.

import {csvFormatRows} from "d3";
import type {Exercise} from "../../chapters/exercise.js";
import {type Runner, tryCases} from "../../chapters/mark-program.js";
import {ShapeError} from "../../geometry/error.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {fileText} from "../file-text.js";
import {type HandIn, readHandIn} from "./hand-in-file.js";
import {type Mark, markWork, type Work} from "./work.js";

/** The whole course's work is some tens of kilobytes. */
const LARGEST_FILE = 2_000_000;

export interface Result extends Mark {
  readonly work: Work;
  /** Why a program fails, if it does not simply give a wrong number. */
  readonly fault?: string;
}

export interface Row {
  readonly file: string;
  readonly name: string;
  /** By the exercise's id. A file that could not be read has none. */
  readonly results?: ReadonlyMap<string, Result>;
  readonly notes: readonly string[];
}

export interface Column {
  readonly heading: string;
  readonly exercise: Exercise;
}

async function markAgain(exercise: Exercise, work: Work, run: Runner): Promise<Result> {
  if (exercise.kind !== "program" || work.code === undefined) return {work, ...markWork(exercise, work)};
  const failed = (await tryCases(exercise, work.code, run)).find(({right}) => !right);
  return {work, fault: failed?.fault?.message, ...markWork(exercise, {...work, passed: !failed})};
}

async function open(file: File): Promise<HandIn & {notes: string[]}> {
  if (file.size > LARGEST_FILE)
    throw new ShapeError(t`the file is far too large to be from Hand in`, {code: "limit-exceeded"});
  const {text, notes} = await fileText(file).catch(() => {
    throw new ShapeError(t`this could not be read. If it is a folder, open it and take the files inside`, {
      code: "invalid-data",
    });
  });
  if (text.startsWith("PK"))
    throw new ShapeError(t`this is a zip archive or an Office document. Unpack an archive first`, {
      code: "unsupported-format",
    });
  return {...readHandIn(text), notes};
}

/** Throws only if the sandbox cannot be loaded, which is no fault of the student's. */
export async function markFile(file: File, exercises: readonly Exercise[], run: Runner): Promise<Row> {
  let handIn: Awaited<ReturnType<typeof open>>;
  try {
    handIn = await open(file);
  } catch (error) {
    return {file: file.name, name: "", notes: [sentence(error)]};
  }
  const results = new Map<string, Result>();
  for (const exercise of exercises) {
    const work = handIn.work.get(exercise.id);
    if (work) results.set(exercise.id, await markAgain(exercise, work, run));
  }
  const unknown = handIn.work.size - results.size;
  const notes = unknown > 0 ? [t`Exercises in the file that this copy of the site does not have: ${unknown}.`] : [];
  return {file: file.name, name: handIn.name, results, notes: [...handIn.notes, ...notes]};
}

/** The rows in order of name, unreadable files first, with a note on each name that comes twice. */
export function classList(rows: readonly Row[]): Row[] {
  const key = ({name}: Row): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
  const keys = rows.map(key);
  const repeated = (i: number): boolean => keys[i] !== "" && keys.indexOf(keys[i]) !== keys.lastIndexOf(keys[i]);
  const {compare} = new Intl.Collator(undefined, {numeric: true});
  return rows
    .map((row, i) => (repeated(i) ? {...row, notes: [...row.notes, t`Another file has the same name in it.`]} : row))
    .sort((a, b) => compare(a.name, b.name) || compare(a.file, b.file));
}

/** Whether a machine can mark any of it. */
export function isScored({kind, boxes}: Exercise): boolean {
  return kind !== "proof" || Boolean(boxes?.length);
}

/** The share of an exercise's parts that are right, to two decimals. */
export function score(result?: Result): number {
  return result?.parts.length ? Number((result.parts.filter(Boolean).length / result.parts.length).toFixed(2)) : 0;
}

export function total({results}: Row, columns: readonly Column[]): number {
  return Number(columns.reduce((sum, {exercise}) => sum + score(results?.get(exercise.id)), 0).toFixed(2));
}

/** A spreadsheet runs what starts like a formula, and rewrites what starts like a number. An apostrophe stops both. */
function asText(text: string): string {
  return /^\s*([=+\-@\d]|\.\d|(true|false)\s*$)/i.test(text.normalize("NFKC")) ? `'${text}` : text;
}

/** Where the list separator is a semicolon, a spreadsheet starts a new cell after one, whatever the quotes. */
function safeCell(text: string): string {
  return asText(text).replace(/([;\t\r\n][\s"]*)([=+\-@])/g, "$1'$2");
}

/** The byte-order mark tells Excel that the names are in UTF-8. */
export function classCsv(rows: readonly Row[], columns: readonly Column[]): string {
  const scored = columns.filter(({exercise}) => isScored(exercise));
  const proofs = columns.filter(({exercise}) => exercise.kind === "proof");
  const head = [
    ...[t`Name`, t`File`, t`Total of ${scored.length}`],
    ...scored.map(({heading}) => heading),
    ...proofs.map(({heading}) => t`${heading} (argument)`),
    t`Notes`,
  ];
  const body = rows.map((row) => {
    const {name, file, results, notes} = row;
    const marks = [total(row, scored), ...scored.map(({exercise}) => score(results?.get(exercise.id)))];
    return [
      ...[name, file].map(safeCell),
      ...marks.map((mark) => (results ? String(mark) : "")),
      ...proofs.map(({exercise}) => safeCell(results?.get(exercise.id)?.work.proof ?? "")),
      notes.join(" "),
    ];
  });
  return `\uFEFF${csvFormatRows([head, ...body])}\n`;
}
