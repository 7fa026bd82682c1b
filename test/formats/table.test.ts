import {describe, expect, test} from "vitest";
import {readShapes} from "../../src/formats/read.js";
import {expectClose} from "../geometry/arbitrary.js";
import {shapesOf} from "./support.js";

const CLEAN = "x,y,z,w\n0,0,0,1\n1250.5,-2.25,1,0.5\n3.125,4,-15,2\n5,0.75,2,1\n";
const BARE = CLEAN.slice(8);
const EXPECTED = {
  type: "curve",
  degree: 3,
  points: [
    [0, 0, 0],
    [1250.5, -2.25, 1],
    [3.125, 4, -15],
    [5, 0.75, 2],
  ],
  weights: [1, 0.5, 2, 1],
  knots: [0, 0, 0, 0, 1, 1, 1, 1],
};

const eachLine = (text, change) => text.trim().split("\n").map(change).join("\n");
const european = (text, separator = ";") => text.replaceAll(",", separator).replaceAll(".", ",");
const utf16 = (text) => Buffer.from(text, "utf16le");
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe("a table gives the clean file's curve", () => {
  test.each(
    Object.entries({
      "as it is": CLEAN,
      "without a header": BARE,
      "with its columns reversed": eachLine(CLEAN, (line) => line.split(",").reverse().join()),
      "with capitals, units and spaces": `X (mm), Y [mm], z/mm , Weight\n${BARE}`,
      "with longer names": `pos_x,Position Y,z coordinate,weights\n${BARE}`,
      "with Chinese names": `x坐标,y坐标,z坐标,权因子\n${BARE}`,
      "in GBK, with 权重 and full-width commas": bytes("x", [0xa3, 0xac], "y,z,", [0xc8, 0xa8, 0xd6, 0xd8], "\n", BARE),
      "in Windows-1252": bytes("Cr", [0xe9, 0xe9], " ", [0xe0], " Lyon\n", CLEAN),
      "with a byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
      "in UTF-16": utf16(`\ufeff${CLEAN}`),
      "in big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
      "in UTF-16 with no mark": utf16(BARE),
      "with every kind of line end": CLEAN.replace("\n", "\r\n").replace("1\n", "1\r"),
      "with semicolons": CLEAN.replaceAll(",", ";"),
      "with decimal commas": european(CLEAN),
      "with decimal commas and no header": european(BARE),
      "with decimal commas between spaces": european(BARE, " "),
      "with decimal commas in quotes": CLEAN.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"'),
      "with points between thousands": european(CLEAN).replace("1250", "1.250"),
      "with spaces between thousands": european(CLEAN).replace("1250", "1\u00a0250"),
      "with commas between thousands": CLEAN.replace("1250.5", '"1,250.5"'),
      "pasted from a spreadsheet": european(BARE, "\t").replaceAll("\n", "\t\r\n"),
      "with an empty first column": eachLine(BARE, (line) => `,${line}`),
      "aligned with spaces": eachLine(CLEAN, (line) => `  ${line.replaceAll(",", "  \t ")}`),
      "with units between spaces": `x (mm) y (mm) z (mm) w\n${BARE.replaceAll(",", " ")}`,
      "under a title": `Hull, station 3\n\n${CLEAN}`,
      "under a title, with no header": `Hull, station 3\n${BARE}`,
      "under a title with a number": `NACA 2412\n${BARE.replaceAll(",", " ")}`,
      "under a title that says x and y": `The x and y of my curve\n${BARE.replaceAll(",", " ")}`,
      "under export details": `sep=,\nDate,2024,12\nPoints,4\n${CLEAN}`,
      "under a count of points": `4\n${BARE}`,
      "with a row of units": `x,y,z,w\nmm,mm,mm,-\n${BARE}`,
      "with blank rows": CLEAN.replaceAll("\n", "\n\n,,,\n  \n"),
      "with comments": `# made by me, "today\n# w,z,y,x\n${eachLine(BARE, (line) => line.split(",").reverse().join())}\n% 9,9,9,9`,
      "with full-width forms and the minus sign": CLEAN.replaceAll(",", "，").replaceAll("-", "−").replace("4", "４"),
      "with other columns": eachLine(CLEAN, (line, i) => (i ? `${i},${line},"a, b\nc"` : `i,${line},remark`)),
      "with labels": eachLine(BARE, (line, i) => `P${i},${line}`),
      "with labels before a space": eachLine(BARE, (line, i) => `P${i} ${line}`),
      "with labels before a colon": eachLine(BARE, (line, i) => `Point ${i}: ${line.replaceAll(",", ", ")}`),
      "as named points": eachLine(BARE, (line, i) => (i % 2 ? `P${i} = (${line})` : `${"ABC"[i]}(${line})`)),
      "as tuples on one line": `[(${BARE.trim().replaceAll("\n", "), (")})]`,
      "as a MATLAB matrix": `[${BARE.trim().replaceAll(",", " ").replaceAll("\n", "; ")}];`,
      "as NumPy prints it": `[[ ${BARE.trim().replaceAll(",", "  ").replaceAll("\n", " ]\n [ ")} ]]`,
      "with remarks": BARE.replaceAll(",", " ").replace("1\n", "1 # the start, at 0 0\n"),
      "under a title with as many numbers as a point": `Curve 1 of 2 at 3 by 4\n${BARE.replaceAll(",", " ")}`,
      "with brackets": eachLine(BARE, (line) => `(${line}),`),
      "with a semicolon after each row": eachLine(BARE, (line) => `${line};`),
      "with exponents": CLEAN.replace("1250.5", "1.2505E+03").replace("0.75", "7.5D-01"),
      "in a code fence": `\`\`\`csv\n${CLEAN}\`\`\``,
      "as a Markdown table": eachLine(
        `x,y,z,w\n---,---,---,---\n${BARE}`,
        (line) => `| ${line.replaceAll(",", " | ")} |`,
      ),
    }),
  )("%s", (_, content) => expect(shapesOf("a.csv", content)).toEqual([EXPECTED]));
});

