// npm runs this before it packs the project or installs it from git, which need a build,
// and also after it fills the checkout's own node_modules, which does not.
import {spawnSync} from "node:child_process";
import {realpathSync} from "node:fs";
import {fileURLToPath} from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const {npm_config_global, npm_config_location, npm_config_prefix, npm_config_dry_run, ...env} = process.env;
const inCheckout = realpathSync(env.npm_config_local_prefix ?? root) === root && npm_config_global !== "true";
const isSetUp = inCheckout && ["ci", "install"].includes(env.npm_command);

// npm 10 runs `prepare` even when it is told to ignore scripts.
if (!isSetUp && env.npm_config_ignore_scripts !== "true") {
  // Standard output belongs to npm, which prints the tarball's name there.
  const {status} = spawnSync("npm run build", {cwd: root, env, shell: true, stdio: ["ignore", 2, 2]});
  process.exitCode = status ?? 1;
}
