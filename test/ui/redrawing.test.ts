// @vitest-environment jsdom
import fc from "fast-check";
import {expect, test} from "vitest";
import {morph} from "../../src/ui/morph.js";
import {swapNumbers} from "../../src/ui/swap-numbers.js";
import {drawFormula} from "../../src/ui/tex.js";

function set(tex) {
  const holder = document.createElement("span");
  drawFormula(holder, tex, true);
  return holder.firstElementChild;
}

const FORMS = [
  (a, b, c) => `\\frac{${a}}{\\blue{${b}}} = ${c}`,
  (a, b, c) => `\\begin{aligned} x &= ${a}u^2 + ${b}\\,u \\\\[6pt] &= (${c}, 2) \\end{aligned}`,
  (a, b, c) => `\\sqrt{${a}} + C^{${b}} + x^${c} + \\frac12`,
  (a, b, c) => `\\text{${a} of ${b}} \\quad ${c}/2`,
];

test("swapping numbers gives what KaTeX would set, or leaves the formula alone", () => {
  const numbers = fc.array(fc.constantFrom("2", "6", "12", "0.25", "3.5", "-1.75"), {minLength: 3, maxLength: 3});
  let swapped = 0;
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), numbers, numbers, (form, old, next) => {
      const [before, after] = [form(...old), form(...next)];
      const rendering = set(before);
      const done = swapNumbers(rendering, before, after);
      swapped += Number(done);
      expect(rendering.outerHTML).toBe(set(done ? after : before).outerHTML);
    }),
    {seed: 1, numRuns: 400},
  );
  expect(swapped).toBeGreaterThan(20);
});

test("morphing gives the model, and keeps the nodes that are equal", () => {
  const parent = document.createElement("div");
  for (const from of FORMS) {
    for (const to of FORMS) {
      parent.replaceChildren(set(from(1, 2, 3)));
      const math = parent.querySelector("math");
      morph(parent.firstChild, set(to(-4, 5.5, 3)));
      expect(parent.firstChild.isEqualNode(set(to(-4, 5.5, 3)))).toBe(true);
      expect(parent.querySelector("math")).toBe(math);
    }
  }
});
