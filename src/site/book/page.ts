// The book's page offers these to `npm run book`, which opens it in Chromium. So the book's words are its edition's.

import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";

const printing = {
  /** Replaces the page by the book, and returns its number of pages. */
  layOut: async (site?: string): Promise<number> => (await import("./lay-out.js")).layOutBook(site),
  downloadLink(file: string, pages: number, megabytes: number): string {
    const link = element("a", {href: file}, t`Download the book (PDF, ${pages} pages, ${megabytes} MB)`);
    return element("p", {}, element("strong", {}, link)).outerHTML;
  },
};

declare global {
  var bookPrinting: typeof printing;
}
globalThis.bookPrinting = printing;
