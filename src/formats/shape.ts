import type {Blend} from "../geometry/blend/blend.js";
import type {Curve} from "../geometry/curve.js";
import type {Surface} from "../geometry/surface.js";

/** Anything that a shape document holds. */
export type Shape = Curve | Surface | Blend;
