import {expect, test} from "vitest";
import {findChromium} from "../../scripts/find-chromium.mjs";
import {scratch} from "../cli/cagd.js";

test("CHROME_PATH comes before PATH, and a wrong one is reported", () => {
  const path = scratch({"google-chrome": "", mine: ""});
  expect(findChromium({PATH: path()})).toBe(path("google-chrome"));
  expect(findChromium({PATH: path(), CHROME_PATH: path("mine")})).toBe(path("mine"));
  expect(() => findChromium({CHROME_PATH: path("gone")})).toThrow(/no such file/);
});
