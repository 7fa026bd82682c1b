// The page's live formulas, as TeX.

import {coordinates, fixed, rounded} from "../../drawing/format.js";
import {bsplineBasis} from "../../geometry/basis.js";
import type {Curve} from "../../geometry/curve.js";
import {t} from "../../i18n/t.js";
import type {BothOrders} from "./figures/two-stage-evaluation.js";

/** As many as fit across a phone. */
const KNOTS_IN_A_LINE = 6;

/** A curve's knot vector in TeX, with the knots inside the domain in blue. */
export function knotTex(c: Curve | undefined): string {
  if (!c) return `\\text{${t`No knot vector fits.`}}`;
  const knots = c.knots.map((u) => (u > 0 && u < 1 ? `\\blue{${rounded(u)}}` : `{${rounded(u)}}`));
  const rows = Array.from({length: Math.ceil(knots.length / KNOTS_IN_A_LINE)}, (_, row) =>
    knots.slice(row * KNOTS_IN_A_LINE, (row + 1) * KNOTS_IN_A_LINE).join(",\\ "),
  );
  return `\\begin{aligned} & u_0, \\dots, u_{${knots.length - 1}} = \\\\ & ${rows.join(", \\\\ & ")} \\end{aligned}`;
}

/** The second stage in TeX: the surface's point as an average of the intermediate polygon's points. */
export function secondStageTex({chosen: {intermediate, point}, second}: BothOrders): string {
  const terms = bsplineBasis(intermediate.degree, intermediate.knots, second.at).flatMap((value, i) =>
    value > 0 ? `${fixed(value)}\\, \\purple{c_{${i}}}` : [],
  );
  return `\\begin{aligned} \\orange{S} &= ${terms.join(" + ")} \\\\ &= ${coordinates(point, 3)} \\end{aligned}`;
}
