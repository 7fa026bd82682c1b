// npm run bench [-- NAME…] [--save]
import {spawn} from "node:child_process";
import {once} from "node:events";
import {readdirSync, readFileSync} from "node:fs";
import {arch, cpus, totalmem, type} from "node:os";
import {fileURLToPath, pathToFileURL} from "node:url";
import {parseArgs} from "node:util";
import {build, type Plugin} from "esbuild";
import {record} from "./record.js";
import {formatTable, mergeTables, type Table} from "./table.js";

const folder = fileURLToPath(new URL(".", import.meta.url));
const root = fileURLToPath(new URL("../..", import.meta.url));

/** Lets a bundled file find its neighbours as it would unbundled. */
const keepLocations: Plugin = {
  name: "keep-locations",
  setup(bundler) {
    bundler.onLoad({filter: /\.(ts|mjs)$/}, ({path}) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
      loader: "ts",
    }));
  },
};

/** Only the benchmark's own code is bundled. The library and its peers are imported by name, as users import them. */
async function bundle(name: string): Promise<string> {
  const contents = `import run from "./${name}.bench.ts";
    const parts = [run].flat();
    process.send({tables: await parts[process.argv[2]](), count: parts.length}, () => process.exit());`;
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: folder},
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepLocations],
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs each part of a file in a plain Node process of its own, so that none shapes the compiled code or heap of another. */
async function runFile(name: string): Promise<Table[]> {
  const code = await bundle(name);
  const tables: Table[] = [];
  for (let part = 0, count = 1; part < count; part++) {
    const child = spawn(process.execPath, ["--input-type=module", "-", String(part)], {
      cwd: root,
      stdio: ["pipe", "inherit", "inherit", "ipc"],
    });
    let result: {tables: Table[]; count: number} | undefined;
    child.on("message", (message) => {
      result = message as typeof result;
    });
    child.stdin?.end(code);
    await once(child, "close");
    if (!result) fail(`${name}.bench.ts failed`);
    tables.push(...result.tables);
    count = result.count;
  }
  return mergeTables(tables);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const {values, positionals} = parseArgs({
  options: {save: {type: "boolean"}},
  allowPositionals: true,
});
const known = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.bench\.ts$/)?.[1] ?? []);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) fail(`there is no benchmark "${unknown}": choose from ${known.join(", ")}`);

const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${arch()}, Node ${process.versions.node}`;
console.log(`${machine}\n`);
for (const name of positionals.length > 0 ? positionals : known) {
  const started = performance.now();
  const tables = await runFile(name);
  console.log(tables.map(formatTable).join("\n"));
  console.log(`${name} took ${Math.round((performance.now() - started) / 1000)} s\n`);
  if (tables.some((table) => table.missed?.length)) process.exitCode = 1;
  if (values.save) record(name, tables, machine);
}
