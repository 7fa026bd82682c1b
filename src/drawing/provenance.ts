import {t} from "../i18n/t.js";
import type {AnyFigure} from "./figure.js";

/** What one of the papers' figures says about where it comes from. */
export function provenance({paper}: AnyFigure): string | undefined {
  if (!paper) return undefined;
  return paper.data === "paper"
    ? t`Figure ${paper.number} of the paper, from the paper’s data`
    : t`Figure ${paper.number} of the paper, reconstructed`;
}
