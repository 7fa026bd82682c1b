import {addPoint, addText, takeText} from "../drawing/path-text.js";

type Numbers = ArrayLike<number>;

/** The screen's x and y along one edge. */
type Edge = readonly [Numbers, Numbers];

/** Paths are written in whole hundredths, which must fit 32 bits. */
const FAR = 1e6;

/** Path data for a polyline, or for the area between it and a second one. Undefined if a point is missing or far away. */
export function edgePath(index: readonly number[], top: Edge, bottom?: Edge): string | undefined {
  let sound = index.length > 1;
  const add = (letter: string, edge: Edge, i: number): void => {
    sound &&= Math.abs(edge[0][i]) + Math.abs(edge[1][i]) < FAR && edge[0][i] !== null && edge[1][i] !== null;
    if (sound) addPoint(letter, edge[0][i], edge[1][i]);
  };
  for (let k = 0; k < index.length; k++) add(k === 0 ? "M" : "L", top, index[k]);
  if (bottom) {
    for (let k = index.length - 1; k >= 0; k--) add("L", bottom, index[k]);
    addText("Z");
  }
  const data = takeText();
  return sound ? data : undefined;
}
