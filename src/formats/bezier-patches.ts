// The two plain-text forms in which Bézier patches, such as those of Newell's teapot, are passed around.
import {ShapeError} from "../geometry/error.js";
import type {Surface} from "../geometry/surface.js";
import {t} from "../i18n/t.js";
import {parseDecimal} from "./decode-text.js";
import {checkCount, LIMITS} from "./limits.js";
import {quote, within} from "./messages.js";
import type {ReadContext} from "./read-context.js";
import {inRows, surfaceWithDefaults} from "./spline-defaults.js";

interface Row {
  readonly line: number;
  readonly numbers: readonly number[];
}

/** The indices of one bicubic patch. */
const INDICES = 16;
/** Longer than 17 numbers of full precision. */
const MAX_LINE_LENGTH = 1000;

const wordsOf = (line: string): string[] => line.replace(/#.*/, "").match(/[^\s,;]+/g) ?? [];

function* rowsOf(text: string, context: ReadContext): Generator<Row, undefined> {
  let line = 0;
  for (const {0: content, index} of text.matchAll(/^.*$/gm)) {
    line++;
    context.advance(index / text.length);
    checkCount(content.length, MAX_LINE_LENGTH, (most) => t`more than ${most} characters on line ${line}, the limit`);
    const words = wordsOf(content);
    const numbers = words.map(parseDecimal);
    const bad = numbers.findIndex(Number.isNaN);
    if (bad >= 0)
      throw new ShapeError(t`line ${line}: expected a number, but found ${quote(words[bad])}`, {code: "invalid-data"});
    if (numbers.length > 0) yield {line, numbers};
  }
}

/** The layout that a text shows by the lengths of its first and last lines, if it is one of the two. */
export function patchLayout(text: string): "bpt" | "newell" | undefined {
  const lines = (part: string): string[][] =>
    part
      .split("\n")
      .map(wordsOf)
      .filter((words) => words.length > 0);
  const [first, second, third] = lines(text.slice(0, 4 * MAX_LINE_LENGTH));
  const last = lines(text.slice(-MAX_LINE_LENGTH)).at(-1);
  const isWhole = (words: string[] | undefined, ...lengths: number[]): boolean =>
    words !== undefined && lengths.includes(words.length) && words.every((word) => /^-?\d+$/.test(word));
  const isPatch = (words?: string[]): boolean => isWhole(words, INDICES, INDICES + 1);
  const isPoint = (words?: string[]): boolean =>
    (words?.length === 3 || words?.length === 4) && !words.map(parseDecimal).some(Number.isNaN);
  const counted = isWhole(first, 1);
  if (counted && isWhole(second, 2) && isPoint(third)) return "bpt";
  const top = counted ? second : first;
  return (isPatch(top) && isPoint(last)) || (isPoint(top) && isPatch(last)) ? "newell" : undefined;
}

/** A patch from its control points, v varying fastest. A fourth number is a weight. */
function patch(degree: readonly number[], controls: readonly (readonly number[])[], context: ReadContext): Surface {
  const net = inRows(controls, degree[1] + 1);
  const knots = degree.map((k) => [0, 1].flatMap((end) => new Array(k + 1).fill(end)));
  const points = net.map((row) => row.map((numbers) => numbers.slice(0, 3)));
  return surfaceWithDefaults(
    {degree, knots, points, weights: net.map((row) => row.map((numbers) => numbers[3] ?? 1))},
    context,
  );
}

/** `.bpt`: the count of patches, and then for each its two degrees and its control points, a line each. */
export function readBpt(text: string, context: ReadContext): Surface[] {
  const rows = rowsOf(text, context);
  const take = (expected: string, fits: (numbers: readonly number[]) => boolean): Row => {
    const row = rows.next().value;
    if (!row) throw new ShapeError(t`the file is cut short: ${expected}`, {code: "invalid-data"});
    if (!fits(row.numbers)) throw new ShapeError(t`line ${row.line}: ${expected}`, {code: "invalid-data"});
    return row;
  };
  const counts = (length: number) => (numbers: readonly number[]) =>
    numbers.length === length && numbers.every((n) => Number.isInteger(n) && n > 0);
  const [count] = take(t`expected the count of patches`, counts(1)).numbers;
  const patches: Surface[] = [];
  while (patches.length < count) {
    const which = patches.length + 1;
    const {line, numbers: degree} = take(t`expected the two degrees of patch ${which} of ${count}`, counts(2));
    const length = (degree[0] + 1) * (degree[1] + 1);
    context.count(length);
    const controls = Array.from(
      {length},
      () =>
        take(t`expected x, y and z of a point of patch ${which} of ${count}`, (p) => p.length === 3 || p.length === 4)
          .numbers,
    );
    if (controls.some((numbers) => numbers.length === 4))
      context.note(t`took each point's fourth number as its weight`);
    patches.push(within(t`line ${line}`, () => patch(degree, controls, context)));
  }
  const extra = rows.next().value;
  if (extra)
    throw new ShapeError(t`line ${extra.line}: the file goes on after the ${count} patches that it counts`, {
      code: "invalid-data",
    });
  return patches;
}

/** The rows of a list, without their own numbers if each starts with one. */
function unnumbered(rows: readonly Row[], length: number): readonly Row[] {
  const isNumbered = rows.every(
    ({numbers}, i) => numbers.length === length + 1 && numbers[0] === rows[0].numbers[0] + i,
  );
  if (isNumbered) return rows.map(({line, numbers}) => ({line, numbers: numbers.slice(1)}));
  const odd = rows.find(({numbers}) => numbers.length !== length);
  if (odd)
    throw new ShapeError(t`line ${odd.line} has ${odd.numbers.length} numbers, but needs ${length}`, {
      code: "invalid-data",
    });
  return rows;
}

/** Newell's layout: a list of bicubic patches, as 16 indices each, and a list of vertices. A count may head each list. */
export function readNewell(text: string, context: ReadContext): Surface[] {
  const lists = {patches: [] as Row[], vertices: [] as Row[]};
  const promised = new Map<keyof typeof lists, Row>();
  let heading: Row | undefined;
  for (const row of rowsOf(text, context)) {
    const kind = row.numbers.length > 4 ? "patches" : "vertices";
    if (row.numbers.length > 1) {
      if (heading) promised.set(kind, heading);
      if (kind === "patches") context.count(INDICES);
      checkCount(lists[kind].push(row), LIMITS.points, (most) =>
        kind === "patches" ? t`more than ${most} patches, the limit` : t`more than ${most} vertices, the limit`,
      );
    }
    heading = row.numbers.length === 1 ? row : undefined;
  }
  for (const [kind, {line, numbers}] of promised) {
    if (numbers[0] !== lists[kind].length)
      throw new ShapeError(
        kind === "patches"
          ? t`line ${line} counts ${numbers[0]} patches, but there are ${lists.patches.length}`
          : t`line ${line} counts ${numbers[0]} vertices, but there are ${lists.vertices.length}`,
        {code: "invalid-data"},
      );
  }
  const [patches, vertices] = [unnumbered(lists.patches, INDICES), unnumbered(lists.vertices, 3)];
  const base = patches.some(({numbers}) => numbers.includes(0)) ? 0 : 1;
  if (base === 0) context.note(t`an index is 0, so the vertices are counted from 0`);
  return patches.map(({line, numbers}) => {
    const controls = numbers.map((index) => {
      // Some copies of the teapot mark a patch's first index with a minus sign.
      const vertex = vertices[Math.abs(index) - base];
      if (!vertex)
        throw new ShapeError(t`line ${line}: there is no vertex ${index} among the ${vertices.length}`, {
          code: "invalid-data",
        });
      return vertex.numbers;
    });
    return within(t`line ${line}`, () => patch([3, 3], controls, context));
  });
}
