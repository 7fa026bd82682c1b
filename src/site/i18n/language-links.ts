import {posix} from "node:path";
import {escapeMarkup} from "../../drawing/svg-node.js";
import {t} from "../../i18n/t.js";
import {EDITION, EDITIONS, type Edition, ENGLISH, TRANSLATED_PAGES} from "./editions.js";

/** From a page of the edition that is being built to a page of any edition. */
function address(from: string, edition: Edition, page: string): string {
  return posix.relative(posix.dirname(posix.join("/", EDITION.id, from)), posix.join("/", edition.id, `${page}.html`));
}

/** An edition's links to pages that it lacks lead to the English ones. */
function linkToEnglish(html: string, page: string): string {
  return html.replace(/(<a\b[^>]*? href=")([\w./-]+)\.html([^"]*")/g, (link, before, target, after) => {
    const name = posix.join(posix.dirname(page), target);
    return TRANSLATED_PAGES.has(name) ? link : `${before}${address(page, ENGLISH, name)}${after} hreflang="en"`;
  });
}

function translationNotice(page: string): string {
  const help = `${address(page, EDITION, "reference/figures")}#languages`;
  const notice = t`This edition was translated from the English by a language model. No teacher has reviewed it.`;
  return `<p class="translation-notice">${notice} <a href="${help}">${t`How to send a correction`}</a></p>`;
}

/** Gives a page its language, and a link in the sidebar to each of its twins. */
export function addLanguageLinks(html: string, page: string): string {
  const translated = TRANSLATED_PAGES.has(page);
  const all = [ENGLISH, ...EDITIONS];
  const attributes = (edition: Edition): string =>
    `hreflang="${edition.lang}" href="${address(page, edition, translated ? page : "index")}"`;
  const alternates = translated ? all.map((edition) => `<link rel="alternate" ${attributes(edition)}>\n`) : [];
  const links = all
    .filter((edition) => edition !== EDITION)
    .map(
      (edition) =>
        `<a ${attributes(edition)} lang="${edition.lang}"${translated ? ' rel="alternate"' : ""}>${escapeMarkup(edition.name)}</a>`,
    );
  const noticePlace = page === "index" || page === "book" ? /<main\b[^>]*>/ : /(?=<\/footer>)/;
  const own =
    EDITION === ENGLISH ? html : linkToEnglish(html, page).replace(noticePlace, (tag) => tag + translationNotice(page));
  return own
    .replace("<html>", `<html lang="${EDITION.lang}">`)
    .replace("</head>", (end) => alternates.join("") + end)
    .replace(
      /<nav id="observablehq-sidebar">.*?<\/ol>/s,
      (start) => `${start}\n<div class="languages">${links.join("")}</div>`,
    );
}
