import {plainText} from "../../drawing/label.js";
import {clamp} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {button, element} from "../dom.js";
import {setProse} from "../text-with-math.js";
import {type Command, listenToClicker} from "./clicker.js";
import {loadFigures} from "./figures.js";
import {type Lecture, titleOf} from "./format.js";
import {type LiveFigure, liveFigure} from "./live-figure.js";
import {type Position, positionsOf} from "./positions.js";
import {endSlide, type Slide, stepSlide, titleSlide} from "./slides.js";
import {statesOf} from "./states.js";
import {themeSwitch} from "./theme-switch.js";

function enterFullScreen(): void {
  // Where full screen is refused, the lecture still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function leaveFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen();
}

/** The address holds the position, so that a reload comes back to it. */
function recordPosition({name}: Position): void {
  const address = new URL(location.href);
  address.searchParams.set("at", name);
  try {
    history.replaceState(null, "", address);
  } catch {
    // Some browsers refuse this for a file, or when it is done too often. The lecture goes on.
  }
}

/** A lecture that fills the window. */
class Player {
  readonly root = element("main", {class: "lecture-player", tabindex: -1});
  private readonly screen = element("div", {class: "lecture-screen"});
  private readonly note = element("p", {class: "lecture-note", role: "note", hidden: true});
  private readonly noteButton = button(t`Note`, () => this.run("note"), {"aria-pressed": "false"});
  private readonly place = element("span", {class: "lecture-position", role: "status"});
  private readonly clicks = element("span", {class: "lecture-clicks", "aria-hidden": "true"});
  private readonly progress = element("progress", {"aria-label": t`Progress through the lecture`});
  private readonly positions: Position[];
  private index = 0;
  private slide?: Slide;

  constructor(
    private readonly lecture: Lecture,
    private readonly figures: readonly LiveFigure[],
    buttons: readonly HTMLElement[],
  ) {
    this.positions = positionsOf(lecture);
    this.progress.max = this.positions.length - 1;
    const bar = element(
      "div",
      {class: "lecture-bar"},
      button("‹", () => this.run("back"), {"aria-label": t`Back`}),
      button("›", () => this.run("next"), {"aria-label": t`Next`}),
      this.place,
      this.clicks,
      setProse(element("span", {class: "lecture-name"}), titleOf(lecture)),
      this.noteButton,
      button(t`Full screen`, () => (document.fullscreenElement ? leaveFullScreen() : enterFullScreen())),
      ...buttons,
    );
    this.root.append(this.screen, this.note, this.progress, bar);
    this.root.addEventListener("click", () => this.root.classList.remove("blank"));
  }

  start(name: string | null): void {
    this.goTo(this.positions.findIndex((position) => position.name === name));
  }

  fit(): void {
    this.slide?.fit();
  }

  stop(): void {
    this.slide?.leave();
    this.root.remove();
  }

  run(command: Command): void {
    const {classList} = this.root;
    // On a blank screen, any key first brings the lecture back as it was.
    if (classList.contains("blank")) classList.remove("blank");
    else if (command === "blank") classList.add("blank");
    else if (command === "note") this.showNote(Boolean(this.note.hidden));
    else if (command === "full screen") enterFullScreen();
    else if (command === "escape") this.note.hidden ? leaveFullScreen() : this.showNote(false);
    else this.goTo({next: this.index + 1, back: this.index - 1, first: 0, last: this.positions.length}[command]);
  }

  private showNote(shown: boolean): void {
    this.note.hidden = !shown || this.noteButton.disabled;
    this.noteButton.ariaPressed = String(!this.note.hidden);
  }

  private goTo(index: number): void {
    const last = this.positions[this.index];
    this.index = clamp(index, 0, this.positions.length - 1);
    const position = this.positions[this.index];
    if (this.slide && position.step === last.step) this.slide.goTo(position.click);
    else this.openSlide(position);
    const {steps} = this.lecture;
    const step = steps[position.step];
    this.place.textContent = step ? t`Step ${position.step + 1} of ${steps.length}` : "";
    const dots = step ? [step, ...step.answers] : [];
    this.clicks.replaceChildren(...dots.map((_, i) => element("span", {class: i <= position.click && "done"})));
    this.progress.value = this.index;
    recordPosition(position);
  }

  private openSlide({step: index, click}: Position): void {
    const [step, figure] = [this.lecture.steps[index], this.figures[index]];
    this.slide?.leave();
    if (step) this.slide = stepSlide(step, figure, statesOf(figure.store.figure, step), click);
    else this.slide = (index < 0 ? titleSlide : endSlide)(this.lecture);
    this.screen.replaceChildren(this.slide.root);
    setProse(this.note, step?.note ?? "");
    this.noteButton.disabled = !step?.note;
    this.showNote(false);
    this.slide.fit();
  }
}

/**
 * Plays a lecture over the page, from the position in the address, until the signal. All that it needs is fetched
 * first, so that it goes on if the network does not. `buttons` are added to its bar.
 */
export async function playLecture(
  lecture: Lecture,
  buttons: readonly HTMLElement[],
  signal: AbortSignal,
): Promise<void> {
  const figures = (await loadFigures(lecture)).map(liveFigure);
  await Promise.all([
    import("../shaded/view.js"),
    ...figures.map((figure, i) => figure.details.load(lecture.steps[i].show)),
  ]);
  if (signal.aborted) return;
  const player = new Player(lecture, figures, [themeSwitch(signal), ...buttons]);
  const pageTitle = document.title;
  document.title = plainText(titleOf(lecture));
  document.documentElement.classList.add("lecturing");
  document.body.append(player.root);
  player.start(new URLSearchParams(location.search).get("at"));
  player.root.focus();
  listenToClicker(player.root, (command) => player.run(command), signal);
  addEventListener("resize", () => player.fit(), {signal});
  document.fonts.addEventListener("loadingdone", () => player.fit(), {signal});
  signal.addEventListener("abort", () => {
    player.stop();
    leaveFullScreen();
    document.title = pageTitle;
    document.documentElement.classList.remove("lecturing");
  });
}
