import {DoubleSide, ShaderMaterial} from "three";
import {writeScreenVertices} from "../../drawing/mesh/screen-vertices.js";
import {
  KEY_LAMP,
  NEGATIVE_COLOR,
  POSITIVE_COLOR,
  surfaceColor,
  ZEBRA_AXIS,
  ZEBRA_FREQUENCY,
  ZEBRA_RIM,
  zebraColors,
} from "../../drawing/mesh/studio.js";
import type {Projection} from "../../drawing/projection.js";
import type {MeshMark} from "../../drawing/scene.js";
import {createPart, type Part} from "./part.js";

const vertexShader = `
attribute float value;
varying vec3 vNormal;
varying float vValue;
void main() {
  vNormal = normal;
  vValue = value;
  gl_Position = projectionMatrix * vec4(position, 1.0);
}`;

// The studio is a formula and not a texture: nothing to fetch, and light enough for a software renderer.
// Squaring a colour stands in for the sRGB curve.
const fragmentShader = `
uniform vec3 ground;
uniform vec3 dark;
uniform float gloss;
varying vec3 vNormal;
varying float vValue;
const vec3 KEY = vec3(${KEY_LAMP});
const vec3 KEY_ACROSS = normalize(cross(vec3(0.0, 1.0, 0.0), KEY));
const vec3 KEY_UP = cross(KEY, KEY_ACROSS);
const vec3 FILL = normalize(vec3(0.85, -0.2, 0.35));
const vec3 STRIP = normalize(vec3(0.9, 0.25, -0.35));

float softbox(vec3 ray) {
  vec2 at = vec2(dot(ray, KEY_ACROSS) / 0.4, dot(ray, KEY_UP) / 0.24);
  float away = length(at * at);
  float glow = max(0.0, dot(ray, KEY));
  glow *= glow;
  return glow * (0.8 / (1.0 + away * (1.0 + away)) + 0.2 * glow * glow);
}

void main() {
  vec3 n = vNormal * inversesqrt(dot(vNormal, vNormal) + 1e-12) * (gl_FrontFacing ? 1.0 : -1.0);
  vec3 ray = 2.0 * n.z * n - vec3(0.0, 0.0, 1.0);
  vec3 paint = mix(ground, vValue > 0.0 ? vec3(${POSITIVE_COLOR}) : vec3(${NEGATIVE_COLOR}), abs(vValue));
  float lit = max(0.0, dot(n, KEY) + 0.3) / 1.3;
#ifdef ZEBRA
  float frequency = float(${ZEBRA_FREQUENCY});
  float phase = frequency * asin(clamp(dot(ray, vec3(${ZEBRA_AXIS})), -1.0, 1.0));
  float blur = length(vec2(dFdx(phase), dFdy(phase))) + 1e-6;
  // A pixel's share of the dark ring, which fades to a half where rings are finer than pixels.
  float ring = 0.5 + clamp(sin(phase) / blur, -0.5, 0.5) * (1.0 - smoothstep(1.5, 3.0, blur));
  float rim = clamp(0.5 + (${ZEBRA_RIM} - n.z) / (fwidth(n.z) + 1e-6), 0.0, 1.0);
  paint = mix(paint, dark, max(ring, rim));
  vec3 color = paint * paint * (0.38 + 0.68 * lit) + 0.035 * softbox(ray);
#else
  float grazing = 1.0 - abs(n.z);
  float fresnel = 0.04 + 0.5 * grazing * grazing * grazing * grazing;
  float room = 0.7 * smoothstep(-0.25, 0.6, ray.y) + 2.2 * smoothstep(0.82, 0.95, dot(ray, STRIP));
  float diffuse = 0.11 + 0.04 * n.y + 0.88 * lit * lit + 0.16 * max(0.0, dot(n, FILL));
  vec3 color = paint * paint * diffuse + fresnel * room * 0.3 * (1.0 + paint);
  color += (1.0 - color) * gloss * softbox(ray) * (0.6 + 0.4 * paint);
#endif
  gl_FragColor = vec4(sqrt(min(color, 1.0)), 1.0);
}`;

/** `zebra` is fixed for a part, so that neither finish pays for the other's shader. */
export function createSurfacePart(zebra: boolean): Part {
  const uniforms = {ground: {value: [0, 0, 0]}, dark: {value: [0, 0, 0]}, gloss: {value: 1}};
  const material = new ShaderMaterial({vertexShader, fragmentShader, uniforms, defines: {ZEBRA: zebra}});
  material.side = DoubleSide;
  return createPart(material, {position: 3, normal: 3, value: 1});
}

export function fillSurfacePart({object, refill}: Part, mark: MeshMark, projection: Projection): void {
  const {positions, triangles} = mark.mesh;
  const [vertices, indices] = refill(positions.length / 3, triangles.length);
  writeScreenVertices(mark, projection, vertices);
  indices.set(triangles);
  const color = surfaceColor(mark.tone);
  const {ground, dark, gloss} = object.material.uniforms;
  // A highlight on a colour map would read as data.
  gloss.value = mark.values ? 0.25 : 0.8;
  [ground.value, dark.value] = mark.finish === "zebra" ? zebraColors(color) : [color, color];
}
