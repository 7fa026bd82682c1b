import type {AnyProgram} from "../../chapters/exercise.js";
import {type Runner, showValue, type Trial} from "../../chapters/mark-program.js";
import {overlayOf, YOUR_STROKE} from "../../chapters/program-overlay.js";
import {flattenMarks} from "../../drawing/marks.js";
import type {Mark, Marks, Scene} from "../../drawing/scene.js";
import {t} from "../../i18n/t.js";
import {element} from "../dom.js";
import type {Host} from "../host.js";
import {type FigureElement, mountFigure} from "../mount.js";

/** A readout is one line. */
const LONGEST_READOUT = 60;

function readout(value: unknown): string {
  const shown = showValue(value, 4).replace(/[$\\]/g, "");
  return shown.length > LONGEST_READOUT ? `${shown.slice(0, LONGEST_READOUT)}…` : shown;
}

/** A program's figure, with what the reader's code gives drawn over the true result. */
export class ProgramFigure {
  readonly figure: FigureElement<object>;
  /** Says why part of the reader's result is missing from the picture. */
  readonly notice = element("p", {class: "exercise-note"});
  private code?: string;
  /** The last result stays in the picture until the next has come, so that it does not flicker during a drag. */
  private overlay?: {marks: Marks; trials: Trial[]};
  private drawnFor = "";
  private busy = false;

  constructor(
    private readonly program: AnyProgram,
    host: Host,
    private readonly run: Runner,
  ) {
    this.figure = mountFigure({...program.figure, scene: (state) => this.scene(state)}, host);
    this.figure.store.on("change", () => this.update());
  }

  /** Draws this code's results from now on, or with no code stops. */
  follow(code?: string): void {
    this.code = code;
    this.update();
  }

  showCase(input: object): void {
    this.figure.store.replace({...this.program.figure.state, ...input});
    this.figure.scrollIntoView({block: "nearest"});
    this.figure.focus({preventScroll: true});
  }

  private scene(state: object): Scene<object> {
    const scene = this.program.figure.scene(state);
    if (!this.overlay) return scene;
    const [first, ...others] = scene.panels;
    const [{value, expected}] = this.overlay.trials;
    const legend = [...(first.legend ?? []), {...YOUR_STROKE, text: t`your function`}];
    // A ring is filled, so it lies under the true point that it goes round.
    const isRing = (mark: Mark): boolean => mark.kind === "dots" && mark.shape === "ring";
    const yours = flattenMarks(this.overlay.marks);
    const marks = [yours.filter(isRing), first.marks, yours.filter((mark) => !isRing(mark))];
    return {
      ...scene,
      panels: [{...first, legend, marks}, ...others],
      readouts: [
        ...(scene.readouts ?? []),
        {text: t`right answer`, value: readout(expected)},
        {text: t`your answer`, value: value === undefined ? t`none` : readout(value), tone: YOUR_STROKE.tone},
      ],
    };
  }

  /** Keeps one job in the sandbox at a time, and skips the states that a drag has already left. */
  private async update(): Promise<void> {
    const {store} = this.figure;
    const wanted = this.code === undefined ? "" : JSON.stringify([this.code, store.lastValid]);
    if (this.busy || wanted === this.drawnFor) return;
    [this.busy, this.drawnFor] = [true, wanted];
    try {
      this.overlay =
        this.code === undefined ? undefined : await overlayOf(this.program, this.code, store.lastValid, this.run);
      const fault = this.overlay?.trials.find((trial) => trial.fault)?.fault;
      this.notice.textContent = fault ? t`Some of your result is missing from this picture. ${fault.message}` : "";
    } catch {
      this.overlay = undefined;
      this.notice.textContent = t`Your result cannot be drawn for these values.`;
    }
    this.busy = false;
    // Either way the same state is drawn again, and the history gains no step.
    if (store.inGesture) store.update(() => ({}));
    else store.replace(store.state);
  }
}
