import bibliography from "../../../data/bibliography.json" with {type: "json"};
import {chapterExercises} from "../../chapters/exercises.js";
import {t} from "../../i18n/t.js";
import {markingPanel} from "../../ui/exercises/marking-panel.js";
import {createSandbox} from "../../ui/sandbox/sandbox.js";
import {host} from "./host.js";

/** What the Marking page shows. */
export function marking(): HTMLElement {
  const titleOf = (page: string): string =>
    Object.values(bibliography).find((paper) => paper.page === page)?.chapter ?? t`Foundations`;
  const chapters = Object.entries(chapterExercises).map(([page, exercises]) => ({title: titleOf(page), exercises}));
  return markingPanel(chapters, createSandbox(host));
}
