import {expect, test} from "vitest";
import {wrapSections} from "../../src/site/sections.js";

test("each top-level heading starts a section, and a heading inside a block does not", () => {
  const [intro, first, second] = [
    "<h1>T</h1><p>é𝒙",
    "<h2>A</h2><div><h2>inner</h2></div><!--:cell:-->",
    "<h2>B</h2>end",
  ];
  const page = (body) => `<!DOCTYPE html><main>${body}</main><footer><h2>F</h2></footer>`;
  expect(wrapSections(page(intro + first + second))).toBe(
    page(`${intro}<section>${first}</section><section>${second}</section>`),
  );
  expect(wrapSections(page(intro))).toBe(page(intro));
});
