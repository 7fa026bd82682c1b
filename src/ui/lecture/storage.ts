// A teacher's own lectures, kept in the browser.

import {t} from "../../i18n/t.js";
import {LocalStore} from "../local-store.js";
import {type Lecture, parseLecture, VERSION} from "./format.js";

export const ownLectures = new LocalStore("lectures", VERSION);

export function readLecture(id: string): Lecture {
  const value = ownLectures.get(id);
  if (value === undefined)
    throw new Error(t`This browser has no such lecture. To bring one from another browser, use its link or its file.`);
  return parseLecture(value);
}

/** Keeps a lecture beside the others, and returns its id. Ids sort by age. */
export function keepLecture(lecture: Lecture): string {
  const id = `own-${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
  ownLectures.set(id, lecture);
  return id;
}

/** The newest comes first. An entry that cannot be read has no lecture, and is left as it is. */
export function listLectures(): {id: string; lecture?: Lecture}[] {
  return ownLectures
    .keys()
    .toReversed()
    .map((id) => {
      try {
        return {id, lecture: readLecture(id)};
      } catch {
        return {id};
      }
    });
}
