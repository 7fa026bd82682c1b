// @vitest-environment jsdom
import fc from "fast-check";
import {expect, test} from "vitest";
import {domainHolding} from "../../src/ui/held-domain.js";
import {draftChart, drawChart} from "../../src/ui/plot.js";

const chartOf =
  (ys, y = {domain: [-1, 1]}) =>
  (Plot) => {
    const rows = ys.map((value, i) => ({at: i / 8, value, group: i % 2}));
    const place = {x: "at", y: "value"};
    return {
      x: {domain: [0, 1]},
      y,
      marks: [
        Plot.areaY(rows, {...place, fill: "orange"}),
        [Plot.line(rows, {...place, stroke: ys.length > 4 ? "red" : "blue", clip: true}), null],
        Plot.line(rows, {...place, z: "group"}),
        Plot.line(rows, {...place, curve: "step"}),
        ys.slice(3).map((value) => Plot.ruleY([value ?? 0])),
        Plot.dot(
          rows.filter(({value}) => value > 0),
          {...place, r: 4},
        ),
        Plot.text(rows.slice(0, 1), {...place, text: ({value}) => `${value}`}),
      ],
    };
  };

/** Every shape and text that is drawn, with the attributes that it has or inherits, split into words and numbers. */
function drawing(holder) {
  return [...holder.querySelectorAll("path, line, circle, text")].flatMap((shape) => {
    const parts = [shape.localName, shape.textContent];
    for (let at = shape; at.localName !== "svg"; at = at.parentElement)
      parts.push(...[...at.attributes].map(({name, value}) => `${name}=${value.replace(/#[\w-]+/, "")}`).sort());
    return parts.join(" ").split(/(-?\d+(?:\.\d+)?)/);
  });
}

function drawn(spec) {
  const holder = document.createElement("div");
  drawChart(holder, "A chart", spec, 500);
  return holder;
}

test("a draft of a chart is what Plot draws, on the same axes", () => {
  const value = fc.option(
    fc.integer({min: -97, max: 97}).map((n) => n / 97),
    {freq: 12},
  );
  fc.assert(
    fc.property(fc.array(fc.array(value, {minLength: 1, maxLength: 6}), {minLength: 2, maxLength: 5}), (steps) => {
      const holder = drawn(chartOf([0, 0.5]));
      const svg = holder.firstChild;
      for (const ys of steps) {
        draftChart(holder, "A chart", chartOf(ys), 500);
        const [ours, plots] = [holder, drawn(chartOf(ys))].map(drawing);
        const near = (part, i) => (Math.abs(part - plots[i]) < 0.006 ? plots[i] : part);
        expect(ours.map(near).join("")).toBe(plots.join(""));
      }
      expect(holder.firstChild).toBe(svg);
      expect(holder.querySelectorAll("[aria-label]")).toHaveLength(1);
    }),
    {seed: 1, numRuns: 25},
  );
});

test("in a draft an axis grows to hold the marks and never shrinks, and drawing fits it again", () => {
  const holder = drawn(chartOf([0, 1], {}));
  const domain = () => holder.firstChild.scale("y").domain;
  draftChart(holder, "", chartOf([0, 0.1], {}), 500);
  expect(domain()).toEqual([0, 1]);
  draftChart(holder, "", chartOf([0, 2], {}), 500);
  expect(domain()).toEqual([0, 2.7]);
  draftChart(holder, "", chartOf([0, 2.5], {}), 500);
  expect(domain()).toEqual([0, 2.7]);
  drawChart(holder, "", chartOf([0, 0.1], {}), 500);
  expect(domain()).toEqual([0, 0.1]);
});

test("a draft follows a new label, and a domain that the cell widens", () => {
  const holder = drawn(chartOf([0, 1], {domain: [0, 1], label: "before"}));
  draftChart(holder, "", chartOf([0, 1], {domain: [0, 1], label: "after"}), 500);
  expect(holder.textContent).toContain("after");
  draftChart(holder, "", chartOf([0, 1], {domain: [0, 2], label: "after"}), 500);
  expect(holder.firstChild.scale("y").domain).toEqual([0, 2.7]);
});

test("a logarithmic axis grows by a factor, and passes over what it cannot show", () => {
  const scale = {type: "log", domain: [1, 10]};
  expect(domainHolding(scale, [[0, -1, Number.NaN, null, Number.POSITIVE_INFINITY, 5]])).toBe(scale.domain);
  const [low, high] = domainHolding(scale, [[0.1]]);
  expect([Math.log10(low), high]).toEqual([expect.closeTo(-1.7), 10]);
  expect(domainHolding({type: "band", domain: [1, 2]}, [[3]])).toBeUndefined();
});