test.each([
  ["x,y\n0,0\n1,abc\n", 'line 3: y must be a number, but is "abc"'],
  ["x,y\n0,0\n,1\n2,2", "line 3: x is missing"],
  ["x,y,w\n0,0,1\n1,1,\n2,2,1", "line 3: w is missing"],
  ["x,y\n#N/A,0\n1,1\n2,2", 'line 2: x must be a number, but is "#N/A"'],
  ["x,y\nNaN,NaN\n1,1\n2,2", "line 2: x must be a number"],
  ["x,y\n0,0\n10²,1", "line 3: x must be a number"],
  ["x,y\n0,0\n0x10,1", "line 3: x must be a number"],
  ["x,y\n0,0\n1e999,1", "line 3: x must be a number"],
  ["x,y\n0,0\n1,250.5,1", "line 3 has 3 cells, but the header has 2"],
  ['x,y,note\n0,0,"a\nb"\n1,?,c', "line 4: y must be a number"],
  ['x,y,note\n0,0,"a\n1,1,b\n2,2,c', "line 2: a quotation mark is never closed"],
  ["NaN,0\n1,1\n2,2", "line 1: x must be a number"],
  [",0,0\n1,1,1\n2,2,2", "line 1: x is missing"],
  ["about 0,0\n1,1\n2,2", "line 1: x must be a number"],
  ["0,0,1mm\n1,1,2mm", "line 1: z must be a number"],
  ["(1),0,1\n(2),1,2", "line 1: x must be a number"],
  ["0 0\n1 1 1\n2 2 2", "line 1 has 2 of the 3 cells"],
  ["0,0\n1,1\n2,2,2", "line 3 has 3 cells"],
  ["0,0,0\n1,1,1\n2,2", "line 3: z is missing"],
  ["1,2,3,4,5\n1,2,3,4,6", "add a header"],
  ["id,east,north\n1,2,3\n2,3,4", "must name the columns x and y"],
  ["x z w\n1 2 3\n2 3 4", "must name the columns x and y"],
  ["x,y,X\n1,2,3\n2,3,4", "two columns are named x"],
  ["0,0\nx,y\n1,1\n2,2", "line 1 holds a point"],
  ["x;y\n0,5;0\n1.5;1", "line 2 has a decimal comma"],
  ["x\ty\n1,250\t0\n3\t1", 'line 2: "1,250" could be 1.250 or 1250'],
  ["x;y\n1.250;0\n3;1", 'line 2: "1.250" could be 1.250 or 1250'],
  ["x,0,1,3\ny,0,2,0\nw,1,2,1", "line 1: x and y are rows here"],
  ["start: 0,0,1\nend: 1,2,3", '"start: 0" holds both a label and a number'],
  ["x,y,degree\n0,0,1\n1,1,2\n2,0,2", "line 3: degree differs from that on line 2"],
  ["x,y\n", "no points"],
  ["1\n2\n3", "found no points"],
  [" \n", "the file is empty"],
  ["PK\x03\x04", "save the table as CSV"],
  ["x,y,i,j\n0,0,0,0\n1,0,1,0\n0,1,0,1", "a net of 2 by 2, but there are 3 points"],
  ["x,y,i,j\n0,0,0,0\n1,0,0,0", "line 3: a second point has i = 0 and j = 0"],
  ["0,0,0;0,1,0\n1,0,0", "line 2 has 1 points"],
  ["0,0,0;0,1,0\n1,0,0;1,1", 'line 2: the point "1,1" must be 3 numbers'],
])("refuses %j", (text, cause) => expect(() => readShapes("a.csv", text)).toThrow(cause));

