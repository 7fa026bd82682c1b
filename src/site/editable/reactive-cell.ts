// A reader's code as variables of Observable's runtime. It runs again when an input changes, and its dependants follow.

import {Generators} from "observablehq:stdlib";
import {commaList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import type {CodeError} from "../../ui/code-editor.js";
import {type CompiledCell, compileCell, explainSyntax, type Importer} from "./compile.js";
import {LoopGuard} from "./loop-guard.js";
import {isDefined, type Library, type Module, type Variable} from "./runtime.js";
import {shownValue} from "./shown-value.js";

/** What a cell may import beside the library. Naming them here also puts them in the build, for `Inputs` and the rest. */
const PACKAGES: Record<string, () => Promise<object>> = {
  "npm:d3": () => import("npm:d3"),
  "npm:@observablehq/plot": () => import("npm:@observablehq/plot"),
  "npm:@observablehq/inputs": () => import("npm:@observablehq/inputs"),
  "npm:htl": () => import("npm:htl"),
  "observablehq:stdlib/tex": () => import("observablehq:stdlib/tex"),
};

function importer(library: Library): Importer {
  return async (specifier, name) => {
    const module = specifier === "cagd-notebooks" ? library : await PACKAGES[specifier]?.();
    if (!module) throw new Error(t`“${specifier}” cannot be imported here. The library, d3 and Plot need no import.`);
    if (name !== undefined && !(name in module)) throw new Error(t`“${specifier}” has no “${name}”.`);
    return name === undefined ? module : (module as Library)[name];
  };
}

/** Hears how each run ends. */
export interface CellListener {
  succeeded(summary: string): void;
  failed(error: CodeError): void;
}

let defined = 0;

export class ReactiveCell {
  private variables: Variable[] = [];
  private shown: ChildNode[] = [];
  /** As in Framework, a comment marks the cell's place. A chart finds its last drawing by it. */
  private readonly place = new Comment();
  /** Ends the present definition's part in everything that is still waiting. */
  private retire = (): void => {};

  constructor(
    private readonly module: Module,
    private readonly library: Library,
    output: HTMLElement,
    private readonly listener: CellListener,
  ) {
    output.append(this.place);
  }

  /**
   * Replaces the cell's definition. `exported` hears the names that the code defines, and picks those that other cells
   * may see. Code with a syntax error changes nothing.
   */
  define(code: string, exported: (names: string[]) => string[] = (names) => names): void {
    let current = true;
    const fail = (error: unknown): void => {
      if (current) this.listener.failed(cell.explain(error));
    };
    let cell: CompiledCell;
    try {
      cell = compileCell(code, new LoopGuard(fail), importer(this.library));
    } catch (error) {
      this.listener.failed(explainSyntax(error));
      return;
    }
    this.delete();
    const outputs = exported([...cell.outputs.keys()]);
    // The runtime would break both cells, and end the other's slider for good.
    const taken = outputs.find((output) => isDefined(this.module, output));
    if (taken) {
      const message = t`Another cell defines “${taken}” already. Choose a different name.`;
      this.listener.failed({line: cell.outputs.get(taken), message});
      return;
    }
    // The runtime waits for a variable's last run before it starts the next, so a run that never ends must be let go.
    const retired = new Promise<void>((resolve) => {
      this.retire = () => {
        current = false;
        resolve();
      };
    });
    const untilRetired = (value: unknown): unknown =>
      value instanceof Promise ? Promise.race([value, retired]) : value;

    const name = `reader’s cell ${++defined}`;
    const inputs = [...cell.inputs.keys()].filter((input) => input !== "display" && input !== "view");
    let runs = 0;
    const run = (...values: unknown[]): unknown => {
      const thisRun = ++runs;
      const display = this.displayer(() => current && thisRun === runs);
      const view = (input: unknown): unknown => Generators.input(display(input));
      return untilRetired(
        cell.run({...Object.fromEntries(inputs.map((input, i) => [input, values[i]])), display, view}),
      );
    };
    let broken = false;
    const observer = {
      fulfilled: () => {
        broken = false;
        if (current) this.listener.succeeded(this.summary(outputs));
      },
      rejected: (error: unknown) => {
        broken = true;
        if (current) this.clear();
        fail(error);
      },
    };
    this.variables = outputs.map((output) => {
      // An output that is a promise or a generator can fail by itself.
      const rejected = (error: unknown): void => {
        if (current && !broken) this.listener.failed({...cell.explain(error), line: cell.outputs.get(output)});
      };
      const pick = (values: Library): unknown => untilRetired(reporting(values[output], untilRetired, fail));
      return this.module.variable({rejected}).define(output, [name], pick);
    });
    this.variables.push(this.module.variable(observer).define(name, inputs, run));
  }

  delete(): void {
    this.retire();
    for (const variable of this.variables.splice(0)) variable.delete();
    this.clear();
  }

  private clear(): void {
    for (const node of this.shown.splice(0)) node.remove();
  }

  /** The `display` of one run. Its first call takes away what the run before showed. */
  private displayer(isLatest: () => boolean): (value: unknown) => unknown {
    let first = true;
    return (value) => {
      if (!isLatest()) return value;
      if (first) this.clear();
      first = false;
      const node = shownValue(value);
      this.shown.push(...(node instanceof DocumentFragment ? node.childNodes : [node as ChildNode]));
      this.place.before(node);
      return value;
    };
  }

  private summary(outputs: readonly string[]): string {
    if (this.shown.length > 0) return "";
    if (outputs.length > 0) return t`It defines ${commaList(outputs)}.`;
    return t`It shows nothing. To show a value, leave off the semicolon, or call display.`;
  }
}

/** A function fails where another cell calls it. This reports that to the function's own cell too. */
function reporting(value: unknown, result: (value: unknown) => unknown, fail: (error: unknown) => void): unknown {
  if (typeof value !== "function") return value;
  return new Proxy(value, {
    apply(target, self, values) {
      try {
        const returned = Reflect.apply(target, self, values);
        if (returned instanceof Promise) returned.catch(fail);
        return result(returned);
      } catch (error) {
        fail(error);
        throw error;
      }
    },
  });
}
