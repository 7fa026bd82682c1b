import {replaced} from "../../drawing/figure.js";
import {dots, handle, label, line} from "../../drawing/marks.js";
import type {Marks} from "../../drawing/scene.js";
import {type Curve, curve} from "../../geometry/curve.js";
import {snapKnot} from "../../geometry/design/edit-control-points.js";
import {multiplicity} from "../../geometry/knots.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

export interface FreeKnots {
  readonly degree: number;
  readonly points: readonly Vec[];
  /** The knots inside (0, 1), in any order, so that each handle keeps its own knot as it passes another. */
  readonly inner: readonly number[];
}

/** The window of the chapter's polygons, with room for a ruler under them. */
export const WINDOW_WITH_RULER = {x: [0, 10], y: [-1.7, 5]} as const;

/** A knot this near another, or an end, goes without a label. */
const LABEL_ROOM = 0.04;
/** A knot dragged this near another joins it: about 13 px on a full-width ruler. */
const SNAP = 0.02;
/** Longer than the snap, so that a key can pull a knot free, and short enough never to jump one. */
const KEY_STEP = 0.025;

export function clampedCurve({degree, points, inner}: FreeKnots): Curve {
  const ends = (value: number): number[] => new Array(degree + 1).fill(value);
  return curve({degree, points, knots: [...ends(0), ...inner.toSorted((a, b) => a - b), ...ends(1)]});
}

/** The domain as a ruler, with a handle for each inner knot. Equal knots stack. */
export function knotRuler({degree, inner}: FreeKnots): Marks<Pick<FreeKnots, "inner">> {
  const place = (u: number, height = 0): Vec => [0.5 + 9 * u, -0.9 + 0.3 * height];
  const moved = (i: number, to: number) => ({
    inner: replaced(inner, i, snapKnot(to, inner.toSpliced(i, 1), degree, SNAP)),
  });
  const ends = [0, 1].flatMap((u) => Array.from({length: degree + 1}, (_, height) => place(u, height)));
  const names = [...new Set(inner)].map((u) => {
    const first = degree + 1 + inner.filter((knot) => knot < u).length;
    const stack = Array.from({length: multiplicity(inner, u)}, (_, i) => `u_{${first + i}}`);
    const apart = inner.every((knot) => knot === u || Math.abs(knot - u) > LABEL_ROOM * stack.length);
    return (
      apart &&
      u > LABEL_ROOM &&
      u < 1 - LABEL_ROOM &&
      label(place(u), stack.join(", "), {side: "s", size: 15, gap: 10, tone: "orange"})
    );
  });
  return [
    names,
    line([place(0), place(1)], {tone: "ink"}),
    dots(ends, {tone: "grey", shape: "diamond", size: 4}),
    [0, 1].map((u) => label(place(u), String(u), {side: "s", size: 15, gap: 10})),
    inner.map((u, i) =>
      handle<Pick<FreeKnots, "inner">>({
        id: `knot-${i}`,
        name: t`knot at ${u.toFixed(3)}`,
        at: place(u, multiplicity(inner.slice(0, i), u)),
        tone: "orange",
        shape: "diamond",
        move: ([x]) => moved(i, (x - 0.5) / 9),
        step: (direction) => moved(i, u + direction * KEY_STEP),
      }),
    ),
  ];
}
