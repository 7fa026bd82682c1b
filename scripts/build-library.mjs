// Builds lib/: the library, its declarations and the command.
import {chmodSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {build} from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const readManifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const common = {bundle: true, splitting: true, format: "esm", target: "es2023", outdir: "lib", metafile: true};

function declarations() {
  const {config} = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const {options} = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const emit = {noEmit: false, incremental: false, noCheck: true, declaration: true, emitDeclarationOnly: true};
  const {diagnostics} = ts
    .createProgram(["src/index.ts"], {...options, ...emit, rootDir: "src", outDir: "lib/types"})
    .emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** The licence of each package that a bundle holds code from. */
function notices(results) {
  const inputs = results.flatMap(({metafile}) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].sort().map((folder) => {
    const {name, version, license} = readManifest(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}\n`;
  });
}

rmSync("lib", {recursive: true, force: true});
const results = await Promise.all([
  build({
    ...common,
    // The extra entries keep the XML and CSV parsers in files of their own, which a user's bundler can leave out.
    entryPoints: {
      index: "src/index.ts",
      "library/read": "src/formats/read.ts",
      "library/write": "src/formats/write.ts",
    },
    chunkNames: "library/[hash]",
    platform: "browser",
  }),
  build({
    ...common,
    entryPoints: {cagd: "src/cli/main.ts"},
    chunkNames: "command/[name]-[hash]",
    platform: "node",
    external: Object.keys(readManifest(".").dependencies),
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: 'import {createRequire as requireFrom} from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
  }),
]);
chmodSync("lib/cagd.js", 0o755);
declarations();
writeFileSync("lib/THIRD-PARTY-NOTICES.txt", notices(results).join("\n\n"));
