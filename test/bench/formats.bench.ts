import {readShapes} from "../../src/formats/read.js";
import {writeShapes} from "../../src/formats/write.js";
import {curve} from "../../src/geometry/curve.js";
import {seededRandom} from "../../src/geometry/random.js";
import {scaling} from "./measure.js";
import type {Table} from "./table.js";

/**
 * Plane cubics of 50 control points each: 20,000 points in all, times the factor. With far fewer, the numbers could all
 * stay in V8's cache of printed numbers from run to run, and flatter the smaller case.
 */
function drawing(factor: number) {
  const random = seededRandom(1);
  const polygon = () => Array.from({length: 50}, () => [random(), random()]);
  return Array.from({length: 400 * factor}, () => curve({degree: 3, points: polygon()}));
}

const FORMATS = ["json", "geomdl", "csv", "svg", "dxf"] as const;

export default function (): Table[] {
  const reading = FORMATS.map((format) => [
    `read ${format}`,
    (factor: number) => {
      const bytes = Buffer.from(writeShapes(format, drawing(factor)));
      return () => readShapes("drawing", bytes);
    },
  ]);
  const writing = [...FORMATS, "tikz" as const].map((format) => [
    `write ${format}`,
    (factor: number) => {
      const shapes = drawing(factor);
      return () => writeShapes(format, shapes);
    },
  ]);
  return [scaling("Files of 20,000 and of 200,000 control points", Object.fromEntries([...reading, ...writing]))];
}
