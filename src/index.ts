// The manual's page on the library is made from this file: each comment below heads one of its sections.

// Files
export {type Reading, type ReadOptions, readShapes} from "./formats/read.js";
export type {Shape} from "./formats/shape.js";
export {type OutputFormat, writeShapes} from "./formats/write.js";
// Algorithms
export {bsplineBasis} from "./geometry/basis.js";
export {bernsteinBasis} from "./geometry/bernstein.js";
// Blends
export {blendAxis} from "./geometry/blend/axis.js";
export {bestWeights} from "./geometry/blend/best-weights.js";
export {type Blend, type BlendSpec, blend, type PipeEnd} from "./geometry/blend/blend.js";
export {type Fold, tubeFolds} from "./geometry/blend/folds.js";
export {blendTube, tubeNormal, tubePoint} from "./geometry/blend/tube.js";
// Curves
export {curvature, curveNormal, curveTangent, torsion} from "./geometry/curvature.js";
export {bezier, type Curve, type CurveSpec, curve, curveDomain} from "./geometry/curve.js";
export {curveDerivatives, curvePoint} from "./geometry/curve-evaluate.js";
export {deBoor} from "./geometry/de-boor.js";
export {deCasteljau} from "./geometry/de-casteljau.js";
// Design
export {isoparametricCurve} from "./geometry/design/isoparametric.js";
export {pullCurve, pullSurface} from "./geometry/design/reshape.js";
export {elevateDegree} from "./geometry/elevate.js";
export {ShapeError} from "./geometry/error.js";
export {blendSurface} from "./geometry/export/blend-surface.js";
export {flatten, type Polyline} from "./geometry/flatten.js";
export {type InterpolationOptions, interpolate} from "./geometry/interpolate.js";
export {curveKnots, type KnotType, netKnots} from "./geometry/knot-types.js";
// Surfaces
export type {Mesh} from "./geometry/mesh.js";
export {type Nearest, type NearestOnSurface, nearestPoint, nearestSurfacePoint} from "./geometry/nearest.js";
// Offsets
export {type Offset, type OffsetOptions, offsetCurves} from "./geometry/offset/offset.js";
export {reparametrise, standardForm} from "./geometry/rb/reparametrise.js";
export {evenSpeedK} from "./geometry/rb/speed.js";
export {bezierPieces, insertKnot, splitCurve} from "./geometry/refine.js";
export {sampleCurve, sampleSurface} from "./geometry/sample.js";
export {type Surface, type SurfaceSpec, surface, surfaceDomain} from "./geometry/surface.js";
export {type SurfaceCurvature, surfaceCurvature, surfaceNormal} from "./geometry/surface-curvature.js";
export {surfaceDerivatives, surfacePoint} from "./geometry/surface-evaluate.js";
export {surfaceMesh} from "./geometry/surface-mesh.js";
export {bezierPatches, elevateSurface, insertSurfaceKnot, splitSurface} from "./geometry/surface-refine.js";
export type {Vec} from "./geometry/vector.js";
export {pullThrough} from "./geometry/weights/pull-through.js";
