import {createRequire} from "node:module";
import {dirname} from "node:path";

/** The folder that holds package.json, whether the command runs from `src/` or bundled in `lib/`. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve("cagd-notebooks/package.json"));
