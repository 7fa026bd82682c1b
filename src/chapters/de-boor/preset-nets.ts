import hull from "../../../data/nets/hull.json" with {type: "json"};
import patch from "../../../data/nets/patch.json" with {type: "json"};
import sphere from "../../../data/nets/sphere.json" with {type: "json"};
import torus from "../../../data/nets/torus.json" with {type: "json"};
import vase from "../../../data/nets/vase.json" with {type: "json"};
import {heightNet} from "../../geometry/design/height-net.js";
import {type Surface, type SurfaceSpec, surface} from "../../geometry/surface.js";
import {t} from "../../i18n/t.js";

function ripples(count: number): SurfaceSpec {
  const height = (x: number, y: number): number =>
    (1.2 * Math.cos(2.4 * Math.hypot(x, y))) / (1 + 0.3 * (x * x + y * y));
  return {name: "ripples", degree: [3, 3], points: heightNet(count, height)};
}

const stored = (document: {shapes: object[]}) => (): SurfaceSpec => document.shapes[0] as SurfaceSpec;

/** The designer's nets, each made when first asked for. */
const PRESETS: Readonly<Record<string, {text: string; spec: () => SurfaceSpec}>> = {
  patch: {text: t`canopy`, spec: stored(patch)},
  vase: {text: t`vase`, spec: stored(vase)},
  hull: {text: t`hull`, spec: stored(hull)},
  sphere: {text: t`exact sphere`, spec: stored(sphere)},
  torus: {text: t`exact torus`, spec: stored(torus)},
  "ripples-20": {text: t`ripples`, spec: () => ripples(20)},
  "ripples-60": {text: t`fine ripples`, spec: () => ripples(60)},
};

export const NET_OPTIONS = Object.entries(PRESETS).map(([value, {text}]) => ({value, text}));

const made = new Map<string, Surface>();

export function presetNet(name: string): Surface {
  const net = made.get(name) ?? surface(PRESETS[name]?.spec());
  made.set(name, net);
  return net;
}
