import bibliography from "../../data/bibliography.json" with {type: "json"};
import {latexText} from "../drawing/export/latex-text.js";
import type {AnyFigure} from "../drawing/figure.js";
import {plainText} from "../drawing/label.js";
import {t} from "../i18n/t.js";

const AUTHOR = "The CAGD Notebooks contributors";
const YEAR = 2026;

interface Paper {
  readonly authors: string;
  readonly title: string;
  readonly original?: string;
  readonly date: string;
  readonly details?: string;
  readonly doi?: string;
  /** In a translated edition, the entry as the English one has it. */
  readonly english?: Paper;
}

function entry(key: string, fields: Record<string, string | number | undefined>): string {
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : []));
  return `@misc{${key},\n${lines.join(",\n")}\n}\n`;
}

/** Inner braces keep a style from changing a title's capitals. They also hide é from BibTeX, which reads bytes. */
function title(prose: string): string {
  return `{${latexText(prose)}}`;
}

function paperEntry(key: string, paper: Paper): string {
  const year = /\d{4}/.exec(paper.date)?.[0];
  // The authors are listed with their family names first.
  const authors = paper.authors.split(/, | and /).map((name) => name.replace(" ", ", "));
  return entry(`${key}${year}`, {
    author: authors.join(" and "),
    title: title(paper.title),
    year,
    howpublished: paper.details && latexText(paper.details),
    note: paper.date === year ? "In Chinese" : `In Chinese, ${paper.date}`,
    doi: paper.doi,
  });
}

/** How to cite a figure at `link`, seen on `date`, with the paper whose figure it redraws. */
export function citeFigure(figure: AnyFigure, link: string, date: string): {plain: string; bibtex: string} {
  const own = t`${AUTHOR}, “${plainText(figure.title)}”, interactive figure ${figure.id}, CAGD Notebooks, ${YEAR}. Accessed ${date}. ${link}`;
  const fields = {author: `{${AUTHOR}}`, title: title(figure.title), year: YEAR, howpublished: `\\url{${link}}`};
  const note = `Interactive figure in CAGD Notebooks. Accessed ${date}`;
  if (!figure.paper) return {plain: own, bibtex: entry(`cagd-${figure.id}`, {...fields, note})};
  const key = figure.id.split("-")[0] as keyof typeof bibliography;
  const listed: Paper = bibliography[key];
  const paper = listed.english ?? listed;
  const {number, data} = figure.paper;
  const source = [
    `${paper.authors}, “${paper.title}”${paper.original ? ` (${paper.original})` : ""}, ${paper.date}`,
    paper.details,
    paper.doi && `https://doi.org/${paper.doi}`,
  ]
    .filter(Boolean)
    .join(". ");
  const after =
    data === "paper"
      ? t`After Figure ${number} of this paper, from its data: ${source}`
      : t`After Figure ${number} of this paper, reconstructed: ${source}`;
  const redrawn = `${note}. After Figure ${number} of ${paper.authors}${data === "paper" ? "" : ", reconstructed"}`;
  return {
    plain: `${own}\n\n${after}`,
    bibtex: `${entry(`cagd-${figure.id}`, {...fields, note: redrawn})}\n${paperEntry(key, paper)}`,
  };
}
