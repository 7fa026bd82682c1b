// Runs the commands and examples of the READMEs and the manual. One that no test runs is a failure.

import {execFileSync} from "node:child_process";
import {cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import manifest from "../../package.json" with {type: "json"};
import {exercises} from "../../src/chapters/foundations/exercises/index.js";
import {markAnswer} from "../../src/chapters/mark-answer.js";
import {readShapes} from "../../src/formats/read.js";
import {t} from "../../src/i18n/t.js";
import {readHandIn} from "../../src/ui/exercises/hand-in-file.js";
import {loadFigures} from "../../src/ui/lecture/figures.js";
import {parseLecture} from "../../src/ui/lecture/format.js";
import {readSheet, sheetText} from "../../src/workbench/storage/sheet-format.js";
import {codeBlocks, inlineCode} from "../code-blocks.js";
import {cagd, ROOT, scratch} from "./cagd.js";

const READMES = ["README.md", "README.zh.md"];
const PAGES = [...READMES, ...readdirSync("docs/reference").map((name) => `docs/reference/${name}`)];
const OWN_PAGE = "test/browser/own-page.test.ts";

/** The tests, the benchmark and installing cannot run inside a test. Of these we check only that they exist. */
const NOT_RUN = /^(npm (test|install|run (test:unit|check|format|bench))|npx vitest|npx tsx test|\.ci\/run)(?![\w:])/;

/** Commands that need a checkout or a browser, each with the file that runs it and the words that do so there. */
const RUN_ELSEWHERE: [command: RegExp, file: string, words: string][] = [
  [/^npm start/, OWN_PAGE, '"npm start"'],
  [/^npm run build:site/, OWN_PAGE, "build:site -- "],
  [/^npm run translations$/, OWN_PAGE, "npm run -s translations"],
  [/^npm run cagd -- figures foundations-arch /, OWN_PAGE, "npm run cagd"],
  [/^npm run build$/, "package.json", '"test": "npm run build &&'],
  [/^npm run book/, "test/browser/book.test.ts", "scripts/print-book.ts"],
  [/^npm run animation$/, "test/browser/animation.test.ts", "npm run -s animation"],
  [/^npm run manual$/, "test/package.test.ts", "scripts/library-manual.mjs"],
  [/^npm pack$/, "test/package.test.ts", "npm pack"],
];

/** The lines that this file gives to a shell. */
const RUN_HERE = /^(printf|cagd|npx cagd|npm run -s cagd --) /;
const COMMAND_PREFIX = /^(npx cagd|npm run -s cagd --)/gm;

function shellLines(page: string): string[] {
  return codeBlocks(page)
    .flatMap(({language, code}) => (language === "sh" ? code.trim().split("\n") : []))
    .map((line) => line.replace(/ +# .*/, ""));
}

/** How to run each example that is not a command, or the file that runs it. The key is "PAGE: HEADING: LANGUAGE". */
const EXAMPLES: Record<string, string | ((code: string) => void | Promise<void>)> = {
  "README: The command and the library: js"(code) {
    const path = scratch({"example.mjs": code});
    mkdirSync(path("node_modules"));
    symlinkSync(ROOT, path(`node_modules/${manifest.name}`), "junction");
    const printed = execFileSync(process.execPath, [path("example.mjs")], {encoding: "utf8"});
    expect(code).toContain(`); // ${printed}`);
  },
  "authoring: A page of your own: md": OWN_PAGE,
  "authoring: A cell that readers can edit: md": OWN_PAGE,
  "authoring: Add a figure: ts": OWN_PAGE,
  "authoring: Add a figure: md": OWN_PAGE,
  "authoring: Add an exercise: ts": OWN_PAGE,
  "blends: Pipe blends: json"(code) {
    expect(readShapes("elbow.json", code).shapes).toMatchObject([{type: "blend"}]);
  },
  "command: Messages and errors: text"(code) {
    const path = scratch({"points.csv": "x,y\n0,0\n1,n/a\n2,0\n"});
    expect(cagd(["info", path("points.csv")]).stderr.replace(path("points.csv"), "points.csv")).toBe(code);
  },
  "exercises: The file: json"(code) {
    const [[id, {answers}]] = readHandIn(code).work;
    const {boxes} = exercises.find((exercise) => exercise.id === id);
    expect(boxes.map((box, i) => markAnswer(box, answers[i]).right)).toEqual([true, true]);
  },
  "formats: The shape document: json"(code) {
    expect(readShapes("shapes.json", code).shapes).toMatchObject(JSON.parse(code).shapes);
  },
  async "lectures: The file: json"(code) {
    expect(await loadFigures(parseLecture(JSON.parse(code)))).toHaveLength(1);
  },
  "translating: Text in code: ts"(code) {
    expect(new Function("t", "i", "n", `${code} return position;`)(t, 2, 5)).toBe("Step 2 of 5");
  },
  "workbench: Saved work: json"(code) {
    expect(JSON.parse(sheetText(readSheet("a", code)))).toEqual(JSON.parse(code));
  },
};

// The library's page is made from the types and from examples/, and test/package.test.ts runs those.
const examples = PAGES.filter((page) => !page.endsWith("/library.md")).flatMap((page) =>
  codeBlocks(page)
    .filter(({language}) => language !== "sh")
    .map(({heading, language, code}) => [`${/([^/]+)\.md$/.exec(page)[1]}: ${heading}: ${language}`, code]),
);

test("every example has a test, and every such test an example", () => {
  expect(examples.map(([key]) => key).sort()).toEqual(Object.keys(EXAMPLES).sort());
});

test.each(examples)("%s", async (key, code) => {
  const run = EXAMPLES[key];
  if (typeof run === "function") await run(code);
  else expect(readFileSync(run, "utf8")).toContain(`example("${key.split(": ").slice(1).join('", "')}")`);
});

test.each(PAGES.filter((page) => shellLines(page).some((line) => RUN_HERE.test(line))))(
  "the cagd commands of %s run, in order, and write their files",
  (page) => {
    const elbow = codeBlocks("docs/reference/blends.md").find(({language}) => language === "json").code;
    const path = scratch({"elbow.json": elbow});
    cpSync("examples", path("examples"), {recursive: true});
    const script = shellLines(page)
      .filter((line) => RUN_HERE.test(line))
      .join("\n")
      .replace(COMMAND_PREFIX, "cagd");
    const command = `cagd() { "${process.execPath}" "${join(ROOT, manifest.bin.cagd)}" "$@"; }`;
    execFileSync("sh", ["-ec", `${command}\n${script}`], {cwd: path(), stdio: ["ignore", "ignore", "pipe"]});
    const written = [...script.matchAll(/ (?:-o|--out) (\S+)/g)].map(([, file]) => file);
    expect(written).not.toEqual([]);
    expect(written.filter((file) => !existsSync(path(file)))).toEqual([]);
  },
);

const inline = PAGES.flatMap(inlineCode);
const otherCommands = [
  ...PAGES.flatMap(shellLines),
  ...inline.filter((code) => /^(npm |npx |node |\.ci\/)/.test(code)),
].filter((command) => !RUN_HERE.test(command));

test.each([...new Set(otherCommands)])("%s exists, and another test runs it if one can", (command) => {
  const script = /^npm (?:run (\S+)|(start|test))/.exec(command);
  if (script) expect(manifest.scripts).toHaveProperty([script[1] ?? script[2]]);
  for (const file of command.match(/(?<=^| )(test|\.ci)\/\S+/g) ?? []) expect(existsSync(file), file).toBe(true);
  for (const name of /^npm run bench -- ([a-z ]+)/.exec(command)?.[1].trim().split(" ") ?? [])
    expect(readdirSync("test/bench")).toContain(`${name}.bench.ts`);
  if (NOT_RUN.test(command)) return;
  const [, file, words] = RUN_ELSEWHERE.find(([pattern]) => pattern.test(command)) ?? [];
  expect(file, "the test that runs it").toBeDefined();
  expect(readFileSync(file, "utf8")).toContain(words);
});

test("the forms of cagd that sentences and tables show have only its commands and options", () => {
  const forms = inline.filter((code) => /^cagd [a-z]/.test(code));
  for (const name of new Set(forms.map((form) => form.split(" ")[1]))) {
    const {stdout} = cagd([name, "--help"]);
    expect(stdout).toContain(`cagd ${name}`);
    const options = forms.flatMap((form) => (form.split(" ")[1] === name && form.match(/--[a-z-]+/g)) || []);
    expect(options.filter((option) => !stdout.includes(`${option} `))).toEqual([]);
  }
});

test("the files that the pages name or link to exist", () => {
  const named = inline.filter((code) => /^(src|test|data|scripts|examples)\/[a-z\d./-]+$/.test(code));
  const linked = READMES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^#)]+)/g)].map(([, file]) => file),
  );
  const forTheReaderToMake = ["data/locales/de/", "src/chapters/foundations/figures/arch.ts"];
  expect([...named, ...linked].filter((file) => !existsSync(file)).sort()).toEqual(forTheReaderToMake);
});
