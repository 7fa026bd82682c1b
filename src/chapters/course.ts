import bibliography from "../../data/bibliography.json" with {type: "json"};
import {t} from "../i18n/t.js";

/** Each chapter's page and title, in the order of reading: the foundations, the papers' chapters, and then the rest. */
export const CHAPTER_TITLES: ReadonlyMap<string, string> = new Map([
  ["foundations", t`Foundations`],
  ...Object.values(bibliography).map(({page, chapter}): [string, string] => [page, chapter]),
  ["interpolation", t`Interpolation and fitting`],
  ["subdivision", t`Subdivision`],
  ["surfaces", t`Building surfaces`],
]);
