// Chooses all of a chapter's page breaks together, as Plass did for TeX ("Optimal pagination techniques for automatic
// typesetting systems", 1981). Filling each page in turn would leave a hole wherever a tall figure comes next.

/** Something that is never split, with its place in one long column. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  /** How much of its height is picture, which may shrink. */
  readonly picture: number;
  /** The cost of starting a page with it. A page that is a tenth empty costs 1. */
  readonly penalty: number;
}

export interface Page {
  /** The index of its first block. */
  readonly start: number;
  /** The factor by which its pictures shrink. */
  readonly scale: number;
}

/** A picture's labels are then still above 7 pt. */
const LEAST_SCALE = 0.75;
/** A page may be this empty. The rest of the third that we allow is for the space around its lines. */
const MOST_EMPTY = 0.3;
const TOO_EMPTY_COST = 1000;

/** The cheapest pages of this height. The last page counts too, so that a chapter does not end on a few lines. */
export function breakPages(blocks: readonly Block[], height: number): Page[] {
  // best[i] is the cheapest way to set the blocks before i.
  const best: {cost: number; pages: Page[]}[] = [{cost: 0, pages: []}];
  for (let end = 1; end <= blocks.length; end++) {
    let pictures = 0;
    for (let start = end - 1; start >= 0; start--) {
      pictures += blocks[start].picture;
      const spare = height - (blocks[end - 1].bottom - blocks[start].top);
      const scale = spare < 0 ? 1 + spare / pictures : 1;
      if (scale < LEAST_SCALE) continue;
      const empty = Math.max(0, spare / height);
      const looks = (end < blocks.length ? (10 * empty) ** 2 : 0) + (10 * (1 - scale)) ** 2;
      const cost = best[start].cost + blocks[start].penalty + looks + (empty > MOST_EMPTY ? TOO_EMPTY_COST : 0);
      if (cost < (best[end]?.cost ?? Infinity)) best[end] = {cost, pages: [...best[start].pages, {start, scale}]};
    }
    if (!best[end]) throw new RangeError(`block ${end - 1} is taller than a page`, {cause: end - 1});
  }
  return best[blocks.length].pages;
}
