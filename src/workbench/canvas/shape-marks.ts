// The shapes of a sheet as marks, drawn as their chapters draw them.

import {attempt} from "../../drawing/attempt.js";
import {brief} from "../../drawing/format.js";
import {lines, path} from "../../drawing/marks.js";
import type {Marks, Panel, Readout, Stroke} from "../../drawing/scene.js";
import {surfaceView, type View} from "../../drawing/shapes/surface-views.js";
import {foldReadout, pipes, tubeWithFolds, zebraTube} from "../../drawing/shapes/tube-marks.js";
import type {Blend} from "../../geometry/blend/blend.js";
import {tightestBend, tubeFolds} from "../../geometry/blend/folds.js";
import {blendTube} from "../../geometry/blend/tube.js";
import type {Curve} from "../../geometry/curve.js";
import type {Surface} from "../../geometry/surface.js";
import {extent} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Outcode, pipeLength} from "../state/viewport.js";
import {simplifyCurves} from "./level-of-detail.js";

type Solid = Surface | Blend;

export interface Drawn {
  readonly marks?: Marks;
  readonly legend?: Panel["legend"];
  readonly readouts?: readonly Readout[];
  readonly message?: string;
  readonly simplified?: boolean;
}

export function drawCurves(curves: readonly Curve[], outcode: Outcode, style: Stroke): Drawn {
  const {exact, polylines, simplified} = simplifyCurves(curves, outcode);
  const polylineStyle = {...style, width: Math.min(1.5, style.width ?? 1)};
  return {
    marks: [exact.length > 0 && path(exact, style), polylines.length > 0 && lines(polylines, polylineStyle)],
    simplified,
  };
}

function drawBlend(b: Blend, view: View): Drawn {
  const tube = blendTube(b);
  const folds = tubeFolds(tube);
  return {
    marks: view === "zebra" ? zebraTube(tube) : [tubeWithFolds(tube, folds), ...pipes(tube, pipeLength(b))],
    readouts: [
      {text: t`largest round pipe that fits, radius`, value: brief(tightestBend(tube.spine).radius), tone: "teal"},
      foldReadout(folds),
    ],
  };
}

function drawSolid(shape: Solid, view: View): Drawn {
  const {shape: drawn, message} = attempt(() =>
    shape.type === "blend" ? drawBlend(shape, view) : surfaceView(shape, view, extent(shape.points.flat()) / 4 || 1),
  );
  return drawn ?? {message};
}

/** Meshes a surface or blend again only when it or the view has changed. It keeps just those drawn last, not the whole history's. */
export class MeshCache {
  private drawn = new Map<Solid, Drawn>();
  private view?: View;

  draw(shapes: readonly Solid[], view: View): ReadonlyMap<Solid, Drawn> {
    const known = view === this.view ? this.drawn : undefined;
    this.drawn = new Map(shapes.map((shape) => [shape, known?.get(shape) ?? drawSolid(shape, view)]));
    this.view = view;
    return this.drawn;
  }
}
