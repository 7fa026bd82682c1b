import {DoubleSide, ShaderMaterial} from "three";
import {LINE_LIFT, lineStyle} from "../../drawing/mesh/studio.js";
import type {Projection} from "../../drawing/projection.js";
import type {LinesMark} from "../../drawing/scene.js";
import {createPart, type Part} from "./part.js";

// WebGL's own lines are one device pixel wide, so each polyline is a ribbon that faces the reader.

const vertexShader = `
attribute vec2 place;
varying vec2 vPlace;
void main() {
  vPlace = place;
  gl_Position = projectionMatrix * vec4(position, 1.0);
}`;

const fragmentShader = `
uniform vec4 paint;
uniform float width;
uniform vec2 pattern;
varying vec2 vPlace;
void main() {
  float pixel = length(vec2(dFdx(vPlace.y), dFdy(vPlace.y))) + 1e-6;
  float cover = clamp(0.5 + (0.5 * width - abs(vPlace.y)) / pixel, 0.0, 1.0);
  float dash = step(mod(vPlace.x, pattern.x + pattern.y), pattern.x);
  gl_FragColor = vec4(paint.rgb, paint.a * cover * dash);
}`;

/** The pixels added to each side of a ribbon, in which its edge fades. */
const FRINGE = 0.75;

export function createLinesPart(): Part {
  const uniforms = {paint: {value: [0, 0, 0, 1]}, width: {value: 1}, pattern: {value: [1, 0]}};
  const blending = {transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true};
  return createPart(new ShaderMaterial({vertexShader, fragmentShader, uniforms, ...blending}), {position: 3, place: 2});
}

export function fillLinesPart({object, refill}: Part, mark: LinesMark, {toScreen, scale}: Projection): void {
  const {color, width, opacity, pattern = [1, 0]} = lineStyle(mark);
  const {uniforms} = object.material;
  uniforms.paint.value = [...color, opacity];
  uniforms.width.value = width;
  uniforms.pattern.value = pattern;
  const runs = mark.runs.filter((run) => run.length > 1).map((run) => (mark.closed ? [...run, run[0]] : run));
  const count = runs.reduce((sum, run) => sum + run.length, 0);
  const [vertices, indices] = refill(2 * count, 6 * (count - runs.length));
  const reach = width / 2 + FRINGE;
  // A ribbon is flat and the surface slopes under it, so a wider one must stand higher.
  const lift = 2 * LINE_LIFT + width;
  let vertex = 0;
  let corner = 0;
  for (const run of runs) {
    let here = toScreen(run[0]);
    let before = here;
    let travelled = 0;
    for (let i = 0; i < run.length; i++) {
      const after = i + 1 < run.length ? toScreen(run[i + 1]) : here;
      const dx = after[0] - before[0];
      const dy = after[1] - before[1];
      const chord = Math.sqrt(dx * dx + dy * dy) || 1;
      travelled += Math.sqrt((here[0] - before[0]) ** 2 + (here[1] - before[1]) ** 2);
      for (let side = -reach; side <= reach; side += 2 * reach, vertex++) {
        vertices[5 * vertex] = here[0] - (side * dy) / chord;
        vertices[5 * vertex + 1] = here[1] + (side * dx) / chord;
        vertices[5 * vertex + 2] = here[2] * scale[0] + lift;
        vertices[5 * vertex + 3] = travelled;
        vertices[5 * vertex + 4] = side;
        if (i > 0) for (let back = 2; back >= 0; back--) indices[corner++] = vertex - back;
      }
      before = here;
      here = after;
    }
  }
}
