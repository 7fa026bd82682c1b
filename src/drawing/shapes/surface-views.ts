import type {Surface} from "../../geometry/surface.js";
import {surfaceMesh} from "../../geometry/surface-mesh.js";
import {clamp} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import type {Choice} from "../figure.js";
import {brief} from "../format.js";
import {twoLevelMesh} from "../mesh/level-of-detail.js";
import type {Marks, Panel, Readout} from "../scene.js";
import {lineCache} from "./line-cache.js";
import {wireframe} from "./net-panel.js";

export type View = "lines" | "shaded" | "zebra" | "gaussian" | "mean";

export const viewChoice: Choice = {
  kind: "choice",
  key: "view",
  text: t`show`,
  options: [
    {value: "lines", text: t`isoparametric lines`},
    {value: "shaded", text: t`shading`},
    {value: "zebra", text: t`zebra stripes`},
    {value: "gaussian", text: t`Gaussian curvature`},
    {value: "mean", text: t`mean curvature`},
  ],
};

const CURVATURES = {
  gaussian: {symbol: "K", power: 2, red: t`$K > 0$: dome or bowl`, blue: t`$K < 0$: saddle`},
  mean: {symbol: "H", power: 1, red: t`$H > 0$: bends towards its normal`, blue: t`$H < 0$: bends away`},
};

/** Squeezes curvatures into (−1, 1), with `half` going to a half, and finds the least and the greatest. */
function colourScale(curvatures: Float64Array, half: number): {values: Float32Array; range: number[]} {
  const values = new Float32Array(curvatures.length);
  let least = curvatures[0];
  let greatest = least;
  for (let i = 0; i < values.length; i++) {
    values[i] = curvatures[i] / (Math.abs(curvatures[i]) + half);
    least = Math.min(least, curvatures[i]);
    greatest = Math.max(greatest, curvatures[i]);
  }
  return {values, range: [least, greatest]};
}

const cachedWires = lineCache();

/** A surface in one of the views. `radius` is the radius of bending that gets half of the full colour. */
export function surfaceView(
  s: Surface,
  view: View,
  radius: number,
): {marks: Marks; legend?: Panel["legend"]; readouts: Readout[]} {
  if (view === "lines") return {marks: cachedWires(wireframe(s)), readouts: []};
  const [nu, nv] = [s.points.length, s.points[0].length].map((count) => clamp(3 * count + 1, 61, 121));
  if (view === "shaded" || view === "zebra") {
    const finish = view === "zebra" ? "zebra" : "gloss";
    return {
      marks: {...twoLevelMesh((stride) => surfaceMesh(s, Math.ceil(nu / stride), Math.ceil(nv / stride))), finish},
      readouts: [],
    };
  }
  const {symbol, power, red, blue} = CURVATURES[view];
  const mesh = surfaceMesh(s, nu, nv, {curvature: true});
  const {values, range} = colourScale(mesh[view], radius ** -power);
  return {
    marks: {kind: "mesh", mesh, tone: "faint", values},
    legend: [
      {text: red, tone: "red", width: 6},
      {text: blue, tone: "blue", width: 6},
    ],
    readouts: [{text: t`$${symbol}$ runs from`, value: t`${brief(range[0])} to ${brief(range[1])}`, tone: "teal"}],
  };
}
