import {t} from "../i18n/t.js";
import {blossom} from "./blossom.js";
import type {Curve} from "./curve.js";
import {liftAll, projectAll} from "./homogeneous.js";
import {findSpan} from "./knots.js";
import {clampCurve} from "./refine.js";
import {checkWhole} from "./validate.js";
import {add, scale} from "./vector.js";

/** Each new control point is the mean of the old blossom over the ways to leave out one of its knots. */
function elevateOnce(c: Curve): Curve {
  const {degree} = c;
  const knots = c.knots.flatMap((knot, i) => (knot === c.knots[i + 1] ? [knot] : [knot, knot]));
  const lifted = liftAll(c);
  const rows = knots.slice(0, -degree - 2).map((knot, i) => {
    const span = findSpan(degree, c.knots, knot);
    const own = knots.slice(i + 1, i + degree + 2);
    const blossoms = own.map((_, omitted) => blossom(lifted, c.knots, span, own.toSpliced(omitted, 1)));
    return scale(blossoms.reduce(add), 1 / own.length);
  });
  return {...c, degree: degree + 1, ...projectAll(rows), knots};
}

/** The same curve, clamped, at a higher degree (Cohen, Lyche and Schumaker). Each knot stands `times` more often. */
export function elevateDegree(c: Curve, times = 1): Curve {
  let elevated = clampCurve(c);
  for (let left = checkWhole(times, t`the rise in degree`, 0); left > 0; left--) elevated = elevateOnce(elevated);
  return elevated;
}
