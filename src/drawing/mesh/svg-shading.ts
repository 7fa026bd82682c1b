import {clamp, cross2d, lerp, unit, type Vec} from "../../geometry/vector.js";
import type {Projection} from "../projection.js";
import type {LinesMark, MeshMark} from "../scene.js";
import {node, pixels, type SvgNode} from "../svg-node.js";
import {type ContourTracer, contourTracer} from "./contours.js";
import {depthTest, type Hit} from "./depth-test.js";
import {visibleRuns} from "./hidden-lines.js";
import {
  KEY_LAMP,
  LACQUER_BAND,
  lineStyle,
  METAL_AXIS,
  METAL_BANDS,
  NEGATIVE_COLOR,
  POSITIVE_COLOR,
  SHADOW_COLOR,
  splitShadows,
  surfaceColor,
  ZEBRA_AXIS,
  ZEBRA_FREQUENCY,
  ZEBRA_RIM,
  zebraColors,
} from "./lighting.js";
import {pathData, STEPS_PER_PIXEL} from "./path-data.js";

// A picture is flat colour first, then translucent layers of shade and of light, each inside the last.
// Regions that nest have no seams between them, and their size does not grow with the number of triangles.
// A layer is faint enough that its edge hardly shows. The shading's other numbers were chosen to resemble the WebGL view.

const SHADE = {fill: hex(SHADOW_COLOR), opacity: 0.05, layerCount: 16};
const LIGHT = {fill: "#fff", opacity: 0.06, layerCount: 12};
const SHADOW = {opacity: 0.016, layerCount: 40};
const VALUE_LAYERS = 12;
/** In pixels. The work goes as the inverse square, so drafts and soft shadows get far fewer rays. */
const RAY_SPACING = 1.5;
const DRAFT_RAY_SPACING = 4;
const SHADOW_RAY_SPACING = 5;
/** How far, in pixels, a path may stray: hard edges show it, and faint layers hardly do. */
const EDGE_TOLERANCE = 0.15;
const SHADE_TOLERANCE = 0.5;
const SHADOW_TOLERANCE = 1.5;
/** In square pixels: about a dozen rays. */
const LEAST_AREA = 30;

/** The normal that mirrors the key lamp toward the reader. */
const GLINT = unit([KEY_LAMP[0], KEY_LAMP[1], KEY_LAMP[2] + 1]);

function facing({nx, ny, nz}: Hit, direction: Vec): number {
  return nx * direction[0] + ny * direction[1] + nz * direction[2];
}

/** The number of layers of some opacity that cover this share of what is under them. */
function layersToCover(share: number, opacity: number): number {
  return 0.5 + Math.log(1 - clamp(share, 0, 0.99)) / Math.log(1 - opacity);
}

function band(hit: Hit, [middle, width, strength]: Vec): number {
  return strength * Math.exp(-(((facing(hit, METAL_AXIS) - middle) / width) ** 2));
}

/** A metal's share of white or, if negative, of shade. */
function shine(hit: Hit): number {
  return METAL_BANDS.reduce((sum, shape) => sum + band(hit, shape), 0);
}

function shade(hit: Hit, {finish}: MeshMark): number {
  if (finish === "metal") return layersToCover(-shine(hit), SHADE.opacity);
  // Stripes are the reflection, so a zebra finish takes half the shade, and no glint.
  return (0.5 + (SHADE.layerCount * (0.88 - facing(hit, KEY_LAMP))) / 1.2) * (finish === "zebra" ? 0.5 : 1);
}

function light(hit: Hit, {finish}: MeshMark): number {
  if (finish === "metal") return layersToCover(shine(hit), LIGHT.opacity);
  if (finish === "zebra") return 0;
  const nearness = Math.max(0, facing(hit, GLINT));
  const glint = nearness < 0.8 ? 0 : 0.45 * nearness ** 14 + 0.55 * nearness ** 90;
  const streak = finish === "lacquer" ? 0.55 * nearness ** 3 * band(hit, LACQUER_BAND) : 0;
  return 0.5 + LIGHT.layerCount * Math.max(glint, streak);
}

/** At least 1 where the mirrored line of sight meets a dark ring. */
function stripe(hit: Hit): number {
  const latitude = Math.asin(clamp(2 * hit.nz * facing(hit, ZEBRA_AXIS) - ZEBRA_AXIS[2], -1, 1));
  return 1 + Math.max(Math.sin(ZEBRA_FREQUENCY * latitude), ZEBRA_FREQUENCY * (ZEBRA_RIM - hit.nz));
}

