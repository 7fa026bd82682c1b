// Lists in running text. The marks between the items are translated like any other text.

import {t} from "./t.js";

type Items = readonly (string | number)[];

/** "a, b, c". */
export function commaList(items: Items): string {
  return items.length === 0 ? "" : items.map(String).reduce((list, item) => t`${list}, ${item}`);
}

/** The sides of a grid or a box: "4 by 5". */
export function byList(sides: Items): string {
  return sides.map(String).reduce((list, side) => t`${list} by ${side}`);
}

/** "a, b or c". */
export function orList(items: Items): string {
  return items.length < 2 ? commaList(items) : t`${commaList(items.slice(0, -1))} or ${items[items.length - 1]}`;
}
