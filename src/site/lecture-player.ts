import esbuild from "esbuild";
import {PLAYER_SCRIPT} from "../ui/lecture/html-file.js";
import {bundleOptions} from "./bundle.js";
import {VENDOR} from "./static-assets.js";

/** Bundles the player that goes inside a downloaded lecture: one script, which imports nothing. */
export async function bundleLecturePlayer(): Promise<void> {
  await esbuild.build({
    ...bundleOptions(),
    entryPoints: ["src/ui/lecture/standalone.ts"],
    outdir: undefined,
    outfile: `${VENDOR}/${PLAYER_SCRIPT}`,
    splitting: false,
    charset: "utf8",
    alias: {},
    external: [],
  });
}
