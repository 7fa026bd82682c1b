import {spawnSync} from "node:child_process";
import {expect, test} from "vitest";
import {GLOSSARY} from "../../../src/site/glossary/entries.js";
import {cataloguePath, readCatalogues} from "../../../src/site/i18n/catalogue.js";
import {catalogueProblems} from "../../../src/site/i18n/check.js";
import {EDITIONS} from "../../../src/site/i18n/editions.js";
import {extractMessages} from "../../../src/site/i18n/extract.js";
import {mergeEntries} from "../../../src/site/i18n/merge.js";
import {PLACEHOLDER} from "../../../src/site/i18n/message.js";

const chinese = EDITIONS.find(({id}) => id === "zh");
const extracted = extractMessages();
const message = {kind: "text", files: new Set(["page.md"])};
const entry = (msgid, translation, comments = {}) => ({msgid, msgstr: [translation], comments});

test.each(EDITIONS)("every text has a sound translation in $id (if not, run `npm run translations`)", (edition) => {
  expect(extracted.get("foundations").size).toBeGreaterThan(200);
  expect(catalogueProblems(edition, extracted, readCatalogues(edition))).toEqual([]);
});

test("no value has a digit straight after it, which would turn %5 into %50", () => {
  const texts = [...extracted.values()].flatMap((messages) => [...messages]).filter(([, {kind}]) => kind !== "comment");
  const misnumbered = texts.filter(([text]) => [...text.matchAll(PLACEHOLDER)].some(([, n], i) => Number(n) !== i + 1));
  expect(misnumbered.map(([text]) => text)).toEqual([]);
});

test("the Chinese edition's terms are those that the English glossary shows", () => {
  const glossary = readCatalogues(chinese).get("glossary");
  expect(GLOSSARY.map(({term}) => glossary.get(term).msgstr[0])).toEqual(GLOSSARY.map(({chinese}) => chinese[0]));
});

test.skipIf(spawnSync("msgfmt", ["--version"]).error)(
  "gettext's own msgfmt accepts the catalogues (needs gettext)",
  () => {
    for (const edition of EDITIONS)
      for (const name of readCatalogues(edition).keys()) {
        const {status, stderr} = spawnSync("msgfmt", ["--check-format", "-o", "-", cataloguePath(edition, name)]);
        expect([String(stderr), status]).toEqual(["", 0]);
      }
  },
);

function problemsOf(english, own) {
  const glossary = new Map([["weight", entry("weight", "权因子")]]);
  const catalogues = new Map([
    ["glossary", glossary],
    ["page", new Map(own ? [[own.msgid, own]] : [])],
  ]);
  const messages = new Map([
    ["glossary", new Map([["weight", message]])],
    ["page", new Map([[english, message]])],
  ]);
  return catalogueProblems(chinese, messages, catalogues)
    .map(({problem}) => problem)
    .join("; ");
}

test.each([
  ["Set $w_1$ to %1.", "把 $w_2$ 设为 %1。", /formula \$w_1\$ is missing.*\$w_2\$ is not in the English/],
  ["From %1 to %2.", "从 %1 到 %3。", /placeholder %2 is missing/],
  ["See [this](./a#b).", "见[这里](./a#c)。", /link \.\/a#b is missing/],
  ["Call `f`.", "调用 `g`。", /code `f` is missing/],
  ["A dot.", "一个<script>点。", /tag <script> is not in the English/],
  ["It is **big**.", "它**很大。**啊", /bold/],
  ["A dot.", "一个 $ 点。", /dollar/],
  ["Raise the weights.", "增大系数。", /glossary has 权因子/],
  ["One, two.", "一,二。", /full-width/],
  ["Move $P$.", "移动$P$。", /space/],
  ["Move it.", "", /no translation/],
])("%j may not be translated as %j", (english, translation, problem) => {
  expect(problemsOf(english, entry(english, translation))).toMatch(problem);
});

test("a missing, fuzzy or leftover entry is a problem, and a sound one is not", () => {
  expect(problemsOf("New", entry("Old", "旧"))).toMatch(/no translation.*no longer/);
  expect(problemsOf("New", entry("New", "旧", {flag: "fuzzy"}))).toMatch(/has changed/);
  expect(problemsOf("$a \\text{ odd}$ at %1", entry("$a \\text{ odd}$ at %1", "在 %1 处 $a \\text{ 为奇数}$"))).toBe(
    "",
  );
  expect(problemsOf("Its weight in kg", entry("Its weight in kg", "重量", {translator: "Not the term: weight"}))).toBe(
    "",
  );
});

test("updating keeps translations, and offers the old one, marked fuzzy, for a text that changed a little", () => {
  const [kept, old] = [
    entry("Reset", "重置", {translator: "Checked"}),
    entry("Drag the orange point up", "向上拖动橙色点"),
  ];
  const messages = new Map(["Reset", "Drag the orange point down", "Step %1"].map((english) => [english, message]));
  expect(mergeEntries(messages, new Map([["Reset", kept]]), [old])).toMatchObject([
    {msgstr: ["重置"], comments: {translator: "Checked", flag: ""}},
    {msgstr: old.msgstr, comments: {flag: "fuzzy", previous: 'msgid "Drag the orange point up"'}},
    {msgstr: [""], comments: {flag: "qt-format"}},
  ]);
});
