import {existsSync, readdirSync, readFileSync} from "node:fs";
import {beforeEach, expect, test} from "vitest";
import {sampleSurface, toPoints} from "../../src/geometry/sample.js";
import {expectClose} from "../geometry/arbitrary.js";
import {gap, pointsOf, shapesOf} from "./support.js";

// Real files that belong to other projects, and so are kept outside this one.
const FOLDER = process.env.CAGD_SAMPLES ?? "../shared/samples";
const open = (name, options?) => shapesOf(name, readFileSync(`${FOLDER}/${name}`), options);

beforeEach(({skip}) => skip(!existsSync(FOLDER), "needs a folder of sample files, named by CAGD_SAMPLES"));

test("every sample opens", () => {
  const names = readdirSync(FOLDER).filter((name) => /\.(dxf|cptw?)$|^geomdl/.test(name));
  expect(names.length).toBeGreaterThan(10);
  for (const name of names) expect(open(name).length, name).toBeGreaterThan(0);
});

test("each SPLINE has the points that ezdxf and SciPy find", () => {
  for (const {file, splines} of JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8")).cases) {
    const ours = open(file).map((c) => pointsOf(c, 4).flatMap((point) => point.slice(0, 2)));
    for (const points of splines) {
      const errors = ours.map((flat) => Math.max(...points.flat().map((x, i) => Math.abs(x - flat[i]))));
      expect(Math.min(...errors), file).toBeLessThan(1e-8);
    }
  }
});

test.each(["fit-and-control-closed.dxf", "qcad-blocks-unclamped.dxf"])(
  "fit points alone give the curves that the CAD program made in %s",
  (name) => {
    const records = readFileSync(`${FOLDER}/${name}`, "latin1")
      .replaceAll("\r", "")
      .split(/^(?= {2}0\n[A-Z])/m);
    const strip = (record) =>
      record.replace(/(.*)\n.*\n/g, (tag, code) => ([10, 20, 30, 40, 72, 73].includes(Number(code)) ? "" : tag));
    const stripped = records.map((record) => (/^ {2}0\nSPLINE\n[\s\S]*\n 11\n/.test(record) ? strip(record) : record));
    expect(stripped).not.toEqual(records);
    const [given, fitted] = [open(name), shapesOf(name, stripped.join(""))];
    for (const [i, c] of given.entries()) expect(gap(pointsOf(c, 17), [fitted[i]]), `shape ${i}`).toBeLessThan(1e-8);
  },
);

test("geomdl's circle and cylinder are round", () => {
  const [ring] = open("ex_curve04.cptw", {degree: 2, knots: "piecewise-bezier"});
  for (const point of pointsOf(ring)) expectClose(Math.hypot(...point), 1, 1e-4);
  const cylinder = toPoints(sampleSurface(open("geomdl-surface.json")[0], 3, 20), 3);
  for (const [x, y] of cylinder) expectClose(Math.hypot(x, y), 1, 1e-4);
});
