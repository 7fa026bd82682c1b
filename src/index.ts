// The manual's page on the library is made from this file: each one-word comment heads one of its sections.

// Curves

export {arcLength, parameterAtLength} from "./geometry/arc-length.js";
export {type CircleOptions, circle, circularArc} from "./geometry/arcs.js";
export {type BoundingBox, boundingBox} from "./geometry/bounding-box.js";
export {curvature, curveNormal, curveTangent, torsion} from "./geometry/curvature.js";
export {bezier, type Curve, type CurveSpec, curve, curveDomain} from "./geometry/curve.js";
export {curveDerivatives, curvePoint} from "./geometry/curve-evaluate.js";
export {ShapeError, type ShapeErrorCode} from "./geometry/error.js";
export {flatten, type Polyline} from "./geometry/flatten.js";
export type {Metadata} from "./geometry/metadata.js";
export {type Nearest, nearestPoint} from "./geometry/nearest.js";
export {sampleCurve} from "./geometry/sample.js";
export {type Transform, transformShape} from "./geometry/transform.js";
export type {Unit, UnitName} from "./geometry/units.js";
export type {Vec} from "./geometry/vector.js";

// Surfaces

export type {Direction} from "./geometry/check-arguments.js";
export {isoparametricCurve} from "./geometry/design/isoparametric.js";
export type {Mesh} from "./geometry/mesh.js";
export {type NearestOnSurface, nearestSurfacePoint} from "./geometry/nearest.js";
export {sampleSurface} from "./geometry/sample.js";
export {type Surface, type SurfaceSpec, surface, surfaceDomain} from "./geometry/surface.js";
export {type SurfaceCurvature, surfaceCurvature, surfaceNormal} from "./geometry/surface-curvature.js";
export {surfaceDerivatives, surfacePoint} from "./geometry/surface-evaluate.js";
export {type CurvatureMesh, surfaceMesh} from "./geometry/surface-mesh.js";

// Algorithms

export {bsplineBasis} from "./geometry/basis.js";
export {type DeBoorLevel, deBoor} from "./geometry/de-boor.js";
export {deCasteljau} from "./geometry/de-casteljau.js";
export {elevateDegree} from "./geometry/elevate.js";
export type {WeightedPoints} from "./geometry/homogeneous.js";
export {type Intersection, intersectCurves, type MeetingPoint} from "./geometry/intersect/intersect-curves.js";
export {bezierPieces, insertKnot, refineKnots, reverseCurve, splitCurve, subcurve} from "./geometry/refine.js";
export {removeKnot} from "./geometry/remove-knot.js";
export {bezierPatches, elevateSurface, insertSurfaceKnot, splitSurface} from "./geometry/surface-refine.js";

// Design

export {pullCurve, pullSurface} from "./geometry/design/pull-point.js";
export {curveKnots, type KnotType, netKnots} from "./geometry/knot-types.js";
export {reparametrise, standardForm} from "./geometry/rb/reparametrise.js";
export {evenSpeedK} from "./geometry/rb/speed.js";

// Fitting

export {approximate, type Fit, type FitOptions, fitCurve} from "./geometry/fit/approximate.js";
export {type EndCondition, type InterpolationOptions, interpolate, type Spacing} from "./geometry/interpolate.js";

// Modelling

export {coonsSurface} from "./geometry/construct/coons.js";
export {interpolateSurface, type SurfaceInterpolationOptions} from "./geometry/construct/interpolate-surface.js";
export {type RevolveOptions, revolve} from "./geometry/construct/revolve.js";
export {ruledSurface, type SkinOptions, skinSurface} from "./geometry/construct/skin.js";
export {tubeSurface} from "./geometry/construct/tube-surface.js";

// Offsets

export {offsetCurves} from "./geometry/offset/offset.js";
export type {Offset, OffsetJoin, OffsetOptions, OffsetSide} from "./geometry/offset/options.js";

// Blends

export {blendAxis} from "./geometry/blend/axis.js";
export {bestWeights} from "./geometry/blend/best-weights.js";
export {type Blend, type BlendSpec, blend, type PipeEnd} from "./geometry/blend/blend.js";
export {type Fold, tubeFolds} from "./geometry/blend/folds.js";
export {blendTube, type Tube, tubeNormal, tubePoint} from "./geometry/blend/tube.js";
export {blendSolid} from "./geometry/export/blend-solid.js";
export {blendSurface} from "./geometry/export/blend-surface.js";
export type {Facets} from "./geometry/mesh.js";

// Files

export {type Reading, type ReadOptions, readShapes} from "./formats/read.js";
export type {Shape} from "./formats/shape.js";
export {type OutputFormat, writeShapes} from "./formats/write.js";
export type {WriteOptions} from "./formats/write-options.js";
