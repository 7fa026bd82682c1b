import {rectangle} from "./guides.js";
import {plainText, typeset} from "./label.js";
import type {Pen} from "./pen.js";
import type {Projection} from "./projection.js";
import type {BoxMark} from "./scene.js";
import {node, pixels, type SvgNode} from "./svg-node.js";

const LEADING = 1.2;

export function boxNode({at, extent, text, shape, tone = "ink", href}: BoxMark, view: Projection, pen: Pen): SvgNode {
  const [x, y] = view.toScreen(at);
  const [width, height] = [extent[0] * view.scale[0], extent[1] * view.scale[1]];
  // Spaces keep the words of a link apart for a screen reader, and one on each side keeps the line centred.
  const lines = text.map((line) => typeset(href ? ` ${line} ` : line));
  const room = shape === "diamond" ? 0.72 : 0.94;
  const size = Math.min(
    16,
    (room * height) / (LEADING * lines.length),
    ...lines.map((line) => (room * width) / line.width),
  );
  const paint = {fill: pen.color(tone), "fill-opacity": 0.07, stroke: pen.color(tone), "stroke-width": 1.25};
  const diamond = [x - width / 2, y, x, y - height / 2, x + width / 2, y, x, y + height / 2];
  const outline =
    shape === "diamond"
      ? node("path", {d: `M${diamond.map(pixels).join(" ")}Z`, ...paint})
      : rectangle(
          {left: x - width / 2, top: y - height / 2, width, height},
          {rx: shape === "pill" ? pixels(height / 2) : 5, ...paint},
        );
  const words = lines.map((line, i) =>
    pen.write(line, x, y + (i - (lines.length - 1) / 2) * LEADING * size, {
      size,
      color: pen.color("ink"),
      anchor: "middle",
    }),
  );
  return href
    ? node("a", {href, "aria-label": plainText(text.join(" "))}, [outline, ...words])
    : node("g", {}, [outline, ...words]);
}
