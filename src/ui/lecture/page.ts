// The lecture page. Its address chooses the view: `?play=ID`, `?edit=ID`, a lecture in the fragment, or else the list.

import {sentence} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";
import {showDialog} from "../dialog.js";
import {element, hasScreen} from "../dom.js";
import type {Host} from "../host.js";
import {COURSE, lectureOf} from "./course.js";
import {Editor} from "./editor.js";
import type {Lecture} from "./format.js";
import {lectureList} from "./list.js";
import {action, downloadButton, editCopy, type PageContext} from "./page-context.js";
import {playLecture} from "./player.js";
import {linkedLecture} from "./sharing.js";
import {ownLectures, readLecture} from "./storage.js";

function play(page: PageContext, lecture: Lecture, ownId: string | undefined, signal: AbortSignal): Promise<void> {
  const buttons = [
    downloadButton(page, () => lecture),
    ownId
      ? action(page, t`Edit`, () => page.go(`?edit=${ownId}`))
      : action(page, t`Copy and edit`, () => editCopy(page, lecture)),
    action(page, t`Leave`, () => page.go("")),
  ];
  return playLecture(lecture, buttons, signal);
}

export function lecturePage(host: Host): HTMLElement {
  const notice = element("p", {class: "figure-notice", role: "alert"});
  const content = element("div");
  let view = new AbortController();
  /** Shows the teacher's lectures again, after another tab has changed them. */
  let refresh: (id?: string) => unknown = () => {};

  const page: PageContext = {
    host,
    go(query) {
      history.pushState(null, "", location.pathname + query);
      scrollTo(0, 0);
      page.attempt(showView);
    },
    say(message) {
      if (message && document.querySelector(".lecture-player")) showDialog(t`Lectures`, element("p", {}, message));
      else notice.textContent = message;
    },
    async attempt(job) {
      try {
        page.say("");
        await job();
      } catch (error) {
        page.say(sentence(error));
      }
    },
  };
  const showList = (): void => content.replaceChildren(lectureList(page));

  async function showView(): Promise<void> {
    view.abort();
    view = new AbortController();
    const {signal} = view;
    const query = new URLSearchParams(location.search);
    const [editId, playId] = [query.get("edit"), query.get("play")];
    refresh = showList;
    showList();
    const plan = COURSE.find(({id}) => id === playId);
    const lecture = linkedLecture(location.hash) ?? (plan && lectureOf(plan));
    if (lecture) await play(page, lecture, undefined, signal);
    else if (playId) await play(page, readLecture(playId), playId, signal);
    else if (editId) {
      const editor = new Editor(page, editId);
      await editor.draw();
      if (signal.aborted) return;
      content.replaceChildren(editor.root);
      refresh = (id = editId) => id === editId && editor.draw();
    }
  }

  if (hasScreen()) {
    addEventListener("popstate", () => page.attempt(showView));
    // A page that comes back from the browser's cache has missed what was saved meanwhile.
    addEventListener("pageshow", ({persisted}) => persisted && page.attempt(() => refresh()));
    ownLectures.watch((id, elsewhere) => elsewhere && page.attempt(() => refresh(id)));
    page.attempt(showView);
  } else showList();
  return element("div", {class: "lectures"}, notice, content);
}
