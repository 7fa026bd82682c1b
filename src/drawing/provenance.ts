import type {AnyFigure} from "./figure.js";

/** What one of the papers' figures says about where it comes from. */
export function provenance({paper}: AnyFigure): string | undefined {
  return (
    paper &&
    `Figure ${paper.number} of the paper, ${paper.data === "paper" ? "from the paper’s data" : "reconstructed"}`
  );
}
