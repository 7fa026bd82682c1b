import type {Blend} from "../geometry/blend/blend.js";
import {blendTube, ellipsePoint, tubeSection} from "../geometry/blend/tube.js";
import {linspace, type Vec} from "../geometry/vector.js";

/** Points of a blend's surface: rings evenly spaced from t = 0 to 1, each a whole turn that ends where it began. */
export function blendGrid(b: Blend, rings: number, around: number): Vec[][] {
  const tube = blendTube(b);
  return linspace(0, 1, rings).map((t) => {
    const section = tubeSection(tube, t);
    return linspace(0, 1, around).map((share) => ellipsePoint(section, 2 * Math.PI * (share % 1)));
  });
}
