// The script of a downloaded lecture. The build bundles it whole, with every chapter.

import {element} from "../dom.js";
import {parseLecture} from "./format.js";
import {lectureData} from "./html-file.js";
import {playLecture} from "./player.js";

try {
  await playLecture(parseLecture(JSON.parse(lectureData(document) ?? "")), [], new AbortController().signal);
} catch (error) {
  document.body.append(element("p", {role: "alert"}, (error as Error).message));
}
