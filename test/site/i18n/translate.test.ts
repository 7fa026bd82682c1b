// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings here are source code.

import {JSDOM} from "jsdom";
import MarkdownIt from "markdown-it";
import {expect, test} from "vitest";
import {code, text} from "../../../src/chapters/exercise.js";
import {t} from "../../../src/i18n/t.js";
import {translateCode, withoutMarks} from "../../../src/site/i18n/translate-code.js";
import {translatePage} from "../../../src/site/i18n/translate-page.js";
import {addMath} from "../../../src/site/math.js";

const run = (source) => new Function("t", "text", "code", `return ${source}`)(t, text, code);
const from = (catalogue) => (english) => {
  expect(Object.keys(catalogue)).toContain(english);
  return catalogue[english];
};

test("a translation may reorder its values, and they may hold marked text too", () => {
  const source = "t`Step ${1 + 1} of ${true ? t`many` : 3}`";
  expect(run(translateCode(source, from({"Step %1 of %2": "共%2步，第 %1 步", many: "许多"})))).toBe(
    "共许多步，第 2 步",
  );
});

test.each(["`${process.exit()}`", "$\\frac{1}{2}$ and ${x}", "\\`", "$& $' \"", "two\nlines"])(
  "the translation %j stays text",
  (translation) => {
    expect(run(translateCode("t`English`", () => translation))).toBe(translation);
  },
);

test.each(["`${process.exit()}`", "\\${process.exit()}", "ends in \\", "\\`"])(
  "the translation %j cannot run as code in an exercise",
  (translation) => {
    expect(() =>
      new Function("text", `return ${translateCode("text`English`", () => translation)}`)(() => ""),
    ).not.toThrow();
  },
);

test("an exercise's text is offered without its indentation, and its code only for its comments", () => {
  const question = "text`\n    Find $\\alpha$ with \\`f\\`.\n\n    It is near ${0.1 + 0.2}.\n  `";
  const catalogue = {
    "Find $\\alpha$ with `f`.\n\nIt is near %1.": "用 `f` 求 $\\alpha$。\n\n它接近 %1。",
    "One\nthought.": "一",
    Two: "二",
  };
  expect(run(translateCode(question, from(catalogue)))).toBe("用 `f` 求 $\\alpha$。\n\n它接近 0.3。");
  const starter = "code`\n  // One\n  // thought.\n  f(${7}); // Two\n`";
  expect(run(translateCode(starter, from(catalogue)))).toBe("// 一\nf(7); // 二");
});

test("readers are shown code without the marks", () => {
  expect(withoutMarks('f(t`a "b"`, t`c ${t`d`}`, (t) => `${t}`)')).toBe('f("a \\"b\\"", `c ${"d"}`, (t) => `${t}`)');
});

test("a page keeps its cells, formulas, structure and anchors", () => {
  const page = (words) => `---
toc: false
---

## ${words.title}

::paper chen

- ${words.item}

| ${words.head} | $u$ |
| --- | --- |
| ${words.cell} | \`code\` |

$$
x = 1 \\text{ ${words.odd}}
$$

<details><summary>${words.why}</summary>

\`\`\`js editable
// ${words.comment}
plot(t\`${words.label}\`)
\`\`\`

\`\`\`js
// Not shown.
\`\`\`

</details>
`;
  const english = {
    title: "Why a line",
    item: "It is ${f({a: t`left`})}\n  wide.",
    head: "Head",
    cell: "Size $\\|a\\|$",
    odd: "odd",
    why: "Why",
    comment: "Twice",
    label: "left",
  };
  const chinese = {
    title: "直线 {#why-a-line}",
    item: "宽 ${f({a: t`左`})}。",
    head: "表头",
    cell: "大小 $\\|a\\|$",
    odd: "奇",
    why: "原因",
    comment: "两次",
    label: "左",
  };
  const catalogue = {
    "Why a line": "直线",
    "It is %1 wide.": "宽 %1。",
    left: "左",
    Head: "表头",
    "Size $|a|$": "大小 $|a|$",
    odd: "奇",
    Why: "原因",
    Twice: "两次",
  };
  expect(translatePage(page(english), from(catalogue))).toBe(page(chinese));
});

test("Chinese punctuation stays on the line of the formula before it", () => {
  const html = new MarkdownIt().use(addMath).renderInline("求 $k$，使 $u$ 最大");
  const kept = JSDOM.fragment(html).querySelectorAll(".unbroken");
  expect([...kept].map((span) => [span.querySelector("annotation").textContent, span.lastChild.data])).toEqual([
    ["{k}", "，"],
  ]);
  expect(html.match(/，/g)).toHaveLength(1);
});
