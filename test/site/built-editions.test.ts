// The Chinese edition as built, against the English.

import {readdirSync, readFileSync} from "node:fs";
import {JSDOM} from "jsdom";
import {expect, test} from "vitest";
import {catalogue as chineseFigures} from "../../.editions/zh/src/chapters/catalogue.js";
import {chapterExercises as chineseExercises} from "../../.editions/zh/src/chapters/exercises.js";
import {catalogue} from "../../src/chapters/catalogue.js";
import {TRANSLATED_PAGES} from "../../src/site/i18n/editions.js";
import {LEFT_TO_BROWSER} from "../../src/site/prerender/index.js";
import {DIST} from "../browser/site.js";

const read = (path) => readFileSync(`${DIST}/${path}`, "utf8");
const parse = (path) => new JSDOM(read(path), {url: `https://host.invalid/${path}`}).window.document;
const values = (document, selector, name) =>
  [...document.querySelectorAll(selector)].map((each) => each.getAttribute(name));

/** Lower-case English words in a Chinese page, outside code, formulas, cited titles and what is marked as English. */
function englishIn(document) {
  const foreign = "script, style, code, pre, textarea, kbd, .katex, cite, em, [lang=en]";
  for (const each of document.body.querySelectorAll(foreign)) each.replaceWith("、");
  const spoken = ["aria-label", "title", "placeholder", "alt", "data-definition"].flatMap((name) =>
    values(document, `[${name}]`, name),
  );
  const walker = document.createTreeWalker(document.body, 4);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode.data);
  return [...texts, ...spoken].filter(
    (text) =>
      !/\p{Script=Han}/u.test(text) &&
      /\b[A-Za-z][a-z]+ [a-z]{2,}\b/.test(text.replace(/“[^”]*”|\b[Dd][eo] (?=[BC])/g, "")),
  );
}

test.each([...TRANSLATED_PAGES.keys()])("zh/%s has the ids of its twin, links to it, and is in Chinese", (page) => {
  const [english, chinese] = [parse(`${page}.html`), parse(`zh/${page}.html`)];
  for (const name of ["id", "data-figure", "data-exercise", "data-editable"]) {
    const selector = `main [${name}]:not(svg *)`;
    expect(values(chinese, selector, name)).toEqual(values(english, selector, name));
  }
  expect([english, chinese].map(({documentElement}) => documentElement.lang)).toEqual(["en", "zh-Hans"]);
  for (const document of [english, chinese])
    expect([...document.querySelectorAll("link[hreflang]")].map(({hreflang, href}) => [hreflang, href])).toEqual([
      ["en", english.URL],
      ["zh-Hans", chinese.URL],
    ]);
  expect(chinese.querySelector(".translation-notice").textContent).toContain("模型");
  expect(read(`zh/${page}.html`).includes(LEFT_TO_BROWSER)).toBe(read(`${page}.html`).includes(LEFT_TO_BROWSER));
  expect(chinese.querySelector(".katex-error, .observablehq--error")?.outerHTML).toBeUndefined();
  expect(englishIn(chinese)).toEqual([]);
});

test("the English pages' scripts hold none of the Chinese sentences", () => {
  const chineseIn = (folder) =>
    readdirSync(`${DIST}/${folder}`, {recursive: true})
      .filter((file) => file.endsWith(".js"))
      .filter((file) => /(\p{Script=Han}|\\u[4-9][\dA-F]{3}){2}(。|\\u3002)/iu.test(read(`${folder}/${file}`)));
  expect(chineseIn("_import")).toEqual([]);
  expect(chineseIn("zh/_import").length).toBeGreaterThan(9);
});

test("every figure has the same state and choices in both languages, so that links and saved work open in both", () => {
  const stored = ({figure}) => ({
    id: figure.id,
    state: figure.state,
    controls: figure.controls?.(figure.state).map((control) => [control.key, control.options?.map(({value}) => value)]),
  });
  expect(chineseFigures.map(stored)).toEqual(catalogue.map(stored));
});

test("a program's usual mistakes still apply to its model solution once the comments are translated", () => {
  const programs = Object.values(chineseExercises)
    .flat()
    .filter(({kind}) => kind === "program");
  expect(programs.length).toBeGreaterThanOrEqual(18);
  for (const {model, mistakes} of programs) for (const {change} of mistakes) expect(model).toContain(change[0]);
});
