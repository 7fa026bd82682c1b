// Framework ships no types. These cover what the build calls.

declare module "@observablehq/framework/dist/config.js" {
  export interface Config {
    output: string;
    paths(): AsyncIterable<string>;
  }
  export function normalizeConfig(spec: object): Config;
}

declare module "@observablehq/framework/dist/build.js" {
  import type {Config} from "@observablehq/framework/dist/config.js";

  export class FileBuildEffects {
    constructor(output: string, cache: string, options: {logger: object; output: {write(text: string): void}});
  }
  export function build(options: {config: Config}, effects: FileBuildEffects): Promise<void>;
}

declare module "@observablehq/framework/dist/preview.js" {
  export function preview(options: {config: string; hostname: string; port?: number; open?: boolean}): Promise<unknown>;
}
