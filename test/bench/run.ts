// npm run bench [-- NAME…] [--save] [--cpu]. With --cpu the clock is processor time, for tuning on a busy machine.
import {spawn} from "node:child_process";
import {once} from "node:events";
import {readdirSync, readFileSync} from "node:fs";
import {arch, cpus, totalmem, type} from "node:os";
import {fileURLToPath, pathToFileURL} from "node:url";
import {parseArgs} from "node:util";
import {build, type Plugin} from "esbuild";
import {record} from "./record.js";
import {formatTable, type Table} from "./table.js";

const folder = fileURLToPath(new URL(".", import.meta.url));
const root = fileURLToPath(new URL("../..", import.meta.url));

/** Has glibc reuse freed memory. A virtual machine can take far longer to map a large result's pages than we to fill them. */
const KEEP_PAGES = {MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: String(2 ** 31)};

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

/** Runs one file bundled, as users get the library, and in its own process, so that no file warms up another. */
async function runFile(name: string, cpuTime: boolean): Promise<Table[]> {
  const contents = `import run from "./${name}.bench.ts"; process.send(await run(), () => process.exit());`;
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: folder},
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepLocations],
    write: false,
  });
  const child = spawn(process.execPath, ["--expose-gc", "--input-type=module"], {
    cwd: root,
    env: {...KEEP_PAGES, ...process.env, BENCH_CPU_TIME: cpuTime ? "1" : ""},
    stdio: ["pipe", "inherit", "inherit", "ipc"],
  });
  let tables: Table[] | undefined;
  child.on("message", (message) => {
    tables = message as Table[];
  });
  child.stdin?.end(outputFiles[0].text);
  await once(child, "close");
  return tables ?? fail(`${name}.bench.ts failed`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const {values, positionals} = parseArgs({
  options: {save: {type: "boolean"}, cpu: {type: "boolean"}},
  allowPositionals: true,
});
const known = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.bench\.ts$/)?.[1] ?? []);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) fail(`there is no benchmark "${unknown}": choose from ${known.join(", ")}`);

const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${arch()}, Node ${process.versions.node}`;
console.log(`${machine}\n`);
for (const name of positionals.length > 0 ? positionals : known) {
  const tables = await runFile(name, values.cpu === true);
  console.log(tables.map(formatTable).join("\n"));
  if (tables.some((table) => table.missed?.length)) process.exitCode = 1;
  if (values.save) record(name, tables, machine);
}
