// The search's ranking, on the entries of the built site.

import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {GLOSSARY} from "../../src/site/glossary/entries.js";
import {createSearch} from "../../src/site/search/rank.js";
import {DIST} from "../browser/site.js";
import queries from "../fixtures/search-queries.json" with {type: "json"};

const entries = JSON.parse(readFileSync(`${DIST}/search.json`, "utf8"));
const search = createSearch(entries);
const addresses = (query: string) => search(query).map(({entry}) => entry.address);

/** The expected sections were chosen before any query was run. This one finds the other lesson that draws a circle. */
const ALSO_RIGHT = {"how to draw a circle": "weights#beyond-the-paper-conics"};

test.each(Object.entries(queries))("“%s” finds %s", (query, address) => {
  expect([address, ALSO_RIGHT[query] ?? address]).toContain(addresses(query)[0]);
});

test.each([
  ["bezier", "foundations#de-casteljau"],
  ["deboor", "de-boor#the-algorithm"],
  ["circle", "foundations#conics"],
  ["workbench", "workbench"],
])("the short query “%s” finds %s", (query, address) => {
  expect(addresses(query)[0]).toBe(address);
});

test("each glossary term finds first the section that teaches it", () => {
  expect(GLOSSARY.filter(({term, taught}) => addresses(term)[0] !== taught).map(({term}) => term)).toEqual([]);
});

test.each([
  ["b-spline", "bspline", "B spline", "B–splines", "ｂ－ｓｐｌｉｎｅ"],
  ["bezier", "Bézier", "Be\u0301zier", "BEZIER"],
  ["mobius", "Möbius"],
])("every spelling of “%s” gives the same results", (first, ...others) => {
  expect(addresses(first).length).toBeGreaterThan(3);
  for (const other of others) expect(addresses(other)).toEqual(addresses(first));
});

test("the manual follows the course, however well it matches", () => {
  const inManual = addresses("offset tolerance").map((address) => address.startsWith("reference/"));
  expect(new Set(inManual).size).toBe(2);
  expect(inManual).toEqual(inManual.toSorted());
});

test("every entry leads to an anchor that exists", () => {
  const lost = entries.filter(({address}) => {
    const [page, id] = address.split("#");
    return id && !readFileSync(`${DIST}/${page}.html`, "utf8").includes(` id="${id}"`);
  });
  expect(lost).toEqual([]);
});

const searchChinese = createSearch(JSON.parse(readFileSync(`${DIST}/zh/search.json`, "utf8")));

test("in Chinese, each term finds first the section that teaches it, under either name", () => {
  const misses = GLOSSARY.flatMap(({term, chinese, taught}) =>
    [term, chinese[0]].filter((name) => searchChinese(name)[0]?.entry.address !== taught),
  );
  expect(misses).toEqual([]);
});
