import {ShapeError} from "../../geometry/error.js";
import {blendSurface} from "../../geometry/export/blend-surface.js";
import {continuousCurves, continuousSurfaces} from "../../geometry/export/continuous-pieces.js";
import {positiveCurve, positiveSurface} from "../../geometry/export/positive-weights.js";
import {convertLength} from "../../geometry/units.js";
import {t} from "../../i18n/t.js";
import type {Shape} from "../shape.js";
import {firstUnit, inOneUnit} from "../shape-units.js";
import type {WriteOptions} from "../write-options.js";
import {ACCURACY, addSheet} from "./face.js";
import {addSolid} from "./solid.js";
import {addCurve, addPlacement} from "./splines.js";
import {type Add, exchangeFile, list, real, text} from "./syntax.js";

function addContext(add: Add): string {
  const length = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
  const angle = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
  const solidAngle = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
  const uncertainty = add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(ACCURACY)}),${length},'distance_accuracy_value','')`,
  );
  return add(`(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${uncertainty}))
  GLOBAL_UNIT_ASSIGNED_CONTEXT((${length},${angle},${solidAngle})) REPRESENTATION_CONTEXT('',''))`);
}

/** The one part that the file describes. Readers find the geometry by starting from it. */
function addProduct(add: Add, name: string, representation: string): void {
  const application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = add(`PRODUCT(${name},${name},'',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const stage = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  const definition = add(`PRODUCT_DEFINITION('design','',${formation},${stage})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${representation})`);
}

/** Shapes as STEP (AP214, in millimetres): curves exactly, surfaces as exact faces, and each blend as a solid with a fitted wall. */
export function writeStep(given: readonly Shape[], {tolerance, note}: WriteOptions = {}): string {
  const unit = firstUnit(given);
  if (unit === undefined && given.length > 0)
    note?.(t`the shapes have no unit, so they are taken to be in millimetres`);
  const shapes = inOneUnit(inOneUnit(given), "mm");
  const allowed = tolerance && convertLength(tolerance, unit ?? "mm", "mm");
  return exchangeFile((add) => {
    const curves: string[] = [];
    const surfaces: string[] = [];
    const solids: string[] = [];
    for (const shape of shapes) {
      if (shape.type === "blend") solids.push(addSolid(add, blendSurface(shape, allowed)));
      else if (shape.type === "curve")
        for (const c of continuousCurves(shape)) curves.push(addCurve(add, positiveCurve(c)));
      else {
        for (const s of continuousSurfaces(shape)) {
          const sheet = addSheet(add, positiveSurface(s));
          if (!sheet)
            throw new ShapeError(
              t`a surface whose whole boundary is one point cannot be a face in STEP: split it first`,
              {code: "unsupported-shape"},
            );
          surfaces.push(sheet);
        }
      }
    }
    const context = addContext(add);
    const origin = addPlacement(add, [0, 0, 0], [0, 0, 1], [1, 0, 0]);
    const represent = (kind: string, items: readonly string[]): string =>
      add(`${kind}('',${list([origin, ...items])},${context})`);
    // Each kind of geometry has its own kind of representation.
    const parts = [
      solids.length > 0 && represent("ADVANCED_BREP_SHAPE_REPRESENTATION", solids),
      surfaces.length > 0 && represent("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", surfaces),
      curves.length > 0 &&
        represent("GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION", [
          add(`GEOMETRIC_CURVE_SET('',${list(curves)})`),
        ]),
    ].filter((part) => part !== false);
    const whole = parts.length === 1 ? parts[0] : represent("SHAPE_REPRESENTATION", []);
    for (const part of parts) if (part !== whole) add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${whole},${part})`);
    addProduct(add, text((shapes.length === 1 && shapes[0].name) || "shapes"), whole);
  });
}
