import type {Tone} from "./palette.js";
import type {TextWriter} from "./text-node.js";

/** What differs between a picture in the page and one that leaves it. */
export interface Pen {
  readonly color: (tone: Tone) => string;
  readonly write: TextWriter;
}
