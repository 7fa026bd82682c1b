import type {AnyProgram} from "../../chapters/exercise.js";
import {fittingHint, type Runner, showValue, type Trial, tryCases} from "../../chapters/mark-program.js";
import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {CodeEditor} from "../code-editor.js";
import {button, element} from "../dom.js";
import type {Host} from "../host.js";
import {authorText, showVerdict} from "./feedback.js";
import {ProgramFigure} from "./program-figure.js";
import type {SavedWork} from "./saved-work.js";

/** Characters. More than this of a wrong result helps nobody. */
const LONGEST_SHOWN = 600;

/** A case's arguments, with both answers. */
export function caseTable({parameters}: AnyProgram, {input, expected, value, printed = []}: Trial): HTMLElement {
  const rows = [
    ...parameters.map(
      (key) => [element("code", {}, key), showValue((input as Record<string, unknown>)[key], 15)] as const,
    ),
    [t`Right answer`, showValue(expected)] as const,
    [t`Your answer`, value === undefined ? t`none` : showValue(value).slice(0, LONGEST_SHOWN)] as const,
    ...(printed.length > 0 ? [[t`It printed`, printed.join("\n")] as const] : []),
  ];
  return element(
    "dl",
    {class: "program-case"},
    ...rows.flatMap(([name, shown]) => [element("dt", {}, name), element("dd", {}, shown)]),
  );
}

/** The editor, its marking and its figure. Code runs only when the reader asks. */
export function programPanel(program: AnyProgram, saved: SavedWork, host: Host, run: Runner): HTMLElement {
  const picture = new ProgramFigure(program, host, run);
  const report = element("div", {class: "program-report", role: "status"});
  const editor = new CodeEditor({
    code: saved.now.code ?? program.starter,
    label: t`Your code for ${program.functionName}`,
    run: mark,
    changed(code) {
      saved.save({code, passed: undefined});
      report.classList.add("outdated");
    },
  });
  let runs = 0;

  function say(...content: (Node | string | false | undefined)[]): void {
    report.classList.remove("outdated");
    report.replaceChildren(...content.filter((each) => each !== false && each !== undefined));
  }
  function verdict(right: boolean, text: string): HTMLElement {
    const line = element("p");
    showVerdict(line, right, text);
    return line;
  }
  function reportFailure(trials: readonly Trial[], failed: Trial, hint?: string): void {
    const passed = trials.filter(({right}) => right).length;
    say(
      verdict(
        false,
        t`Your function passes ${passed} of the ${trials.length} cases. This is the simplest that it fails.`,
      ),
      caseTable(program, failed),
      failed.fault && element("p", {}, failed.fault.message),
      hint !== undefined && element("p", {class: "program-hint"}, ...authorText(hint)),
      button(t`Show this case in the figure`, () => picture.showCase(failed.input)),
    );
  }

  async function mark(): Promise<void> {
    const {code} = editor;
    const thisRun = ++runs;
    editor.showError();
    // The old report keeps its place, so that the figure under it does not jump.
    if (report.hasChildNodes()) report.classList.add("outdated");
    else say(element("p", {}, t`Running your code…`));
    try {
      const trials = await tryCases(program, code, run);
      const failed = trials.find(({right}) => !right);
      const fault = failed?.fault;
      const unreadable = fault?.kind === "syntax" || fault?.kind === "missing";
      const hint = failed && !unreadable ? await fittingHint(program, trials, run) : undefined;
      if (thisRun !== runs) return;
      if (!failed) say(verdict(true, t`Your function passes all ${trials.length} cases.`));
      else if (unreadable) say(verdict(false, fault.message));
      else reportFailure(trials, failed, hint);
      picture.follow(unreadable || fault?.kind === "time" || fault?.kind === "memory" ? undefined : code);
      if (code !== editor.code) report.classList.add("outdated");
      else {
        saved.save({code, passed: !failed});
        if (fault?.line) editor.showError(fault);
      }
    } catch (error) {
      say(verdict(false, sentence(error)));
    }
  }

  function showSaved(): void {
    const {code = program.starter, passed} = saved.now;
    editor.code = code;
    say(passed && verdict(true, t`This code passed when you last ran it. Run it again to draw it.`));
  }
  async function startAgain(): Promise<void> {
    if (editor.code === program.starter) return;
    // CodeMirror must see the change, or it could not undo it.
    await editor.load();
    saved.save({code: undefined, passed: undefined});
    picture.follow();
    editor.code = program.starter;
    say(element("p", {}, t`The starting code is back. To get yours again, press Ctrl-Z or ⌘-Z in the editor.`));
  }

  showSaved();
  saved.onChangeElsewhere(showSaved);
  const buttons = [button(t`Run`, mark, {class: "primary"}), button(t`Start again`, startAgain)];
  return element(
    "div",
    {},
    editor.root,
    element("div", {class: "exercise-buttons"}, ...buttons),
    report,
    picture.figure,
    picture.notice,
  );
}
