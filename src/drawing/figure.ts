import type {Tone} from "./palette.js";
import type {Scene} from "./scene.js";

interface Field {
  /** The state's key that it edits. `weights.1` reaches into a list. */
  readonly key: string;
  readonly text: string;
  readonly tone?: Tone;
}

export interface Slider extends Field {
  readonly kind: "slider";
  readonly min: number;
  readonly max: number;
  /** Left out, the slider is continuous. */
  readonly step?: number;
  readonly log?: boolean;
  /** Adds a play button that sweeps the range in this many seconds. */
  readonly play?: number;
  /** The value is an angle in degrees, so its box takes 45°. A text with a degree sign says so already. */
  readonly degrees?: boolean;
}

export interface Choice extends Field {
  readonly kind: "choice";
  readonly options: readonly {readonly value: string | number; readonly text: string}[];
  /** A drop-down menu in place of a row of buttons, where there would be too many. */
  readonly menu?: boolean;
}

export interface Toggle extends Field {
  readonly kind: "toggle";
}

/** A field's other effects on the state, such as a new degree's effect on the points. It gets the edited state. */
interface Consequences<State> {
  readonly also?: (edited: State) => Partial<State>;
  /** For a value that is worked out from the state, and not kept in it. `key` then only names the field. */
  readonly derived?: {get(): unknown; set(value: never): Partial<State>};
}

export interface Button<State> {
  readonly kind: "button";
  readonly text: string;
  readonly apply: () => Partial<State>;
}

/** Opens a file from the reader's disk. What `read` throws is shown as a notice, and the state stays. */
export interface Opener<State> {
  readonly kind: "open";
  readonly text: string;
  readonly accept?: string;
  readonly read: (name: string, bytes: Uint8Array) => Partial<State> | Promise<Partial<State>>;
}

/** Saves a file. What `write` throws is shown as a notice. */
export interface Saver {
  readonly kind: "save";
  readonly text: string;
  readonly filename: string;
  readonly write: () => string | Uint8Array | Promise<string | Uint8Array>;
}

export type Control<State> = ((Slider | Choice | Toggle) & Consequences<State>) | Button<State> | Opener<State> | Saver;

/** Makes a figure an exercise that the geometry marks. */
export interface Goal<State> {
  /** Whether the state solves it, and a sentence on how near it is. */
  readonly check: (state: State) => {readonly solved: boolean; readonly feedback: string};
  /** Turns the starting state into one that solves it. */
  readonly solution: (start: State) => Partial<State>;
}

/** A figure, written once. The live figure, its static picture, its downloads, its link and its snapshot all come from this. */
export interface Figure<State extends object = object> {
  readonly id: string;
  /** A few words that name it. */
  readonly title: string;
  /** What it shows. Also its text description. */
  readonly caption: string;
  /** For one of the papers' own figures: its number there, and whether the paper gives its data. */
  readonly paper?: {readonly number: number; readonly data: "paper" | "reconstructed"};
  /** The files under `src/` that hold the geometry it runs. */
  readonly source: readonly string[];
  /** The default state: plain JSON. Links store it, so a released key keeps its name and meaning. */
  readonly state: State;
  /** Pure. A `ShapeError` that it throws becomes a sentence over the last good picture. */
  scene(state: State): Scene<State>;
  controls?(state: State): readonly (Control<State> | false)[];
  /** Shows undo and redo buttons. The keys work in every figure. */
  readonly undo?: boolean;
  /** Keeps looking about out of the history: which changes are steps to undo, and what undoing leaves as it is. */
  readonly history?: {isStep(before: State, after: State): boolean; kept(now: State): Partial<State>};
  readonly goal?: Goal<State>;
  /** The shapes on show, as the `shapes` of a shape document, to open in the workbench. */
  shapes?(state: State): readonly object[];
}

// biome-ignore lint/suspicious/noExplicitAny: a list of figures holds states of many types.
export type AnyFigure = Figure<any>;

/** Returns its argument, with the state's type inferred from the default. */
export function defineFigure<State extends object>(figure: Figure<State>): Figure<State> {
  return figure;
}

/** A copy of a list with one item changed. */
export function replaced<T>(list: readonly T[], index: number, item: T): T[] {
  return list.map((old, i) => (i === index ? item : old));
}
