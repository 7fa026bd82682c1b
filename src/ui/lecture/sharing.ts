// A lecture as a link or a file, there and back.

import {plainText} from "../../drawing/label.js";
import {decodeLink, encodeLink} from "../../drawing/link.js";
import {t} from "../../i18n/t.js";
import {saveFile} from "../dom.js";
import {fileText} from "../file-text.js";
import type {Host} from "../host.js";
import {loadFigures} from "./figures.js";
import {type Lecture, parseLecture, titleOf} from "./format.js";
import {lectureData, lectureHtml} from "./html-file.js";

const LINK_TARGET = "lecture";
/** Every current browser opens an address of this length. A lecture of the course takes about 5,000 characters. */
const LONGEST_LINK = 60_000;

export function lectureLink(lecture: Lecture, host: Host): string {
  const link = `${host.page("lecture")}${encodeLink(LINK_TARGET, lecture)}`;
  if (link.length > LONGEST_LINK)
    throw new Error(t`This lecture is too long for a link. Save it as a file, and send that.`);
  return link;
}

/** The lecture in an address's fragment, if there is one. */
export function linkedLecture(fragment: string): Lecture | undefined {
  let value: unknown;
  try {
    value = decodeLink(LINK_TARGET, fragment);
  } catch (error) {
    throw new Error(t`The link to the lecture could not be used: ${(error as Error).message}.`);
  }
  return value === undefined ? undefined : parseLecture(value);
}

function filename(lecture: Lecture, extension: string): string {
  const words = plainText(titleOf(lecture)).match(/[\p{L}\p{N}]+/gu) ?? ["lecture"];
  return `${words.join("-").toLowerCase().slice(0, 60)}.${extension}`;
}

export function saveJson(lecture: Lecture): void {
  saveFile(filename(lecture, "lecture.json"), `${JSON.stringify(lecture, null, 2)}\n`);
}

export async function saveHtml(lecture: Lecture, host: Host): Promise<void> {
  await loadFigures(lecture);
  saveFile(filename(lecture, "html"), await lectureHtml(lecture, host));
}

/** The lecture in a saved file or a downloaded one. Nothing in the file is run. */
export async function readLectureFile(file: File): Promise<{lecture: Lecture; notes: string[]}> {
  const {text, notes} = await fileText(file);
  const json = text.trimStart().startsWith("<")
    ? lectureData(new DOMParser().parseFromString(text, "text/html"))
    : text;
  let value: unknown;
  try {
    value = JSON.parse(json ?? "");
  } catch {
    throw new Error(t`${file.name} is not a lecture, or it is damaged.`);
  }
  const lecture = parseLecture(value);
  await loadFigures(lecture);
  return {lecture, notes};
}
