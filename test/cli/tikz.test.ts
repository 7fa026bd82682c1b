import {execFileSync, spawnSync} from "node:child_process";
import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {Resvg} from "@resvg/resvg-js";
import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {figureTikz} from "../../src/drawing/export/tikz.js";
import {encodeLink} from "../../src/drawing/link.js";
import {dots, label, line} from "../../src/drawing/marks.js";
import {standaloneSvg} from "../../src/drawing/render.js";
import {node} from "../../src/drawing/svg-node.js";
import {cagd, scratch} from "./cagd.js";

const NO_TOOLS = spawnSync("kpsewhich", ["tikz.sty"]).status !== 0 || spawnSync("pdftoppm", ["-v"]).status !== 0;
const NEEDS = "needs pdflatex with TikZ, and Poppler";
const WIDTH = 720;
/** Two renderers place letters and thin lines a little differently. */
const MOST_MISMATCH = 0.03;
const BLANK = {id: "a", title: "", caption: ""};

type Path = (name?: string) => string;

/** Compiles pictures into all.pdf, each on a page of its own size. */
function compile(path: Path, names: string[]): void {
  const pages = names.map(
    (name) => String.raw`\sbox0{\input{${name}.tikz}}\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0`,
  );
  const start = String.raw`\documentclass{article}\usepackage{tikz,amsmath}\begin{document}\hoffset-1in\voffset-1in`;
  writeFileSync(path("all.tex"), [start, ...pages, "\\end{document}"].join("\n"));
  spawnSync("pdflatex", ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "all.tex"], {cwd: path()});
  const log = readFileSync(path("all.log"), "latin1");
  expect(log.match(/^(!|Missing character|LaTeX (Font )?Warning).*(\n.*){0,3}/gm)).toBeNull();
  expect(log).toMatch(new RegExp(`all.pdf \\(${names.length} page`));
}

/** The share of either picture's ink that the other lacks: no pixel within two has nearly its colour. */
function mismatch(path: Path, page: number, svg: string): number {
  const ours = new Resvg(svg, {font: {loadSystemFonts: false}}).render();
  const {height, pixels} = ours;
  const size = ["-scale-to-x", WIDTH, "-scale-to-y", height];
  const ppm = execFileSync("pdftoppm", ["-f", page, "-l", page, ...size, path("all.pdf")].map(String), {
    maxBuffer: 2 ** 26,
  });
  const images = [
    {data: pixels, step: 4},
    {data: ppm.subarray(-3 * WIDTH * height), step: 3},
  ];
  const near = [0, -1, 1, -2, 2].flatMap((dy, _, steps) => steps.map((dx) => dy * WIDTH + dx));
  let [ink, lacking] = [0, 0];
  for (const [a, b] of [images, images.toReversed()]) {
    for (let i = 0; i < WIDTH * height; i++) {
      const at = a.step * i;
      if (a.data[at] + a.data[at + 1] + a.data[at + 2] > 3 * 240) continue;
      ink++;
      const alike = (j: number) => [0, 1, 2].every((c) => Math.abs(a.data[at + c] - b.data[b.step * j + c]) < 64);
      if (!near.some((offset) => alike(i + offset))) lacking++;
    }
  }
  return lacking / ink;
}

test("pdflatex compiles every figure, and draws what the SVG shows", ({skip}) => {
  skip(NO_TOOLS, NEEDS);
  const path = scratch();
  expect(cagd(["figures", "--format", "tikz", "--out", path()]).status).toBe(0);
  const ids = catalogue.map(({figure}) => figure.id);
  expect(readdirSync(path()).filter((file) => file.endsWith(".tikz"))).toHaveLength(ids.length);
  compile(path, ids);

  // Between them: a legend, axes, boxes, arrows, a fill with holes, and shaded surfaces in two panels.
  const compared = ["chen-1", "liang-1", "zhao-1", "offsets-part", "bai-3"];
  cagd(["figures", ...compared, "--out", path()]);
  const against = (id: string, file: string) => mismatch(path, ids.indexOf(id) + 1, readFileSync(path(file), "utf8"));
  const shares = compared.map((id) => [id, against(id, `${id}.svg`)]);
  expect(shares.filter(([, share]) => !(share < MOST_MISMATCH))).toEqual([]);
  // The measure notices a change of one weight.
  cagd(["figures", "--link", encodeLink("chen-1", {weight: 6}), "--out", path("other")]);
  expect(against("chen-1", "other/chen-1.svg")).toBeGreaterThan(MOST_MISMATCH);
});

test("a reader's text stays text, and broken TeX still compiles", ({skip}) => {
  skip(NO_TOOLS, NEEDS);
  const prose = String.raw`\input{none} 50% a_b ^^M #1 & ~ } $ <é> 30° 10⁻⁹`;
  const formulas = String.raw`\input{none} a_b_c x^a^b x'^2' x^2' \frac \frac{1} }} {{ \left( ^ % # & \\ \text{%} \hat $ 5²^2 \sqrt[ x_`;
  const marks = formulas.split(" ").map((tex, i) => label([0.5, i / 22], tex, {side: "e"}));
  const scene = {panels: [{x: [0, 2], y: [0, 1], title: prose, marks}], message: "One\n\n\\end{document}"};
  const path = scratch({"a.tikz": figureTikz(BLANK, scene, "").tikz});
  compile(path, ["a"]);
  const text = execFileSync("pdftotext", ["-layout", path("all.pdf"), "-"], {encoding: "utf8"});
  expect(text).toContain(String.raw`\input{none} 50%`);
  expect(text).toContain(String.raw`One \end{document}`);
});

test("lines that run far off, and very long ones, are drawn as in the SVG", ({skip}) => {
  skip(NO_TOOLS, NEEDS);
  const spiral = Array.from({length: 4000}, (_, i) => [
    1.5 + (i / 1e4) * Math.cos(i / 50),
    0.5 + (i / 1e4) * Math.sin(i / 50),
  ]);
  const marks = [
    line(
      [
        [0.2, 0.2],
        [-90, 200],
        [200, 150],
      ],
      {fill: "blue", fillOpacity: 0.6, width: 3},
    ),
    line(
      [
        [-100, -30],
        [100, 31],
      ],
      {width: 3},
    ),
    line(spiral, {tone: "red", width: 2}),
    dots(
      [
        [0.5, 0.1],
        [150, 0],
      ],
      {size: 9},
    ),
  ];
  const scene = {panels: [{x: [0, 2], y: [0, 1], marks}]};
  const path = scratch({"a.tikz": figureTikz(BLANK, scene, "").tikz});
  compile(path, ["a"]);
  expect(
    mismatch(
      path,
      1,
      standaloneSvg(BLANK, scene, () => node("g")),
    ),
  ).toBeLessThan(0.005);
});
