import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {host} from "../browser/host.js";
import {bookId} from "./read-page.js";

/** As wide as any page number, so that no line grows when the real ones are filled in. */
const WIDEST_NUMBER = "888";

/** How a place's page is given: bare, as in the contents, or after the text of a link. */
const FORMS = {
  bare: (page: string) => page,
  reference: (page: string) => t`(page ${page})`,
  hint: (page: string) => t`Hint on page ${page}.`,
  solution: (page: string) => t`Solution on page ${page}.`,
};

/** Text that names the page of the element with this id, once `fillPageNumbers` has run. */
export function pageNumber(id: string, form: keyof typeof FORMS): HTMLElement {
  return element("span", {"data-page-of": id, "data-form": form}, FORMS[form](WIDEST_NUMBER));
}

export function fillPageNumbers(pages: readonly HTMLElement[]): void {
  for (const [i, page] of pages.entries()) {
    for (const place of page.querySelectorAll<HTMLElement>("[data-page-of]")) {
      const {pageOf = "", form} = place.dataset;
      const target = pages.indexOf(document.getElementById(pageOf)?.closest(".book-page") as HTMLElement);
      if (target < 0) throw new Error(`the book refers to ${pageOf}, which is on none of its pages`);
      if (target === i && form === "reference") place.remove();
      else place.textContent = FORMS[form as keyof typeof FORMS](String(target + 1));
    }
  }
}

/** Points each link at its target in the book, with the page's number, or else at the site. */
export function redirectLinks(book: HTMLElement, site: URL): void {
  const local = new URL(".", host.page("index"));
  for (const link of book.querySelectorAll(`a[href^="${local.origin}/"]`)) {
    const {pathname, search, hash} = new URL(link.getAttribute("href") as string);
    const page = pathname.slice(local.pathname.length).replace(/\.html$/, "");
    const id = bookId(page, decodeURIComponent(hash.slice(1)));
    if (search || !document.getElementById(id)) {
      // An edition's link to an English page leaves the edition's folder.
      const up = pathname.startsWith(local.pathname) ? "" : "../";
      link.setAttribute(
        "href",
        new URL(up + pathname.slice(up ? 1 : local.pathname.length) + search + hash, site).href,
      );
      continue;
    }
    link.setAttribute("href", `#${id}`);
    if (link instanceof HTMLElement && !link.matches(".term")) link.after(pageNumber(id, "reference"));
  }
}

export function linkLiveFigures(chapter: HTMLElement, site: URL): void {
  for (const figure of chapter.querySelectorAll<HTMLElement>("figure[data-figure]")) {
    const {href} = new URL(`${chapter.id}.html#${figure.dataset.figure}`, site);
    figure.append(element("a", {class: "live-link", href}, t`Live figure: ${href}`));
  }
}
