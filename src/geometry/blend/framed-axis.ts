import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {describe} from "../validate.js";
import {distance, norm, unit} from "../vector.js";
import {anyNormal, doubleReflection, type Frame} from "./frames.js";
import type {Jet, Path} from "./path-derivatives.js";

/** A place on an axis, with its rotation-minimising frame. */
export interface Station extends Frame {
  readonly t: number;
  readonly jet: Jet;
  readonly speed: number;
  /** The length of the axis up to here. */
  readonly s: number;
}

/** An axis, with stations so close together that one step from the nearest reaches any other place accurately. */
export interface Spine {
  readonly path: Path;
  readonly stations: readonly Station[];
  readonly length: number;
}

/** The share by which the velocity may change between stations. It bounds the turn to about 0.1 rad. */
const MAX_CHANGE = 0.1;
/** Even a straight axis gets 32 steps, since the stations are also where folds are looked for. */
const LONGEST_STEP = 1 / 32;
/** A velocity that still changes fast within this step is passing through zero. */
const SHORTEST_STEP = 1e-10;

function advance(path: Path, from: Station, t: number, jet: Jet): Station {
  const point = jet[0];
  const velocity = jet[1];
  const speed = norm(velocity);
  const tangent = unit(velocity);
  // Four-point Gauss–Lobatto quadrature, which reuses the speeds at both ends.
  const half = (t - from.t) / 2;
  const inner = norm(path(t - half * (1 + Math.sqrt(0.2)))[1]) + norm(path(t - half * (1 - Math.sqrt(0.2)))[1]);
  const s = from.s + (half * (from.speed + speed + 5 * inner)) / 6;
  return {t, jet, speed, s, point, tangent, normal: doubleReflection(from, point, tangent)};
}

/** Walks along a path, measuring its length and carrying a frame. Throws if the path stops, where no frame exists. */
export function spine(path: Path): Spine {
  const jet = path(0);
  const tangent = unit(jet[1]);
  let last: Station = {t: 0, jet, speed: norm(jet[1]), s: 0, point: jet[0], tangent, normal: anyNormal(tangent)};
  const stations = [last];
  for (let step = LONGEST_STEP; last.t < 1; ) {
    const t = Math.min(1, last.t + step);
    const next = path(t);
    // The accelerations catch a velocity that dips to zero and recovers within one step.
    const change = Math.max(distance(next[1], last.jet[1]), step * norm(last.jet[2]), step * norm(next[2]));
    if (change <= MAX_CHANGE * last.speed) {
      last = advance(path, last, t, next);
      stations.push(last);
      step = Math.min(LONGEST_STEP, 1.25 * step);
    } else if (step > SHORTEST_STEP) step *= 0.6;
    else {
      refuseStop(last.t);
    }
  }
  return {path, stations, length: last.s};
}

function refuseStop(at: number): never {
  throw new ShapeError(t`the axis stops or turns straight back at t = ${at.toFixed(3)}, so no tube can follow it`, {
    code: "degenerate",
  });
}

function refuseParameter(value: unknown): never {
  throw new ShapeError(t`t must be from 0 to 1, but is ${describe(value)}`, {code: "out-of-range"});
}

/** The station at any t from 0 to 1. */
export function stationAt({path, stations}: Spine, t: number): Station {
  if (!(typeof t === "number" && t >= 0 && t <= 1)) refuseParameter(t);
  let low = 0;
  let high = stations.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stations[middle].t <= t) low = middle;
    else high = middle;
  }
  return stations[low].t === t ? stations[low] : advance(path, stations[low], t, path(t));
}
