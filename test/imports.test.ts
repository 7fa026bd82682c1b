import {readdirSync, readFileSync} from "node:fs";
import {posix} from "node:path";
import ts from "typescript";
import {expect, test} from "vitest";

/** What each layer may import, beside itself and the tag that marks text for translation. */
const BELOW = {
  i18n: [],
  geometry: [],
  formats: ["geometry"],
  drawing: ["geometry"],
  chapters: ["geometry", "formats", "drawing", "data"],
  ui: ["geometry", "formats", "drawing", "chapters", "data"],
  workbench: ["geometry", "formats", "drawing", "ui", "data"],
  cli: ["geometry", "formats", "drawing", "chapters", "data", "package.json"],
  site: [
    "geometry",
    "formats",
    "drawing",
    "chapters",
    "ui",
    "workbench",
    "data",
    "observablehq.config.js",
    "package.json",
  ],
  "index.ts": ["geometry", "formats"],
};

function allowed(file: string, specifier: string): boolean {
  const layer = file.split("/")[1];
  if (specifier.startsWith("node:")) return layer === "cli" || layer === "site";
  if (/^(@observablehq\/framework|observablehq:|npm:)/.test(specifier)) return layer === "site";
  if (!specifier.startsWith(".")) return layer !== "geometry";
  const [target] = posix
    .join(posix.dirname(file), specifier)
    .replace(/^src\//, "")
    .split("/");
  return target === layer || target === "i18n" || BELOW[layer].includes(target);
}

const files = readdirSync("src", {recursive: true, encoding: "utf8"})
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `src/${file.replaceAll("\\", "/")}`);

test("imports run one way", () => {
  const imports = files.flatMap((file) =>
    ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({fileName}) => [file, fileName]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, specifier]) => !allowed(file, specifier))).toEqual([]);
});

test.each([
  ["src/geometry/a.ts", "../drawing/b.js"],
  ["src/geometry/a.ts", "d3"],
  ["src/formats/a.ts", "node:fs"],
  ["src/drawing/a.ts", "../formats/b.js"],
  ["src/chapters/weights/a.ts", "../../ui/b.js"],
  ["src/workbench/a.ts", "../chapters/weights/b.js"],
  ["src/ui/a.ts", "../workbench/b.js"],
  ["src/ui/a.ts", "@observablehq/framework/dist/build.js"],
])("%s may not import %s", (file, specifier) => {
  expect(allowed(file, specifier)).toBe(false);
});

test("only the browser's layers touch the DOM", () => {
  const pure = files.filter((file) => /^src\/(geometry|formats|drawing|chapters)\//.test(file));
  expect(
    pure.filter((file) =>
      /\b(window\.(location|add)|document\.(create|query|body)|localStorage)/.test(readFileSync(file, "utf8")),
    ),
  ).toEqual([]);
});
