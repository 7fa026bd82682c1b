// Installs the packages if they are missing, or differ from the lock file.

import {spawnSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const {dependencies, devDependencies} = read("package.json");
const locked = read("package-lock.json").packages;

function installed(name) {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === locked[folder]?.version;
}

if (!Object.keys({...dependencies, ...devDependencies}).every(installed)) {
  console.error("Installing packages…");
  process.exit(spawnSync("npm ci --include=dev --no-audit --no-fund", {shell: true, stdio: "inherit"}).status ?? 1);
}
