// Makes sure that the browser tests and the book have a browser, installing one by whatever means the system has.

import {spawnSync} from "node:child_process";
import {findChromium} from "./find-chromium.mjs";

const root = process.getuid?.() === 0;
const system = [
  ["apt-get", "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium"],
  ["dnf", "dnf install -y --setopt=install_weak_deps=False chromium"],
  ["pacman", "pacman -S --needed --noconfirm chromium"],
  ["zypper", "zypper --non-interactive install --no-recommends chromium"],
  ["apk", "apk add chromium"],
]
  .filter(([manager]) => spawnSync("sh", ["-c", `command -v ${manager}`]).status === 0)
  .map(([, command]) => (root ? command : `sudo ${process.stdin.isTTY ? "" : "-n "}sh -c "${command}"`));
const download = "npx playwright-core install chromium";

// Playwright's download needs no special rights, so anyone but root tries it first.
for (const command of root ? [...system, download] : [download, ...system]) {
  if (findChromium()) break;
  const what =
    command === download
      ? "Playwright's own Chromium, in your cache folder"
      : "the system's chromium package and the libraries that it needs";
  console.error(
    `The browser tests and the book need Chromium, and none was found. This will install ${what}:\n  ${command}`,
  );
  spawnSync(command, {shell: true, stdio: "inherit"});
}

if (!findChromium()) {
  console.error("Could not install Chromium. Install it or Chrome, or set CHROME_PATH to one.");
  process.exit(1);
}
