import {existsSync} from "node:fs";
import {join} from "node:path";
import type {AnyFigure} from "../drawing/figure.js";
import {linkedState} from "../drawing/linked-state.js";
import {quote} from "../formats/messages.js";
import {ShapeError} from "../geometry/error.js";
import {PACKAGE_ROOT} from "./package-root.js";

export interface FigureRequest {
  readonly figure: AnyFigure;
  readonly state: object;
  /** Whether it was asked for by a link to a page in another language. */
  readonly translated?: boolean;
}

function isTranslatedPage(link: string): boolean {
  const folder = /^(?:[^?#]*\/)?([\w-]+)\/[\w.-]*[?#]/.exec(link)?.[1];
  return folder !== undefined && existsSync(join(PACKAGE_ROOT, "data/locales", folder, "edition.json"));
}

/** The figure that an address leads to, and the state that it gives it. Only the end of the address is read. */
export function linkedFigure(address: string, figures: readonly AnyFigure[]): FigureRequest {
  // Embed code holds an address, and mail programs put one in angle brackets or break it into lines.
  const link = (/<iframe[^>]* src="([^"]*)"/.exec(address)?.[1] ?? address).replace(/[\s<>]/g, "");
  const fragment = /#.*/.exec(link)?.[0].replace(/%7E/gi, "~") ?? "";
  const id = fragment.slice(1).split("~")[0] || /[?&]embed=([^&#]+)/.exec(link)?.[1];
  if (!id)
    throw new ShapeError(
      `the link ${quote(link)} names no figure: copy one with a figure's Link button, and put it in quotes`,
      {code: "invalid-argument"},
    );
  const figure = figures.find((each) => each.id === id);
  if (!figure)
    throw new ShapeError(`the link leads to ${quote(id)}, which is not one of the chapters' figures`, {
      code: "invalid-argument",
    });
  try {
    return {figure, state: linkedState(figure, fragment) ?? figure.state, translated: isTranslatedPage(link)};
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    throw new ShapeError(`cannot use the link to ${id}: ${error.message}`, {code: "invalid-argument"});
  }
}
