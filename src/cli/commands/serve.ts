import {existsSync} from "node:fs";
import {join} from "node:path";
import type {Command} from "commander";
import {ShapeError} from "../../geometry/error.js";
import {wholeNumber} from "../arguments.js";
import {PACKAGE_ROOT} from "../package-root.js";
import {systemFailure} from "../report.js";

const USUAL_PORT = 3000;

export function serveCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the notebooks to this computer alone, and print their address")
    .option(
      "--port <n>",
      `the port; 0 takes any free one (default: ${USUAL_PORT} if it is free)`,
      wholeNumber(0, 65535),
    )
    .action(async ({port}: {port?: number}) => {
      const site = join(PACKAGE_ROOT, "dist");
      if (!existsSync(join(site, "index.html")))
        throw new ShapeError(`no site in ${site}: run "npm run build" first`, {code: "file-access"});
      const {serveFolder} = await import("../static-server.js");
      const {url} = await serveFolder(site, port ?? USUAL_PORT).catch((error) => {
        if (port === undefined) return serveFolder(site);
        throw systemFailure(`listen on port ${port}`, error);
      });
      console.log(url);
    });
}
