import {CHAPTER_TITLES} from "../../chapters/course.js";
import {FALLBACK_INDEX} from "../../drawing/outline-text.js";
import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {fetchAsset} from "../../ui/host.js";
import {host} from "../browser/host.js";
import {fillPageNumbers, linkLiveFigures, redirectLinks} from "./links.js";
import {planPages} from "./paginate.js";
import {contents, gatherAtBack, glossary, TITLE, titleOf, titlePage} from "./parts.js";
import {readPage} from "./read-page.js";

/** Where `npm start` serves the site. The links lead there if the site has no public address. */
const PREVIEW = "http://127.0.0.1:3000/";
const COVER_PICTURE = '[id="pipe-blending"] svg.picture';
/** In pixels. It allows for rounding, and for the border of a note that a page splits. */
const SLACK = 4;

async function readParts(site: URL): Promise<HTMLElement[]> {
  const chapters = await Promise.all([...CHAPTER_TITLES.keys()].map(readPage));
  for (const [i, chapter] of chapters.entries()) {
    if (i > 0) chapter.querySelector("h1")?.prepend(`${i}. `);
    linkLiveFigures(chapter, site);
  }
  const answers = [gatherAtBack(chapters, "hint", t`Hints`), gatherAtBack(chapters, "solution", t`Solutions`)];
  return [...chapters, ...answers, glossary(await readPage("glossary"))];
}

/** Titles and terms in other scripts are set in the site's own fonts, since the printing machine may have none for them. */
async function addFallbackFonts(): Promise<void> {
  const ranges: Record<string, string> = await (await fetchAsset(host, `fonts/${FALLBACK_INDEX}`)).json();
  for (const [file, unicodeRange] of Object.entries(ranges))
    document.fonts.add(new FontFace("Fallback", `url("${host.asset(`fonts/${file}`)}")`, {unicodeRange}));
}

function assertNothingIsCut(pages: readonly HTMLElement[]): void {
  for (const [i, page] of pages.entries()) {
    for (const box of page.querySelectorAll(".book-text, .katex-display, .table-box, pre, .claim-side")) {
      const isTooTall = box.matches(".book-text") && box.scrollHeight > box.clientHeight + SLACK;
      if (isTooTall || box.scrollWidth > box.clientWidth + SLACK)
        throw new Error(`this does not fit on page ${i + 1}: ${box.textContent?.trim().slice(0, 80)}`);
    }
  }
}

/** Replaces the page by the book, and returns its number of pages. `publicAddress` is the English site's. */
export async function layOutBook(publicAddress?: string): Promise<number> {
  const editionFolder = new URL(".", host.page("index")).pathname.slice(1);
  const site = new URL(editionFolder, publicAddress ?? PREVIEW);
  await addFallbackFonts();
  const listed = await readParts(site);
  const parts = [contents(listed), ...listed];
  const column = element("div", {class: "book-text"}, ...parts);
  const picture = column.querySelector(COVER_PICTURE) as Element;
  const cover = element("div", {class: "book-page"}, titlePage(picture, site, publicAddress !== undefined));
  const book = element("div", {class: "book"}, cover, column);
  document.title = TITLE;
  document.body.style.margin = "0";
  // The book's stylesheet is linked from the text of this page, and would load anew if it moved.
  const text = document.querySelector("main") as HTMLElement;
  for (const child of text.querySelectorAll(":scope > :not(link)")) child.remove();
  text.append(book);
  redirectLinks(book, site);

  // A font is asked for only when some text is laid out in it.
  book.getBoundingClientRect();
  await document.fonts.ready;
  const plans = parts.map((part) => ({title: titleOf(part), cut: planPages(part, column.clientHeight - SLACK)}));
  const pages = [cover];
  for (const {title, cut} of plans) {
    for (const body of cut()) {
      const foot = element("footer", {}, element("span", {}, title), element("span", {}, String(pages.length + 1)));
      pages.push(element("div", {class: "book-page"}, body, foot));
    }
  }
  book.replaceChildren(...pages);
  fillPageNumbers(pages);
  assertNothingIsCut(pages);
  await Promise.all([document.fonts.ready, ...[...document.images].map((image) => image.decode())]);
  return pages.length;
}
