import type {Figure} from "../drawing/figure.js";
import type {Scene} from "../drawing/scene.js";
import {ShapeError} from "../geometry/error.js";
import {sentence} from "../i18n/sentence.js";

const MOST_UNDO_STEPS = 200;

/** `change` follows every step of a gesture, `commit` its end, and `notice` a new sentence for the reader. */
type StoreEvent = "change" | "commit" | "notice";

/** A live figure's state, its history, and the scene that it gives. */
export class Store<State extends object> {
  state: State;
  /** The last state that gave a scene. Cells and links see only these. */
  lastValid: State;
  notice = "";
  private drawn?: Scene<State>;
  private committed: State;
  private readonly past: State[] = [];
  private readonly future: State[] = [];
  private readonly listeners: Record<StoreEvent, (() => void)[]> = {change: [], commit: [], notice: []};

  constructor(
    readonly figure: Figure<State>,
    start: State = figure.state,
  ) {
    this.state = this.lastValid = this.committed = start;
  }

  /** Worked out on first use, so that a figure that is never reached costs nothing. */
  get scene(): Scene<State> {
    this.drawn ??= this.figure.scene(this.lastValid);
    return this.drawn;
  }

  get inGesture(): boolean {
    return this.state !== this.committed;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  on(event: StoreEvent, listener: () => void): void {
    this.listeners[event].push(listener);
  }

  private emit(event: StoreEvent): void {
    for (const listener of this.listeners[event]) listener();
  }

  say(notice: string): void {
    if (notice === this.notice) return;
    this.notice = notice;
    this.emit("notice");
  }

  private show(state: State): void {
    try {
      this.drawn = this.figure.scene(state);
      this.lastValid = state;
    } catch (error) {
      if (!(error instanceof ShapeError)) throw error;
      this.drawn = {...this.scene, message: sentence(error)};
    }
    this.state = state;
    this.say("");
    this.emit("change");
  }

  /** One step of a gesture. If working out the change is refused, the state stays and the reader is told why. */
  update(change: () => Partial<State>): void {
    try {
      this.show({...this.state, ...change()});
    } catch (error) {
      if (!(error instanceof ShapeError)) throw error;
      this.say(sentence(error));
    }
  }

  /** Ends a gesture, making it one step to undo. */
  commit(): void {
    if (!this.inGesture) return;
    if (this.figure.history?.isStep(this.committed, this.state) ?? true) {
      this.past.push(this.committed);
      if (this.past.length > MOST_UNDO_STEPS) this.past.shift();
      this.future.length = 0;
    }
    this.committed = this.state;
    this.emit("commit");
  }

  /** A whole gesture at once. */
  apply(change: () => Partial<State>): void {
    this.update(change);
    this.commit();
  }

  replace(state: State): void {
    this.show(state);
    this.commit();
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: State[], to: State[]): void {
    const then = from.pop();
    if (!then) return;
    const state = this.figure.history ? {...then, ...this.figure.history.kept(this.state)} : then;
    to.push(this.committed);
    this.committed = state;
    this.show(state);
    this.emit("commit");
  }

  /** Runs a job that may take a while or fail, such as reading a file, and reports a failure as a notice. */
  async attempt(job: () => unknown): Promise<void> {
    try {
      await job();
    } catch (error) {
      this.say(sentence(error));
    }
  }
}
