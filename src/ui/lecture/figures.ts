// Finds a lecture's figures, and fetches only the chapters that hold them.

import bibliography from "../../../data/bibliography.json" with {type: "json"};
import type {Exercise} from "../../chapters/exercise.js";
import type {Details} from "../../drawing/details.js";
import type {AnyFigure} from "../../drawing/figure.js";
import {canShow} from "../../drawing/linked-state.js";
import {t} from "../../i18n/t.js";
import {DETAIL_KINDS, type DetailKind, type Lecture} from "./format.js";
import {statesOf} from "./states.js";

const CHAPTERS: Record<string, () => Promise<{figures: readonly AnyFigure[]; details?: readonly Details[]}>> = {
  foundations: () => import("../../chapters/foundations/index.js"),
  weights: () => import("../../chapters/weights/index.js"),
  "rb-curves": () => import("../../chapters/rb-curves/index.js"),
  offsets: () => import("../../chapters/offsets/index.js"),
  "de-boor": () => import("../../chapters/de-boor/index.js"),
  "pipe-blending": () => import("../../chapters/pipe-blending/index.js"),
  interpolation: () => import("../../chapters/interpolation/index.js"),
  subdivision: () => import("../../chapters/subdivision/index.js"),
  surfaces: () => import("../../chapters/surfaces/index.js"),
};

/** A figure's id begins with the name of its page, or with the key of that page's paper. */
function pageOf(id: string): string | undefined {
  const paper = Object.entries(bibliography).find(([key]) => id.startsWith(`${key}-`));
  return paper?.[1].page ?? Object.keys(CHAPTERS).find((page) => id.startsWith(`${page}-`));
}

/** The figures of a chapter's text, each with its formula and chart if it has them. */
export async function chapterFigures(page: string): Promise<Details[]> {
  const {figures, details = []} = await CHAPTERS[page]();
  return figures.map((figure) => details.find((each) => each.figure === figure) ?? {figure});
}

async function exerciseFigures(page: string): Promise<Details[]> {
  const {exercises}: {exercises: readonly Exercise[]} = await import(`../../chapters/${page}/exercises/index.ts`);
  return exercises.flatMap((each) => ("figure" in each ? {figure: each.figure} : []));
}

export async function findFigure(id: string): Promise<Details | undefined> {
  const page = pageOf(id);
  const wanted = ({figure}: Details): boolean => figure.id === id;
  if (!page) return undefined;
  return (await chapterFigures(page)).find(wanted) ?? (await exerciseFigures(page)).find(wanted);
}

export function kindsOf(details: Details | undefined): DetailKind[] {
  return DETAIL_KINDS.filter((kind) => details?.[kind]);
}

/** The figure of each step. If one is unknown, or cannot show its states, the error names the step. */
export async function loadFigures({steps}: Lecture): Promise<Details[]> {
  const found = await Promise.all(steps.map(({figure}) => findFigure(figure)));
  return found.map((details, i) => {
    if (!details)
      throw new Error(
        t`Step ${i + 1} names the figure “${steps[i].figure}”, which this copy of the site does not have.`,
      );
    if (!statesOf(details.figure, steps[i]).every((state) => canShow(details.figure, state)))
      throw new Error(t`Step ${i + 1} holds values that its figure cannot show.`);
    return details;
  });
}