test("three columns are x, y and z unless the header says otherwise", () => {
  expect(shapesOf("a.txt", "0 0 1\n1 1 2")[0]).toMatchObject({
    points: [
      [0, 0, 1],
      [1, 1, 2],
    ],
    weights: [1, 1],
  });
  expect(shapesOf("a.txt", "x y w\n0 0 1\n1 1 2")[0]).toMatchObject({
    points: [
      [0, 0],
      [1, 1],
    ],
    weights: [1, 2],
  });
});

test("it says what it skipped and assumed", () => {
  expect(readShapes("a.csv", "My curve\nx,y,mass\n0,0,1\n1,1,2").notes).toEqual([
    'skipped the column "mass"',
    "skipped line 1, above the table",
    "no degree is given, so it is 1",
  ]);
});

test("a column with no name is not dropped in silence", () => {
  expect(readShapes("a.csv", "x,y,,w\n0,0,5,1\n1,1,6,2").notes).toContain("skipped column 3, which has no name");
});

test("the counts at the head of an aerofoil are not a point", () => {
  const sides = shapesOf("a.dat", "NACA 0012\n3. 2.\n\n0 0\n0.3 0.06\n1 0\n\n0 0\n1 -0.01");
  expect(sides.map(({points}) => points.join(" "))).toEqual(["0,0 0.3,0.06 1,0", "0,0 1,-0.01"]);
  expect(shapesOf("a.dat", "2 2\n0 0\n3 0\n0 0\n1 1")[0].points).toHaveLength(5);
});

test("a layout found at the start holds for a long table", () => {
  const rows = Array.from({length: 20_000}, (_, i) => `${i};${i === 19_999 ? "0,5" : 1}`);
  expect(shapesOf("a.csv", rows.join("\n"))[0].points.at(-1)).toEqual([19_999, 0.5]);
});

describe("degree and knots", () => {
  const polygon = [0, 1, 3, 7, 10, 15, 16].map((x) => `${x},0`).join("\n");
  test.each([
    ["uniform", [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75]],
    ["quasi-uniform", [0, 0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1, 1]],
    ["piecewise-bezier", [0, 0, 0, 0, 0.5, 0.5, 0.5, 1, 1, 1, 1]],
    ["riesenfeld", [0, 0, 0, 0, 3 / 16, 7 / 16, 5 / 8, 1, 1, 1, 1]],
    ["hartley-judd", [0, 0, 0, 0, 7 / 37, 16 / 37, 28 / 37, 1, 1, 1, 1]],
  ])("%s completes a bare table", (knots, expected) => {
    expectClose(shapesOf("a.csv", polygon, {degree: 3, knots})[0].knots, expected);
  });

  test("a misfit says what would fit", () => {
    expect(() => shapesOf("a.csv", polygon, {degree: 4, knots: "piecewise-bezier"})).toThrow("use 5 or 9 points");
    expect(() => shapesOf("a.csv", polygon, {degree: [3, 3]})).toThrow("two degrees are for a net");
  });
});

describe("nets", () => {
  const net = [
    [
      [0, 0, 0],
      [0, 1, 0],
      [0, 4, 0],
    ],
    [
      [1, 0, 0],
      [1, 1, 0],
      [1, 4, 0],
    ],
  ];
  test("have a row a line, or columns i and j in any order", () => {
    const listed = net.flatMap((row, i) => row.map((point, j) => `${j + 1},${i + 1},${point}`)).reverse();
    for (const text of [net.map((row) => row.join("; ")).join("\n"), `j,i,x,y,z\n${listed.join("\n")}`]) {
      expect(shapesOf("a.txt", text)[0]).toMatchObject({type: "surface", degree: [1, 2], points: net});
      expect(shapesOf("a.txt", text, {degree: 1, knots: "riesenfeld"})[0].knots[1]).toEqual([0, 0, 0.25, 1, 1]);
    }
  });

  test(".cptw is premultiplied, and .cpt has no weights", () => {
    expect(shapesOf("a.cptw", "0,0,1\n2,4,2")[0]).toMatchObject({
      points: [
        [0, 0],
        [1, 2],
      ],
      weights: [1, 2],
    });
    expect(shapesOf("a.CPTW", "0,0,0,1;0,2,0,2\n1,0,0,1;4,4,4,4")[0]).toMatchObject({
      points: [
        [
          [0, 0, 0],
          [0, 1, 0],
        ],
        [
          [1, 0, 0],
          [1, 1, 1],
        ],
      ],
      weights: [
        [1, 2],
        [1, 4],
      ],
    });
    expect(() => shapesOf("a.cptw", "0,0,1\n2,4,0\n1,1,1")).toThrow(
      "line 2: a weight of 0 puts this point at infinity",
    );
    expect(() => shapesOf("a.cpt", "0,0,0,1\n2,4,0,2")).toThrow("name the file .cptw");
  });
});
