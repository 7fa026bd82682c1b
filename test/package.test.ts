import {execFileSync, execSync, spawn} from "node:child_process";
import {once} from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join} from "node:path";
import {buildSync} from "esbuild";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import manifest from "../package.json" with {type: "json"};
import {ROOT} from "./cli/cagd.js";

// These tests pack what `npm run build` left in lib/ and dist/, and use it from a project outside the checkout.

const project = mkdtempSync(join(tmpdir(), "cagd-user-"));
const installed = join(project, "node_modules", manifest.name);
const COMMAND = join(installed, manifest.bin.cagd);
const node = (...args) => execFileSync(process.execPath, args, {cwd: project, encoding: "utf8", stdio: "pipe"});
const cagd = (line) => node(COMMAND, ...line.split(" "));
const write = (name, content) => writeFileSync(join(project, name), content);
const read = (name) => readFileSync(join(project, name), "latin1");

beforeAll(() => {
  const [{filename}] = JSON.parse(
    execSync(`npm pack --json --ignore-scripts --pack-destination "${project}"`, {cwd: ROOT, encoding: "utf8"}),
  );
  mkdirSync(installed, {recursive: true});
  execFileSync("tar", ["-xzf", filename, "-C", installed, "--strip-components=1"], {cwd: project});
  // `npm install` would need the network. This gives the same tree: the package, and only what it declares.
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), {recursive: true});
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
  write("package.json", '{"type": "module"}');
  cpSync(join(ROOT, "examples"), join(project, "examples"), {recursive: true});
});

afterAll(() => rmSync(project, {recursive: true, force: true}));

test("every command works", () => {
  write("line.csv", "0,0\n4,0\n");
  write(
    "pipes.json",
    '{"points": [[3,-3,0],[3,0,0],[0,4,0],[0,4,3]], "weights": [1,0.02,0.02,1], "from": {"radii": [1,1]}, "to": {"radii": [1,1]}}',
  );
  expect(cagd("--help")).toMatch(/serve.*figures.*claims.*sample.*convert.*offset.*blend/s);
  expect(JSON.parse(cagd("sample line.csv --n 3"))[0].points[1]).toEqual([2, 0]);
  expect(cagd("convert line.csv --to dxf")).toContain("AcDbLine");
  expect(JSON.parse(cagd("offset line.csv --distance 1 --tolerance 0.01")).shapes[0].points[0]).toEqual([0, 1]);
  expect(JSON.parse(cagd("claims --json"))).toHaveLength(30);
  cagd("blend pipes.json -o pipes.step");
  expect(read("pipes.step")).toContain("MANIFOLD_SOLID_BREP");
  for (const [format, signature] of Object.entries({svg: "<svg", png: "PNG", pdf: "%PDF"})) {
    cagd(`figures chen-1 --out figures --format ${format}`);
    expect(read(`figures/chen-1.${format}`).slice(0, 100)).toContain(signature);
  }
});

test("cagd serve serves every file of the site", async () => {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], {
    cwd: project,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const url = String(await once(server.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const site = join(ROOT, "dist");
  const files = readdirSync(site, {recursive: true, encoding: "utf8"}).filter((file) =>
    statSync(join(site, file)).isFile(),
  );
  expect(files).toContain("index.html");
  for (const file of files) {
    const response = await fetch(new URL(file, url));
    expect(Buffer.from(await response.arrayBuffer()).equals(readFileSync(join(site, file))), file).toBe(true);
  }
  expect((await fetch(`${url}package.json`)).status).toBe(404);
});

test("the manual's page on the library is current (if not, run `npm run manual`)", () => {
  expect(node(join(ROOT, "scripts/library-manual.mjs"), "--print")).toBe(
    readFileSync(join(ROOT, "docs/reference/library.md"), "utf8"),
  );
});

test("whatever the docs import from the package, it exports", () => {
  const pages = readdirSync(join(ROOT, "docs/reference")).map((name) => `docs/reference/${name}`);
  const imports = [...pages, ...readdirSync(ROOT)]
    .filter((path) => path.endsWith(".md"))
    .flatMap((path) => readFileSync(join(ROOT, path), "utf8").match(/^import \{.*\} from "cagd-notebooks";/gm) ?? []);
  expect(imports.length).toBeGreaterThan(6);
  write(
    "imports.js",
    [...new Set(imports.flatMap((line) => line.match(/\w+(?=[,}])/g)))]
      .map((name) => `import {${name}} from "cagd-notebooks";`)
      .join("\n"),
  );
  expect(node("imports.js")).toBe("");
});

test.each(readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".js")))(
  "the example %s prints what its comments say",
  (name) => {
    const promised = [...read(`examples/${name}`).matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
    expect(node(`examples/${name}`).trimEnd().split("\n")).toEqual(promised);
  },
);

test("the types accept the examples, and refuse a wrong call", () => {
  write("wrong.ts", 'import {curve} from "cagd-notebooks";\n// @ts-expect-error\ncurve({degree: "3", points: []});');
  const compilerOptions = {strict: true, checkJs: true, noEmit: true, module: "NodeNext", target: "ES2022", types: []};
  write("tsconfig.json", JSON.stringify({compilerOptions}));
  expect(node(join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
});

test("a bundle for the browser holds no other package, and no file parser unless it reads files", () => {
  write("evaluate.js", 'export {bezier, curvature, curvePoint, sampleCurve} from "cagd-notebooks";');
  const bundle = (file) =>
    buildSync({
      absWorkingDir: project,
      entryPoints: [file],
      bundle: true,
      minify: true,
      write: false,
      metafile: true,
    });
  const [small, large] = ["evaluate.js", "examples/files.js"].map(bundle);
  for (const input of Object.keys(large.metafile.inputs))
    expect(input).toMatch(/^(examples|node_modules\/cagd-notebooks\/lib)\//);
  expect(small.outputFiles[0].text.length).toBeLessThan(20_000);
  write("bundle.js", large.outputFiles[0].text);
  expect(node("bundle.js")).toBe(node("examples/files.js"));
  // The build heads each piece of another package's code with its path.
  const code = Object.keys(large.metafile.inputs).map(read).join("");
  const inside = [...code.matchAll(/^\/\/ \S*node_modules\/([^/]+)/gm)].map(([, name]) => name);
  expect(new Set(inside)).toEqual(new Set(["papaparse", "@xmldom"]));
  expect(read(`node_modules/${manifest.name}/lib/THIRD-PARTY-NOTICES.txt`)).toMatch(/^papaparse \d/m);
});
