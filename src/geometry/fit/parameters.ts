import {commaList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {distance, type Vec} from "../vector.js";

export type Spacing = "chord" | "centripetal" | "uniform";

/** Each step in the parameter goes as this power of its chord. The square root is from Lee (1989). */
const POWERS = {chord: 1, centripetal: 0.5, uniform: 0};

/** Points or parameters this close, against the size of the whole set, count as one. */
export const REPEATED = 1e-12;

/** A parameter for each point, from 0 to 1. `name` is the option that held the spacing. */
export function spacedParameters(points: readonly Vec[], spacing: Spacing, name = "spacing"): number[] {
  if (typeof spacing !== "string" || !Object.hasOwn(POWERS, spacing))
    throw new ShapeError(t`${name} must be one of ${commaList(Object.keys(POWERS))}`, {code: "invalid-argument"});
  const power = POWERS[spacing];
  const sums = [0];
  for (let i = 1; i < points.length; i++) sums.push(sums[i - 1] + distance(points[i - 1], points[i]) ** power);
  const total = sums[sums.length - 1];
  return sums.map((sum) => sum / total);
}

/** The rising parameters without those that repeat the one before. Both ends are kept exactly. */
export function distinctParameters(parameters: readonly number[]): number[] {
  const last = parameters[parameters.length - 1];
  const least = REPEATED * (last - parameters[0]);
  const kept = [parameters[0]];
  for (const u of parameters) if (u - kept[kept.length - 1] > least) kept.push(u);
  kept[kept.length - 1] = last;
  return kept;
}
