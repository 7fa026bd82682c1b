import {groups} from "d3";
import {CHAPTER_TITLES} from "../../chapters/course.js";
import {escapeMarkup} from "../../drawing/svg-node.js";
import {t} from "../../i18n/t.js";
import {GLOSSARY, type GlossaryEntry} from "../glossary/entries.js";

type Markdown = (text: string) => string;

function entryHtml({id, term, translation, chinese, definition, taught}: GlossaryEntry, markdown: Markdown): string {
  const chapter = CHAPTER_TITLES.get(taught.split("#")[0]);
  if (!chapter) throw new Error(`the glossary says that "${term}" is taught in ${taught}, which is not a chapter`);
  const names = translation
    ? `<span lang="en">${escapeMarkup(term)}</span> <dfn>${escapeMarkup(translation)}</dfn>`
    : `${escapeMarkup(term)} <span lang="zh">${escapeMarkup(chinese.join("，"))}</span>`;
  return `<div id="${id}"><dt>${names}</dt>
<dd>${markdown(t`${definition} See [${chapter}](/${taught}).`).trim()}</dd></div>`;
}

/** `::glossary`: a row of initials, then every term under its initial. */
export function glossary(markdown: Markdown): string {
  const letters = groups(GLOSSARY, ({term}) => term[0].toLowerCase());
  const index = letters.map(([letter]) => `<a href="#${letter}">${letter.toUpperCase()}</a>`);
  const lists = letters.map(
    ([letter, entries]) => `<h2 id="${letter}">${letter.toUpperCase()}</h2>
<dl class="glossary">${entries.map((entry) => entryHtml(entry, markdown)).join("\n")}</dl>`,
  );
  return [`<p class="glossary-index">${index.join(" ")}</p>`, ...lists].join("\n");
}
