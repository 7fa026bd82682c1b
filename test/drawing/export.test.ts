import {mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {Resvg} from "@resvg/resvg-js";
import Papa from "papaparse";
import {afterAll, beforeAll, expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {citeFigure} from "../../src/chapters/citation.js";
import {figureFiles} from "../../src/drawing/export/figure-files.js";
import {latexText} from "../../src/drawing/export/latex-text.js";
import {figureCsv} from "../../src/drawing/export/numbers.js";
import {typeset, wrap} from "../../src/drawing/label.js";
import {readShapes} from "../../src/formats/read.js";
import {curve} from "../../src/geometry/curve.js";
import {curvePoint} from "../../src/index.js";
import {copyFallbackFonts} from "../../src/site/i18n/edition-font.js";
import {expectClose} from "../geometry/arbitrary.js";

const figureOf = (id: string) => catalogue.find(({figure}) => figure.id === id).figure;

let fonts: string;
beforeAll(() => {
  fonts = mkdtempSync(`${tmpdir()}/cagd-`);
  copyFallbackFonts(fonts);
});
afterAll(() => rmSync(fonts, {recursive: true}));

async function titled(title: string, format = "svg") {
  const read: string[] = [];
  const readFont = async (file: string) => {
    read.push(file);
    const folder = file.startsWith("KaTeX") ? "node_modules/katex/dist/fonts" : fonts;
    return Uint8Array.from(readFileSync(`${folder}/${file}`)).buffer;
  };
  const scene = {panels: [{x: [0, 9], y: [0, 1], title, marks: []}]};
  const {files, missing} = await figureFiles({figure: {id: "a", title, caption: ""}, scene}, format, {readFont});
  return {content: files[`a.${format}`], missing, others: read.filter((file) => !file.startsWith("KaTeX"))};
}

test("Chinese is drawn in outlines, as wide as it was measured, from only the fonts that it needs", async () => {
  const title = "国权因子，齿轮轮廓图";
  const {content, missing, others} = await titled(title);
  expect(missing).toEqual([]);
  expect(others.length).toBeLessThan(8);
  const ink = new Resvg(content.replace(/<rect[^>]*fill="#ffffff"\/>/, ""), {font: {loadSystemFonts: false}}).getBBox();
  expect(Math.abs(ink.width - 16 * typeset(title).width)).toBeLessThan(5);
  expect((await titled("Bézier, $w_3$")).others).toEqual([]);
});

test("a character that no font has is reported", async () => {
  expect((await titled("曲线 ก")).missing).toEqual(["ก"]);
});

test("TikZ says at its top what Chinese needs", async () => {
  expect((await titled("节点 $u_1$", "tikz")).content).toMatch(
    /^%.*\n%.*\\usepackage\{ctex\}.*xelatex.*\{节点 \$u_\{1\}\$\}/s,
  );
  expect((await titled("Bézier’s 30°", "tikz")).content).not.toContain("xelatex");
});

test("lines break between Chinese characters, but not inside their punctuation, a word or a formula", () => {
  const prose = "权因子（即 $w_1 + 1$）为零，Bézier 曲线“退化”了。";
  expect(wrap(prose, 0)).toEqual("权|因|子|（即|$w_1 + 1$）|为|零，|Bézier|曲|线|“退|化”|了。".split("|"));
  expect(wrap(prose, 99)).toEqual([prose]);
  expect(wrap("控制顶点重合，曲线退化。", 6)).toEqual(["控制顶点重", "合，曲线退", "化。"]);
});

test.each([
  [String.raw`$\hat w_i^{(2)} = \frac12 \alpha x$`, String.raw`$\hat{w}_{i}^{(2)}=\frac{1}{2}\alpha x$`],
  ["$P''(t)$ at 5%", String.raw`$P''(t)$ at 5\%`],
  [String.raw`$\def\a$`, String.raw`$\text{${"$"}{\backslash}$def}\text{${"$"}{\backslash}$a}$`],
])("%s in LaTeX", (prose, latex) => expect(latexText(prose)).toBe(latex));

function table(figure, state = figure.state) {
  const options = {header: true, dynamicTyping: true, skipEmptyLines: true};
  const {data, errors} = Papa.parse(figureCsv(figure, state, figure.scene(state)), options);
  expect(errors).toEqual([]);
  return data;
}

test("a curve can be rebuilt from the numbers, and passes through their samples", () => {
  const figure = figureOf("chen-1");
  const rows = table(figure, {...figure.state, weight: 6.25});
  expect(rows).toContainEqual(expect.objectContaining({kind: "setting", name: "weight", value: 6.25}));
  expect(rows).toContainEqual(expect.objectContaining({kind: "readout", value: 6.25}));
  const {item, name} = rows.find(({weight}) => weight === 6.25);
  expect(name).toBe("w3=6.25");
  const of = (kind: string) => rows.filter((row) => row.item === item && row.kind === kind);
  const rebuilt = curve({
    degree: of("degree")[0].value,
    points: of("control point").map(({x, y}) => [x, y]),
    weights: of("control point").map(({weight}) => weight),
    knots: of("knot").map(({value}) => value),
  });
  expect(of("curve point").length).toBeGreaterThan(20);
  for (const {x, y, value} of of("curve point")) expectClose(curvePoint(rebuilt, value), [x, y], 1e-9);
});

test("every figure has numbers, and its shapes make a shape document", () => {
  for (const {figure} of catalogue) {
    expect(figureCsv(figure, figure.state, figure.scene(figure.state)), figure.id).toMatch(/point"|"label"/);
    const shapes = figure.shapes?.(figure.state);
    if (shapes) expect(readShapes("a.json", JSON.stringify({version: 1, shapes})).shapes).toHaveLength(shapes.length);
  }
});

test("no text in the numbers is a spreadsheet's formula", () => {
  const state = {a: '=HYPERLINK("x")', b: "\t+1,\n@2", c: -3};
  expect(table({scene: () => ({panels: []}), state}).map(({value}) => value)).toEqual([
    `'=HYPERLINK("x")`,
    "'+1, @2",
    -3,
  ]);
});

test("a citation has the link, and the paper only if the figure is one of a paper's", () => {
  const link = "https://example.org/a.html#bai-2~1~x_y~z";
  const {plain, bibtex} = citeFigure(figureOf("bai-2"), link, "2026-01-31");
  for (const part of [link, "2026-01-31", "Figure 2", "10.12677/aam.2020.98157"]) {
    expect(plain).toContain(part);
    expect(bibtex).toContain(part);
  }
  expect(citeFigure(figureOf("fang-1"), link, "").bibtex).toContain("author = {Fang, Kui and Zhao, Jun}");
  expect(citeFigure(figureOf("weights-circle"), link, "").bibtex.match(/@misc/g)).toHaveLength(1);
});
