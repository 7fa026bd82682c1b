import {spawnSync} from "node:child_process";
import {readShapes} from "../../src/formats/read.js";
import {nearestPoint} from "../../src/geometry/nearest.js";
import {sampleCurve, toPoints} from "../../src/geometry/sample.js";

export const shapesOf = (name, content, options?) => readShapes(name, content, options).shapes;

export const pointsOf = (c, n = 41) => toPoints(sampleCurve(c, n), c.points[0].length);

/** The greatest distance from some points to the nearest of some curves. */
export function gap(points, curves) {
  const away = (point, c) => nearestPoint(c, point.slice(0, c.points[0].length)).distance;
  return Math.max(...points.map((point) => Math.min(...curves.map((c) => away(point, c)))));
}

/** A DXF file from records written as "LINE 10=0 20=0 11=1 21=1". */
export function dxf(entities: string[], blocks: string[] = []) {
  const records = ["SECTION 2=BLOCKS", ...blocks, "ENDSEC", "SECTION 2=ENTITIES", ...entities, "ENDSEC", "EOF"];
  return records.map((record) => `0\n${record.replace(/ +|=/g, "\n")}\n`).join("");
}

export const svg = (body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200" width="200" height="200">${body}</svg>`;

/** The first Python that has ezdxf. A system's packages are often hidden from the one on the path. */
export const ezdxfPython = () =>
  ["python3", "/usr/bin/python3"].find((python) => spawnSync(python, ["-c", "import ezdxf"]).status === 0);
