import {expect, test} from "vitest";
import {breakPages} from "../../src/site/book/page-breaks.js";

function column(heights: number[], extra = {}) {
  let bottom = 0;
  return heights.map((height, i) => {
    bottom += height;
    return {top: bottom - height, bottom, picture: 0, penalty: 0, ...extra[i]};
  });
}
const starts = (blocks) => breakPages(blocks, 100).map(({start}) => start);

test("an earlier page gives up lines, so that the page before a tall block is not left half empty", () => {
  expect(starts(column([...Array(15).fill(10), 80]))).toEqual([0, expect.toBeOneOf([7, 8]), 15]);
});

test("a picture shrinks to avoid a hole", () => {
  expect(breakPages(column([50, 60], {1: {picture: 50}}), 100)).toEqual([{start: 0, scale: 0.8}]);
});

test("a page does not start in mid-sentence", () => {
  expect(starts(column([80, 20, 20, 60], {2: {penalty: 1e5}}))).toEqual([0, 1]);
});

test("a block taller than a page is an error", () => {
  expect(() => starts(column([10, 101]))).toThrow("taller than a page");
});
