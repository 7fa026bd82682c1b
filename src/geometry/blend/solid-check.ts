import {byList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {cross, distance, dot, norm, subtract, type Vec} from "../vector.js";
import type {Blend} from "./blend.js";
import {tubeFolds} from "./folds.js";
import {blendTube, type Section, type Tube, tubeSection} from "./tube.js";
import {ringParameters} from "./tube-mesh.js";

/** Sections compared in the search for a collision. A graze shallower than their spacing can pass unseen. */
const SECTIONS = 200;

/** Where a filled section meets another's plane, as a range of distances along the line that the two planes share. */
function chord(own: Section, other: Section, line: Vec): [number, number] | undefined {
  const [x, y] = [dot(own.first, other.tangent), dot(own.second, other.tangent)];
  const gap = dot(subtract(other.center, own.center), other.tangent);
  const squared = x * x + y * y;
  if (gap * gap >= squared) return undefined;
  const [p, q] = [dot(own.first, line), dot(own.second, line)];
  const middle = dot(own.center, line) + (gap * (x * p + y * q)) / squared;
  const half = (Math.sqrt(squared - gap * gap) * Math.abs(x * q - y * p)) / squared;
  return [middle - half, middle + half];
}

function sectionsCross(a: Section, b: Section): boolean {
  if (distance(a.center, b.center) > norm(a.first) + norm(b.first)) return false;
  const line = cross(a.tangent, b.tangent);
  const [first, second] = [chord(a, b, line), chord(b, a, line)];
  return first !== undefined && second !== undefined && first[0] < second[1] && second[0] < first[1];
}

/** Two parameters whose sections pass through each other, as when the axis loops back across itself. */
function findCollision(tube: Tube): [number, number] | undefined {
  const rings = ringParameters(tube, SECTIONS);
  const sections = rings.map((t) => tubeSection(tube, t));
  for (const [i, section] of sections.entries()) {
    const j = sections.findIndex((other, k) => k > i && sectionsCross(section, other));
    if (j >= 0) return [rings[i], rings[j]];
  }
  return undefined;
}

/** Three significant digits, rounded down, so that a radius said to fit does fit. */
function roundDown(radius: number): number {
  const last = 10 ** (Math.floor(Math.log10(radius)) - 2);
  return Number((Math.floor(radius / last) * last).toPrecision(3));
}

function fittingRadii({from, to}: Blend, ratio: number): string {
  const ends = [from, to].map(({radii}) => [...new Set(radii.map((r) => roundDown(r / ratio)))]);
  const [first, second] = ends.map(byList);
  return first === second && ends[0].length === 1
    ? t`a radius of ${first} would fit`
    : t`radii of ${first} and ${second} would fit`;
}

/** The tube of a blend that bounds a solid. One that folds is refused, with the place and the radii that would fit. */
export function solidTube(b: Blend): Tube {
  const tube = blendTube(b);
  const [fold] = tubeFolds(tube);
  if (fold) {
    const place = fold.point.map((x) => Number(x.toFixed(Math.max(0, 3 - Math.floor(Math.log10(tube.spine.length))))));
    throw new ShapeError(
      t`the blend folds for t from ${fold.from.toFixed(3)} to ${fold.to.toFixed(3)}, worst near (${place.join(", ")}); ${fittingRadii(b, fold.ratio)}`,
      {code: "self-intersection"},
    );
  }
  const collision = findCollision(tube)?.map((t) => t.toFixed(3));
  if (collision)
    throw new ShapeError(t`the blend runs into itself: its sections at t = ${collision[0]} and ${collision[1]} cross`, {
      code: "self-intersection",
    });
  return tube;
}
