// A lecture as it is kept, sent in a link and saved in a file. docs/reference/lectures.md describes the format.

import {t} from "../../i18n/t.js";

export const VERSION = 1;
export const DETAIL_KINDS = ["formula", "chart"] as const;
export type DetailKind = (typeof DETAIL_KINDS)[number];

/** Some keys of a figure's state. */
export type Changes = Readonly<Record<string, unknown>>;

/** What one click does. Its state holds the changes from the click before. */
export interface Answer {
  readonly state: Changes;
  readonly answer: string;
}

export interface Step {
  readonly figure: string;
  /** The changes from the figure's default. */
  readonly state: Changes;
  readonly show: readonly DetailKind[];
  readonly minutes: number;
  readonly question: string;
  readonly answers: readonly Answer[];
  readonly note: string;
}

export interface Lecture {
  readonly version: number;
  readonly title: string;
  readonly goals: string;
  readonly homework: string;
  readonly steps: readonly Step[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads an object's fields. One that is left out has its default, and one of the wrong kind is named in an error. */
function fieldsOf(value: unknown, place: string) {
  if (!isRecord(value)) throw new Error(t`The lecture’s ${place} must be an object.`);
  const read = <T>(
    name: string,
    fallback: T,
    fits: (found: unknown) => boolean,
    fault: (path: string) => string,
  ): T => {
    const found = value[name] ?? fallback;
    if (!fits(found)) throw new Error(fault(place ? `${place}.${name}` : name));
    return found as T;
  };
  return {
    text: (name: string) =>
      read(
        name,
        "",
        (found) => typeof found === "string",
        (path) => t`The lecture’s ${path} must be text.`,
      ),
    list: (name: string) =>
      read<unknown[]>(name, [], Array.isArray, (path) => t`The lecture’s ${path} must be a list.`),
    changes: (name: string) => read<Changes>(name, {}, isRecord, (path) => t`The lecture’s ${path} must be an object.`),
    amount: (name: string) =>
      read(
        name,
        0,
        (found) => Number.isFinite(found) && Number(found) >= 0,
        (path) => t`The lecture’s ${path} must be a number, zero or more.`,
      ),
  };
}

function parseStep(value: unknown, index: number): Step {
  const place = `steps[${index}]`;
  const {text, list, changes, amount} = fieldsOf(value, place);
  const show = list("show") as DetailKind[];
  if (!show.every((kind) => DETAIL_KINDS.includes(kind)))
    throw new Error(t`The lecture’s ${`${place}.show`} may hold only "formula" and "chart".`);
  const answers = list("answers").map((each, i): Answer => {
    const fields = fieldsOf(each, `${place}.answers[${i}]`);
    return {state: fields.changes("state"), answer: fields.text("answer")};
  });
  return {
    figure: text("figure"),
    state: changes("state"),
    show,
    minutes: amount("minutes"),
    question: text("question"),
    answers,
    note: text("note"),
  };
}

/** The lecture that a value from outside holds, or an error that says what is wrong. Its figures are checked when they load. */
export function parseLecture(value: unknown): Lecture {
  if (isRecord(value) && Number(value.version) > VERSION)
    throw new Error(
      t`This lecture has version ${Number(value.version)}, and this copy of the site reads version ${VERSION}.`,
    );
  if (!isRecord(value) || value.version !== VERSION || !Array.isArray(value.steps))
    throw new Error(t`This is not a lecture: it needs a version and a list of steps.`);
  const {text} = fieldsOf(value, "");
  return {
    version: VERSION,
    title: text("title"),
    goals: text("goals"),
    homework: text("homework"),
    steps: value.steps.map(parseStep),
  };
}

export function emptyLecture(title: string): Lecture {
  return parseLecture({version: VERSION, title, steps: []});
}

export function newStep(figure: string, state: Changes, show: readonly DetailKind[]): Step {
  return {figure, state, show, minutes: 0, question: "", answers: [], note: ""};
}

export function titleOf({title}: Lecture): string {
  return title.trim() || t`Untitled lecture`;
}