function hex(color: Vec): string {
  const bytes = color.map((share) => Math.round(255 * clamp(share, 0, 1)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function paths(levels: Vec[][][], tolerance: number, style: (level: number) => SvgNode["attributes"]): SvgNode[] {
  return levels
    .map((runs, level) => node("path", {...style(level), d: pathData(runs, tolerance)}))
    .filter(({attributes}) => attributes.d !== "");
}

/** The loops of a layer that are large enough to see. The rest are noise from faces thinner than the rays' spacing. */
function withoutTinyLoops(loops: Vec[][]): Vec[][] {
  return loops.filter((loop) => {
    const area = Math.abs(loop.reduce((sum, at, i) => sum + cross2d(loop.at(i - 1) as Vec, at), 0)) / 2;
    return area > LEAST_AREA;
  });
}

function colorLayers({tone, finish, values}: MeshMark, index: number, trace: ContourTracer): SvgNode[] {
  const [ground, dark] = finish === "zebra" ? zebraColors(surfaceColor(tone)) : [surfaceColor(tone)];
  const own = (field: (hit: Hit) => number) => (hit: Hit) => (hit.mark === index ? field(hit) : 0);
  const tint = (sign: number, color: Vec): SvgNode[] => {
    const depth = own((hit) => 0.5 + sign * hit.value * VALUE_LAYERS);
    const fill = (level: number) => ({fill: hex(lerp(ground, color, (level + 1) / VALUE_LAYERS))});
    return paths(trace(depth, VALUE_LAYERS), SHADE_TOLERANCE, fill);
  };
  // The ground runs on under the meshes that come later, or the page would show where two meet.
  const covered = trace((hit) => (hit.mark >= index ? 1 : 0), 1);
  return [
    ...paths(covered, EDGE_TOLERANCE, () => ({fill: hex(ground)})),
    ...(values ? [...tint(1, POSITIVE_COLOR), ...tint(-1, NEGATIVE_COLOR)] : []),
    ...(dark ? paths(trace(own(stripe), 1), EDGE_TOLERANCE, () => ({fill: hex(dark)})) : []),
  ];
}

function stroke(mark: LinesMark): SvgNode["attributes"] {
  const {color, width, opacity, pattern} = lineStyle(mark);
  return {
    fill: "none",
    stroke: hex(color),
    "stroke-width": pixels(width * STEPS_PER_PIXEL),
    "stroke-opacity": opacity,
    "stroke-linejoin": "round",
    "stroke-dasharray": pattern?.map((length) => pixels(length * STEPS_PER_PIXEL)).join(" "),
  };
}

function shadowLayers(mark: MeshMark, projection: Projection): SvgNode[] {
  const trace = contourTracer(depthTest([mark], projection), SHADOW_RAY_SPACING);
  const levels = trace(({value}) => layersToCover(value, SHADOW.opacity), SHADOW.layerCount);
  return paths(levels, SHADOW_TOLERANCE, () => ({fill: SHADE.fill, "fill-opacity": SHADOW.opacity}));
}

/** Lit meshes and the lines on them as plain paths, with hidden parts removed. A draft is rougher and quicker. */
export function paintMeshes(meshes: readonly MeshMark[], projection: Projection, draft = false): SvgNode[] {
  if (meshes.length === 0) return [];
  const [shadows, marks] = splitShadows(meshes);
  const surfaces = depthTest(marks, projection);
  const trace = contourTracer(surfaces, draft ? DRAFT_RAY_SPACING : RAY_SPACING);
  const overlay = (field: typeof shade, {fill, opacity, layerCount}: typeof SHADE) => {
    const levels = trace((hit) => field(hit, marks[hit.mark]), layerCount);
    return paths(levels.map(withoutTinyLoops), SHADE_TOLERANCE, () => ({fill, "fill-opacity": opacity}));
  };
  const layers = [
    ...shadows.flatMap((mark) => shadowLayers(mark, projection)),
    ...marks.flatMap((mark, index) => colorLayers(mark, index, trace)),
    ...overlay(shade, SHADE),
    ...overlay(light, LIGHT),
    ...meshes
      .flatMap((mark) => mark.lines ?? [])
      .flatMap((mark) => paths([visibleRuns(mark, projection, surfaces)], EDGE_TOLERANCE, () => stroke(mark))),
  ];
  return [node("g", {transform: `scale(${1 / STEPS_PER_PIXEL})`, stroke: "none"}, layers)];
}
