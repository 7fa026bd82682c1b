// Turns a reader's code into a cell. Framework's own analysis finds its inputs and outputs, so it means what it would
// in a page. Framework's parser and transpiler need Node, so their part is done here.

import {checkAssignments} from "@observablehq/framework/dist/javascript/assignments.js";
import {findDeclarations} from "@observablehq/framework/dist/javascript/declarations.js";
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {type Identifier, type ImportDeclaration, type Node, parse, parseExpressionAt, tokenizer, tokTypes} from "acorn";
import {t} from "../../i18n/t.js";
import type {CodeError} from "../../ui/code-editor.js";
import {ASYNC_PROLOGUE, applyWrappings, guardCalls} from "./guard-calls.js";
import {type LoopGuard, StoppedError} from "./loop-guard.js";

/** The syntax that Framework reads. */
const OPTIONS = {ecmaVersion: 13, sourceType: "module", locations: true, preserveParens: true} as const;

export interface ParsedCode {
  readonly tree: Node;
  /** The names that it uses and that it defines, each with the line where it first does. */
  readonly inputs: ReadonlyMap<string, number>;
  readonly outputs: ReadonlyMap<string, number>;
}

export interface CompiledCell extends ParsedCode {
  /** Takes the inputs by name, and `display`. Gives the outputs by name. */
  run(inputs: Record<string, unknown>): Promise<Record<string, unknown>>;
  /** Words an error from this code, and finds its line. */
  explain(error: unknown): CodeError;
}

/** The code as one expression, if it is one. A named function or class counts as a declaration. */
function asExpression(code: string): Node | undefined {
  try {
    const tree = parseExpressionAt(code, 0, OPTIONS);
    const whole = tokenizer(code.slice(tree.end), OPTIONS).getToken().type === tokTypes.eof;
    return whole && !("id" in tree && tree.id) ? tree : undefined;
  } catch {
    return undefined;
  }
}

function firstLines(names: readonly Identifier[]): Map<string, number> {
  const lines = new Map<string, number>();
  for (const {name, loc} of names) if (!lines.has(name)) lines.set(name, loc?.start.line ?? 1);
  return lines;
}

const statements = (tree: Node): Node[] => (tree.type === "Program" ? (tree as Node & {body: Node[]}).body : []);

/** Throws a SyntaxError, for `explainSyntax`. */
export function parseCell(code: string): ParsedCode {
  const tree = asExpression(code) ?? parse(code, OPTIONS);
  const exported = statements(tree).find(({type}) => type.startsWith("Export"));
  if (exported) throw new SyntaxError(`${t`A cell needs no “export”`} (${exported.loc?.start.line}:0)`);
  const references = findReferences(tree);
  checkAssignments(tree, references, code);
  const declarations = tree.type === "Program" ? findDeclarations(tree, code) : [];
  return {tree, inputs: firstLines(references), outputs: firstLines(declarations)};
}

export function explainSyntax(error: unknown): CodeError {
  const [, message, line] = /^(.*?)(?: \((\d+):\d+\))?$/s.exec((error as Error).message) ?? [];
  // The parser's own messages are in English in every edition.
  const undeclared = message.startsWith("Assignment to external");
  return {
    line: Number(line) || undefined,
    message: undeclared
      ? t`Syntax error: ${message}. Declare it here, with let or const.`
      : t`Syntax error: ${message}.`,
  };
}

/** An import as a declaration that awaits `$import`, on as many lines. */
function awaitedImport({specifiers, source, loc}: ImportDeclaration): string {
  const module = `await $import(${source.raw})`;
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${specifier.local.name} = ${module};`;
    const imported = specifier.type === "ImportSpecifier" ? (specifier.imported as Identifier).name : "default";
    return `const ${specifier.local.name} = await $import(${source.raw}, ${JSON.stringify(imported)});`;
  });
  return bindings.join("") + "\n".repeat(loc ? loc.end.line - loc.start.line : 0);
}

/** Fetches a module, or one of its exports. */
export type Importer = (specifier: string, name?: string) => Promise<unknown>;

let compiled = 0;

export function compileCell(code: string, guard: LoopGuard, importer: Importer): CompiledCell {
  const parsed = parseCell(code);
  const {tree, inputs, outputs} = parsed;
  const imports = statements(tree).filter((node): node is ImportDeclaration => node.type === "ImportDeclaration");
  const withImports = imports.reduceRight(
    (text, node) => text.slice(0, node.start) + awaitedImport(node) + text.slice(node.end),
    code,
  );
  // Rewriting the imports moves what follows them, and makes awaits that a plain program may hold.
  const guarded = applyWrappings(withImports, guardCalls(imports.length > 0 ? parse(withImports, OPTIONS) : tree));
  const expression = tree.type !== "Program";
  const shows = expression && !inputs.has("display") && !inputs.has("view");
  const body = shows ? `$inputs.display(await (${guarded}\n))` : expression ? `(${guarded}\n)` : guarded;
  const file = `cell-${++compiled}.js`;
  // The code starts on the first line, so a stack trace counts lines as the editor does.
  const source = `"use strict"; ($guard, $import) => async ($inputs) => {const {${[...inputs.keys()]}} = $inputs; ${ASYNC_PROLOGUE} ${body}
;return {${[...outputs.keys()]}}}
//# sourceURL=${file}`;
  // biome-ignore lint/security/noGlobalEval: running the reader's own code, when they ask, is the purpose.
  const run = globalThis.eval(source)(guard, importer);

  function explain(error: unknown): CodeError {
    if (error instanceof StoppedError) return {line: error.line, message: error.message};
    if (!(error instanceof Error)) return {message: t`The code threw ${String(error)}.`};
    // The runtime names the input that failed.
    const {input} = error as {input?: string};
    if (input !== undefined) return {line: inputs.get(input), message: explainInput(input, error.message)};
    const line = Number(error.stack?.split(`${file}:`)[1]?.split(":")[0]) || undefined;
    if (/call stack size|too much recursion/.test(error.message))
      return {line, message: t`A function kept calling itself, so it was stopped. Does the recursion ever end?`};
    return {line, message: `${error.name}: ${error.message}`};
  }
  return {...parsed, run, explain};
}

function explainInput(name: string, message: string): string {
  if (message === `${name} is not defined`)
    return t`“${name}” is not defined. Check its spelling, or run the cell that defines it.`;
  if (/dynamically imported module|module script failed/.test(message))
    return t`“${name}” is not part of this site, or could not be fetched.`;
  return t`“${name}” has no value, because its own cell failed: ${message}`;
}
