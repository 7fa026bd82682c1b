import {JSDOM} from "jsdom";
import {expect, test} from "vitest";
import {brief, fixed, rounded} from "../../src/drawing/format.js";
import {plainText, typeset, wrap} from "../../src/drawing/label.js";
import {labelBox, OccupancyGrid} from "../../src/drawing/label-placement.js";
import {layOut} from "../../src/drawing/layout.js";
import {label, line, path} from "../../src/drawing/marks.js";
import {PALETTE} from "../../src/drawing/palette.js";
import {projection} from "../../src/drawing/projection.js";
import {standaloneSvg} from "../../src/drawing/render.js";
import {screenRuns} from "../../src/drawing/strokes.js";
import {writeText} from "../../src/drawing/text-node.js";
import {bezier} from "../../src/geometry/curve.js";

const frame = {left: 0, top: 0, width: 400, height: 400};
const view = projection({x: [-1, 1], y: [-1, 1]}, frame);

test("a rounded number loses only the zeros after its point", () => {
  expect([100, 10.5, -1.125, 2 / 3, -0.0001].map((x) => rounded(x)).join(" ")).toBe("100 10.5 −1.125 0.667 0");
});

test("numbers never show NaN or a negative zero", () => {
  expect([fixed(-0.001), fixed(-1.5), fixed(-Infinity), brief(-1.234e-9), brief(1200.4)]).toEqual([
    "0.00",
    "−1.50",
    "−∞",
    "−1.23 × 10⁻⁹",
    "1200",
  ]);
});

test("a subscript and a superscript stack on their letter", () => {
  const [letter, below, above] = typeset("$d_0^{(1)}$").runs;
  expect([letter.face, below.text, above.text]).toEqual(["italic", "0", "(1)"]);
  expect([below.rise, above.rise, above.kern].map(Math.sign)).toEqual([-1, 1, -1]);
});

test("prose keeps its words, and math is never broken across lines", () => {
  expect(plainText("Bézier: $\\alpha \\le 1$")).toBe("Bézier: α≤1");
  expect(wrap("one $a + b$ two", 3)).toEqual(["one", "$a + b$", "two"]);
  expect(plainText("$\\text{open$ and $x^$")).toBe("open and x");
});

test("a pixel maps back to its point, in 3D too", () => {
  const tilted = projection({x: [-2, 2], y: [-2, 2], camera: {yaw: 33, pitch: 21}, center: [1, 2, 3]}, frame);
  const point = [0.5, 1.25, 4];
  const [x, y] = tilted.toScreen(point);
  expect(tilted.fromScreen(x, y, point)).toEqual(point.map((value) => expect.closeTo(value, 12)));
  expect(view.toScreen([0.5, 0.5]).slice(0, 2)).toEqual([300, 100]);
});

test("both axes share one scale at any width, and a phone stacks the panels", () => {
  const panel = {x: [0, 3], y: [0, 5], marks: []};
  for (const width of [358, 720]) {
    const {panels} = layOut({panels: [panel, panel]}, width);
    for (const placed of panels) expect(placed.projection.scale[0]).toBeCloseTo(placed.projection.scale[1], 10);
    expect(panels[1].cell.top > 0).toBe(width === 358);
  }
});

test("a drawn arc stays within a tenth of a pixel of the circle", () => {
  const [run] = screenRuns(
    path(
      bezier(
        [
          [1, 0],
          [1, 1],
          [0, 1],
        ],
        [1, Math.SQRT1_2, 1],
      ),
    ),
    view,
  );
  const sags = run.slice(1).map(([x, y], i) => 200 - Math.hypot((x + run[i][0]) / 2 - 200, (y + run[i][1]) / 2 - 200));
  expect(Math.max(...sags)).toBeLessThan(0.1);
});

test("a line breaks at a pole, and is not drawn through it", () => {
  expect(
    screenRuns(
      line([
        [0, 0],
        [1, 0],
        [Number.NaN, 0],
        [0, 1],
        [1, 1],
      ]),
      view,
    ).map((run) => run.length),
  ).toEqual([2, 2]);
});

test("labels keep off lines, off each other and inside the picture", () => {
  const occupied = new OccupancyGrid(frame);
  occupied.addRun(
    [
      [0, 184],
      [400, 184],
    ],
    2,
  );
  const place = (mark, at) => labelBox(mark, at, 18, occupied.placeLabel(mark, at, 18), frame).box;
  const [first, second] = ["a", "b"].map((text) => place(label([], text), [200, 200]));
  expect(first.top).toBeGreaterThan(186);
  expect(Math.hypot(first.left - second.left, first.top - second.top)).toBeGreaterThan(15);
  const {left, width} = place(label([], "W_0", {side: "ne"}), [400, 0]);
  expect(left + width).toBeLessThan(400);
});

test("every halo is painted before any label, so that none erases a letter", () => {
  const marks = [label([1, 0.5], "P(u)", {side: "n"}), label([1, 0.5], "d_0", {side: "ne"})];
  const svg = standaloneSvg({id: "a", title: "", caption: ""}, {panels: [{x: [0, 2], y: [0, 1], marks}]}, writeText);
  const texts = [...JSDOM.fragment(svg).querySelectorAll("text")];
  expect(texts.map((text) => [text.textContent, text.closest("[stroke]") !== null])).toEqual([
    ["P(u)", true],
    ["d0", true],
    ["P(u)", false],
    ["d0", false],
  ]);
});

test("markup in a text stays text", () => {
  const svg = standaloneSvg(
    {id: "a", title: "<script>", caption: "&"},
    {panels: [{x: [0, 2], y: [0, 1], marks: []}], message: '<img src="x">'},
    writeText,
  );
  expect(svg).toContain("&lt;script&gt;");
  expect(svg).not.toMatch(/<script|<img/);
});

test("every tone that serves as text reaches 4.5:1 in both themes", () => {
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, share, i) =>
        sum + share * ((Number.parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    );
  const {paper, faint: _, ...tones} = PALETTE;
  for (const colors of Object.values(tones)) {
    expect(luminance(paper[0]) / luminance(colors[0])).toBeGreaterThan(4.5);
    expect(luminance(colors[1]) / luminance(paper[1])).toBeGreaterThan(4.5);
  }
});
