// The built pages as files: what a reader gets with no JavaScript, on any plain host.

import {existsSync, readdirSync, readFileSync} from "node:fs";
import {JSDOM} from "jsdom";
import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {linkedState} from "../../src/drawing/linked-state.js";
import {LEFT_TO_BROWSER} from "../../src/site/prerender/index.js";
import {COURSE} from "../../src/ui/lecture/course.js";
import {CHAPTERS, figuresOn, PAGES} from "../browser/pages.js";
import {DIST} from "../browser/site.js";

const ROOT = "https://host.invalid/course/";
const documents = new Map(
  PAGES.map((name) => [
    `${name}.html`,
    new JSDOM(readFileSync(`${DIST}/${name}.html`), {url: `${ROOT}${name}.html`}).window.document,
  ]),
);

function reachable(address: string): boolean {
  if (!address.startsWith(ROOT)) return false;
  const [file, fragment] = address.slice(ROOT.length).split("#");
  const [path, play] = file.split("?play=");
  if (play && !COURSE.some(({id}) => id === play)) return false;
  if (!existsSync(`${DIST}/${path}`) || !path.includes(".")) return false;
  const [id] = fragment?.split("~") ?? [];
  if (fragment?.includes("~")) linkedState(catalogue.find(({figure}) => figure.id === id).figure, fragment);
  return !id || documents.get(path).getElementById(id) !== null;
}

test.each(PAGES)("%s links only to what exists, and loads nothing from elsewhere", (name) => {
  const document = documents.get(`${name}.html`);
  const addresses = [...document.querySelectorAll("[href], [src]")].flatMap((element) => {
    const target = element.getAttribute("href") ?? element.getAttribute("src");
    return target.startsWith("data:") || (element.localName === "a" && target.startsWith("https:"))
      ? []
      : new URL(target, document.URL).href;
  });
  expect(addresses.filter((address) => !reachable(address))).toEqual([]);
  const ids = [...document.querySelectorAll("[id]")].map(({id}) => id);
  expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([]);
});

test("no stylesheet asks what the root holds, which would search the page on each step of a drag", () => {
  const sheets = readdirSync(DIST, {recursive: true}).filter((file) => file.endsWith(".css"));
  expect(sheets.length).toBeGreaterThan(0);
  for (const sheet of sheets)
    expect(readFileSync(`${DIST}/${sheet}`, "utf8")).not.toMatch(/(:root|(?<![\w-])html|(?<![\w-])body):has\(/);
});

test.each([...CHAPTERS, "index", "workbench"])("every cell of %s ran during the build, and without a fault", (name) => {
  const html = readFileSync(`${DIST}/${name}.html`, "utf8");
  expect(html).not.toContain(LEFT_TO_BROWSER);
  const main = documents.get(`${name}.html`).querySelector("main").cloneNode(true);
  expect(main.querySelector(".katex-error, .observablehq--error")?.outerHTML).toBeUndefined();
  for (const code of main.querySelectorAll("pre, code, annotation, textarea")) code.remove();
  // A dollar sign in our own text is a formula or a cell that was mistyped.
  expect(/.{0,60}(NaN|⚠|\$).{0,60}/.exec(main.textContent)?.[0]).toBeUndefined();
  // A stray semicolon makes a cell show nothing.
  const silent = (html.match(/^define\(.*\n.*/gm) ?? []).filter((cell) => !/outputs:|"display"|"view"/.test(cell));
  expect(silent).toEqual([]);
});

test.each(CHAPTERS)("%s is whole before any script runs", (name) => {
  const document = documents.get(`${name}.html`);
  const count = (selector: string) => document.querySelectorAll(selector).length;
  const pictured = [...document.querySelectorAll("figure[data-figure]")].filter((figure) =>
    figure.querySelector("svg :is(path, img)"),
  );
  expect(pictured.map(({id}) => id).sort()).toEqual(
    figuresOn(name)
      .map(({id}) => id)
      .sort(),
  );
  expect(count("observablehq-loading:empty")).toBe(0);
  expect(count(".katex-mathml")).toBe(count(".katex"));
  const source = readFileSync(`docs/${name}.md`, "utf8");
  expect(count("cell-output svg.chart")).toBe(source.match(/\bchart\(/g)?.length ?? 0);
  expect(count("cell-output .katex") > 0).toBe(/\b(formula|math)[`(]/.test(source));
  expect(count("[data-editable]")).toBeGreaterThanOrEqual(2);
  expect(count("[data-editable] svg")).toBeGreaterThan(0);
  expect(count('[data-exercise][data-kind="program"]')).toBeGreaterThanOrEqual(2);
});

test.each(CHAPTERS)("%s has four exercises with hints and solutions, two of them marked by the geometry", (name) => {
  const document = documents.get(`${name}.html`);
  const [hints, solutions] = ["hint", "solution"].map(
    (kind) => document.querySelectorAll(`details.${kind}:not([open])`).length,
  );
  expect(hints).toBeGreaterThanOrEqual(4);
  expect(solutions).toBe(hints);
  expect(figuresOn(name).filter(({goal}) => goal).length).toBeGreaterThanOrEqual(2);
});

test.each(CHAPTERS)("each script, fraction and accent in %s has all its parts", (name) => {
  const PARTS = {msub: 2, msup: 2, mfrac: 2, mover: 2, munder: 2, mroot: 2, msubsup: 3, munderover: 3};
  const all = [...documents.get(`${name}.html`).querySelectorAll(Object.keys(PARTS).join())];
  expect(all.length).toBeGreaterThan(0);
  expect(all.filter((each) => each.childElementCount !== PARTS[each.localName]).map((each) => each.outerHTML)).toEqual(
    [],
  );
});
