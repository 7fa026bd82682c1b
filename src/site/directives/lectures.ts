import {catalogue} from "../../chapters/catalogue.js";
import {encodeLink} from "../../drawing/link.js";
import {t} from "../../i18n/t.js";
import {COURSE, type Plan} from "../../ui/lecture/course.js";
import type {Step} from "../../ui/lecture/format.js";

function stepRow(step: Step): string {
  const entry = catalogue.find(({figure}) => figure.id === step.figure);
  if (!entry) throw new Error(`::lectures: there is no figure "${step.figure}"`);
  const cells = [
    step.minutes,
    `[${entry.figure.title}](/${entry.page}${encodeLink(step.figure, step.state)})`,
    [`**${step.question}**`, ...step.answers.map(({answer}) => answer)].join(" "),
    step.note,
  ];
  return `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
}

function planBlocks(plan: Plan, index: number): string[] {
  const heading = t`Lecture ${index + 1}: ${plan.title}`;
  const table = [
    `| ${t`Minutes`} | ${t`Show`} | ${t`Ask, and then click`} | ${t`Note`} |`,
    "| --- | --- | --- | --- |",
    ...plan.steps.map(stepRow),
  ];
  return [
    plan.anchor ? `<span id="${plan.anchor}"></span>` : "",
    `## ${heading} {#${plan.id}}`,
    `[${t`Play this lecture`}](/lecture?play=${plan.id})`,
    t`**Prerequisites.** ${plan.prerequisites}`,
    t`**Goals.** ${plan.goals}`,
    `<div class="lecture-plan">\n\n${table.join("\n")}\n\n</div>`,
    t`**Exercises to set.** ${plan.homework}`,
  ];
}

/** `::lectures`: the plan of every lecture of the course, as Markdown. */
export function lecturePlans(): string {
  return COURSE.flatMap(planBlocks).join("\n\n");
}
