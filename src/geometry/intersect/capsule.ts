// A part of an arc, enclosed for the search by subdivision. The search makes thousands, so this works on bare numbers.
import {clamp, type Vec, zOf} from "../vector.js";
import {type Arc, MAX_HALVINGS} from "./arcs.js";

/** A part of an arc, which lies within `radius` of its chord. The chord runs from (x, y, z) along (dx, dy, dz). */
export interface Capsule extends Readonly<Record<"x" | "y" | "z" | "dx" | "dy" | "dz" | "radius", number>> {
  /** The control points, as wx, wy, wz, w one after another. */
  readonly rows: readonly number[];
  /** The part covers the arc's parameters from `from` to `from` + `width`. */
  readonly from: number;
  readonly width: number;
}

const MIN_WIDTH = 2 ** -MAX_HALVINGS;

const squared = (x: number, y: number, z: number): number => x * x + y * y + z * z;

/** The share of the way along (dx, dy, dz) that is nearest to (x, y, z). */
function footShare(x: number, y: number, z: number, dx: number, dy: number, dz: number): number {
  const along = x * dx + y * dy + z * dz;
  const whole = squared(dx, dy, dz);
  return along <= 0 ? 0 : along >= whole ? 1 : along / whole;
}

function capsule(rows: readonly number[], from: number, width: number): Capsule {
  const last = rows.length - 4;
  const x = rows[0] / rows[3];
  const y = rows[1] / rows[3];
  const z = rows[2] / rows[3];
  const dx = rows[last] / rows[last + 3] - x;
  const dy = rows[last + 1] / rows[last + 3] - y;
  const dz = rows[last + 2] / rows[last + 3] - z;
  let widest = 0;
  for (let i = 4; i < last && width > MIN_WIDTH; i += 4) {
    const px = rows[i] / rows[i + 3] - x;
    const py = rows[i + 1] / rows[i + 3] - y;
    const pz = rows[i + 2] / rows[i + 3] - z;
    const share = footShare(px, py, pz, dx, dy, dz);
    widest = Math.max(widest, squared(px - share * dx, py - share * dy, pz - share * dz));
  }
  return {x, y, z, dx, dy, dz, radius: Math.sqrt(widest), rows, from, width};
}

export function arcCapsule(arc: Arc): Capsule {
  const rows: number[] = [];
  for (const row of arc.rows) rows.push(row[0], row[1], row.length === 4 ? row[2] : 0, row[row.length - 1]);
  return capsule(rows, 0, 1);
}

export function halves({rows, from, width}: Capsule): [Capsule, Capsule] {
  const first = rows.slice();
  const second = rows.slice();
  for (let done = 4; done < rows.length; done += 4) {
    for (let i = 0; i < rows.length - done; i++) second[i] = (second[i] + second[i + 4]) / 2;
    for (let d = 0; d < 4; d++) first[done + d] = second[d];
  }
  return [capsule(first, from, width / 2), capsule(second, from + width / 2, width / 2)];
}

/** The point a share of the way along the chord. */
export function onChord({x, y, z, dx, dy, dz}: Capsule, share: number, dimension: number): Vec {
  return [x + share * dx, y + share * dy, z + share * dz].slice(0, dimension);
}

/** The least that a point can be from the part. */
export function clearance({x, y, z, dx, dy, dz, radius}: Capsule, point: Vec): number {
  const [px, py, pz] = [point[0] - x, point[1] - y, zOf(point) - z];
  const share = footShare(px, py, pz, dx, dy, dz);
  return Math.sqrt(squared(px - share * dx, py - share * dy, pz - share * dz)) - radius;
}

/** Where two chords come nearest, as shares of each, and the sine of the angle between them. */
export type Approach = Readonly<Record<"first" | "second" | "sine", number>>;

/** Where the chords come nearest, unless the parts are certainly more than `reach` apart. */
export function approach(p: Capsule, q: Capsule, reach: number): Approach | undefined {
  const x = q.x - p.x;
  const y = q.y - p.y;
  const z = q.z - p.z;
  // Dividing by the lengths keeps the products below from overflowing, at any size of curve.
  const lengthP = Math.sqrt(squared(p.dx, p.dy, p.dz));
  const lengthQ = Math.sqrt(squared(q.dx, q.dy, q.dz));
  const tx = q.dx / lengthQ;
  const ty = q.dy / lengthQ;
  const tz = q.dz / lengthQ;
  const nx = (p.dy * tz - p.dz * ty) / lengthP;
  const ny = (p.dz * tx - p.dx * tz) / lengthP;
  const nz = (p.dx * ty - p.dy * tx) / lengthP;
  const sineSquared = squared(nx, ny, nz);
  const along = ((y * tz - z * ty) * nx + (z * tx - x * tz) * ny + (x * ty - y * tx) * nz) / sineSquared;
  const guess = along > 0 ? clamp(along / lengthP, 0, 1) : 0;
  const second = footShare(guess * p.dx - x, guess * p.dy - y, guess * p.dz - z, q.dx, q.dy, q.dz);
  const qx = x + second * q.dx;
  const qy = y + second * q.dy;
  const qz = z + second * q.dz;
  const first = footShare(qx, qy, qz, p.dx, p.dy, p.dz);
  const gap = Math.sqrt(squared(qx - first * p.dx, qy - first * p.dy, qz - first * p.dz));
  return gap <= p.radius + q.radius + reach ? {first, second, sine: Math.sqrt(sineSquared)} : undefined;
}

/** The greatest tangent of the angle between the chord and a leg of the control polygon, and so the part's direction. */
export function spread({rows, dx, dy, dz}: Capsule): number {
  const length = Math.sqrt(squared(dx, dy, dz));
  const [tx, ty, tz] = [dx / length, dy / length, dz / length];
  let widest = 0;
  for (let i = 4; i < rows.length; i += 4) {
    const x = rows[i] / rows[i + 3] - rows[i - 4] / rows[i - 1];
    const y = rows[i + 1] / rows[i + 3] - rows[i - 3] / rows[i - 1];
    const z = rows[i + 2] / rows[i + 3] - rows[i - 2] / rows[i - 1];
    const along = x * tx + y * ty + z * tz;
    if (!(along > 0)) return Number.POSITIVE_INFINITY;
    widest = Math.max(widest, Math.sqrt(squared(x - along * tx, y - along * ty, z - along * tz)) / along);
  }
  return widest;
}
