import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import katex from "katex";
import {expect, test} from "vitest";
import {addMath} from "../../src/site/math.js";
import {contextLine, splitAtMatches} from "../../src/site/search/context.js";
import {pageEntries} from "../../src/site/search/page-entries.js";
import {createSearch} from "../../src/site/search/rank.js";

const listed = (body: string) => `<li class="observablehq-link observablehq-link-active"></li><main>${body}</main>`;

test("a page splits at its headings, with formulas as text and without solutions", () => {
  const html = listed(`<h1 id="w">Title</h1><p>Opening.</p>
    <section><h2 id="one">One</h2><p>A ${katex.renderToString("G^2")} joint
    at ${katex.renderToString(String.raw`\frac{w_1}{1+w}`)}.</p><p>More.</p></section>
    <h2 id="exercises">Exercises</h2>
    <h3 id="first">1. First</h3><p>Question.</p><details class="solution">Answer.</details>`);
  expect(pageEntries("weights", html).map(({address, heading, kind, text}) => [address, heading, kind, text])).toEqual([
    ["weights", "Title", "lesson", "Opening."],
    ["weights#one", "One", "lesson", "A G² joint at w₁/(1+w).\nMore."],
    ["weights#first", "1. First", "supplement", "Question."],
  ]);
  expect(pageEntries("my-page", "<main><h1>Not in the sidebar</h1></main>")).toEqual([]);
});

test("the mark after a long formula, which the page draws by a style, stays in the text", () => {
  const {md} = normalizeConfig({root: "docs", markdownIt: (md) => md.use(addMath)});
  const html = md.render("So $a + b + c + d + e + f + g + h + i + j = k + l + m + n + o + p$. Next.");
  expect(html).toContain("long-formula");
  expect(pageEntries("weights", listed(html))[0].text).toBe("So a+b+c+d+e+f+g+h+i+j=k+l+m+n+o+p. Next.");
});

const chinese = createSearch(
  pageEntries(
    "de-boor",
    listed(`<h1>de Boor 算法</h1><p>插入一个点，再看节点。</p>
      <h2 id="the-same-steps-insert-a-knot">同样的步骤</h2><p>曲线不变。这就是节点插入。</p>
      <h2 id="other">修改曲线</h2><p>增大NURBS的权因子，曲线就靠近控制顶点。</p>`),
  ),
);

test.each([
  ["节点插入", "the-same-steps-insert-a-knot"],
  ["knot insertion", "the-same-steps-insert-a-knot"],
  ["权因子", "other"],
  ["权", "other"],
  ["什么是权因子", "other"],
  ["nurbs权因子", "other"],
])("in text without spaces, “%s” finds %s", (query, id) => {
  expect(chinese(query)[0].entry.address).toBe(`de-boor#${id}`);
});

test("the context is the sentence that matches best, with its matches marked", () => {
  const [{entry, matched}] = chinese("节点插入");
  expect(splitAtMatches(contextLine(entry.text, matched), matched)).toEqual(["这就是", "节点插入", "。"]);
  const long = `A curve. ${"Far ".repeat(60)}Bézier curves ${"on ".repeat(60)}end.`;
  const line = contextLine(long, ["bezier", "curve"]);
  expect(line).toMatch(/^…(Far )+Bézier curves( on)+…$/);
  expect(line.length).toBeLessThan(160);
});

test.each(["", "  ", "(*", "\\", "zzzzqqq", "__proto__", "constructor"])("“%s” finds nothing", (query) => {
  expect(chinese(query)).toEqual([]);
});
