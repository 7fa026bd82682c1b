import type {Blend} from "../geometry/blend/blend.js";
import type {Curve} from "../geometry/curve.js";
import type {Surface} from "../geometry/surface.js";

/** A shape that is given by its control points, weights and knots. */
export type Spline = Curve | Surface;

/** Anything that a shape document holds. */
export type Shape = Curve | Surface | Blend;
