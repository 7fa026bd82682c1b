import type {Exercise} from "../../chapters/exercise.js";
import {hasScreen} from "../../ui/dom.js";
import {exercisePanel} from "../../ui/exercises/exercise-panel.js";
import {handInPanel, progressPanel} from "../../ui/exercises/progress.js";
import {createSandbox} from "../../ui/sandbox/sandbox.js";
import {host} from "./host.js";

const run = createSandbox(host);

/** The live panel of an exercise, or the chapter's "progress" or "hand-in". */
function livePanel(exercises: readonly Exercise[], name: string): HTMLElement {
  const exercise = exercises.find(({id}) => id === name);
  const panel = exercise
    ? exercisePanel(exercise, host, run)
    : name === "progress"
      ? progressPanel(exercises)
      : handInPanel();
  // The built page's boxes take no typing, which would be lost when the live ones replace them.
  if (!hasScreen()) {
    for (const control of panel.querySelectorAll("input, textarea, button"))
      if (!control.closest("figure")) control.setAttribute("disabled", "");
  }
  return panel;
}

/** Fetches a chapter's exercises, and gives the function that makes one of its panels. */
export async function loadPanel(page: string, name: string): Promise<() => HTMLElement> {
  // esbuild makes a chunk of each file that fits this pattern, so a page fetches only its own chapter's.
  const {exercises}: {exercises: readonly Exercise[]} = await import(`../../chapters/${page}/exercises/index.ts`);
  return () => livePanel(exercises, name);
}
