import type {Choice} from "../../drawing/figure.js";
import {brief} from "../../drawing/format.js";
import type {Marks, Panel, Readout} from "../../drawing/scene.js";
import type {Surface} from "../../geometry/surface.js";
import {surfaceMesh} from "../../geometry/surface-mesh.js";
import {clamp} from "../../geometry/vector.js";
import {wireframe} from "./stage.js";

export type View = "lines" | "shaded" | "zebra" | "gaussian" | "mean";

export const viewChoice: Choice = {
  kind: "choice",
  key: "view",
  text: "Show",
  options: [
    {value: "lines", text: "isoparametric lines"},
    {value: "shaded", text: "shading"},
    {value: "zebra", text: "zebra stripes"},
    {value: "gaussian", text: "Gaussian curvature"},
    {value: "mean", text: "mean curvature"},
  ],
};

const CURVATURES = {
  gaussian: {symbol: "K", power: 2, red: "dome or bowl", blue: "saddle"},
  mean: {symbol: "H", power: 1, red: "bends toward its normal", blue: "bends away"},
};

/** A surface in one of the views. `radius` is the radius of bending that gets half of the full colour. */
export function surfaceView(
  s: Surface,
  view: View,
  radius: number,
): {marks: Marks; legend?: Panel["legend"]; readouts: Readout[]} {
  if (view === "lines") return {marks: wireframe(s), readouts: []};
  const [nu, nv] = [s.points.length, s.points[0].length].map((count) => clamp(4 * count + 1, 61, 121));
  if (view === "shaded" || view === "zebra") {
    const finish = view === "zebra" ? "zebra" : "gloss";
    return {marks: {kind: "mesh", mesh: surfaceMesh(s, nu, nv), finish}, readouts: []};
  }
  const {symbol, power, red, blue} = CURVATURES[view];
  const mesh = surfaceMesh(s, nu, nv, {curvature: true});
  const half = radius ** -power;
  const values = mesh[view].map((value) => value / (Math.abs(value) + half));
  const range = [Math.min, Math.max].map((extreme) => mesh[view].reduce((a, b) => extreme(a, b)));
  return {
    marks: {kind: "mesh", mesh, tone: "faint", values},
    legend: [
      {text: `$${symbol} > 0$: ${red}`, tone: "red", width: 6},
      {text: `$${symbol} < 0$: ${blue}`, tone: "blue", width: 6},
    ],
    readouts: [{text: `$${symbol}$ runs from`, value: range.map((value) => brief(value)).join(" to "), tone: "teal"}],
  };
}
