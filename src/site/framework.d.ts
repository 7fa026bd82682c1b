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
  import type {Server} from "node:http";
  export function preview(options: {
    config: string;
    hostname: string;
    port?: number;
    verbose: boolean;
  }): Promise<{_server: Server}>;
}

declare module "@observablehq/framework/dist/markdown.js" {
  import type MarkdownIt from "markdown-it";
  export function createMarkdownIt(options: {typographer: boolean}): MarkdownIt;
}

declare module "@observablehq/framework/dist/javascript/parse.js" {
  export interface ParsedCell {
    readonly input: string;
    readonly expression: boolean;
    readonly async: boolean;
    readonly references: {name: string}[];
    readonly declarations: {name: string}[] | null;
    readonly imports: unknown[];
    readonly files: unknown[];
  }
  export function parseJavaScript(input: string, options: {path: string}): ParsedCell;
}

declare module "@observablehq/framework/dist/javascript/references.js" {
  import type {Identifier, Node} from "acorn";
  export function findReferences(tree: Node): Identifier[];
}

declare module "@observablehq/framework/dist/javascript/declarations.js" {
  import type {Identifier, Node} from "acorn";
  export function findDeclarations(tree: Node, input: string): Identifier[];
}

declare module "@observablehq/framework/dist/javascript/assignments.js" {
  import type {Identifier, Node} from "acorn";
  export function checkAssignments(tree: Node, references: Identifier[], input: string): void;
}

// Framework serves these to the browser.

declare module "observablehq:runtime" {
  export class Inspector {
    constructor(holder: Element);
    fulfilled(value: unknown): void;
  }
}

declare module "observablehq:stdlib" {
  export const Generators: {input(element: unknown): unknown};
}

declare module "observablehq:stdlib/tex";
declare module "npm:*";
