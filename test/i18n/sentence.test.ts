import {expect, test} from "vitest";
import {sentence} from "../../src/i18n/sentence.js";

test.each([
  ["the degree is too high", "The degree is too high."],
  ["a fit needs 2 points", "A fit needs 2 points."],
  ["k must be greater than −1", "k must be greater than −1."],
  ["plate.dxf is empty", "plate.dxf is empty."],
  ["degree 必须是整数。", "degree 必须是整数。"],
])("the message %j is shown as %j", (message, shown) => {
  expect(sentence(new Error(message))).toBe(shown);
});
