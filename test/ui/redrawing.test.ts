// @vitest-environment jsdom
import fc from "fast-check";
import katex from "katex";
import {expect, test, vi} from "vitest";
import {morph} from "../../src/ui/morph.js";
import {draftFormula, drawFormula} from "../../src/ui/tex.js";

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
  (a, b, c) => `${a}^2 - ${b}' + (${c})_{${a}} \\cdot ${b} \\left(\\frac{${c}}{2}\\right) \\times 10^{${a}}`,
  (a, b, c) => `\\begin{bmatrix} ${a} & ${b} \\\\ ${c} & 0 \\end{bmatrix} \\hspace{1.5em} \\text{from -${b}, 1-${c}}`,
];

test("a draft of a formula looks just as KaTeX would set it, and drawing it restores the rest", () => {
  const numbers = fc.array(fc.constantFrom("2", "6", "12", "0.25", "3.5", "-1.75", "−4", "90817001"), {
    minLength: 3,
    maxLength: 3,
  });
  const seen = (formula) => formula.querySelector(".katex-html").outerHTML;
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), fc.array(numbers, {minLength: 2, maxLength: 4}), (form, steps) => {
      const holder = set(form(1, 2, 3)).parentElement;
      for (const step of steps) {
        draftFormula(holder, form(...step), true);
        expect(seen(holder)).toBe(seen(set(form(...step))));
      }
      drawFormula(holder, form(...steps[0]), true);
      expect(holder.firstChild.isEqualNode(set(form(...steps[0])))).toBe(true);
    }),
    {seed: 1, numRuns: 120},
  );
});

test("new numbers and signs do not call KaTeX again", () => {
  const holder = set("x").parentElement;
  draftFormula(holder, "\\frac{1.5u^2 + 3u}{7} \\cdot 2", true);
  const render = vi.spyOn(katex, "render");
  draftFormula(holder, "\\frac{22u^2 - 0.25u}{7} \\cdot 7", true);
  expect(render).not.toHaveBeenCalled();
  expect(holder.querySelector(".katex-html").textContent).toMatch(/22u2−0.25u.*⋅7/);
  render.mockRestore();
});

test("a draft of a faulty formula shows the error, and the next one recovers", () => {
  const holder = set("x = 1").parentElement;
  draftFormula(holder, "x = {2", true);
  expect(holder.querySelector(".katex-error").textContent).toBe("x = {2");
  draftFormula(holder, "x = 3", true);
  expect(holder.querySelector(".katex-html").textContent).toBe("x=3");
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
