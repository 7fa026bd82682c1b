import type MarkdownIt from "markdown-it";
import type {Exercise} from "../../chapters/exercise.js";
import {chapterExercises} from "../../chapters/exercises.js";
import {t} from "../../i18n/t.js";
import {inEnglish} from "../i18n/catalogue.js";

const FENCE = "```";

const INTRODUCTION = t`Your work is saved in this browser. An answer box takes an expression, such as \`4/9\` or \`sqrt(2)\`, or a decimal with three significant digits. [More about the exercises](/reference/exercises).`;

const HAND_IN = t`If these exercises are homework, download your work from every chapter as one file, and give it to your teacher, who can [mark a whole class](/marking) at once. The solutions are on this site, so this is for homework and not for exams.`;

function panel(page: string, name: string): string {
  return `${FENCE}js\n(await import("/lib/site/notebook.js")).exerciseCell("${page}", "${name}")\n${FENCE}`;
}

function exerciseBlocks(page: string, exercise: Exercise, number: number): string[] {
  const text = (name: string, ...content: string[]): string[] => [`<div data-text="${name}">`, ...content, "</div>"];
  const model = exercise.kind === "program" ? `${FENCE}js run=false\n${exercise.model}\n${FENCE}` : "";
  return [
    `<div class="exercise" data-exercise="${exercise.id}" data-kind="${exercise.kind}">`,
    `### ${number}. ${exercise.title}`,
    ...text("question", exercise.question),
    panel(page, exercise.id),
    `<details class="hint"><summary>${t`Hint`}</summary>`,
    ...text("hint", exercise.hint),
    "</details>",
    `<details class="solution"><summary>${t`Solution`}</summary>`,
    ...text("solution", exercise.solution, model),
    "</details>",
    "</div>",
  ];
}

/** A chapter's exercises as Markdown, between its progress and its Hand in button. */
export function exercisesMarkdown(page: string): string {
  if (!Object.hasOwn(chapterExercises, page)) throw new Error(`::exercises: there is no chapter "${page}"`);
  return [
    ...['<div class="exercise-aside">', INTRODUCTION, panel(page, "progress"), "</div>"],
    ...chapterExercises[page].flatMap((exercise, i) => exerciseBlocks(page, exercise, i + 1)),
    ...['<div class="exercise-aside hand-in">', HAND_IN, panel(page, "hand-in"), "</div>"],
  ].join("\n\n");
}

/** `::exercises PAGE` is read as if that Markdown stood in its place, so its headings, links and cells are the page's own. */
export function addExercises(md: MarkdownIt): void {
  md.block.ruler.before("directive", "exercises", (state, line, _, silent) => {
    const page = /^::exercises +(\S+) *$/.exec(state.src.slice(state.bMarks[line], state.eMarks[line]))?.[1];
    if (!page) return false;
    // A heading has its English anchor in every language.
    const anchored = exercisesMarkdown(page).replace(/^(### \d+\. )(.*)$/gm, (heading, number, title) => {
      return `${heading} {#${md.parse(number + inEnglish(page, title), {})[0].attrGet("id")}}`;
    });
    if (!silent) md.block.parse(anchored, md, state.env, state.tokens);
    state.line = line + 1;
    return true;
  });
}
