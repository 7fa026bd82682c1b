import {CHAPTER_TITLES} from "./src/chapters/course.js";
import {t} from "./src/i18n/t.js";
import {HEAD} from "./src/site/head.js";
import {extendMarkdown} from "./src/site/markdown.js";

const chapters = [...CHAPTER_TITLES].map(([page, title], i) => [i > 0 ? `${i}. ${title}` : title, page]);

function section(name: string, pages: string[][]): object {
  return {
    name,
    pages: pages.map(([title, page]) => ({name: title, path: `/${page}`})),
  };
}

export default {
  title: "CAGD Notebooks",
  root: "docs",
  style: "style.css",
  head: HEAD,
  footer: t`CAGD Notebooks is free to use, copy and change, under the MIT licence.`,
  pages: [
    section(t`Learn`, [...chapters, [t`Glossary`, "glossary"], [t`The book`, "book"]]),
    section(t`Use`, [
      [t`Workbench`, "workbench"],
      [t`Scratchpad`, "scratchpad"],
      [t`The papers’ figures`, "figures"],
      [t`Errata`, "errata"],
      [t`Teaching`, "teaching"],
      [t`Lectures`, "lecture"],
      [t`Marking`, "marking"],
    ]),
    {
      ...section(t`Manual`, [
        [t`Using the figures`, "reference/figures"],
        [t`Giving a lecture`, "reference/lectures"],
        [t`Exercises and marking`, "reference/exercises"],
        [t`The workbench`, "reference/workbench"],
        [t`The command`, "reference/command"],
        [t`The library`, "reference/library"],
        [t`File formats`, "reference/formats"],
        [t`Offsets`, "reference/offsets"],
        [t`Blends`, "reference/blends"],
        [t`Performance`, "reference/performance"],
        [t`Writing a page or a figure`, "reference/authoring"],
        [t`Translating`, "reference/translating"],
        [t`Shaded surfaces`, "reference/shading"],
        [t`Architecture`, "reference/architecture"],
      ]),
      open: false,
    },
  ],
  toc: {label: t`On this page`},
  typographer: true,
  markdownIt: extendMarkdown,
  // Web fonts would come from another host.
  globalStylesheets: [],
  // Plain file hosts do not add extensions or index pages.
  preserveExtension: true,
  preserveIndex: true,
};
