import {ShapeError} from "../geometry/error.js";
import {commaList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import type {Shape} from "./shape.js";

/** Runs `work`, and puts the place before the message of any `ShapeError` from it. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ShapeError ? new ShapeError(t`${place}: ${error.message}`, {code: error.code}) : error;
  }
}

/** Text with no line breaks or control characters, which would end a record or steer a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu, " ");
}

/** A user's text as a message shows it: quoted, short and on one line. */
export function quote(text: string): string {
  return `"${oneLine(text.length > 40 ? `${text.slice(0, 39)}…` : text)}"`;
}

/** The line, counting from 1, that holds a position in a text. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let i = text.indexOf("\n"); i >= 0 && i < position; i = text.indexOf("\n", i + 1)) line++;
  return line;
}

/** A count with its noun, for the command, which is in English only. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const SHAPE_COUNTS = {
  curve: (count: string) => (count === "1" ? t`1 curve` : t`${count} curves`),
  surface: (count: string) => (count === "1" ? t`1 surface` : t`${count} surfaces`),
  blend: (count: string) => (count === "1" ? t`1 blend` : t`${count} blends`),
};

/** How many shapes there are of each kind, as in "2 curves, 1 surface". */
export function shapeCounts(shapes: readonly Pick<Shape, "type">[]): string {
  const counts = new Map<Shape["type"], number>();
  for (const {type} of shapes) counts.set(type, (counts.get(type) ?? 0) + 1);
  return commaList([...counts].map(([type, count]) => SHAPE_COUNTS[type](count.toLocaleString("en")))) || t`no shapes`;
}
