import {t} from "../../i18n/t.js";
import {copyText} from "../dialog.js";
import {button} from "../dom.js";
import type {Host} from "../host.js";
import type {Lecture} from "./format.js";
import {lectureLink, saveHtml} from "./sharing.js";
import {keepLecture} from "./storage.js";

/** What the list, the editor and the player's buttons need of the page. */
export interface PageContext {
  readonly host: Host;
  /** Goes to another view, such as `?edit=ID`, without loading the page again. */
  go(query: string): void;
  say(message: string): void;
  /** Runs a job, and shows the error if it fails. */
  attempt(job: () => unknown): Promise<void>;
}

export function action({attempt}: PageContext, text: string, job: () => unknown): HTMLButtonElement {
  return button(text, () => attempt(job));
}

export function editCopy(page: PageContext, lecture: Lecture): void {
  page.go(`?edit=${keepLecture(lecture)}`);
}

export function downloadButton(page: PageContext, lecture: () => Lecture): HTMLButtonElement {
  return action(page, t`Download`, () => saveHtml(lecture(), page.host));
}

export function linkButton(page: PageContext, lecture: () => Lecture): HTMLButtonElement {
  return action(page, t`Copy link`, async () => {
    if (await copyText(t`Link to this lecture`, lectureLink(lecture(), page.host)))
      page.say(t`Link copied. It holds the whole lecture as it is now, and later changes do not reach it.`);
  });
}
