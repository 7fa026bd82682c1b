// A sheet in an address: its saved text, wrapped as a figure's link is, with a version and a checksum.

import {decodeLink, encodeLink} from "../../drawing/link.js";
import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {pointCount} from "../state/control-points.js";
import {newSheet, type Sheet} from "../state/state.js";
import {readSheet, sheetText} from "./sheet-format.js";

/** The length of address that RFC 9110, §4.1, asks all software to carry. */
export const LONGEST_LINK = 8000;

/** The address that opens a copy of a sheet on the page at `base`. The data of fits go along if there is room. */
export function sheetLink(base: string, sheet: Sheet): {address: string; dataLeftOut: boolean} {
  if (sheet.items.length === 0)
    throw new ShapeError(t`there is nothing to share: this sheet is empty`, {code: "no-shapes"});
  const withoutData = {...sheet, items: sheet.items.map((item) => ({...item, data: undefined}))};
  let length = 0;
  for (const version of [sheet, withoutData]) {
    const points = version.items.reduce((sum, {shape, data}) => sum + pointCount(shape) + (data?.length ?? 0), 0);
    // Each point takes several characters, so a vast sheet need not be encoded to be refused.
    const address = points > LONGEST_LINK ? undefined : base + encodeLink("sheet", JSON.parse(sheetText(version)));
    if (address && address.length <= LONGEST_LINK) return {address, dataLeftOut: version !== sheet};
    length = address?.length ?? 0;
  }
  const most = LONGEST_LINK.toLocaleString("en");
  throw new ShapeError(
    length > 0
      ? t`this sheet is too large for a link: a link holds ${most} characters, and it needs ${length.toLocaleString("en")}. Export it, and send the file`
      : t`this sheet is too large for a link: a link holds ${most} characters, and it needs far more. Export it, and send the file`,
    {code: "limit-exceeded"},
  );
}

/** The sheet that an address's fragment carries, if any. Throws if the link is damaged or from a later version. */
export function linkedSheet(fragment: string): Sheet | undefined {
  const saved = decodeLink("sheet", fragment);
  return saved === undefined ? undefined : readSheet(newSheet("", []).id, JSON.stringify(saved));
}
