import {spawnSync} from "node:child_process";
import {chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {expectClose} from "../geometry/arbitrary.js";
import {cagd, expectRefusal, ROOT, scratch} from "./cagd.js";

const TABLE = "x,y\n0,0\n1,0\n1,2\n6,2\n";

test("sample gives n points of a curve, and n by n of a surface or a blend", () => {
  const shapes = [
    {
      type: "curve",
      degree: 2,
      points: [
        [0, 0],
        [1, 2],
        [2, 0],
      ],
    },
    {
      type: "surface",
      degree: [1, 1],
      points: [
        [
          [0, 0, 0],
          [0, 2, 0],
        ],
        [
          [2, 0, 0],
          [2, 2, 4],
        ],
      ],
    },
    {type: "blend", points: [0, 1, 2, 3].map((z) => [0, 0, z]), from: {radii: [2, 2]}, to: {radii: [2, 2]}},
  ];
  const {stdout, stderr} = cagd(["sample", "-", "--n", "3"], JSON.stringify({version: 1, shapes}));
  const [arch, patch, pipe] = JSON.parse(stdout).map(({points}) => points);
  expect(stderr).toBe("");
  expect(arch).toEqual([
    [0, 0],
    [1, 1],
    [2, 0],
  ]);
  expect(patch).toEqual([0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => [x, y, x * y])));
  expectClose(
    pipe.map(([x, y]) => Math.hypot(x, y)),
    new Array(9).fill(2),
  );
});

test("sample writes CSV, and notes go to standard error", () => {
  expect(cagd(["sample", "-", "--n", "2", "--to", "csv"], TABLE)).toEqual({
    status: 0,
    stdout: "x,y,shape\n0,0,0\n6,2,0\n",
    stderr: "cagd: standard input: no degree is given, so it is 3\n",
  });
});

test("convert completes a bare table with --degree and --knots", () => {
  const {stdout} = cagd(["convert", scratch({"a.csv": TABLE})("a.csv"), "--degree", "2", "--knots", "riesenfeld"]);
  expect(JSON.parse(stdout)).toMatchObject({version: 1, shapes: [{degree: 2, knots: [0, 0, 0, 0.25, 1, 1, 1]}]});
});

test.each([
  [["convert", "no such\nfile.csv"], /cannot read no such file.csv: no such file/],
  [["convert", "-", "--knots", "even"], /uniform, quasi-uniform, piecewise-bezier, riesenfeld, hartley-judd/],
  [["convert", "-", "--degree", "31"], /from 1 to 30/],
  [["convert", "-", "--to", "stl"], /curve/],
  [["sample", "-", "--n", "1.5"], /--n.*whole number/],
  [["sample", "-", "--n", "2", "-o", "a.txt"], /end it in .json or .csv$/m],
  [["smaple"], /unknown command.*sample/],
])("cagd %j is refused in one line", (args, cause) => expectRefusal(cagd(args, TABLE), cause));

describe.skipIf(process.platform === "win32")("a file that is written over", () => {
  test("keeps its permissions and its links", () => {
    const path = scratch({"old.svg": "old"});
    chmodSync(path("old.svg"), 0o600);
    symlinkSync(path("old.svg"), path("link.svg"));
    expect(cagd(["convert", "-", "-o", path("link.svg")], TABLE)).toMatchObject({status: 0, stdout: ""});
    expect(readFileSync(path("old.svg"), "utf8")).toMatch(/^<svg/);
    expect(statSync(path("old.svg")).mode & 0o777).toBe(0o600);
    expect(lstatSync(path("link.svg")).isSymbolicLink()).toBe(true);
  });

  test("is intact if the write fails half way", () => {
    const path = scratch({"a.csv": TABLE, "out.json": "old"});
    // A cap on the size of files stands in for a full disk.
    const capped = [
      'trap "" XFSZ; ulimit -f 512; exec "$@"',
      "sh",
      process.execPath,
      "--import",
      "tsx",
      "src/cli/main.ts",
    ];
    const args = ["sample", path("a.csv"), "--n", "50000", "-o", path("out.json")];
    const env = {...process.env, TSX_DISABLE_CACHE: "1"};
    expectRefusal(
      spawnSync("sh", ["-c", ...capped, ...args], {cwd: ROOT, env, encoding: "utf8"}),
      /cannot write .*out.json/,
    );
    expect(readFileSync(path("out.json"), "utf8")).toBe("old");
    expect(readdirSync(path()).sort()).toEqual(["a.csv", "out.json"]);
  });
});
