import {citeFigure} from "../chapters/citation.js";
import type {AnyFigure} from "../drawing/figure.js";
import {t} from "../i18n/t.js";
import {copyText, showDialog} from "./dialog.js";
import {button, element} from "./dom.js";

/** Today where the reader is, as 2026-01-31. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Shows how to cite a figure in the state that `link` gives it. */
export function showCitation(figure: AnyFigure, link: string): void {
  const {plain, bibtex} = citeFigure(figure, link, today());
  const status = element("p", {role: "status"});
  const part = (name: string, action: string, text: string, rows: number): Node[] => [
    button(action, async () => {
      if (await copyText(name, text)) status.textContent = t`Copied.`;
    }),
    element("textarea", {readonly: true, rows, "aria-label": name}, text),
  ];
  if (!/^https?:\/\/(?!(localhost|127\.[\d.]+|\[::1\])[:/])/.test(link))
    status.textContent = t`This link opens only on your own computer. For one that others can follow, cite from a published copy of the site.`;
  showDialog(
    t`Cite this figure as it stands`,
    ...part(t`Citation`, t`Copy the citation`, plain, 7),
    ...part("BibTeX", t`Copy the BibTeX`, bibtex, 10),
    status,
  ).classList.add("narrow-dialog");
}
