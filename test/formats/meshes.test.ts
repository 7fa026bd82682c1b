import {spawnSync} from "node:child_process";
import {OBJLoader} from "three/addons/loaders/OBJLoader.js";
import {STLLoader} from "three/addons/loaders/STLLoader.js";
import {describe, expect, test} from "vitest";
import {writeObj} from "../../src/formats/obj.js";
import {writeStl} from "../../src/formats/stl.js";
import {blend} from "../../src/geometry/blend/blend.js";
import {toPoints} from "../../src/geometry/sample.js";
import {add, norm} from "../../src/geometry/vector.js";
import {scratch} from "../cli/cagd.js";
import {circle, expectClose, sphere} from "../geometry/arbitrary.js";
import {BLENDS, volumeOf} from "../geometry/export/examples.js";

const hasAdmesh = !spawnSync("admesh", ["--version"]).error;

function loadedVolume({attributes: {position}}) {
  return volumeOf({positions: position.array, triangles: Array.from({length: position.count}, (_, i) => i)});
}

describe("STL", () => {
  test("three reads a cylinder and a sphere with their volumes", () => {
    const {buffer} = writeStl([BLENDS.straight, sphere(1)], {tolerance: 1e-3});
    expectClose(loadedVolume(new STLLoader().parse(buffer)), 6 * Math.PI + (4 * Math.PI) / 3, 0.002);
  });

  test.skipIf(!hasAdmesh).each(Object.entries({...BLENDS, sphere: sphere(1)}))(
    "admesh, if installed, finds nothing to repair: %s",
    (_, shape) => {
      const {stdout} = spawnSync("admesh", [scratch({"a.stl": writeStl([shape])})("a.stl")], {encoding: "utf8"});
      const count = (label) => Number(stdout.match(new RegExp(`${label}\\s*:\\s*(\\d+)`))[1]);
      const repairs = [
        "Total disconnected facets",
        "Degenerate facets",
        "Edges fixed",
        "Facets removed",
        "Facets added",
        "Facets reversed",
        "Backwards edges",
        "Normals fixed",
      ];
      expect(repairs.filter((label) => count(label) > 0)).toEqual([]);
      expect(count("Number of parts")).toBe(1);
    },
  );

  test("a curve is refused, and so is a shape that single precision would ruin", () => {
    expect(() => writeStl([circle])).toThrow(/cannot hold a curve/);
    const far = blend({...BLENDS.straight, points: BLENDS.straight.points.map((p) => add(p, [1e8, 0, 0]))});
    expect(() => writeStl([far])).toThrow(/move it nearer the origin/);
  });
});

describe("OBJ", () => {
  test("three reads a curve, a surface and a blend from one file", () => {
    const [line, ball, pipe] = new OBJLoader().parse(
      writeObj([circle, sphere(1), BLENDS.straight], {tolerance: 1e-3}),
    ).children;
    expect([line, ball, pipe].map(({name}) => name)).toEqual(["curve_1", "surface_2", "blend_3"]);
    const radii = toPoints(line.geometry.attributes.position.array, 3).map(norm);
    expect(radii.length).toBeGreaterThan(100);
    expectClose(
      radii,
      radii.map(() => 1),
      1e-6,
    );
    expectClose(loadedVolume(ball.geometry), (4 * Math.PI) / 3, 0.002);
    expectClose(loadedVolume(pipe.geometry), 6 * Math.PI, 0.002);
  });

  test("a name stays a name", () => {
    const lines = writeObj([{...circle, name: "a #b\nv 9 9 9\\"}]).split("\n");
    expect(lines.slice(1, 3)).toEqual(["o a_b_v_9_9_9_", "v 1 0 0"]);
  });
});
